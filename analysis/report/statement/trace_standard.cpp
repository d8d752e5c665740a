#include "analysis/report/statement/trace.hpp"

namespace ersim::trace {
namespace {

std::string measure_of(const SettledServiceType& subject, const CaseResource& resource) {
  const AvailabilityRules& rules = subject.type.availability;
  if (resource.metering == Metering::alternate_baseline) {
    return fmt::format("mean of (load - {} of maximum base load) / award{}", declared_mw(subject, resource),
                       subject.source(rules.caps_each_resource ? "availability.caps_each_resource"
                                                               : "availability.load_share"));
  }
  if (resource.metering == Metering::generator && rules.judges_generators_by_export) {
    return fmt::format("share of intervals in service, with no failure outstanding and export at most {}{}",
                       declared_mw(subject, resource),
                       subject.source("availability.judges_generators_by_export"));
  }
  if (resource.supplemental)
    return "mean of its load, up to the MW that it declared  [Technical Requirements 11]";
  return fmt::format("share of {} with load {} {} of the award{}", rules.hourly ? "hours" : "intervals",
                     rules.must_exceed ? "above" : "at or above", figure(rules.load_share),
                     subject.source("availability.load_share"));
}

std::string how_measured(const SettledServiceType& subject, const CaseResource& resource) {
  if (resource.stated_availability) return step("as the case states it");
  const AvailabilityRules& rules = subject.type.availability;
  std::string left_out = fmt::format("left out: deployments, {} h of recovery, time after exhaustion",
                                     figure(in_hours(subject.type.dispatch.recovery)));
  if (rules.notified_share > 0)
    left_out += fmt::format(", notified outages up to {}% of hours", figure(100 * rules.notified_share));
  if (rules.excludes_alerts) left_out += ", emergencies";
  if (rules.excludes_unverifiable) left_out += ", wires faults";
  if (rules.excludes_prices_from) left_out += ", prices from " + dollars(*rules.excludes_prices_from);
  const std::string losses =
      resource.loss_factor > 0
          ? step(fmt::format("readings are divided by 1 - {}, for losses", figure(resource.loss_factor)))
          : "";
  return step(measure_of(subject, resource)) + losses + step(left_out);
}

/// Names a substitute or a supplemental resource, with its days.
std::string participant(const CaseResource& resource) {
  return fmt::format("{} {}, {}{}  [Technical Requirements {}]",
                     resource.supplemental ? "supplemental resource" : "substitute", resource.name,
                     iso(resource.participation->days),
                     resource.disallowed ? ": disallowed, since it was provisional and failed" : "",
                     resource.supplemental ? 11 : 10);
}

std::string service_availability(const SettledServiceType& subject, const CaseResource& resource,
                                 const ContractService& service) {
  if (service.awaits_renewal)
    return step(
        fmt::format("contract period {}: exhausted, and not yet renewed", service.contract_period + 1));
  std::vector<TextRow> rows{{"Period", "Hours counted", "MW", "Measured", "Used"}};
  for (const std::size_t period : awarded_periods(resource.awards)) {
    if (resource.supplemental && service.availability[period] == 0) continue;
    rows.push_back({subject.period_name(period), grouped(service.counted_hours[period], 2),
                    grouped(resource.awards[period].mw, 3), grouped(service.measured_availability[period], 6),
                    grouped(service.availability[period], 6)});
  }
  std::string text = aligned(rows) + findings(subject, service.findings);
  if (const auto recall = service.exhausted_at)
    text += step("exhausted by the recall of " + iso(*recall) + subject.source("obligation.hours"));
  if (subject.settled.settlement.contract_periods[resource.type].size() == 1) return text;
  return step(fmt::format("contract period {}", service.contract_period + 1), text);
}

std::string availability(const SettledServiceType& subject, const Portfolio& portfolio) {
  std::string resources = findings(subject, portfolio.penalty_findings);
  for (const std::size_t index : portfolio.resources) {
    std::string reasons = how_measured(subject, subject.facts(index));
    if (subject.facts(index).metering == Metering::alternate_baseline &&
        subject.type.performance.alternate_up_to_price_response) {
      reasons += step("taken to have qualified for the alternate baseline, since the case puts it there" +
                      subject.source("performance.alternate_up_to_price_response"));
    }
    for (const CaseResource& substitute : subject.facts(index).substitutes) {
      reasons +=
          step(participant(substitute), substitute.disallowed ? "" : how_measured(subject, substitute));
    }
    if (subject.type.availability.caps_each_resource)
      reasons += step("its own figure counts each period as 1 at most; the portfolio's counts what is used" +
                      subject.source("availability.caps_each_resource"));
    for (const ContractService& service : subject.result(index).services) {
      reasons += service_availability(subject, subject.facts(index), service);
    }
    resources += step(fmt::format("{}: availability {}", subject.facts(index).name,
                                  figure(subject.result(index).availability)),
                      reasons);
  }
  return step(
      fmt::format(
          "ERSAFCOMB = {}: the mean weighted by hours counted * MW, at most 1{}{}",
          figure(portfolio.availability),
          subject.type.availability.by_time_period ? "; pay goes by each time period's own, below" : "",
          subject.source("availability.pass_mark")),
      resources);
}

std::string availability_weight(const SettledServiceType& subject, const Portfolio& portfolio,
                                std::size_t contract) {
  const bool shortened = portfolio.availability_weights.size() > 1;
  std::string resources;
  for (const std::size_t index : portfolio.resources) {
    const std::vector<ContractService>& services = subject.result(index).services;
    if (contract >= services.size() || services[contract].awaits_renewal) continue;
    const ContractService& service = services[contract];
    const std::string after_event =
        shortened
            ? fmt::format("{} after an event * {} of awarded hours counted",
                          figure(subject.type.availability.weight_after_event), figure(service.counted_share))
            : "an event deployed it";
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

std::string portfolio_event(const SettledServiceType& subject, const PortfolioEvent& event) {
  std::string reasons =
      step(subject.type.performance.nets_first_interval
               ? "first full interval = sum(baseline - actual) / sum(owed), over each resource's own" +
                     subject.source("performance.nets_first_interval")
               : "first full interval = the mean of each resource's own, weighted by MW");
  if (event.supplemental_mwh != 0)
    reasons += step(figure(event.supplemental_mwh) + " MWh of supplemental resources count as delivered");
  if (event.uncalled_mwh > 0) {
    reasons += step(figure(event.uncalled_mwh) +
                    " MWh owed by uncalled resources count as delivered  [Protocols 8.1.3.3.3(1)(b)(iii)]");
  }
  return step(fmt::format("event from {} to {}: factor {}, first full interval {}", iso(event.span.start),
                          iso(event.span.end), figure(event.initial_factor), figure(event.first_full_eipf)),
              reasons + findings(subject, event.findings));
}

/// Says where the readings come from if the resource is one of a co-located pair that is scored separately.
std::string scored_apart(const SettledServiceType& subject, const Portfolio& portfolio, std::size_t index) {
  for (const std::size_t other : portfolio.resources) {
    const std::optional<CoLocation>& pair = subject.facts(other).co_location;
    if (!pair || pair->jointly || (other != index && pair->load != subject.facts(index).name)) continue;
    return step(other == index
                    ? "scored apart from the co-located " + pair->load +
                          ": its injection is its output, and its declared capacity includes self-serve  "
                          "[Protocols 8.1.3.1.2(3)(c)(i)(B)]"
                    : "scored apart from the co-located " + subject.facts(other).name +
                          ": its load is generation + import - export  [Protocols 8.1.3.1.2(3)(c)(i)(A)]");
  }
  return "";
}

std::string event_performance(const SettledServiceType& subject, const Portfolio& portfolio) {
  std::string reasons = findings(subject, portfolio.event_findings);
  for (const PortfolioEvent& event : portfolio.events) reasons += portfolio_event(subject, event);
  if (!portfolio.intervals.empty()) {
    reasons += step("EIPF = sum(baseline - actual) / sum(IntFrac * owed), within 0 to 1") +
               portfolio_table(portfolio);
  }
  for (const std::size_t index : portfolio.resources) {
    const std::string events =
        deployments(subject, subject.facts(index), subject.result(index), DeploymentKind::event) +
        unscored_deployments(subject, subject.facts(index), subject.result(index));
    if (events.empty()) continue;
    reasons += step(fmt::format("{}: event factor {}, the mean of its EIPFs weighted by IntFrac",
                                subject.facts(index).name, figure(subject.result(index).event_factor)),
                    scored_apart(subject, portfolio, index) + events);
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
  record += deployments(subject, subject.facts(index), result, DeploymentKind::test);
  if (record.empty()) return "";
  return step(subject.facts(index).name + ": latest tests, which do not count as events", record);
}

std::string supplemental(const SettledServiceType& subject, const Portfolio& portfolio) {
  std::string text;
  for (std::size_t index = 0; const CaseResource& resource : subject.settled.file.facts.supplemental) {
    const ResourceSettlement& result = subject.settled.settlement.supplemental[index++];
    if (resource.qse != portfolio.qse || resource.type != portfolio.type) continue;
    std::string reasons;
    if (!resource.disallowed)
      reasons =
          step("it owes nothing; hours counted * MW * the figure used add to the portfolio's availability") +
          how_measured(subject, resource);
    for (const ContractService& service : result.services)
      reasons += service_availability(subject, resource, service);
    text += step(participant(resource), reasons + deployments(subject, resource, result) +
                                            unscored_deployments(subject, resource, result));
  }
  return text;
}

}  // namespace

std::string standard_factors(const SettledServiceType& subject, const Portfolio& portfolio) {
  std::string text = availability(subject, portfolio);
  for (std::size_t contract = 0; contract < portfolio.availability_weights.size(); ++contract) {
    if (!portfolio.availability_weights[contract] || pays_each_load_alone(subject.type)) continue;
    text += availability_weight(subject, portfolio, contract);
  }
  text += event_performance(subject, portfolio) + supplemental(subject, portfolio);
  for (const std::size_t index : portfolio.resources) text += tests(subject, index);
  return text;
}

}  // namespace ersim::trace
