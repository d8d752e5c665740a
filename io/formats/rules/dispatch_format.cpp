#include "io/formats/alert_format.hpp"
#include "io/formats/rules/cited.hpp"

namespace ersim::rule_format {

using yaml::between;
using yaml::up_to;

yaml::Binding describe_dispatch(DispatchRules& dispatch, const RuleSet& rules) {
  return yaml::record({
      rule("called_at", describe(dispatch.called_at), "The alert level at which ERCOT calls it."),
      rule("ramp_minutes", dispatch.ramp, minute, up_to(240),
           "From the voice call to the Sustained Response Period."),
      rule("longest_response_hours", dispatch.longest_response, hour, between(0.25, hours_in_year),
           "The longest Sustained Response Period."),
      rule("recovery_hours", dispatch.recovery, hour, up_to(hours_in_year),
           "After a recall it is not called, and its availability is not judged."),
      rule("needs_award_at_dispatch", dispatch.needs_award_at_dispatch,
           "If false, an award in the response's first interval is enough to be called."),
      rule("xml_periods", period_list(dispatch.xml_periods, rules),
           "Where an XML message goes ahead of the voice call."),
      rule("two_groups_from_mw", dispatch.two_groups_from_mw, up_to(max_mw),
           "From this much, it may be called in two random halves."),
  });
}

yaml::Binding describe_tests(TestRules& tests) {
  const auto check = [&tests](const Node& node) {
    if (tests.least_per_month > tests.most_per_month)
      node.nearest("least_per_month").fail("is above most_per_month");
    if (tests.longest_length && *tests.longest_length < tests.length)
      node.nearest("longest_minutes").fail("is below minutes");
  };
  return yaml::checked(
      yaml::record({
          rule("minutes", tests.length, minute, between(15, 480),
               "The Sustained Response Period of an ordinary test."),
          rule("longest_minutes", tests.longest_length, minute, between(15, 480),
               "If set, a test lasts any number of intervals up to this."),
          rule("most_per_term", tests.most_per_term, up_to(20),
               "Standard: a failed test is repeated, up to this many in all."),
          rule("exempt_days", tests.exempt_days, up_to(3660), "Standard: days free of tests after a pass."),
          rule("least_per_month", tests.least_per_month, up_to(20),
               "Weather-sensitive: the fewest tests planned for a month."),
          rule("most_per_month", tests.most_per_month, up_to(20),
               "Weather-sensitive: the most tests planned for a month."),
          rule("long_tests", tests.long_tests, up_to(100),
               "Weather-sensitive: the most long tests in a term."),
          rule("long_minutes", tests.long_length, minute, between(15, 480),
               "Weather-sensitive: the length of a long test."),
          rule("events_replace_tests", tests.events_replace_tests,
               "Weather-sensitive: each event takes the place of a test."),
          rule("groups", tests.groups, between(1, 100),
               "Groups in which a load on a default baseline is tested."),
          rule("one_group_below_mw", tests.one_group_below_mw, up_to(max_mw),
               "A smaller load is tested whole."),
          rule("all_but_control_group", tests.all_but_control_group,
               "A control-group load's test calls all but one group, not one in turn."),
      }),
      check);
}

yaml::Binding describe_price_adder(PriceAdderRule& adder) {
  return yaml::record(
      {rule("applies", adder.applies, "Whether energy is priced again while ERS is deployed.")});
}

}  // namespace ersim::rule_format
