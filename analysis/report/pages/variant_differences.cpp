#include <algorithm>
#include <map>

#include "analysis/report/pages/page.hpp"
#include "analysis/report/pages/provenance.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "io/text/format.hpp"

namespace ersim::report {
namespace {

/// A longer table is folded.
constexpr std::size_t most_open_rows = 12;

using Leaves = std::map<std::string, std::string>;

void add_leaves(const Node& node, const std::string& key, Leaves& leaves) {
  if (node.kind != Node::Kind::map) {
    leaves[key] = node.kind == Node::Kind::null ? "none" : one_line(node);
    return;
  }
  for (const Node& child : node.children) add_leaves(child, key + "." + child.key, leaves);
}

/// The scenario's sections, such as `market`, that either variant lays something over, as `variant` has them.
Leaves own_settings(const Node& scenario, const Node& variant, const Node& other) {
  Leaves leaves;
  for (const Node& section : scenario.children) {
    const Node* const own = variant.find(section.key);
    if (section.kind != Node::Kind::map || (own == nullptr && other.find(section.key) == nullptr)) continue;
    add_leaves(own == nullptr ? section : overlay(section, *own), section.key, leaves);
  }
  return leaves;
}

std::vector<RuleChange> setting_changes(const Node& scenario, const Node& base, const Node& variant) {
  Leaves before = own_settings(scenario, base, variant);
  Leaves after = own_settings(scenario, variant, base);
  for (const auto& [key, value] : before) after.try_emplace(key);
  std::vector<RuleChange> changes;
  for (const auto& [key, value] : after) {
    if (before[key] != value) changes.push_back({{key, before[key]}, {key, value, "Set by the scenario"}});
  }
  return changes;
}

Html change_table(const std::vector<RuleChange>& changes, const Html& base, const Html& variant,
                  const std::string& thing) {
  if (changes.empty()) return {};
  const auto value = [](const RuleLine& line) { return line.value.empty() ? "–" : line.value; };
  std::vector<HtmlRow> rows;
  for (const auto& [before, after] : changes) {
    const Html source = html(after.basis == "assumed" ? "<b>Assumed.</b> {}" : "{}", {after.ref});
    rows.push_back({html("<code>{}</code>", {after.key}), value(before), value(after), source});
  }
  const Html whole = table("words", {"Key", base, variant, "Source"}, rows);
  return rows.size() <= most_open_rows ? whole : folded(counted(rows.size(), thing), whole);
}

Html differences(const Node& scenario, const Node& base, const Node& variant, const Html& base_tag,
                 const Html& tag) {
  std::vector<RuleChange> changed = setting_changes(scenario, base, variant);
  std::vector<RuleChange> one_sided;
  for (const RuleChange& change : rule_changes(base.nearest("rules"), variant.nearest("rules")))
    (change.before.value.empty() || change.after.value.empty() ? one_sided : changed).push_back(change);
  if (changed.empty() && one_sided.empty())
    return html("<p>Its rules and settings are those of {}.</p>", {base_tag});
  return html("{}{}", {change_table(changed, base_tag, tag, "changed value"),
                       change_table(one_sided, base_tag, tag, "added or removed rule")});
}

Html assumed_rules(const Node& variant) {
  std::vector<HtmlRow> rows;
  for (const RuleLine& line : rule_lines(variant.nearest("rules"))) {
    if (line.basis == "assumed") rows.push_back({html("<code>{}</code>", {line.key}), line.value, line.ref});
  }
  if (rows.empty()) return {};
  return folded(counted(rows.size(), "rule") + " assumed where the sources are silent",
                table("words", {"Key", "Value", "Why"}, rows));
}

}  // namespace

Html StoredScenario::variant_differences(const std::vector<std::string>& coloured) const {
  const Node* const stored = document_.find("variants");
  if (stored == nullptr || stored->children.empty()) return {};
  const auto tag = [&](const Node& variant) {
    const std::string name = text_at(variant, "name");
    const auto found = std::ranges::find(coloured, name);
    return found == coloured.end()
               ? Html(name)
               : variant_tag(coloured, static_cast<std::size_t>(found - coloured.begin()));
  };
  const Node& base = stored->children.front();
  Html all;
  try {
    for (const Node& variant : stored->children) {
      all += html("<h3>{}</h3><p>Rule set <i>{}</i>. {}</p>{}\n",
                  {tag(variant), text_at(variant, "rules.name"), text_at(variant, "rules.description"),
                   &variant == &base ? assumed_rules(base)
                                     : differences(document_, base, variant, tag(base), tag(variant))});
    }
  } catch (const InputError& error) {
    return absence(html("This release cannot read the stored rules: {}", {error.what()}));
  }
  return all;
}

}  // namespace ersim::report
