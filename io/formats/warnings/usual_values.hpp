#pragma once

#include <string_view>

#include "io/yaml/node.hpp"

// Each of these takes a dotted key of a scenario, in which those of a rule set start with `rules`.
namespace ersim {

bool is_known_key(std::string_view key);

/// Says whether a value is the key's default or the demo's, or a built-in rule set's with the same source.
bool is_usual_value(std::string_view key, const Node& value);

/// Says whether the key's last word is a name that the user chose, as a QSE's or a time period's is.
bool is_named_entry(std::string_view key);

}  // namespace ersim
