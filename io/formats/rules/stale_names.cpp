#include "io/formats/rules/stale_names.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "io/text/text_file.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim {
namespace {

Node& plain_value(Node& node) { return node.find("value") != nullptr ? *node.find("value") : node; }

bool is_removed(const Node& table, const std::string& name) {
  const Node* const entry = table.find(name);
  return entry != nullptr && entry->kind == Node::Kind::null;
}

bool has_own_funds(const Node& periods, const std::string& name) {
  const Node* const within = periods.nearest(name).find("within");
  return !is_removed(periods, name) &&
         (within == nullptr || within->nearest("value").kind == Node::Kind::null);
}

/// A map takes the place of the last layer that touched it, so only a built-in one holds nothing of the
/// user's.
void drop_entries(Node& table, auto is_stale) {
  std::erase_if(table.children,
                [&](const Node& entry) { return is_builtin_file(entry.where.file) && is_stale(entry.key); });
}

/// A list that would be left empty is kept, and so refused: no terms at all would mean every term.
void drop_items(Node* cited, const Node& table) {
  if (cited == nullptr) return;
  std::vector<Node>& items = plain_value(*cited).children;
  const auto is_stale = [&](const Node& item) {
    return is_builtin_file(item.where.file) && is_removed(table, item.text);
  };
  if (!std::ranges::all_of(items, is_stale)) std::erase_if(items, is_stale);
}

bool is_flag(const Node* cited, bool value) {
  return cited != nullptr && read_flag(cited->nearest("value")) == value;
}

/// The first release gave no weather-sensitive type hours by term or renewals, so its overlays did not mend
/// them.
void drop_from_obligation(Node& obligation, const Node& terms) {
  if (Node* const hours = obligation.find("hours_in_term"))
    drop_entries(*hours, [&](const std::string& term) { return is_removed(terms, term); });
  if (is_flag(obligation.find("ends_contract_period"), false) &&
      is_flag(obligation.find("renewable"), true) &&
      is_builtin_file(obligation.find("renewable")->where.file))
    obligation.erase("renewable");
}

void drop_from_type(Node& type, const Node& terms, const Node& periods) {
  drop_items(type.find("terms"), terms);
  if (Node* const obligation = type.find("obligation");
      obligation != nullptr && is_flag(type.find("weather_sensitive"), true))
    drop_from_obligation(*obligation, terms);
  Node* const by_term = type.find("time_periods_in_term");
  if (by_term == nullptr || by_term->children.empty()) return;
  drop_items(type.find("time_periods"), periods);
  drop_entries(*by_term, [&](const std::string& term) { return is_removed(terms, term); });
  for (Node& entry : by_term->children) drop_items(&entry, periods);
}

}  // namespace

Node without_stale_names(Node resolved) {
  const Node* const terms = resolved.find("terms");
  const Node* const periods = resolved.find("time_periods");
  if (terms == nullptr || periods == nullptr) return resolved;
  if (Node* const types = resolved.find("types")) {
    for (Node& type : types->children) drop_from_type(type, *terms, *periods);
  }
  Node* const funds = resolved.find("funds");
  Node* const weights = funds == nullptr ? nullptr : funds->find("risk_weights");
  if (weights == nullptr) return resolved;
  drop_entries(*weights, [&](const std::string& term) { return is_removed(*terms, term); });
  for (Node& in_term : weights->children)
    drop_entries(in_term, [&](const std::string& period) { return !has_own_funds(*periods, period); });
  return resolved;
}

}  // namespace ersim
