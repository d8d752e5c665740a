#include <algorithm>

#include "models/settlement/scoring.hpp"

// Protocols 8.1.3.1.4(2) lists when a deployment is not scored.
namespace ersim {
namespace {

bool had_wires_fault(const CaseResource& server, TimeSpan span) {
  return std::ranges::any_of(server.load.spells, [span](const LoadSpell& spell) {
    return spell.excuse == Excuse::unverifiable && !overlap(spell.span, span).empty();
  });
}

/// Returns the recall from which a resource or its substitute is recovering when a call's ramp ends, if any.
std::optional<Instant> recovering_from(const CaseResource& resource, const CaseResource& server,
                                       Instant dispatched, const DispatchRules& rules) {
  for (const Deployment& earlier : resource.deployments) {
    if (earlier.dispatched >= dispatched || &server_of(resource, earlier) != &server) continue;
    if (dispatched + rules.ramp < earlier.recalled + rules.recovery) return earlier.recalled;
  }
  return std::nullopt;
}

}  // namespace

std::optional<ExcusedDeployment> excuse_for(const CaseResource& resource, std::size_t index,
                                            const RuleSet& rules, const PeriodCalendar& calendar) {
  const ServiceType& type = rules.types.at(resource.type);
  const Excuses& excuses = type.obligation.excuses;
  const Deployment& deployment = resource.deployments.at(index);
  const CaseResource& server = server_of(resource, deployment);
  if (excuses.wires_fault && (deployment.wires_fault || had_wires_fault(server, deployment.span()))) {
    return {{index,
             arithmetic("not scored, for a fault of the wires company", {}, "obligation.excuses.wires_fault"),
             true}};
  }
  if (const auto recall = excuses.recovery
                              ? recovering_from(resource, server, deployment.dispatched, type.dispatch)
                              : std::nullopt) {
    return {{index, arithmetic("not scored, since it was recovering from the recall of {0}", {*recall},
                               "obligation.excuses.recovery")}};
  }
  if (excuses.exhaustion && owed_nothing_in(resource, index, rules, calendar)) {
    return {{index, arithmetic("not scored, since its obligation was exhausted", {},
                               "obligation.excuses.exhaustion")}};
  }
  return std::nullopt;
}

bool is_excused_at(const CaseResource& resource, TimeSpan event, const ServiceType& type) {
  const auto substitute = std::ranges::find_if(resource.substitutes, [event](const CaseResource& one) {
    return !one.disallowed && one.participation->days.span().contains(event.start);
  });
  const CaseResource& server = substitute == resource.substitutes.end() ? resource : *substitute;
  const Excuses& excuses = type.obligation.excuses;
  return (excuses.wires_fault && had_wires_fault(server, event)) ||
         (excuses.recovery && recovering_from(resource, server, event.start, type.dispatch));
}

bool is_disallowed(const CaseResource& resource, const RuleSet& rules, const PeriodCalendar& calendar) {
  if (!resource.participation || !resource.participation->provisional) return false;
  for (std::size_t index = 0; index < resource.deployments.size(); ++index) {
    if (excuse_for(resource, index, rules, calendar)) continue;
    const auto scored = score_deployment(resource, index, rules, calendar, {});
    if (scored && scored->failed) return true;
  }
  return false;
}

}  // namespace ersim
