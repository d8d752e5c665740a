#pragma once

#include <string>

#include "io/yaml/node.hpp"

/// These print rule sets. Each Node is what `resolve_rules` gives.
namespace ersim {

/// Lists the names and descriptions of the built-in rule sets.
std::string builtin_rules_text();
/// Lists each rule with its value, its basis and its source.
std::string rules_text(const Node& resolved);
std::string rules_diff_text(const Node& before, const Node& after);

}  // namespace ersim
