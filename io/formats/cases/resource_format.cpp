#include "io/formats/cases/case_format.hpp"
#include "io/formats/rules/cited.hpp"

namespace ersim::case_format {
namespace {

using yaml::required;
using yaml::up_to;

yaml::Binding describe_award(Award& award) {
  return yaml::record({{"mw", amount(award.mw, 1e4), "The MW awarded.", required},
                       {"price", yaml::number(award.price, up_to(1e4)), "The offer, in $/MW/h."}});
}

yaml::Binding describe_awards(ByPeriod<Award>& awards, const RuleSet& rules) {
  const auto read = [&](const Node& node) {
    yaml::detail::expect(node, Node::Kind::map);
    for (const Node& child : node.children) {
      describe_award(awards[rule_format::period_named(child.key, rules, child)]).read(child);
    }
  };
  const auto write = [&] {
    Node node = Node::map();
    for (const std::size_t period : awarded_periods(awards)) {
      node.set(rules.periods[period].name, describe_award(awards[period]).write());
    }
    return node;
  };
  return {read, write, yaml::detail::container_shape<Award>(yaml::Shape::Type::table, describe_award)};
}

yaml::Binding describe_test(TestRecord& test) {
  return yaml::record(
      {{"day", yaml::day(test.day), "When it was held.", required},
       {"factor", yaml::number(test.factor, yaml::share), "Its performance factor.", required},
       {"passed", yaml::flag(test.passed), "true or false.", required}});
}

yaml::Binding describe_sites(CaseResource& resource) {
  return yaml::record({
      {"projected_max", site_count(resource.projected_sites), "The most sites that the offer projected.",
       required},
      {"monthly", yaml::list(resource.monthly_sites, site_count),
       "The sites enrolled in each month of the term.", required},
  });
}

}  // namespace

yaml::Binding describe_resource(CaseResource& resource, GeneratorOutputs& outputs, const Context& context) {
  const RuleSet& rules = context.rules;
  const auto substitute = [&](CaseResource& value) {
    return describe_substitute(value, resource, outputs, context);
  };
  std::vector<yaml::Field> fields{
      {"name", yaml::name(resource.name), "The resource's name.", required},
      {"type", rule_format::reference(resource.type, rules.types, "type"),
       "A service type of the rule set, such as standard.", required},
      {"kind", yaml::text(resource.kind), "Its kind, where the rules give that kind a price of its own."},
      {"awards", describe_awards(resource.awards, rules), "MW and price by time period.", required},
      {"self_provided", yaml::flag(resource.self_provided), "Its awards then need no price."},
      {"metering", describe_metering(resource.metering), "How its reduction is measured."},
      {"renewals", yaml::whole(resource.renewals, up_to(366)),
       "How many times it was renewed after exhaustion."},
      {"renewed_from", yaml::list(resource.renewed_from, yaml::day),
       "The first day of each renewal, if any began later than the day after its recall."},
      {"test_history", yaml::list(resource.standing.tests, describe_test), "Its tests before this term."},
      {"suspended_through", yaml::maybe(resource.standing.suspended_through, yaml::day),
       "The end of an earlier suspension."},
      {"sites", describe_sites(resource), "Of a weather-sensitive load."},
      {"co_located", describe_co_location(resource.co_location),
       "Of a generator that shares its sites with a load."},
      {"substitutes", unwritten(yaml::list(resource.substitutes, substitute)),
       "Resources that took over its awards on some days."},
  };
  return yaml::checked(with_readings(std::move(fields), resource, outputs, context), [&](const Node& node) {
    apply_substitutes(resource, node, context);
    check_obligation(resource, node, context);
  });
}

}  // namespace ersim::case_format
