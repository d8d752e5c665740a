#pragma once

#include <string>
#include <vector>

#include "io/formats/warnings/idle_keys.hpp"
#include "io/formats/warnings/key_uses.hpp"
#include "models/rules/rule_set.hpp"

// A scenario's warnings are made from these parts of `rule_warnings`.
namespace ersim {

/// Tells of parts that fit together badly, such as a time period that no type serves.
std::vector<std::string> loose_end_warnings(const Node& resolved, const RuleSet& rules);

/// Notes every value of resolved rules, once for each type that has it through `like`.
void add_rule_uses(KeyUses& uses, Node resolved, const IdleKeys& idle, const std::string& variant);

}  // namespace ersim
