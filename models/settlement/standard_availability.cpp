#include <algorithm>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// Each period weighs as much as its counted hours times its MW.
void add_availability(WeightedMean& mean, const CaseResource& resource, const ContractService& service) {
  for (const std::size_t period : awarded_periods(resource.awards)) {
    mean.add(service.availability[period], service.counted_hours[period] * resource.awards[period].mw);
  }
}

WeightedMean mean_availability(const CaseResource& resource, const ContractService& service) {
  WeightedMean mean;
  add_availability(mean, resource, service);
  return mean;
}

/// The EILS request, 8.1.3.1(5)(b): a passing availability counts as 1.
void raise_passing(const ResourceReview& resource, ContractService& service) {
  for (const std::size_t period : awarded_periods(resource.facts.awards)) {
    Finding passes =
        ask_at_least("counts as 1", service.availability[period], resource.type.availability.pass_mark,
                     "availability.passing_counts_as_full");
    if (resource.record(service.findings, passes.in_period(period))) service.availability[period] = 1;
  }
}

/// The EILS request, 8.1.3.1(5)(e): two failed tests in a row are averaged with the availability.
void average_failed_tests(const ResourceReview& resource, ContractService& service) {
  const std::span<const TestRecord> failed = failed_test_pair(resource);
  if (failed.empty()) return;
  for (double& factor : service.availability) factor = (factor + failed[0].factor + failed[1].factor) / 3;
  Finding averaged =
      arithmetic("PENALTY: availability is averaged with {0} and {1}, two failed tests in a row",
                 {failed[0].factor, failed[1].factor}, "availability.averages_failed_tests");
  resource.record(service.findings, averaged);
  // The statement lists this note with those of the whole term, after any note on events.
  resource.record(resource.settled.findings, averaged.with_note("failed tests"));
}

/// Protocols 8.1.3.1.3.3: few counted hours are a poor sample, so a lower availability passes.
void relieve_short_period(const ResourceReview& resource, ContractService& service) {
  const ShortPeriodRelief& relief = resource.type.availability.short_period;
  const double share = service.counted_share;
  const double availability = mean_availability(resource.facts, service).value_or(1);
  if (relief.below_share == 0 || availability >= 1) return;
  const Finding is_short =
      ask_below("short contract period", share, relief.below_share, "availability.short_period_below",
                "h = {value} of awarded hours counted, against {limit}");
  const Finding passes = ask_at_least("set to 1", availability, relief.coefficient * (share - share * share),
                                      "availability.short_period_coefficient",
                                      "{value}, against {0} * (h - h^2) = {limit}", {relief.coefficient});
  if (resource.record(service.findings, is_short) && resource.record(service.findings, passes)) {
    service.availability.fill(1);
  }
}

bool had_scored_event(const ResourceSettlement& settled, TimeSpan contract) {
  return std::ranges::any_of(settled.deployments, [contract](const ScoredDeployment& deployment) {
    return is_event(deployment) && deployment.intervals.front().start < contract.end &&
           deployment.intervals.back().start >= contract.start;
  });
}

void score_availability(const SettlementCase& facts, const ResourceReview& resource) {
  const AvailabilityRules& rules = resource.type.availability;
  const bool shortened = resource.contracts.size() > 1;
  for (ContractService& service : resource.settled.services) {
    measure_availability(facts, resource, service);
    if (rules.passing_counts_as_full) raise_passing(resource, service);
    // The EILS request, 8.1.3.1(5)(f), lets exhaustion override failed tests.
    if (rules.full_when_exhausted && service.exhausted_at) {
      service.availability.fill(1);
      resource.record(service.findings, arithmetic("set to 1, since the obligation was exhausted", {},
                                                   "availability.full_when_exhausted"));
    } else if (rules.averages_failed_tests) {
      average_failed_tests(resource, service);
    }
    if (shortened) relieve_short_period(resource, service);
    if (had_scored_event(resource.settled, resource.contracts[service.contract_period].span)) {
      service.availability_weight = rules.weight_after_event * (shortened ? service.counted_share : 1);
    }
  }
}

/// Protocols 8.1.3.3.1: in a failing portfolio, a poor availability is squared.
void square_if_poor(const ResourceReview& resource) {
  for (ContractService& service : resource.settled.services) {
    Finding poor = ask_below("squared", mean_availability(resource.facts, service).value_or(1),
                             resource.type.availability.squared_below, "availability.squared_below",
                             "{value}, against {limit} in a failing portfolio");
    if (!resource.record(service.findings, poor.with_penalty("availability squared", poor.value))) continue;
    for (double& availability : service.availability) availability *= poor.factor;
    resource.settled.penalties.availability_squared = true;
  }
}

/// NPRR505 8.1.3.3.1(1)(a): periods may pass 1, and only the term's factor is capped.
void combine_availability(const SettlementContext& context, Portfolio& portfolio) {
  WeightedMean whole;
  for (const std::size_t index : portfolio.resources) {
    ResourceSettlement& settled = context.result.resources[index];
    WeightedMean own;
    for (const ContractService& service : settled.services) {
      add_availability(own, context.facts.resources[index], service);
    }
    settled.availability = own.value_or(1);
    whole.add(settled.availability, own.weight());
  }
  portfolio.availability = std::min(1.0, whole.value_or(1));
}

void set_availability_weights(const SettlementContext& context, Portfolio& portfolio) {
  for (std::size_t contract = 0; contract < portfolio.availability_weights.size(); ++contract) {
    WeightedMean by_hours;
    WeightedMean plain;  // The plain mean stands in where no hour was counted at all.
    for (const std::size_t index : portfolio.resources) {
      const std::vector<ContractService>& services = context.result.resources[index].services;
      if (contract >= services.size()) continue;
      const double mwh = mean_availability(context.facts.resources[index], services[contract]).weight();
      by_hours.add(services[contract].availability_weight, mwh);
      plain.add(services[contract].availability_weight);
    }
    if (plain.weight() > 0) portfolio.availability_weights[contract] = by_hours.value_or(plain.value_or(1));
  }
}

}  // namespace

void score_standard_availability(const SettlementContext& context, Portfolio& portfolio) {
  const AvailabilityRules& rules = context.type_of(portfolio).availability;
  for (const std::size_t index : portfolio.resources)
    score_availability(context.facts, context.resource(index));
  combine_availability(context, portfolio);
  const Finding fails =
      ask_below("portfolio fails", portfolio.availability, rules.pass_mark, "availability.pass_mark",
                "ERSAFCOMB before penalties is {value}, against {limit}");
  if (rules.squared_below > 0 && context.record(portfolio.penalty_findings, fails)) {
    for (const std::size_t index : portfolio.resources) square_if_poor(context.resource(index));
    combine_availability(context, portfolio);
  }
  set_availability_weights(context, portfolio);
}

}  // namespace ersim
