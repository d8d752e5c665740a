#include "analysis/replay/term_events.hpp"

#include <utility>

namespace ersim::events {
namespace {

void add_months(const SimulatedTerm& simulated, Timeline& timeline) {
  for (int index = 0; index < simulated.plan.term().months(); ++index) {
    const TimeSpan span = simulated.plan.term().month(index).span();
    MonthStart month;
    for (const CaseResource& resource : simulated.record.facts.resources) {
      if (resource.monthly_sites.empty()) continue;
      month.aggregations += 1;
      month.sites += resource.monthly_sites[static_cast<std::size_t>(index)];
    }
    for (const TrueResponse& response : simulated.record.responses)
      month.tests += response.kind == DeploymentKind::test && span.contains(response.dispatched) ? 1 : 0;
    timeline.emplace(span.start, month);
  }
}

void add_alerts(const SimulatedTerm& simulated, Timeline& timeline) {
  AlertLevel level = AlertLevel::normal;
  bool curtailed = false;
  for (const EmergencyInterval& interval : simulated.record.emergency_log) {
    if (std::exchange(level, interval.level) != interval.level) timeline.emplace(interval.start, interval);
    if (curtailed == (interval.early_curtailment_mw > 0)) continue;
    curtailed = !curtailed;
    timeline.emplace(interval.start,
                     EarlyCurtailment{curtailed, simulated.market.rules.early_curtailment.mw});
  }
}

void add_deployments(const SimulatedTerm& simulated, Timeline& timeline) {
  std::map<std::pair<Instant, std::string>, Dispatch> dispatches;
  std::map<std::pair<Instant, std::string>, ResponseTally> recalls;
  for (const TrueResponse& response : simulated.record.responses) {
    if (response.kind != DeploymentKind::event) continue;
    const CaseResource& resource = simulated.record.facts.resources[response.resource];
    const ServiceType& type = simulated.market.rules.types[resource.type];
    const PeriodSet awarded = awarded_periods(resource.awards);
    auto period = simulated.plan.calendar.period_at(response.dispatched, awarded);
    if (!period)
      period = simulated.plan.calendar.period_at(response.dispatched + type.dispatch.ramp, awarded);
    Dispatch& dispatch = dispatches[{response.dispatched, type.name}];
    dispatch.type = type.name;
    dispatch.responses.add(response, type.dispatch.ramp);
    dispatch.awarded_mw += period ? resource.awards[*period].mw : 0;
    recalls[{response.recalled, type.name}].add(response, type.dispatch.ramp);
  }
  for (const ServiceType& type : simulated.market.rules.types) {
    const Seconds notice = type.dispatch.trigger.notice;
    for (const auto& [key, dispatch] : dispatches) {
      if (notice > Seconds(0) && dispatch.type == type.name)
        timeline.emplace(key.first - notice, Notice{type.name, notice});
    }
  }
  for (const auto& [key, dispatch] : dispatches) timeline.emplace(key.first, dispatch);
  for (const auto& [key, responses] : recalls) timeline.emplace(key.first, Recall{key.second, responses});
}

void add_exhaustions(const SimulatedTerm& simulated, Timeline& timeline) {
  std::map<Instant, Exhaustion> exhaustions;
  std::map<Instant, Renewal> renewals;
  for (std::size_t resource = 0; resource < simulated.record.facts.resources.size(); ++resource) {
    for (const ContractService& service : simulated.record.settlement.resources[resource].services) {
      if (service.exhausted_at) exhaustions[*service.exhausted_at].resources += 1;
    }
    const CaseResource& facts = simulated.record.facts.resources[resource];
    if (facts.renewals == 0) continue;
    const Obligation obligation = replayed_obligation(facts, simulated.market.rules, simulated.plan.calendar);
    for (const Instant start : obligation.renewal_starts()) renewals[start].resources += 1;
  }
  timeline.insert(exhaustions.begin(), exhaustions.end());
  timeline.insert(renewals.begin(), renewals.end());
}

void add_tests(const SimulatedTerm& simulated, Timeline& timeline) {
  for (const TrueResponse& response : simulated.record.responses) {
    if (response.kind != DeploymentKind::test) continue;
    timeline.emplace(response.dispatched, Test{simulated.record.facts.resources[response.resource].name,
                                               simulated.world.temp_f(response.dispatched), response});
  }
}

}  // namespace

Timeline timeline_of(const SimulatedTerm& simulated, bool with_tests) {
  Timeline timeline;
  add_months(simulated, timeline);
  add_alerts(simulated, timeline);
  add_deployments(simulated, timeline);
  add_exhaustions(simulated, timeline);
  if (with_tests) add_tests(simulated, timeline);
  return timeline;
}

}  // namespace ersim::events
