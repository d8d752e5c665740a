#include "io/formats/scenario/procurement_format.hpp"

#include <algorithm>
#include <set>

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

  void check_term(const Node& node) { check(node, terms_, "term"); }
  void check_period(const Node& node) { check(node, periods_, "time period"); }

 private:
  void add(const RuleSet& rules) {
    for (const TermOfYear& term : rules.terms) terms_.insert(term.name);
    for (const TimePeriod& period : rules.periods) periods_.insert(period.name);
  }

  void check(const Node& node, const std::set<std::string>& known, std::string_view what) {
    if (known.contains(node.key)) return;
    for (const std::string& name : builtin_names("rules"))
      add(load_rules("built-in:scenarios/rules/" + name + ".yaml"));
    if (known.contains(node.key)) return;
    node.fail("no rule set has a {} of this name; {}", what, suggest(node.key, {known.begin(), known.end()}));
  }

  std::set<std::string> terms_;
  std::set<std::string> periods_;
};

void check_names_of(const Node& owner, KnownNames& known) {
  const Node* const procurement = owner.find("procurement");
  if (procurement == nullptr) return;
  if (const Node* const weights = procurement->find("risk_weights")) {
    for (const Node& term : weights->children) {
      known.check_term(term);
      for (const Node& period : term.children) known.check_period(period);
    }
  }
  if (const Node* const megawatts = procurement->find("fixed_mw_by_period")) {
    for (const Node& period : megawatts->children) known.check_period(period);
  }
}

}  // namespace

Binding describe(Procurement& procurement) {
  const auto weights = [](std::map<std::string, double>& by_period) {
    return table(by_period, numbers(between(0.01, 1000)));
  };
  const auto megawatts = numbers(up_to(100'000));
  const Binding keys = record({
      {"risk_weights", table(procurement.risk_weights, weights),
       "By term and time period: how the yearly funds are split. Each replaces the rule set's own."},
      {"fixed_mw", maybe(procurement.fixed_mw, megawatts),
       "Buy this much in each time period whatever it costs, in place of the spending limits."},
      {"fixed_mw_by_period", table(procurement.fixed_mw_by_period, megawatts),
       "Replaces `fixed_mw` in the time periods named."},
  });
  return checked(keys, [&procurement](const Node& node) {
    if (procurement.fixed_mw || procurement.fixed_mw_by_period.empty()) return;
    node.nearest("fixed_mw_by_period").fail("also give fixed_mw, for the other time periods");
  });
}

void apply_risk_weights(Market& market) {
  for (const auto& [term, weights] : market.procurement.risk_weights) {
    if (std::ranges::count(market.rules.terms, term, &TermOfYear::name) == 0) continue;
    for (const auto& [period, weight] : weights) {
      if (find_period(market.rules, period)) market.rules.funds.risk_weights[term][period] = weight;
    }
  }
}

void check_procurement_names(const Node& scenario, const std::vector<Variant>& variants) {
  KnownNames known(variants);
  check_names_of(scenario, known);
  for (const Node& variant : scenario.find("variants")->children) check_names_of(variant, known);
}

}  // namespace ersim
