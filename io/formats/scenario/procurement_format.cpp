#include "io/formats/scenario/procurement_format.hpp"

#include <algorithm>
#include <set>

#include "io/formats/rules/by_term.hpp"
#include "io/formats/rules/demand_format.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "io/text/text_file.hpp"

namespace ersim {
namespace {

using namespace yaml;

/// Procurement may use the names of the scenario's rule sets and of the built-in ones, so that a scenario can
/// extend another and swap its variants.
class KnownNames {
 public:
  explicit KnownNames(const std::vector<Variant>& variants) {
    for (const Variant& variant : variants) add(variant.market.rules);
  }

  void check_term(const Node& node) {
    const std::optional<Day> day = terms_.contains(node.key) ? std::nullopt : rule_format::date_in_key(node);
    if (!day) return check(node, node.key, terms_, "term");
    const auto starts_term = [&] {
      return first_months_.contains(month_of(*day)) &&
             node.key == iso(make_day(year_of(*day), month_of(*day), 1));
    };
    if (!starts_term()) add_builtins();
    if (!starts_term())
      node.fail("no rule set starts a term on this day; write one's first, such as 2026-06-01");
  }
  void check_period(const Node& node, const std::string& name) { check(node, name, periods_, "time period"); }
  void check_periods(const Node& by_period) {
    for (const Node& entry : by_period.children) check_period(entry, entry.key);
  }

 private:
  void add(const RuleSet& rules) {
    for (const TermOfYear& term : rules.terms) {
      terms_.insert(term.name);
      first_months_.insert(static_cast<unsigned>(term.first_month));
    }
    for (const TimePeriod& period : rules.periods) periods_.insert(period.name);
  }

  void add_builtins() {
    for (const std::string& name : builtin_names("rules"))
      add(load_rules("built-in:scenarios/rules/" + name + ".yaml"));
  }

  void check(const Node& node, const std::string& name, const std::set<std::string>& known,
             std::string_view what) {
    if (!known.contains(name)) add_builtins();
    if (known.contains(name)) return;
    node.fail("no rule set has a {} of this name; {}", what, suggest(name, {known.begin(), known.end()}));
  }

  std::set<std::string> terms_;
  std::set<unsigned> first_months_;
  std::set<std::string> periods_;
};

void check_periods_served(const Node& list, const std::vector<Variant>& variants, KnownNames& known) {
  for (const Node& item : list.children) {
    known.check_period(item, item.text);
    for (const Variant& variant : variants) {
      const RuleSet& rules = variant.market.rules;
      const std::optional<std::size_t> period = find_period(rules, item.text);
      if (!period || !rules.periods[*period].within) continue;
      const std::string& outer = rules.periods[*rules.periods[*period].within].name;
      if (std::ranges::count(list.children, outer, &Node::text) > 0)
        item.fail("{} lies within {}, and a type cannot serve both", item.text, outer);
    }
  }
}

void check_names_of(const Node& owner, const std::vector<Variant>& variants, KnownNames& known) {
  const Node* const procurement = owner.find("procurement");
  if (procurement == nullptr) return;
  for (const Node& key : procurement->children) {
    if (key.key.ends_with("_by_period")) known.check_periods(key);
    const bool lists_periods = key.key == "weather_sensitive_periods";
    if (!lists_periods && key.key != "risk_weights" && key.key != "limits_usd") continue;
    for (const Node& term : key.children) {
      known.check_term(term);
      lists_periods ? check_periods_served(term, variants, known) : known.check_periods(term);
    }
  }
}

}  // namespace

Binding describe(Procurement& procurement) {
  const auto plain = [](Binding binding) { return binding; };
  const auto weights = [](std::map<std::string, double>& by_period) {
    return table(by_period, numbers(between(0.01, 1000)));
  };
  const auto limits = [plain](StatedLimits& stated) { return demand_format::describe_limits(stated, plain); };
  const auto periods = [](std::vector<std::string>& names) { return list(names, name); };
  std::vector<Field> fields{
      {"risk_weights", table(procurement.risk_weights, weights),
       "By a term's name or one term's first day, and by time period: how the yearly funds are split. Each "
       "replaces the rule set's own."},
      {"limits_usd", table(procurement.limits, limits),
       "By a term's name or one term's first day: its spending limit, as one sum or by time period."},
      {"weather_sensitive_periods", table(procurement.weather_sensitive_periods, periods),
       "By a term's name or one term's first day: the time periods of every weather-sensitive type. Empty: "
       "none is bought then."},
  };
  for (Field& field : demand_format::demand_fields(procurement, plain)) fields.push_back(std::move(field));
  return checked(record(std::move(fields)),
                 [&procurement](const Node& node) { demand_format::check_demand(procurement, node); });
}

void check_procurement_names(const Node& scenario, const std::vector<Variant>& variants) {
  KnownNames known(variants);
  check_names_of(scenario, variants, known);
  for (const Node& variant : scenario.find("variants")->children) check_names_of(variant, variants, known);
}

}  // namespace ersim
