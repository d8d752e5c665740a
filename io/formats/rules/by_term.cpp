#include "io/formats/rules/by_term.hpp"

#include <algorithm>
#include <cctype>
#include <string>
#include <vector>

#include "io/formats/rules/cited.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim::rule_format {

std::optional<Day> date_in_key(const Node& entry) {
  if (entry.key.empty() || std::isdigit(static_cast<unsigned char>(entry.key.front())) == 0)
    return std::nullopt;
  return read_day({.kind = Node::Kind::scalar, .text = entry.key, .path = entry.path, .where = entry.where});
}

void check_term_keys(const Node& table, const RuleSet& rules) {
  const std::vector<std::string> names = names_of(rules.terms);
  for (const Node& entry : table.children) {
    if (entry.kind == Node::Kind::null || std::ranges::count(names, entry.key) > 0) continue;
    const std::optional<Day> day = date_in_key(entry);
    if (!day) index_among(entry.key, names, "term", entry);
    const std::string first_day = term_keys(rules, *day).date;
    if (entry.key != first_day) entry.fail("one term goes by its first day; write {}", first_day);
  }
}

void drop_inherited_periods(Node& layer) {
  Node* const types = layer.find("types");
  if (types == nullptr) return;
  for (Node& type : types->children) {
    const Node* const periods = type.find("time_periods");
    if (periods != nullptr && type.find("time_periods_in_term") == nullptr)
      type.set("time_periods_in_term",
               {.path = type.path + ".time_periods_in_term", .where = periods->where});
  }
}

}  // namespace ersim::rule_format
