#pragma once

#include <string>
#include <vector>

#include "io/yaml/binding.hpp"
#include "io/yaml/node.hpp"
#include "models/rules/rule_set.hpp"

namespace ersim {

/// Follows `extends` to the bottom. `source` is a built-in name or a file's path (a scalar), or an overlay
/// written in place (a map). The result needs no other file, and resolves to itself, so it can be stored
/// with a run. `overlay` and `apply_setting` may change it further, with plain values or cited ones.
Node resolve_rules(const Node& source);

/// Lays keys over resolved rules, as one more layer.
Node overlay_rules(Node resolved, Node changes);

/// Reads and checks what `resolve_rules` gives.
RuleSet read_rules(const Node& resolved);

inline RuleSet load_rules(const Node& source) { return read_rules(resolve_rules(source)); }
/// `name` is a built-in name, or a path from the current folder.
inline RuleSet load_rules(const std::string& name) { return load_rules(Node::scalar(name)); }

/// Lists what is valid but probably not meant, such as a time period that no type serves.
std::vector<std::string> rule_warnings(const Node& resolved);
/// Adds a warning, at `place`, if the term is far from the years in which the rules held.
std::vector<std::string> rule_warnings(const Node& resolved, Term term, const Node& place);

/// Describes a resolved rule file, which has neither `version` nor `extends`.
yaml::Binding describe(RuleSet& rules);

/// A line shows one value that a rule file states.
struct RuleLine {
  std::string key;    ///< The key is dotted, as `--set` takes it: `types.standard.dispatch.ramp_minutes`.
  std::string value;  ///< The value is written as the program understood it, with `none` for null.
  std::string ref;    ///< This cites the source, and is empty for a plain value.
  std::string basis;  ///< This is `sourced`, `protocols` or `assumed`, and is empty for a plain value.
};

/// Lists every value that resolved rules state, in the order of the format. A type that is `like` another
/// gives only what it states itself.
std::vector<RuleLine> rule_lines(const Node& resolved);

/// Lists the values that resolved rules leave to their defaults.
std::vector<RuleLine> default_lines(const Node& resolved);

struct RuleChange {
  RuleLine before;  ///< Its `value` is empty where that side lacks the rule.
  RuleLine after;
};

/// Lists the values that differ between two resolved rule sets, their names, descriptions and years aside.
/// A type that only one has, and that is `like` another, gives only what it states itself.
std::vector<RuleChange> rule_changes(const Node& before, const Node& after);

}  // namespace ersim
