#include <algorithm>

#include "io/formats/rules/cited.hpp"
#include "io/formats/rules/rule_file.hpp"

namespace ersim {
namespace {

struct EffectiveLine {
  RuleLine line;
  bool stated = false;  ///< The files state the value, perhaps through `like`. Otherwise it is a default.
};

std::string value_text(const Node& value) {
  if (value.kind == Node::Kind::null) return "none";
  if (value.kind == Node::Kind::scalar) return value.text;
  std::string text;
  for (const Node& item : value.children) text += (text.empty() ? "" : ", ") + value_text(item);
  return "[" + text + "]";
}

std::string citation_part(const Node* stated, std::string_view key) {
  const Node* const part = stated == nullptr ? nullptr : stated->find(key);
  return part == nullptr ? "" : part->text;
}

void collect(const Node& effective, const Node* stated, const std::string& key,
             std::vector<EffectiveLine>& lines) {
  if (effective.kind != Node::Kind::map) {
    lines.push_back(
        {{key, value_text(effective), citation_part(stated, "ref"), citation_part(stated, "basis")},
         stated != nullptr});
    return;
  }
  for (const Node& child : effective.children) {
    collect(child, stated == nullptr ? nullptr : stated->find(child.key),
            key.empty() ? child.key : key + "." + child.key, lines);
  }
}

/// Lists every value, with the defaults of those that no file states.
std::vector<EffectiveLine> effective_lines(Node resolved) {
  RuleSet rules = read_rules(resolved);
  resolved.set("types", rule_format::with_likes_applied(*resolved.find("types")));
  Node effective = describe(rules).write();
  effective.erase("name");
  effective.erase("description");
  for (Node& type : effective.find("types")->children) {
    if (const Node* const like = resolved.nearest("types").nearest(type.key).find("like"))
      type.set("like", *like);
  }
  std::vector<EffectiveLine> lines;
  collect(effective, &resolved, "", lines);
  return lines;
}

const EffectiveLine* find_line(const std::vector<EffectiveLine>& lines, const std::string& key) {
  const auto found =
      std::ranges::find_if(lines, [&](const EffectiveLine& entry) { return entry.line.key == key; });
  return found == lines.end() ? nullptr : &*found;
}

}  // namespace

std::vector<RuleLine> rule_lines(const Node& resolved) {
  std::vector<RuleLine> lines;
  for (const auto& [line, stated] : effective_lines(resolved)) {
    if (stated) lines.push_back(line);
  }
  return lines;
}

std::vector<RuleChange> rule_changes(const Node& before, const Node& after) {
  const std::vector<EffectiveLine> old_lines = effective_lines(before);
  const std::vector<EffectiveLine> new_lines = effective_lines(after);
  std::vector<RuleChange> changes;
  for (const auto& [line, stated] : old_lines) {
    if (rule_format::states(before, line.key) && find_line(new_lines, line.key) == nullptr) {
      changes.push_back({line, {line.key}});
    }
  }
  for (const auto& [line, stated] : new_lines) {
    const EffectiveLine* const old = find_line(old_lines, line.key);
    if (old == nullptr ? rule_format::states(after, line.key) : old->line.value != line.value) {
      changes.push_back({old == nullptr ? RuleLine{line.key} : old->line, line});
    }
  }
  return changes;
}

}  // namespace ersim
