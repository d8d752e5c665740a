#pragma once

#include <optional>
#include <utility>

#include "io/yaml/binding.hpp"
#include "models/rules/by_term.hpp"
#include "models/rules/rule_set.hpp"

namespace ersim::rule_format {

/// Returns nothing if the key of a node does not start as a date does, and fails if it only starts so.
std::optional<Day> date_in_key(const Node& entry);

/// Fails unless each key of a map is a term's name, or the first day of one term.
void check_term_keys(const Node& table, const RuleSet& rules);

/// Binds a table by term. A null empties it. The rule set's terms must have been read first.
template <class T, class Describe>
yaml::Binding by_term(ByTerm<T>& values, const RuleSet& rules, Describe describe) {
  yaml::Binding table = yaml::table(values, describe);
  table.read = [&values, &rules, read = std::move(table.read)](const Node& node) {
    if (node.kind == Node::Kind::null) return values.clear();
    read(node);
    check_term_keys(node, rules);
  };
  table.shape = [shape = std::move(table.shape)] {
    yaml::Shape whole = shape();
    whole.nullable = true;
    return whole;
  };
  return table;
}

/// A layer that gives a type its `time_periods` means them for every term, whatever the layers under it say.
void drop_inherited_periods(Node& layer);

}  // namespace ersim::rule_format
