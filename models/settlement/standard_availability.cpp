#include <algorithm>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// A portfolio is judged over all its time periods together, or in one alone.
using Scope = std::optional<std::size_t>;

bool covers(Scope scope, std::size_t period) { return !scope || *scope == period; }

/// Each period weighs as much as its counted hours times its MW.
void add_availability(WeightedMean& mean, const CaseResource& resource, const ContractService& service,
                      Scope scope, bool capped) {
  for (const std::size_t period : awarded_periods(resource.awards)) {
    if (!covers(scope, period)) continue;
    mean.add(capped ? std::min(1.0, service.availability[period]) : service.availability[period],
             service.counted_hours[period] * resource.awards[period].mw);
  }
}

/// Returns a resource's own ERSAFCOMB in one contract period.
WeightedMean own_availability(const ResourceReview& resource, const ContractService& service,
                              Scope scope = {}) {
  WeightedMean mean;
  add_availability(mean, resource.facts, service, scope, resource.type.availability.caps_each_resource);
  return mean;
}

WeightedMean term_availability(const ResourceReview& resource, Scope scope, bool capped) {
  WeightedMean mean;
  for (const ContractService& service : resource.settled.services)
    add_availability(mean, resource.facts, service, scope, capped);
  return mean;
}

/// Protocols 8.1.3.1.3.3(4)(d) gives the availability that passes in a short contract period.
double short_period_mark(const ShortPeriodRelief& relief, double share) {
  return relief.coefficient * (share - share * share);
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
  if (relief.below_share == 0) return;
  const double availability = own_availability(resource, service).value_or(1);
  const Finding is_short =
      ask_below("few hours in this contract period", share, relief.below_share,
                "availability.short_period_below", "h = {value} of awarded hours counted, against {limit}");
  const Finding passes = ask_at_least("set to 1", availability, short_period_mark(relief, share),
                                      "availability.short_period_coefficient",
                                      "{value}, against {0} * (h - h^2) = {limit}", {relief.coefficient});
  if (resource.record(service.findings, is_short) && resource.record(service.findings, passes)) {
    service.availability.fill(1);
  }
}

/// Protocols 8.1.3.1.3.3(3): an event in the contract period shifts pay from availability to performance.
bool was_deployed(const ResourceReview& resource, TimeSpan contract) {
  if (resource.type.availability.unscored_events_lower_weight) {
    return std::ranges::any_of(resource.facts.deployments, [contract](const Deployment& deployment) {
      return deployment.kind == DeploymentKind::event && !overlap(deployment.span(), contract).empty();
    });
  }
  return std::ranges::any_of(resource.settled.deployments, [contract](const ScoredDeployment& deployment) {
    return is_event(deployment) && deployment.intervals.front().start < contract.end &&
           deployment.intervals.back().start >= contract.start;
  });
}

/// Protocols 8.1.3.3.1(3)(b): in a short contract period, a poor availability must miss its mark too.
Finding ask_poor(const ResourceReview& resource, const ContractService& service, Scope scope) {
  const AvailabilityRules& rules = resource.type.availability;
  const double availability = own_availability(resource, service, scope).value_or(1);
  const double mark = short_period_mark(rules.short_period, service.counted_share);
  Finding poor = resource.contracts.size() > 1 && rules.short_period.below_share > 0
                     ? ask_below("squared", availability, std::min(rules.squared_below, mark),
                                 "availability.squared_below",
                                 "{value}, against the lower of {0} and the short contract period's {1}, in "
                                 "a failing portfolio",
                                 {rules.squared_below, mark})
                     : ask_below("squared", availability, rules.squared_below, "availability.squared_below",
                                 "{value}, against {limit} in a failing portfolio");
  poor.period = scope;
  return poor;
}

void score_availability(const SettlementCase& facts, const ResourceReview& resource) {
  const AvailabilityRules& rules = resource.type.availability;
  const bool shortened = resource.contracts.size() > 1;
  for (ContractService& service : resource.settled.services) {
    if (service.awaits_renewal) continue;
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
    if (resource.type.performance.decides_test_exemption && ask_poor(resource, service, {}).yes)
      resource.settled.standing.exemption_ended = true;
    if (was_deployed(resource, resource.contracts[service.contract_period].span)) {
      service.availability_weight = rules.weight_after_event * (shortened ? service.counted_share : 1);
    }
  }
}

/// Technical Requirements 11: a supplemental generator counts for no more than it has shown.
double shown_share(const ResourceSettlement& generator) {
  const bool had_event = std::ranges::any_of(generator.deployments, is_event);
  WeightedMean mean;
  for (const ScoredDeployment& deployment : generator.deployments) {
    if (is_event(deployment) != had_event) continue;
    for (const ScoredInterval& interval : deployment.intervals)
      mean.add(reduction_mwh(interval) / due_mwh(interval), interval.fraction);
  }
  return std::clamp(mean.value_or(1), 0.0, 1.0);
}

/// A supplemental resource counts only in the time periods in which its portfolio owes something.
void measure_supplemental(const SettlementCase& facts, const ResourceReview& resource, PeriodSet owed) {
  const double share = resource.facts.metering == Metering::generator ? shown_share(resource.settled) : 1;
  for (std::size_t contract = 0; contract < resource.contracts.size(); ++contract) {
    ContractService& service = resource.settled.services.emplace_back(ContractService{contract});
    measure_availability(facts, resource, service);
    for (const std::size_t period : awarded_periods(resource.facts.awards))
      service.availability[period] *= owed.contains(period) ? share : 0;
  }
  resource.settled.availability = term_availability(resource, {}, false).value_or(0);
}

/// Protocols 8.1.3.3.1(3): in a failing portfolio, a poor availability is squared.
void square_if_poor(const ResourceReview& resource, Scope scope) {
  const AvailabilityRules& rules = resource.type.availability;
  if (scope && resource.facts.awards[*scope].mw == 0) return;
  const bool is_spared =
      rules.excludes_unverifiable &&
      std::ranges::count(resource.facts.load.spells, Excuse::unverifiable, &LoadSpell::excuse) > 0;
  for (ContractService& service : resource.settled.services) {
    if (service.awaits_renewal) continue;
    Finding poor = ask_poor(resource, service, scope);
    if (poor.yes && is_spared) {
      resource.record(service.findings, arithmetic("not squared, since it had a fault of the wires company",
                                                   {}, "availability.excludes_unverifiable"));
      continue;
    }
    if (!resource.record(service.findings, poor.with_penalty("availability squared", poor.value))) continue;
    for (const std::size_t period : awarded_periods(resource.facts.awards)) {
      double& availability = service.availability[period];
      if (covers(scope, period))
        availability = (rules.caps_each_resource ? std::min(1.0, availability) : availability) * poor.factor;
    }
    resource.settled.penalties.availability_squared = true;
  }
}

/// NPRR505 8.1.3.3.1(1)(a): periods may pass 1, and only the portfolio's factor is capped.
double portfolio_availability(const SettlementContext& context, const Portfolio& portfolio, Scope scope) {
  WeightedMean whole;
  for (const std::size_t index : portfolio.resources) {
    const WeightedMean own = term_availability(context.resource(index), scope, false);
    whole.add(own.value_or(1), own.weight());
  }
  double supplemental_mwh = 0;
  for (const std::size_t index : portfolio.supplemental) {
    const WeightedMean own = term_availability(context.supplemental(index), scope, false);
    supplemental_mwh += own.value_or(0) * own.weight();
  }
  return std::min(1.0, whole.value_or(1) + ratio_or(supplemental_mwh, whole.weight(), 0));
}

void square_if_failing(const SettlementContext& context, Portfolio& portfolio, Scope scope) {
  const ServiceType& type = context.type_of(portfolio);
  if (type.availability.squared_below == 0) return;
  Finding fails =
      ask_below("portfolio fails",
                rounded_factor(portfolio_availability(context, portfolio, scope), type.performance.decimals),
                type.availability.pass_mark, "availability.pass_mark",
                "ERSAFCOMB before penalties is {value}, against {limit}");
  fails.period = scope;
  if (!context.record(portfolio.penalty_findings, fails)) return;
  for (const std::size_t index : portfolio.resources) square_if_poor(context.resource(index), scope);
}

void judge_each_period(const SettlementContext& context, Portfolio& portfolio) {
  const ServiceType& type = context.type_of(portfolio);
  for (const std::size_t period : portfolio.periods) {
    square_if_failing(context, portfolio, period);
    const double factor = portfolio.availability_in[period].emplace(
        rounded_factor(portfolio_availability(context, portfolio, period), type.performance.decimals));
    if (pays_each_load_alone(type)) continue;
    Finding paid =
        arithmetic("{0} is paid on its own ERSAFCOMB, {1}.",
                   {context.rules.periods[period].name.c_str(), factor}, "availability.by_time_period");
    context.record(portfolio.findings, paid.with_note(paid.evidence));
  }
}

void set_availability_weights(const SettlementContext& context, Portfolio& portfolio) {
  for (std::size_t contract = 0; contract < portfolio.availability_weights.size(); ++contract) {
    WeightedMean by_hours;
    WeightedMean plain;  // The plain mean stands in where no hour was counted at all.
    for (const std::size_t index : portfolio.resources) {
      const std::vector<ContractService>& services = context.result.resources[index].services;
      if (contract >= services.size()) continue;
      const double mwh = own_availability(context.resource(index), services[contract]).weight();
      by_hours.add(services[contract].availability_weight, mwh);
      plain.add(services[contract].availability_weight);
    }
    if (plain.weight() > 0) portfolio.availability_weights[contract] = by_hours.value_or(plain.value_or(1));
  }
}

}  // namespace

void score_standard_availability(const SettlementContext& context, Portfolio& portfolio) {
  const ServiceType& type = context.type_of(portfolio);
  for (const std::size_t index : portfolio.resources)
    score_availability(context.facts, context.resource(index));
  for (const std::size_t index : portfolio.supplemental)
    measure_supplemental(context.facts, context.supplemental(index), portfolio.periods);
  type.availability.by_time_period ? judge_each_period(context, portfolio)
                                   : square_if_failing(context, portfolio, {});
  for (const std::size_t index : portfolio.resources) {
    context.result.resources[index].availability =
        term_availability(context.resource(index), {}, type.availability.caps_each_resource).value_or(1);
  }
  portfolio.availability = rounded_and_recorded(context, portfolio.penalty_findings,
                                                portfolio_availability(context, portfolio, {}),
                                                type.performance.decimals, "performance.decimals");
  set_availability_weights(context, portfolio);
}

}  // namespace ersim
