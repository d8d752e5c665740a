#include <algorithm>

#include "io/formats/rules/cited.hpp"
#include "io/formats/rules/rule_file.hpp"

namespace ersim {
namespace {

struct EffectiveLine {
  RuleLine line;
  bool stated = false;    ///< The files state the value, perhaps through `like`. Otherwise it is a default.
  bool borrowed = false;  ///< Its type has it only through `like`.
};

/// These are the nodes that state a key, with each `like` applied and without. Either may be null.
struct Statement {
  const Node* any = nullptr;
  const Node* own = nullptr;

  /// What a cited map holds has that map's source.
  Statement below(const std::string& key) const {
    const auto step = [&](const Node* node) {
      return node == nullptr || rule_format::is_cited(*node) ? node : node->find(key);
    };
    return {step(any), step(own)};
  }
};

std::string value_text(const Node& value) {
  if (value.kind == Node::Kind::null) return "none";
  if (value.kind == Node::Kind::scalar) return value.text;
  const bool is_map = value.kind == Node::Kind::map;
  std::string text;
  for (const Node& item : value.children) {
    if (is_map && item.kind == Node::Kind::null) continue;
    text += (text.empty() ? "" : ", ") + (is_map ? item.key + ": " : "") + value_text(item);
  }
  return is_map ? "{" + text + "}" : "[" + text + "]";
}

std::string citation_part(const Node* stated, std::string_view key) {
  const Node* const part = stated == nullptr ? nullptr : stated->find(key);
  return part == nullptr ? "" : part->text;
}

void collect(const Node& effective, Statement stated, const std::string& key,
             std::vector<EffectiveLine>& lines) {
  if (effective.kind != Node::Kind::map) {
    lines.push_back(
        {{key, value_text(effective), citation_part(stated.any, "ref"), citation_part(stated.any, "basis")},
         stated.any != nullptr,
         stated.any != nullptr && stated.own == nullptr});
    return;
  }
  for (const Node& child : effective.children)
    collect(child, stated.below(child.key), key.empty() ? child.key : key + "." + child.key, lines);
}

/// Lists every value, with the defaults of those that no file states.
std::vector<EffectiveLine> effective_lines(const Node& resolved) {
  RuleSet rules = read_rules(resolved);
  Node with_likes = resolved;
  with_likes.set("types", rule_format::with_likes_applied(*resolved.find("types")));
  Node effective = describe(rules).write();
  effective.erase("name");
  effective.erase("description");
  for (Node& type : effective.find("types")->children) {
    if (const Node* const like = resolved.nearest("types").nearest(type.key).find("like"))
      type.set("like", *like);
  }
  std::vector<EffectiveLine> lines;
  collect(effective, {&with_likes, &resolved}, "", lines);
  return lines;
}

const EffectiveLine* find_line(const std::vector<EffectiveLine>& lines, const std::string& key) {
  const auto found =
      std::ranges::find_if(lines, [&](const EffectiveLine& entry) { return entry.line.key == key; });
  return found == lines.end() ? nullptr : &*found;
}

/// Says whether a line that the other rule set lacks is worth showing. That of a whole type is not, if the
/// type only borrows it.
bool is_news(const EffectiveLine& entry, const std::vector<EffectiveLine>& others) {
  if (!entry.borrowed) return entry.stated;
  const std::string& key = entry.line.key;
  return find_line(others, key.substr(0, key.find('.', key.find('.') + 1)) + ".like") != nullptr;
}

}  // namespace

std::vector<RuleLine> rule_lines(const Node& resolved) {
  std::vector<RuleLine> lines;
  for (const auto& [line, stated, borrowed] : effective_lines(resolved)) {
    if (stated && !borrowed) lines.push_back(line);
  }
  return lines;
}

std::vector<RuleLine> default_lines(const Node& resolved) {
  std::vector<RuleLine> lines;
  for (const EffectiveLine& entry : effective_lines(resolved)) {
    if (!entry.stated) lines.push_back(entry.line);
  }
  return lines;
}

std::vector<RuleChange> rule_changes(const Node& before, const Node& after) {
  const std::vector<EffectiveLine> old_lines = effective_lines(before);
  const std::vector<EffectiveLine> new_lines = effective_lines(after);
  std::vector<RuleChange> changes;
  for (const EffectiveLine& old : old_lines) {
    if (find_line(new_lines, old.line.key) == nullptr && is_news(old, new_lines))
      changes.push_back({old.line, {old.line.key}});
  }
  for (const EffectiveLine& entry : new_lines) {
    const EffectiveLine* const old = find_line(old_lines, entry.line.key);
    if (old == nullptr ? is_news(entry, old_lines) : old->line.value != entry.line.value)
      changes.push_back({old == nullptr ? RuleLine{entry.line.key} : old->line, entry.line});
  }
  std::erase_if(changes, [](const RuleChange& change) { return change.after.key.starts_with("in_force."); });
  return changes;
}

}  // namespace ersim
