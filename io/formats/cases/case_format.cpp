#include "io/formats/cases/case_format.hpp"

#include <algorithm>

#include "io/formats/rules/cited.hpp"

namespace ersim::case_format {
namespace {

constexpr int max_term_days = 366;
constexpr double smallest_amount = 0.001;

yaml::Binding describe_load_steps(std::vector<LoadStep>& steps) {
  const auto step = [](LoadStep& value) {
    return yaml::record(
        {{"from", yaml::instant(value.from), "When this load starts.", yaml::required},
         {"mw", yaml::number(value.mw, yaml::between(-1e6, 1e6)), "Until the next step.", yaml::required}});
  };
  return yaml::checked(yaml::list(steps, step), [&steps](const Node& node) {
    for (std::size_t i = 1; i < steps.size(); ++i) {
      if (steps[i].from <= steps[i - 1].from)
        node.children[i].fail("each step must start after the one before");
    }
  });
}

yaml::Binding describe_qse(NestedQse& nested, const Context& context) {
  CaseQse& qse = nested.qse;
  const auto resource = [&](CaseResource& value) {
    return describe_resource(value, nested.outputs, context);
  };
  const auto supplemental = [&](CaseResource& value) {
    return describe_supplemental(value, nested.outputs, context);
  };
  const yaml::Binding keys = yaml::record({
      {"name", yaml::name(qse.name), "The QSE's name.", yaml::required},
      {"load_ratio_share", by_period(qse.load_ratio_share, context.rules, yaml::between(-1, 2)),
       "Its share of all load. A negative one becomes 0, and the others are rescaled."},
      {"load", describe_load_steps(qse.load),
       "Its load over time, from which shares are worked out instead."},
      {"cubed_terms", yaml::list(qse.standing.cubed_terms, yaml::day),
       "First days of earlier terms with too much of its MW cubed."},
      {"suspended_through", yaml::maybe(qse.standing.suspended_through, yaml::day),
       "The end of an earlier suspension."},
      {"resources", yaml::list(nested.resources, resource), "What it was awarded."},
      {"supplemental", unwritten(yaml::list(nested.supplemental, supplemental)),
       "Resources with no award, which add to a standard portfolio's scores."},
  });
  return yaml::checked(
      keys, [&](const Node& node) { check_co_locations(nested, node.nearest("resources"), context); });
}

yaml::Binding describe_price(PricedSpan& price) {
  return spanned(price.span, {{"usd_per_mwh", yaml::number(price.usd_per_mwh, yaml::between(-1e6, 1e6)),
                               "The load zone's price.", yaml::required}});
}

}  // namespace

yaml::Binding unwritten(yaml::Binding binding) {
  binding.write = [] { return Node{}; };
  return binding;
}

yaml::Binding by_period(ByPeriod<double>& values, const RuleSet& rules, yaml::Range range) {
  const auto read = [&, range](const Node& node) {
    if (node.kind != Node::Kind::map) {
      yaml::number(values[0], range).read(node);
      return values.fill(double{values[0]});
    }
    for (const Node& child : node.children) {
      yaml::number(values[rule_format::period_named(child.key, rules, child)], range).read(child);
    }
    for (std::size_t period = 0; period < rules.periods.size(); ++period) {
      const TimePeriod& inner = rules.periods[period];
      if (inner.within && node.find(inner.name) == nullptr) values[period] = values[*inner.within];
    }
  };
  const auto write = [&, range] {
    const auto count = std::ssize(rules.periods);
    if (std::count(values.begin(), values.begin() + count, values[0]) == count)
      return yaml::number(values[0], range).write();
    Node node = Node::map();
    for (std::size_t period = 0; period < rules.periods.size(); ++period) {
      node.set(rules.periods[period].name, yaml::number(values[period], range).write());
    }
    return node;
  };
  const auto shape = [range] {
    const yaml::Shape one{.type = yaml::Shape::Type::number, .range = range};
    return yaml::Shape{.type = yaml::Shape::Type::either,
                       .parts = {one, {.type = yaml::Shape::Type::table, .parts = {one}}}};
  };
  return {read, write, shape};
}

yaml::Binding amount(double& value, double most) {
  return yaml::checked(yaml::number(value, yaml::up_to(most)), [&value](const Node& node) {
    if (value > 0 && value < smallest_amount) node.fail("must be 0, or at least {}", smallest_amount);
  });
}

yaml::Binding site_count(double& sites) { return amount(sites, 1e9); }

yaml::Binding spanned(TimeSpan& span, std::vector<yaml::Field> others) {
  others.insert(others.begin(), {{"from", yaml::instant(span.start), "When it starts.", yaml::required},
                                 {"to", yaml::instant(span.end), "When it ends.", yaml::required}});
  return yaml::checked(yaml::record(std::move(others)), [&span](const Node& node) {
    if (span.end < span.start) node.nearest("to").fail("comes before its start, {}", iso(span.start));
  });
}

yaml::Binding describe_term(Term& term) {
  const auto check = [&term](const Node& node) {
    if (term.days() < 1) node.nearest("end").fail("comes before the start, {}", iso(term.first_day));
    if (term.days() > max_term_days)
      node.fail("lasts {} days; a case holds at most {}", term.days(), max_term_days);
  };
  return yaml::checked(yaml::record({{"start", yaml::day(term.first_day), "The first day.", yaml::required},
                                     {"end", yaml::day(term.last_day), "The last day.", yaml::required}}),
                       check);
}

yaml::Binding describe_case(SettlementCase& facts, std::vector<NestedQse>& qses, const Context& context) {
  const yaml::Binding read_already{[](const Node&) {}, [] { return Node{}; }, [] { return yaml::Shape{}; }};
  const auto qse = [&context](NestedQse& value) { return describe_qse(value, context); };
  return yaml::record({
      {"rules", read_already, "A rule set's name, a rule file, or an overlay.", yaml::required},
      {"term", describe_term(facts.term), "The days to settle.", yaml::required},
      {"alerts", yaml::list(facts.alerts, [](TimeSpan& span) { return spanned(span); }),
       "Times at EEA1 or worse."},
      {"prices", yaml::list(facts.prices, describe_price),
       "Energy prices, for rules that leave out dear hours, or that pay or charge at the price."},
      {"price_file", describe_price_file(facts.prices, context), "A file of the load zone's prices."},
      {"qses", yaml::list(qses, qse), "Every QSE that is paid or charged.", yaml::required},
  });
}

}  // namespace ersim::case_format
