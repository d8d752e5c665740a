#include "analysis/report/statement/trace.hpp"
#include "models/core/numbers.hpp"

namespace ersim::trace {
namespace {

std::string how_measured(const SettledServiceType& subject, const CaseResource& resource) {
  if (resource.stated_availability) return step("as the case states it");
  const AvailabilityRules& rules = subject.type.availability;
  const std::string measure =
      resource.metering == Metering::alternate_baseline
          ? fmt::format("mean of (load - {} MW of maximum base load) / award", figure(resource.declared_mw))
          : fmt::format("share of {} with load {} {} of the award", rules.hourly ? "hours" : "intervals",
                        rules.must_exceed ? "above" : "at or above", figure(rules.load_share));
  std::string left_out = fmt::format(
      "left out: deployments, {} h of recovery, time after exhaustion, notified outages up to {}% of hours",
      figure(in_hours(subject.type.dispatch.recovery)), figure(100 * rules.notified_share));
  if (rules.excludes_alerts) left_out += ", emergencies";
  if (rules.excludes_unverifiable) left_out += ", unverifiable hours";
  if (rules.excludes_prices_from) left_out += ", prices from " + dollars(*rules.excludes_prices_from);
  return step(measure + subject.source("availability.load_share")) + step(left_out);
}

std::string why_changed(const SettledServiceType& subject, const ContractService& service) {
  const AvailabilityRules& rules = subject.type.availability;
  const auto because = [&](const std::string& reason, const std::string& key) {
    return step(reason + subject.source("availability." + key));
  };
  switch (service.change) {
    case AvailabilityChange::none:
      return "";
    case AvailabilityChange::passed:
      return because(figure(rules.pass_mark) + " or more counts as 1", "passing_counts_as_full");
    case AvailabilityChange::failed_tests:
      return because("PENALTY: averaged with the factors of two failed tests in a row",
                     "averages_failed_tests");
    case AvailabilityChange::exhausted:
      return because("set to 1, since the obligation was exhausted", "full_when_exhausted");
    case AvailabilityChange::short_period:
      return because(
          fmt::format("set to 1: it is at least {} * (h - h^2), with h = {} of awarded hours counted",
                      figure(rules.short_period.coefficient), figure(service.counted_share)),
          "short_period_below");
    case AvailabilityChange::squared:
      return because(fmt::format("PENALTY: squared, being below {} in a portfolio below {}",
                                 figure(rules.squared_below), figure(rules.pass_mark)),
                     "squared_below");
  }
  return "";
}

std::string service_availability(const SettledServiceType& subject, const CaseResource& resource,
                                 const ContractService& service) {
  std::vector<TextRow> rows{{"Period", "Hours counted", "MW", "Measured", "Used"}};
  for (const std::size_t period : awarded_periods(resource.awards)) {
    rows.push_back({subject.period_name(period), grouped(service.counted_hours[period], 2),
                    grouped(resource.awards[period].mw, 3), grouped(service.measured_availability[period], 6),
                    grouped(service.availability[period], 6)});
  }
  std::string text = aligned(rows) + why_changed(subject, service);
  if (service.exhausted_at)
    text +=
        step("exhausted by the recall of " + iso(*service.exhausted_at) + subject.source("obligation.hours"));
  if (subject.settled.settlement.contract_periods[resource.type].size() == 1) return text;
  return step(fmt::format("contract period {}", service.contract_period + 1), text);
}

std::string availability(const SettledServiceType& subject, const Portfolio& portfolio) {
  std::string resources;
  for (const std::size_t index : portfolio.resources) {
    std::string reasons = how_measured(subject, subject.facts(index));
    for (const ContractService& service : subject.result(index).services) {
      reasons += service_availability(subject, subject.facts(index), service);
    }
    resources += step(fmt::format("{}: availability {}", subject.facts(index).name,
                                  figure(subject.result(index).availability)),
                      reasons);
  }
  return step(fmt::format("ERSAFCOMB = {}: the mean weighted by hours counted * MW, at most 1{}",
                          figure(portfolio.availability), subject.source("availability.pass_mark")),
              resources);
}

std::string availability_weight(const SettledServiceType& subject, const Portfolio& portfolio,
                                std::size_t contract) {
  const bool shortened = portfolio.availability_weights.size() > 1;
  std::string resources;
  for (const std::size_t index : portfolio.resources) {
    const std::vector<ContractService>& services = subject.result(index).services;
    if (contract >= services.size()) continue;
    const ContractService& service = services[contract];
    const std::string after_event =
        shortened
            ? fmt::format("{} after an event * {} of awarded hours counted",
                          figure(subject.type.availability.weight_after_event), figure(service.counted_share))
            : "it had a scored event";
    resources +=
        step(fmt::format("{}: {} ({})", subject.facts(index).name, figure(service.availability_weight),
                         service.availability_weight == 1 ? "no event lowers it" : after_event));
  }
  return step(fmt::format("ERSAFWT{} = {}: the mean weighted by hours counted * MW{}",
                          shortened ? fmt::format(" in contract period {}", contract + 1) : "",
                          figure(*portfolio.availability_weights[contract]),
                          subject.source("availability.weight_after_event")),
              resources);
}

std::string cut(const SettledServiceType& subject, const ScoredDeployment& deployment) {
  if (deployment.baseline_scale == 1) return "";
  const PerformanceRules& rules = subject.type.performance;
  std::string reasons = "the portfolio failed this event";
  if (below(deployment.initial_factor, rules.pass_mark))
    reasons += fmt::format("; squared, being below {}", figure(rules.pass_mark));
  if (deployment.slow_start)
    reasons += fmt::format("; times {} for a failed first interval", figure(rules.late_start_multiplier));
  return step(fmt::format("PENALTY: {}. k = {} lowers the factor to {}{}", reasons,
                          figure(deployment.baseline_scale), figure(deployment.factor),
                          subject.source("performance.cuts_failing_resources")));
}

std::string deployments(const SettledServiceType& subject, std::size_t index, DeploymentKind kind) {
  const CaseResource& resource = subject.facts(index);
  std::string text;
  for (const ScoredDeployment& deployment : subject.result(index).deployments) {
    if (deployment.kind != kind) continue;
    text += step(fmt::format("{}: factor {}, first full interval {}",
                             deployment_name(resource.deployments[deployment.index]),
                             figure(deployment.initial_factor), figure(deployment.first_full_eipf)),
                 cut(subject, deployment) + interval_table(resource, deployment, {}));
  }
  return text;
}

std::string portfolio_event(const PortfolioEvent& event) {
  std::string reasons =
      step("first full interval = the mean of each resource's own first full EIPF, weighted by MW");
  if (event.uncalled_mwh > 0) {
    reasons +=
        step(figure(event.uncalled_mwh) + " MWh owed by resources that were not called count as delivered");
  }
  return step(fmt::format("event from {} to {}: factor {}, first full interval {}", iso(event.span.start),
                          iso(event.span.end), figure(event.initial_factor), figure(event.first_full_eipf)),
              reasons);
}

std::string event_performance(const SettledServiceType& subject, const Portfolio& portfolio) {
  std::string reasons;
  for (const PortfolioEvent& event : portfolio.events) reasons += portfolio_event(event);
  if (!portfolio.intervals.empty()) {
    reasons += step("EIPF = sum(baseline - actual) / sum(IntFrac * owed), within 0 to 1") +
               portfolio_table(portfolio);
  }
  for (const std::size_t index : portfolio.resources) {
    const std::string events = deployments(subject, index, DeploymentKind::event) +
                               unscored_deployments(subject.facts(index), subject.result(index));
    if (events.empty()) continue;
    reasons += step(fmt::format("{}: event factor {}, the mean of its EIPFs weighted by IntFrac",
                                subject.facts(index).name, figure(subject.result(index).event_factor)),
                    events);
  }
  return step(fmt::format("ERSEPF = {}: {}{}", figure(portfolio.event_factor),
                          portfolio.intervals.empty() ? "no event was scored"
                                                      : "the weighted mean of the portfolio's EIPFs",
                          subject.source("performance.pass_mark")),
              reasons);
}

std::string tests(const SettledServiceType& subject, std::size_t index) {
  const ResourceSettlement& result = subject.result(index);
  std::string record;
  for (const TestRecord& test : result.standing.tests) {
    record += step(
        fmt::format("{}: {}, {}", iso(test.day), figure(test.factor), test.passed ? "passed" : "failed"));
  }
  if (record.empty()) return "";
  std::string heading = subject.facts(index).name + ": latest tests, which do not count as events";
  if (subject.type.performance.test_factor.applies) {
    heading = fmt::format("{}: ERSTESTPF = {}{}{}", subject.facts(index).name, figure(result.test_factor),
                          result.test_factor < 1
                              ? ". PENALTY: tests failed in a row, and no passed events make up for them"
                              : "",
                          subject.source("performance.test_factor.window_days"));
  }
  return step(heading, record + deployments(subject, index, DeploymentKind::test));
}

}  // namespace

std::string standard_factors(const SettledServiceType& subject, const Portfolio& portfolio) {
  std::string text = availability(subject, portfolio);
  for (std::size_t contract = 0; contract < portfolio.availability_weights.size(); ++contract) {
    if (!portfolio.availability_weights[contract] || pays_each_load_alone(subject.type)) continue;
    text += availability_weight(subject, portfolio, contract);
  }
  text += event_performance(subject, portfolio);
  for (const std::size_t index : portfolio.resources) text += tests(subject, index);
  return text;
}

}  // namespace ersim::trace
