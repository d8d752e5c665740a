#include "io/results/stored_scenario.hpp"

#include <map>

#include "io/yaml/document.hpp"

namespace ersim {
namespace {

std::string on_one_line(const Node& value) {
  if (value.kind == Node::Kind::scalar) return value.text;
  std::string text;
  for (const Node& child : value.children) {
    const std::string inner = child.children.empty() ? on_one_line(child) : "(" + on_one_line(child) + ")";
    if (inner.empty()) continue;
    text += (text.empty() ? "" : ", ") + (value.kind == Node::Kind::map ? child.key + ": " : "") + inner;
  }
  return text;
}

std::string text_under(const Node& node, std::string_view dotted_key) {
  if (dotted_key.starts_with("*.")) {
    Node each = Node::map();
    for (const Node& child : node.children)
      each.set(child.key, Node::scalar(text_under(child, dotted_key.substr(2))));
    return on_one_line(each);
  }
  const std::size_t dot = dotted_key.find('.');
  const Node* const child = node.find(dotted_key.substr(0, dot));
  if (child == nullptr) return "";
  return dot == std::string_view::npos ? on_one_line(*child) : text_under(*child, dotted_key.substr(dot + 1));
}

using SettingValues = std::map<std::string, std::string>;

void add_settings(const Node& node, const std::string& key, SettingValues& values) {
  if (node.kind != Node::Kind::map) {
    values[key] = node.kind == Node::Kind::null ? "none" : on_one_line(node);
    return;
  }
  for (const Node& child : node.children) add_settings(child, key + "." + child.key, values);
}

/// Lays the variant's own sections, such as `market`, over the scenario's.
SettingValues settings_under(const Node& scenario, const Node& variant) {
  SettingValues values;
  for (const Node& section : scenario.children) {
    if (section.kind != Node::Kind::map) continue;
    const Node* const own = variant.find(section.key);
    add_settings(own == nullptr ? section : overlay(section, *own), section.key, values);
  }
  return values;
}

std::vector<RuleChange> changed_settings(SettingValues before, SettingValues after) {
  for (const auto& [key, value] : before) after.try_emplace(key);
  std::vector<RuleChange> changes;
  for (const auto& [key, value] : after) {
    if (before[key] != value) changes.push_back({{key, before[key]}, {key, value, "Set by the scenario"}});
  }
  return changes;
}

}  // namespace

StoredScenario::StoredScenario(const std::string& yaml) {
  try {
    document_ = parse_yaml(yaml, "the stored scenario");
  } catch (const InputError&) {
    document_ = Node::map();
  }
}

std::string StoredScenario::text(std::string_view dotted_key) const {
  return text_under(document_, dotted_key);
}

std::vector<StoredTerm> StoredScenario::terms() const {
  std::vector<StoredTerm> terms;
  if (const Node* const stored = document_.find("terms")) {
    for (const Node& term : stored->children)
      terms.push_back({text_under(term, "start"), text_under(term, "end")});
  }
  return terms;
}

std::vector<StoredVariant> StoredScenario::variants() const {
  std::vector<StoredVariant> variants;
  const Node* const stored = document_.find("variants");
  if (stored == nullptr) return variants;
  for (const Node& node : stored->children) {
    const Node& base = stored->children.front();
    StoredVariant& variant = variants.emplace_back(StoredVariant{
        text_under(node, "name"), text_under(node, "rules.name"), text_under(node, "rules.description")});
    if (&node == &base) {
      variant.rules = rule_lines(base.nearest("rules"));
      continue;
    }
    variant.setting_changes =
        changed_settings(settings_under(document_, base), settings_under(document_, node));
    variant.rule_changes = rule_changes(base.nearest("rules"), node.nearest("rules"));
  }
  return variants;
}

}  // namespace ersim
