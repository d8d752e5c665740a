#pragma once

#include <vector>

#include "io/series/options.hpp"
#include "io/yaml/binding.hpp"

namespace ersim {

/// With this as `DataOptions::spelling`, messages advise a YAML key instead of a flag.
inline constexpr const char* spelling_as_key = "the key {2}: {1} beside files";

/// Describes the options as YAML keys. Each is its flag's name, with `_` for `-`.
std::vector<yaml::Field> data_option_fields(DataOptions& options);

}  // namespace ersim
