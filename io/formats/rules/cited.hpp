#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "io/yaml/binding.hpp"
#include "io/yaml/scalars.hpp"
#include "models/rules/rule_set.hpp"

/// The parts that the format of a rule file is made from.
namespace ersim::rule_format {

/// Whether a node is `{value, ref, basis}`.
inline bool is_cited(const Node& node) { return node.find("value") != nullptr; }

/// Whether a map holds a value at a dotted path.
bool states(const Node& node, std::string_view dotted_path);

/// Takes the plain value, or the value with its source. Writes the plain one.
yaml::Binding cited(yaml::Binding plain);

// Fields whose values may be cited.
yaml::Field rule(std::string key, yaml::Binding plain, std::string help);
yaml::Field rule(std::string key, bool& value, std::string help);
yaml::Field rule(std::string key, double& value, yaml::Range range, std::string help);
yaml::Field rule(std::string key, int& value, yaml::Range range, std::string help);
yaml::Field rule(std::string key, std::optional<double>& value, yaml::Range range, std::string help);
yaml::Field rule(std::string key, std::optional<int>& value, yaml::Range range, std::string help);
yaml::Field rule(std::string key, Seconds& value, Seconds unit, yaml::Range range, std::string help);
yaml::Field rule(std::string key, std::optional<Seconds>& value, Seconds unit, yaml::Range range,
                 std::string help);

template <class Named>
std::vector<std::string> names_of(const std::vector<Named>& items) {
  std::vector<std::string> names;
  for (const Named& item : items) names.push_back(item.name);
  return names;
}

/// The place of `name` among `known`. Fails at the node, calling the thing `what`.
std::size_t index_among(const std::string& name, const std::vector<std::string>& known, std::string_view what,
                        const Node& node);

/// An index, written as the name of the item. The items must have been read first.
template <class Named>
yaml::Binding reference(std::size_t& index, const std::vector<Named>& items, std::string_view what) {
  return {[&, what](const Node& node) { index = index_among(read_text(node), names_of(items), what, node); },
          [&] { return index < items.size() ? Node::scalar(items[index].name) : Node{}; },
          [] { return yaml::Shape{}; }};
}

/// A list of time periods' names.
yaml::Binding period_list(PeriodSet& periods, const RuleSet& rules);

/// Fails unless the key of a node could name something in outputs and in `--set`.
void check_key_as_name(const Node& node);

/// A map from names to items, kept in the order written. A null removes an item that an overlaid file gave.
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
yaml::Binding describe_types(RuleSet& rules);
/// How a type is scored and disciplined.
std::vector<yaml::Field> scoring_fields(ServiceType& type);

/// A `types` map in which each type with a `like` has been laid over the type that it names.
Node with_likes_applied(Node types);

}  // namespace ersim::rule_format
