#include "io/formats/rules/cited.hpp"

namespace ersim::rule_format {
namespace {

using yaml::between;
using yaml::positive;
using yaml::up_to;

yaml::Binding describe_excuses(Excuses& excuses) {
  return yaml::record({
      rule("recovery", excuses.recovery,
           "The resource is still recovering when the Sustained Response Period starts."),
      rule("wires_fault", excuses.wires_fault, "The wires company cut it off, or failed to meter it."),
      rule("exhaustion", excuses.exhaustion,
           "Intervals after its hours and overrun_hours are used, even before the recall."),
  });
}

}  // namespace

yaml::Binding describe_obligation(ObligationRules& obligation, const RuleSet& rules) {
  const auto hours = [](Seconds& time) { return cited(yaml::duration(time, hour, positive(hours_in_year))); };
  const auto check = [&](const Node& node) {
    for (const auto& [term, time] : obligation.time_in_term) {
      index_among(term, names_of(rules.terms), "term", node.nearest("hours_in_term." + term));
    }
    if (obligation.renewable && !obligation.ends_contract_period) {
      node.nearest("renewable")
          .fail("a renewal starts with a new contract period, so it needs ends_contract_period: true");
    }
  };
  return yaml::checked(
      yaml::record({
          rule("hours", obligation.time, hour, positive(hours_in_year),
               "Hours of events that exhaust a resource."),
          {"hours_in_term", yaml::table(obligation.time_in_term, hours),
           "Replaces hours in the terms named."},
          rule("overrun_hours", obligation.overrun, hour, up_to(hours_in_year),
               "How far a running event may pass the hours. null: without limit."),
          rule("events", obligation.events, between(1, 1000), "Events that exhaust a resource."),
          rule("events_per_month", obligation.events_per_month, between(1, 1000),
               "Times the term's months, the events in all that exhaust a resource."),
          rule("ends_contract_period", obligation.ends_contract_period,
               "Whether an exhaustion ends the type's contract period with that day."),
          rule("waits_for_recalls", obligation.waits_for_recalls,
               "Whether that day is put off until resources still deployed at its end are recalled."),
          {"excuses", describe_excuses(obligation.excuses), "When a deployment is not scored."},
          rule("renewable", obligation.renewable, "Whether ERCOT may renew an exhausted resource."),
      }),
      check);
}

}  // namespace ersim::rule_format
