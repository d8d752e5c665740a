
#include "io/formats/alert_format.hpp"
#include "io/formats/rules/cited.hpp"

namespace ersim::rule_format {
namespace {

using yaml::between;
using yaml::positive;
using yaml::up_to;

constexpr Seconds minute = Minutes(1);
constexpr Seconds hour = Hours(1);
constexpr double max_mw = 1e5;
constexpr double hours_in_year = 8784;
constexpr std::size_t max_types = 32;

yaml::Binding describe_offers(OfferRules& offers) {
  return yaml::record({
      rule("minimum_mw", offers.minimum_mw, between(0.001, max_mw),
           "The smallest offer, and the smallest prorated award."),
      rule("self_provision", offers.self_provision, "Whether a QSE may provide its own share."),
      rule("other_programs", offers.other_programs,
           "Whether capacity in another demand response program may enter."),
      rule("growth_share", offers.growth.share_of_initial, up_to(1000),
           "An aggregation may add this share of its first sites, or what growth_mw allows if that is more."),
      rule("growth_mw", offers.growth.mw, up_to(max_mw),
           "An aggregation may add the sites that carry this much of its offer."),
  });
}

yaml::Binding describe_dispatch(DispatchRules& dispatch, const RuleSet& rules) {
  return yaml::record({
      rule("called_at", describe(dispatch.called_at), "The alert level at which ERCOT calls it."),
      rule("ramp_minutes", dispatch.ramp, minute, up_to(240),
           "From the voice call to the Sustained Response Period."),
      rule("longest_response_hours", dispatch.longest_response, hour, between(0.25, hours_in_year),
           "The longest Sustained Response Period."),
      rule("recovery_hours", dispatch.recovery, hour, up_to(hours_in_year),
           "After a recall it is not called, and its availability is not judged."),
      rule("xml_periods", period_list(dispatch.xml_periods, rules),
           "Where an XML message goes ahead of the voice call."),
      rule("two_groups_from_mw", dispatch.two_groups_from_mw, up_to(max_mw),
           "From this much, it may be called in two random halves."),
  });
}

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
          rule("renewable", obligation.renewable, "Whether ERCOT may renew an exhausted resource."),
      }),
      check);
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

void check_type(const ServiceType& type, const RuleSet& rules, const Node& node) {
  if (type.periods.empty())
    node.nearest("time_periods").fail("a type needs time_periods, such as [BH2, BH3]");
  for (const std::size_t period : type.periods) {
    const auto outer = rules.periods[period].within;
    if (!outer || !type.periods.contains(*outer)) continue;
    node.nearest("time_periods")
        .fail("{} lies within {}, and a type cannot serve both", rules.periods[period].name,
              rules.periods[*outer].name);
  }
  for (const std::string& term : type.terms)
    index_among(term, names_of(rules.terms), "term", node.nearest("terms"));
}

yaml::Binding describe_type(ServiceType& type, const RuleSet& rules) {
  const yaml::Binding already_applied{[](const Node&) {}, [] { return Node{}; },
                                      [] { return yaml::Shape{.nullable = true}; }};
  std::vector<yaml::Field> fields{
      {"like", already_applied, "An earlier type, whose rules apply wherever this one is silent."},
      rule("weather_sensitive", type.weather_sensitive,
           "Whether it is scored by `scoring`, not by `availability` and `performance`."),
      rule("time_periods", period_list(type.periods, rules), "The time periods that it serves."),
      rule("terms", yaml::list(type.terms, yaml::name), "The terms in which it is bought. Empty: all."),
      rule("auction", reference(type.auction, rules.auctions, "auction"),
           "Types that share an auction share its clearing price."),
      {"offers", describe_offers(type.offers), "What may be offered."},
      {"dispatch", describe_dispatch(type.dispatch, rules), "When and how it is called."},
      {"obligation", describe_obligation(type.obligation, rules),
       "Whichever limit is met first exhausts a resource."},
      {"tests", describe_tests(type.tests), "Unannounced tests."},
  };
  for (yaml::Field& field : scoring_fields(type)) fields.push_back(std::move(field));
  return yaml::checked(yaml::record(std::move(fields)),
                       [&](const Node& node) { check_type(type, rules, node); });
}

}  // namespace

Node with_likes_applied(Node types) {
  std::vector<std::string> earlier;
  for (Node& type : types.children) {
    if (type.kind == Node::Kind::null) continue;
    if (const Node* const like = type.find("like"); like != nullptr && like->kind != Node::Kind::null) {
      const std::string& model = earlier[index_among(read_text(*like), earlier, "earlier type", *like)];
      Node whole = overlay(*types.find(model), type);
      whole.key = type.key;
      type = std::move(whole);
    }
    earlier.push_back(type.key);
  }
  return types;
}

yaml::Binding describe_types(RuleSet& rules) {
  yaml::Binding types =
      named(rules.types, [&rules](ServiceType& type) { return describe_type(type, rules); });
  types.read = [read = types.read](const Node& node) {
    if (node.children.size() > max_types) node.fail("at most {} types fit", max_types);
    read(with_likes_applied(node));
  };
  return types;
}

}  // namespace ersim::rule_format
