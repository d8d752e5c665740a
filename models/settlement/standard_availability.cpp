#include <algorithm>

#include "models/core/numbers.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// Weighted by counted hours and MW.
void add_availability(WeightedMean& mean, const CaseResource& resource, const ContractService& service) {
  for (const std::size_t period : awarded_periods(resource.awards)) {
    mean.add(service.availability[period], service.counted_hours[period] * resource.awards[period].mw);
  }
}

WeightedMean combined(const CaseResource& resource, const ContractService& service) {
  WeightedMean mean;
  add_availability(mean, resource, service);
  return mean;
}

template <class Change>
void change_all(ContractService& service, AvailabilityChange reason, Change change) {
  const ByPeriod<double> before = service.availability;
  for (double& availability : service.availability) availability = change(availability);
  if (service.availability != before) service.change = reason;
}

/// The EILS request, 8.1.3.1(5)(b), (e) and (f).
void adjust_own(const AvailabilityRules& rules, Term term, ResourceSettlement& settled,
                ContractService& service) {
  if (rules.passing_counts_as_full) {
    change_all(service, AvailabilityChange::passed,
               [&](double factor) { return at_least(factor, rules.pass_mark) ? 1 : factor; });
  }
  if (rules.full_when_exhausted && service.exhausted_at) {
    change_all(service, AvailabilityChange::exhausted, [](double) { return 1.0; });
  } else if (const auto failed = failed_test_pair(settled, term);
             rules.averages_failed_tests && !failed.empty()) {
    change_all(service, AvailabilityChange::failed_tests,
               [&](double factor) { return (factor + failed[0].factor + failed[1].factor) / 3; });
    settled.penalties.failed_tests = true;
  }
}

/// Protocols 8.1.3.1.3.3: few counted hours are a poor sample, so a lower availability passes.
void relieve_short_period(const ShortPeriodRelief& relief, const CaseResource& resource,
                          ContractService& service) {
  const double share = service.counted_share;
  if (!below(share, relief.below_share)) return;
  const double availability = combined(resource, service).value_or(1);
  if (availability < 1 && at_least(availability, relief.coefficient * (share - share * share))) {
    change_all(service, AvailabilityChange::short_period, [](double) { return 1.0; });
  }
}

bool had_scored_event(const ResourceSettlement& settled, TimeSpan contract) {
  return std::ranges::any_of(settled.deployments, [contract](const ScoredDeployment& deployment) {
    return deployment.kind == DeploymentKind::event && deployment.intervals.front().start < contract.end &&
           deployment.intervals.back().start >= contract.start;
  });
}

void score_resource(const SettlementContext& context, std::size_t index) {
  const CaseResource& resource = context.facts.resources[index];
  const AvailabilityRules& rules = context.rules.types[resource.type].availability;
  const std::vector<ContractPeriod>& contracts = context.result.contract_periods[resource.type];
  const bool shortened = contracts.size() > 1;
  ResourceSettlement& settled = context.result.resources[index];
  for (ContractService& service : settled.services) {
    measure_availability(context, resource, service);
    adjust_own(rules, context.facts.term, settled, service);
    if (shortened) relieve_short_period(rules.short_period, resource, service);
    if (had_scored_event(settled, contracts[service.contract_period].span)) {
      service.availability_weight = rules.weight_after_event * (shortened ? service.counted_share : 1);
    }
  }
}

/// Protocols 8.1.3.3.1: in a failing portfolio, a poor availability is squared.
void square_if_poor(const SettlementContext& context, std::size_t index, double threshold) {
  ResourceSettlement& settled = context.result.resources[index];
  for (ContractService& service : settled.services) {
    const double availability = combined(context.facts.resources[index], service).value_or(1);
    if (!below(availability, threshold)) continue;
    change_all(service, AvailabilityChange::squared, [=](double factor) { return factor * availability; });
    settled.penalties.availability_squared = true;
  }
}

/// NPRR505 8.1.3.3.1(1)(a): periods may pass 1, and only the term's factor is capped.
void combine(const SettlementContext& context, Portfolio& portfolio) {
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

void weigh(const SettlementContext& context, Portfolio& portfolio) {
  // The plain mean stands in where no hour was counted at all.
  struct Means {
    WeightedMean by_hours;
    WeightedMean plain;
  };
  std::vector<Means> means(portfolio.availability_weights.size());
  for (const std::size_t index : portfolio.resources) {
    for (const ContractService& service : context.result.resources[index].services) {
      Means& mean = means[service.contract_period];
      mean.by_hours.add(service.availability_weight,
                        combined(context.facts.resources[index], service).weight());
      mean.plain.add(service.availability_weight);
    }
  }
  for (std::size_t contract = 0; contract < means.size(); ++contract) {
    const auto& [by_hours, plain] = means[contract];
    if (plain.weight() > 0) portfolio.availability_weights[contract] = by_hours.value_or(plain.value_or(1));
  }
}

}  // namespace

void score_standard_availability(const SettlementContext& context, Portfolio& portfolio) {
  const AvailabilityRules& rules = context.type_of(portfolio).availability;
  for (const std::size_t index : portfolio.resources) score_resource(context, index);
  combine(context, portfolio);
  if (rules.squared_below > 0 && below(portfolio.availability, rules.pass_mark)) {
    for (const std::size_t index : portfolio.resources) square_if_poor(context, index, rules.squared_below);
    combine(context, portfolio);
  }
  weigh(context, portfolio);
}

}  // namespace ersim
