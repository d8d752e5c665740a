#include "models/settlement/settlement.hpp"

#include <stdexcept>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// ERSTESTPF never looks further back than this many tests.
constexpr std::size_t tests_remembered = 4;

ResourceSettlement scored_resource(const SettlementContext& context, const CaseResource& resource) {
  const ServiceType& type = context.rules.types.at(resource.type);
  ResourceSettlement settled{.standing = resource.standing};
  if (awarded_periods(resource.awards).empty()) return settled;
  if (type.weather_sensitive && std::ssize(resource.monthly_sites) != context.facts.term.months()) {
    throw std::invalid_argument(resource.name + " needs a count of sites for each month of the term");
  }
  settled.deployments.reserve(resource.deployments.size());
  for (std::size_t index = 0; index < resource.deployments.size(); ++index) {
    if (const auto excused = excuse_for(resource, index, context.rules, context.calendar)) {
      settled.excused.push_back(*excused);
    } else if (auto scored =
                   score_deployment(resource, index, context.rules, context.calendar, context.record)) {
      settled.deployments.push_back(std::move(*scored));
    }
  }
  return settled;
}

/// Adds a standard resource's tests to its standing, with the day from which passed events spare it others.
void update_standing(const ResourceReview& resource) {
  ResourceSettlement& settled = resource.settled;
  const bool exempts = resource.type.performance.decides_test_exemption && failed_events(settled) == 0;
  for (const ScoredDeployment& deployment : settled.deployments) {
    if (resource.facts.deployments[deployment.index].substitute) continue;
    const TestRecord record = test_record(deployment, resource.calendar);
    if (!is_event(deployment)) settled.standing.tests.push_back(record);
    if (is_event(deployment) && exempts) settled.standing.exempt_from = record.day;
    if (!is_event(deployment) && record.passed) settled.standing.exemption_ended = false;
  }
}

std::vector<Portfolio> portfolios_of(const SettlementContext& context) {
  const std::size_t types = context.rules.types.size();
  std::vector<Portfolio> portfolios(context.facts.qses.size() * types);
  for (std::size_t index = 0; index < context.facts.resources.size(); ++index) {
    if (context.result.resources[index].services.empty()) continue;
    const CaseResource& resource = context.facts.resources[index];
    Portfolio& portfolio = portfolios.at(resource.qse * types + resource.type);
    portfolio.qse = resource.qse;
    portfolio.type = resource.type;
    portfolio.resources.push_back(index);
    for (const std::size_t period : awarded_periods(resource.awards)) portfolio.periods.add(period);
    portfolio.availability_weights.resize(context.result.contract_periods[resource.type].size());
  }
  for (std::size_t index = 0; index < context.facts.supplemental.size(); ++index) {
    const CaseResource& resource = context.facts.supplemental[index];
    if (!resource.disallowed)
      portfolios.at(resource.qse * types + resource.type).supplemental.push_back(index);
  }
  std::erase_if(portfolios, [](const Portfolio& portfolio) { return portfolio.resources.empty(); });
  return portfolios;
}

void score_type(const SettlementContext& context, std::size_t type) {
  const bool weather_sensitive = context.rules.types[type].weather_sensitive;
  const std::vector<TimeSpan> events =
      weather_sensitive ? std::vector<TimeSpan>{} : events_of_type(context, type);
  for (Portfolio& portfolio : context.result.portfolios) {
    if (portfolio.type != type) continue;
    if (weather_sensitive) {
      score_weather_sensitive(context, portfolio);
    } else {
      for (const std::size_t index : portfolio.resources) update_standing(context.resource(index));
      score_standard_events(context, events, portfolio);
      score_standard_availability(context, portfolio);
    }
    for (const std::size_t index : portfolio.resources) {
      apply_payment_penalties(context.resource(index));
      set_delivered_mw(context.resource(index), portfolio);
    }
    review_compliance(context, portfolio);
  }
}

}  // namespace

Settlement settle(const SettlementCase& facts, const RuleSet& rules, const PeriodCalendar& calendar,
                  FindingRecorder record) {
  Settlement result;
  const SettlementContext context{facts, rules, calendar, result, record};
  for (const CaseQse& qse : facts.qses) result.qses.push_back({.standing = qse.standing});
  result.resources.reserve(facts.resources.size());
  for (const CaseResource& one : facts.resources) result.resources.push_back(scored_resource(context, one));
  for (const CaseResource& one : facts.supplemental)
    result.supplemental.push_back(scored_resource(context, one));
  lay_out_contract_periods(context);
  join_co_located(context);
  result.portfolios = portfolios_of(context);
  for (std::size_t type = 0; type < rules.types.size(); ++type) score_type(context, type);
  settle_money(context);
  for (ResourceSettlement& settled : result.resources) {
    std::vector<TestRecord>& tests = settled.standing.tests;
    if (tests.size() > tests_remembered) tests.erase(tests.begin(), tests.end() - tests_remembered);
  }
  return result;
}

std::optional<TestRecord> score_test(const CaseResource& resource, std::size_t deployment,
                                     const RuleSet& rules, const PeriodCalendar& calendar) {
  if (excuse_for(resource, deployment, rules, calendar)) return std::nullopt;
  const auto scored = score_deployment(resource, deployment, rules, calendar, {});
  return scored ? std::optional(test_record(*scored, calendar)) : std::nullopt;
}

}  // namespace ersim
