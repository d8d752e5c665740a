#include "io/formats/rules/stale_names.hpp"

#include <algorithm>
#include <string>
#include <string_view>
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

/// A map has the place of the last layer that touched it, so only a built-in one holds nothing of the
/// user's.
void drop_entries(Node& table, auto is_stale) {
  std::erase_if(table.children,
                [&](const Node& entry) { return is_builtin_file(entry.where.file) && is_stale(entry.key); });
}

/// A list that would be left empty is kept, and so refused: no terms at all would mean every term.
void drop_items(Node* cited, auto is_stale) {
  if (cited == nullptr) return;
  std::vector<Node>& items = plain_value(*cited).children;
  const auto goes = [&](const Node& item) { return is_builtin_file(item.where.file) && is_stale(item.text); };
  if (!std::ranges::all_of(items, goes)) std::erase_if(items, goes);
}

bool is_flag(const Node* cited, bool value) {
  return cited != nullptr && read_flag(cited->nearest("value")) == value;
}

/// Returns a type's own value, or else that of the nearest type that it is like. A later check refuses a
/// loop.
const Node* value_of_type(const Node& types, const Node& type, std::string_view key) {
  const Node* owner = &type;
  for (std::size_t step = 0; owner != nullptr && step < types.children.size(); ++step) {
    if (const Node* const value = owner->at(key)) return value;
    const Node* const like = owner->find("like");
    owner = like == nullptr ? nullptr : types.find(like->text);
  }
  return nullptr;
}

/// The first release gave no weather-sensitive type hours by term or renewals, so its overlays did not mend
/// them.
void drop_from_obligation(const Node& types, Node& type, const Node& terms) {
  Node* const obligation = type.find("obligation");
  if (obligation == nullptr || !is_flag(value_of_type(types, type, "weather_sensitive"), true)) return;
  if (Node* const hours = obligation->find("hours_in_term"))
    drop_entries(*hours, [&](const std::string& term) { return is_removed(terms, term); });
  const Node* const renewable = value_of_type(types, type, "obligation.renewable");
  if (is_flag(obligation->find("ends_contract_period"), false) && is_flag(renewable, true) &&
      is_builtin_file(renewable->where.file))
    obligation->set("renewable", {.kind = Node::Kind::scalar, .text = "false", .where = renewable->where});
}

void drop_from_periods_served(Node& type, const Node& terms, const Node& periods) {
  Node* const by_term = type.find("time_periods_in_term");
  if (by_term == nullptr) return;
  const auto is_stale_term = [&](const std::string& term) {
    return is_removed(terms, term) && (by_term->kind == Node::Kind::null || by_term->find(term) != nullptr);
  };
  const auto is_stale_period = [&](const std::string& period) { return is_removed(periods, period); };
  drop_items(type.find("terms"), is_stale_term);
  if (!by_term->children.empty()) drop_items(type.find("time_periods"), is_stale_period);
  drop_entries(*by_term, is_stale_term);
  for (Node& entry : by_term->children) drop_items(&entry, is_stale_period);
}

}  // namespace

Node without_stale_names(Node resolved) {
  const Node* const terms = resolved.find("terms");
  const Node* const periods = resolved.find("time_periods");
  if (terms == nullptr || periods == nullptr) return resolved;
  if (Node* const types = resolved.find("types")) {
    for (Node& type : types->children) {
      drop_from_periods_served(type, *terms, *periods);
      drop_from_obligation(*types, type, *terms);
    }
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
