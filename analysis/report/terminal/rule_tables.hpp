#pragma once

#include <string>

#include "io/yaml/node.hpp"

/// Rule sets for people. Each takes what `resolve_rules` gives.
namespace ersim {

/// The names and descriptions of the built-in rule sets.
std::string builtin_rules_text();
/// Each rule with its value, its basis and its source.
std::string rules_text(const Node& resolved);
std::string rules_diff_text(const Node& before, const Node& after);

}  // namespace ersim
