#include <memory>

#include "io/formats/cases/meter_format.hpp"
#include "io/formats/rules/cited.hpp"

namespace ersim::case_format {
namespace {

using yaml::between;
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

yaml::Binding describe_spell(LoadSpell& spell) {
  return spanned(spell.span,
                 {{"mw", yaml::number(spell.mw, between(-1e6, 1e6)), "The load in that time."},
                  {"excuse", describe_excuse(spell.excuse), "Why it may be left out of availability."}});
}

yaml::Binding describe_load(LoadRecord& load, const RuleSet& rules) {
  return yaml::record({
      {"normal_mw", by_period(load.normal_mw, rules, up_to(1e6)), "The load outside the spells.", required},
      {"spells", yaml::list(load.spells, describe_spell), "Times of another load."},
  });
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

/// Binds a part of the stated availability, which exists once any of its keys is given.
yaml::Binding stated(std::optional<StatedAvailability>& availability,
                     ByPeriod<double> StatedAvailability::*part, const RuleSet& rules, yaml::Range range) {
  const auto describe = [part, &rules, range](StatedAvailability& value) {
    return by_period(value.*part, rules, range);
  };
  yaml::Binding binding = yaml::maybe(availability, describe);
  binding.read = [read = binding.read](const Node& node) {
    if (node.kind == Node::Kind::null) node.fail("has no value; expected a number, or a map by time period");
    read(node);
  };
  return binding;
}

/// One number of excluded hours is a total, which each awarded period shares by its hours.
yaml::Binding describe_excluded_hours(CaseResource& resource, const Context& context) {
  yaml::Binding binding =
      stated(resource.stated_availability, &StatedAvailability::excluded_hours, context.rules, up_to(1e4));
  binding.write = [&] {
    Node node = Node::map();
    for (const std::size_t period : awarded_periods(resource.awards)) {
      if (!resource.stated_availability || resource.stated_availability->excluded_hours[period] == 0)
        continue;
      node.set(context.rules.periods[period].name,
               yaml::number(resource.stated_availability->excluded_hours[period], {}).write());
    }
    return node;
  };
  return yaml::checked(std::move(binding), [&](const Node& node) {
    const PeriodSet awarded = awarded_periods(resource.awards);
    const double awarded_hours = in_hours(context.calendar.time_in(awarded, context.calendar.span()));
    for (const std::size_t period : awarded) {
      double& excluded = resource.stated_availability->excluded_hours[period];
      const double hours = context.calendar.hours(period);
      const double limit = node.kind == Node::Kind::map ? hours : awarded_hours;
      if (excluded > limit) node.fail("{} hours are more than the {} awarded", excluded, limit);
      if (node.kind != Node::Kind::map && excluded > 0) excluded *= hours / awarded_hours;
    }
  });
}

}  // namespace

yaml::Binding describe_resource(CaseResource& resource, const Context& context) {
  const RuleSet& rules = context.rules;
  const yaml::Choices<Metering> meterings{{"default-baseline", Metering::default_baseline},
                                          {"alternate-baseline", Metering::alternate_baseline},
                                          {"generator", Metering::generator}};
  const auto meter = std::make_shared<MeterKeys>();
  const auto outages = std::make_shared<std::vector<LoadSpell>>();
  const auto deployment = [&](Deployment& value) { return describe_deployment(value, resource, context); };
  yaml::Binding fields = yaml::record({
      {"name", yaml::name(resource.name), "The resource's name.", required},
      {"type", rule_format::reference(resource.type, rules.types, "type"),
       "A service type of the rule set, such as standard.", required},
      {"kind", yaml::text(resource.kind), "Its kind, where the rules give that kind a price of its own."},
      {"awards", describe_awards(resource.awards, rules), "MW and price by time period.", required},
      {"self_provided", yaml::flag(resource.self_provided), "Its awards then need no price."},
      {"metering", yaml::choice(resource.metering, meterings), "How its reduction is measured."},
      {"declared_mw", yaml::number(resource.declared_mw, up_to(1e6)),
       "The maximum base load on the alternate baseline, or a generator's injection capacity."},
      {"availability", stated(resource.stated_availability, &StatedAvailability::factor, rules, up_to(1e3)),
       "Its availability factor."},
      {"excluded_hours", describe_excluded_hours(resource, context),
       "Hours that the stated availability leaves out."},
      {"load", describe_load(resource.load, rules),
       "Its load, from which availability is worked out instead."},
      {"outages", describe_outages(*outages),
       "Times out of service, which may be left out of its availability."},
      {"renewals", yaml::whole(resource.renewals, up_to(366)),
       "How many times it was renewed after exhaustion."},
      {"test_history", yaml::list(resource.standing.tests, describe_test), "Its tests before this term."},
      {"suspended_through", yaml::maybe(resource.standing.suspended_through, yaml::day),
       "The end of an earlier suspension."},
      {"sites", describe_sites(resource), "Of a weather-sensitive load."},
      {"meter", describe_files(meter->sources.meter),
       "Meter files, of one site or many, in place of the deployments' arrays."},
      {"baseline", describe_baseline(*meter), "The method that gives the baseline from the meter files."},
      {"deployments", yaml::list(resource.deployments, deployment), "Its events and tests."},
  });
  return yaml::checked(std::move(fields), [&, meter, outages](const Node& node) {
    fill_from_meter(resource, *meter, node, context);
    check_resource(resource, node, context);
    add_outages(resource, *outages, node, context);
  });
}

}  // namespace ersim::case_format
