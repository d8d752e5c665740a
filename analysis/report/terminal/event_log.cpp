#include "analysis/report/terminal/event_log.hpp"

#include <fmt/core.h>
#include <map>

#include "io/text/format.hpp"
#include "sim/path/names.hpp"
#include "sim/path/tally.hpp"

namespace ersim {
namespace {

using Entries = std::multimap<Instant, std::string>;

const ServiceType& type_of(const SimulatedTerm& simulated, std::size_t resource) {
  return simulated.market.rules.types[simulated.record.facts.resources[resource].type];
}

void add_months(const SimulatedTerm& simulated, Entries& entries) {
  for (int index = 0; index < simulated.plan.term().months(); ++index) {
    const TimeSpan month = simulated.plan.term().month(index).span();
    double aggregations = 0;
    double sites = 0;
    for (const CaseResource& resource : simulated.record.facts.resources) {
      if (resource.monthly_sites.empty()) continue;
      aggregations += 1;
      sites += resource.monthly_sites[static_cast<std::size_t>(index)];
    }
    double tests = 0;
    for (const TrueResponse& response : simulated.record.responses) {
      tests += response.kind == DeploymentKind::test && month.contains(response.dispatched) ? 1 : 0;
    }
    const std::string roster =
        fmt::format("{} enrolled in {}. ", counted(sites, "site"), counted(aggregations, "aggregation"));
    entries.emplace(month.start, fmt::format("{}This month has {}.", aggregations > 0 ? roster : "",
                                             counted(tests, "test")));
  }
}

void add_alerts(const SimulatedTerm& simulated, Entries& entries) {
  AlertLevel level = AlertLevel::normal;
  for (const EmergencyInterval& interval : simulated.record.emergency_log) {
    if (interval.level == level) continue;
    level = interval.level;
    std::string text =
        fmt::format("Alert level {}: reserves {} MW", alert_level_names.at(static_cast<std::size_t>(level)),
                    grouped(interval.reserves_mw));
    if (grouped(interval.margin_mw) != grouped(interval.reserves_mw))
      text += fmt::format(" ({} before any action)", grouped(interval.margin_mw));
    text += ", price $" + grouped(interval.price_usd_per_mwh);
    if (interval.ers_deployed)
      text += fmt::format(" (${} without ERS)", grouped(interval.price_without_ers_usd_per_mwh));
    if (interval.shed_mw > 0) text += fmt::format(", {} MW of firm load shed", grouped(interval.shed_mw));
    entries.emplace(interval.start, text + ".");
  }
}

void add_events(const SimulatedTerm& simulated, Entries& entries) {
  struct Call {
    ResponseTally responses;
    double awarded_mw = 0;
  };
  std::map<std::pair<Instant, std::string>, Call> dispatches;
  std::map<std::pair<Instant, std::string>, ResponseTally> recalls;
  for (const TrueResponse& response : simulated.record.responses) {
    if (response.kind != DeploymentKind::event) continue;
    const ServiceType& type = type_of(simulated, response.resource);
    const ByPeriod<Award>& awards = simulated.record.facts.resources[response.resource].awards;
    const auto period = simulated.plan.calendar.period_at(response.dispatched, awarded_periods(awards));
    Call& call = dispatches[{response.dispatched, type.name}];
    call.responses.add(response, type.dispatch.ramp);
    call.awarded_mw += period ? awards[*period].mw : 0;
    recalls[{response.recalled, type.name}].add(response, type.dispatch.ramp);
  }
  for (const auto& [key, call] : dispatches) {
    const double late = call.responses.late;
    entries.emplace(key.first,
                    fmt::format("Dispatch of {}: {}, {} MW.{}", key.second,
                                counted(call.responses.count, "resource"), grouped(call.awarded_mw, 1),
                                late > 0 ? fmt::format(" The call is late for {}.", grouped(late)) : ""));
  }
  for (const auto& [key, sums] : recalls) {
    entries.emplace(key.first, fmt::format("Recall of {}: {} shed {} MWh, measured as {}.", key.second,
                                           counted(sums.count, "resource"), grouped(sums.true_mwh, 1),
                                           grouped(sums.measured_mwh, 1)));
  }
}

void add_tests(const SimulatedTerm& simulated, Entries& entries) {
  for (const TrueResponse& response : simulated.record.responses) {
    if (response.kind != DeploymentKind::test) continue;
    entries.emplace(response.dispatched,
                    fmt::format("Test of {} at {:.0f} F: it sheds {} MWh, measured as {}.",
                                simulated.record.facts.resources[response.resource].name,
                                simulated.world.temp_f(response.dispatched), grouped(response.true_mwh, 3),
                                grouped(response.measured_mwh, 3)));
  }
}

void add_exhaustions(const SimulatedTerm& simulated, Entries& entries) {
  std::map<Instant, double> exhausted;
  std::map<Instant, double> renewed;
  for (std::size_t resource = 0; resource < simulated.record.facts.resources.size(); ++resource) {
    int renewals_left = simulated.record.facts.resources[resource].renewals;
    for (const ContractService& service : simulated.record.settlement.resources[resource].services) {
      if (!service.exhausted_at) continue;
      exhausted[*service.exhausted_at] += 1;
      if (renewals_left-- > 0)
        renewed[simulated.plan.calendar.end_of_day(*service.exhausted_at - Seconds(1))] += 1;
    }
  }
  for (const auto& [time, count] : exhausted)
    entries.emplace(time, "That exhausts " + counted(count, "resource") + ".");
  for (const auto& [time, count] : renewed)
    entries.emplace(time, "ERCOT renews " + counted(count, "resource") + ".");
}

}  // namespace

std::string event_log(const SimulatedTerm& simulated, bool with_tests) {
  Entries entries;
  add_months(simulated, entries);
  add_alerts(simulated, entries);
  add_events(simulated, entries);
  add_exhaustions(simulated, entries);
  if (with_tests) add_tests(simulated, entries);
  std::string text;
  for (const auto& [time, entry] : entries) {
    const std::string stamp = iso(time);
    text += fmt::format("{} {}  {}\n", stamp.substr(0, 10), stamp.substr(11, 5), entry);
  }
  return text;
}

}  // namespace ersim
