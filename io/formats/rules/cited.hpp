#pragma once

#include <string>
#include <vector>

#include "io/yaml/binding.hpp"
#include "io/yaml/scalars.hpp"
#include "models/rules/rule_set.hpp"

/// The format of a rule file is made from these parts.
namespace ersim::rule_format {

constexpr Seconds minute = Minutes(1);
constexpr Seconds hour = Hours(1);
constexpr double max_mw = 1e5;
constexpr double hours_in_year = 8784;

/// A cited node is `{value, ref, basis}`.
inline bool is_cited(const Node& node) { return node.find("value") != nullptr; }

/// Takes the plain value, or the value with its source. Writes the plain one.
yaml::Binding cited(yaml::Binding plain);

// A rule is a field whose value may be cited.
yaml::Field rule(std::string key, yaml::Binding plain, std::string help);
yaml::Field rule(std::string key, bool& value, std::string help);
yaml::Field rule(std::string key, Seconds& value, Seconds unit, yaml::Range range, std::string help);
yaml::Field rule(std::string key, std::optional<Seconds>& value, Seconds unit, yaml::Range range,
                 std::string help);

inline yaml::Binding bounded(double& value, yaml::Range range) { return yaml::number(value, range); }
inline yaml::Binding bounded(int& value, yaml::Range range) { return yaml::whole(value, range); }
template <class Number>
yaml::Binding bounded(std::optional<Number>& value, yaml::Range range) {
  return yaml::maybe(value, [range](Number& number) { return bounded(number, range); });
}
yaml::Field rule(std::string key, auto& number, yaml::Range range, std::string help) {
  return rule(std::move(key), bounded(number, range), std::move(help));
}

template <class Named>
std::vector<std::string> names_of(const std::vector<Named>& items) {
  std::vector<std::string> names;
  for (const Named& item : items) names.push_back(item.name);
  return names;
}

/// Finds `name` among `known`, or fails at the node, calling the thing `what`.
std::size_t index_among(const std::string& name, const std::vector<std::string>& known, std::string_view what,
                        const Node& node);

std::size_t period_named(const std::string& name, const RuleSet& rules, const Node& node);

/// Binds an index that is written as the item's name. The items must have been read first.
template <class Named>
yaml::Binding reference(std::size_t& index, const std::vector<Named>& items, std::string_view what) {
  return {[&, what](const Node& node) { index = index_among(read_text(node), names_of(items), what, node); },
          [&] { return index < items.size() ? Node::scalar(items[index].name) : Node{}; },
          [] { return yaml::Shape{}; }};
}

/// Binds a list of time periods' names.
yaml::Binding period_list(PeriodSet& periods, const RuleSet& rules);

/// Fails unless the key of a node could name something in outputs and in `--set`.
void check_key_as_name(const Node& node);

/// Binds a map from names to items, in the order written. A null removes an item that an overlaid file gave.
template <class Named, class Describe>
yaml::Binding named(std::vector<Named>& items, Describe describe) {
  const auto read = [&items, describe](const Node& node) {
    yaml::detail::expect(node, Node::Kind::map);
    items.clear();
    for (const Node& child : node.children) {
      if (child.kind == Node::Kind::null) continue;
      check_key_as_name(child);
      Named item{.name = child.key};
      describe(item).read(child);
      items.push_back(std::move(item));
    }
    if (items.empty()) node.fail("needs at least one entry");
  };
  const auto write = [&items, describe] {
    Node node = Node::map();
    for (Named& item : items) node.set(item.name, describe(item).write());
    return node;
  };
  return {read, write, yaml::detail::container_shape<Named>(yaml::Shape::Type::table, describe)};
}

yaml::Binding describe_terms(RuleSet& rules);
yaml::Binding describe_time_periods(RuleSet& rules);
yaml::Binding describe_holidays(Holidays& holidays);
yaml::Binding describe_price_adder(PriceAdderRule& adder);
yaml::Binding describe_funds(RuleSet& rules);
yaml::Binding describe_demand(RuleSet& rules);
yaml::Binding describe_auctions(RuleSet& rules);
yaml::Binding describe_types(RuleSet& rules);
yaml::Binding describe_dispatch(DispatchRules& dispatch, const RuleSet& rules);
yaml::Binding describe_obligation(ObligationRules& obligation, const RuleSet& rules);
yaml::Binding describe_tests(TestRules& tests);
yaml::Binding describe_payment(PaymentRules& payment);
/// Returns the keys by which a type is scored and suspended.
std::vector<yaml::Field> scoring_fields(ServiceType& type);

/// Lays each type that has a `like` over the type that it names.
Node with_likes_applied(Node types);

}  // namespace ersim::rule_format
