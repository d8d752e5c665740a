#include "io/formats/rules/dispatch_format.hpp"

#include "io/formats/alert_format.hpp"
#include "io/formats/rules/cited.hpp"

namespace ersim::rule_format {

using yaml::between;
using yaml::up_to;

namespace {

constexpr yaml::Range energy_usd_per_mwh = up_to(1e6);
constexpr yaml::Range fade_hours = up_to(168);
constexpr yaml::Range lasting_minutes = up_to(1440);

yaml::Binding describe_trigger(TriggerRules& trigger) {
  return yaml::record({
      rule("reserves_below_mw", trigger.reserves_below_mw, up_to(max_mw),
           "In place of called_at: it is called when reserves are below this."),
      rule("price_from_usd_per_mwh", trigger.price_from_usd_per_mwh, energy_usd_per_mwh,
           "In place of called_at: it is called when the energy price reaches this. With reserves_below_mw, "
           "the first to be met calls it."),
      rule("lasting_minutes", trigger.lasting, minute, lasting_minutes,
           "It is not called if reserves will recover within this time, unless a worse emergency begins."),
      rule("notice_hours", trigger.notice, hour, up_to(168),
           "ERCOT commits to each dispatch this long before it, on a forecast of reserves."),
      rule("order", trigger.order, between(1, 100),
           "It is called only if the types with lower numbers are not enough."),
  });
}

yaml::Binding describe_load_bids(LoadBids& bids) {
  const auto check = [&bids](const Node& node) {
    if (bids.first_usd_per_mwh > bids.last_usd_per_mwh)
      node.nearest("first_usd_per_mwh").fail("is above last_usd_per_mwh");
  };
  std::vector<yaml::Field> fields{
      rule("first_usd_per_mwh", bids.first_usd_per_mwh, energy_usd_per_mwh, "For the first MW deployed."),
      rule("last_usd_per_mwh", bids.last_usd_per_mwh, energy_usd_per_mwh, "For the last."),
  };
  for (yaml::Field& field : fields) field.presence = yaml::required;
  return yaml::checked(yaml::record(std::move(fields)), check);
}

}  // namespace

yaml::Binding describe_dispatch(DispatchRules& dispatch, const RuleSet& rules) {
  return yaml::record({
      rule("called_at", describe(dispatch.called_at), "The alert level at which ERCOT calls it."),
      {"trigger", describe_trigger(dispatch.trigger), "Other conditions for the call."},
      rule("ramp_starts_with",
           yaml::choice(dispatch.ramp_starts_with,
                        {{"voice", RampStart::voice_call}, {"xml", RampStart::xml_message}}),
           "The instruction that counts. With xml, there is a message in every period, and no voice call."),
      rule("ramp_minutes", dispatch.ramp, minute, up_to(240),
           "From the instruction to the Sustained Response Period."),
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
          rule("counts_full_intervals", tests.counts_full_intervals,
               "Whether a test's length counts from the start of its first full interval."),
          rule("hours_per_term", tests.time_per_term, hour, between(0.5, hours_in_year),
               "Standard: the most time in tests in a term, retests aside."),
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
               "For the record: a simulated control-group load's test always calls all but one group."),
      }),
      check);
}

yaml::Binding describe_price_adder(PriceAdderRule& adder) {
  return yaml::record({
      rule("applies", adder.applies,
           "Whether energy is priced again with the deployed MW added back. A scenario's energy_prices may "
           "override it."),
      rule("adds_back",
           yaml::choice(adder.adds_back,
                        {{"delivered", AddedBack::delivered_mw}, {"contracted", AddedBack::contracted_mw}}),
           "Which MW of ERS are added back."),
      rule("fade_hours", adder.fade, hour, fade_hours,
           "After a recall, they fall evenly to 0 over this time."),
      rule("load_resources_fade_hours", adder.load_resources_fade, hour, fade_hours,
           "The same for Load Resources; null for fade_hours."),
      {"load_bids", yaml::maybe(adder.load_bids, describe_load_bids),
       "Load Resources and early curtailment are added back only below these prices; null for any price."},
  });
}

yaml::Binding describe_early_curtailment(EarlyCurtailmentRule& early) {
  return yaml::record({
      rule("mw", early.mw, up_to(max_mw), "The load that ERCOT may curtail. All of it goes at once."),
      rule("reserves_below_mw", early.reserves_below_mw, up_to(max_mw), "It is called below this."),
      rule("lasting_minutes", early.lasting, minute, lasting_minutes,
           "It is not called if reserves will recover within this time."),
      rule("ramp_minutes", early.ramp, minute, up_to(240), "The load falls evenly over this time."),
      rule("adder_fade_hours", early.adder_fade, hour, fade_hours,
           "After its recall, a price adder restores it over this time."),
  });
}

}  // namespace ersim::rule_format
