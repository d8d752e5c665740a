#pragma once

#include <vector>

#include "io/series/options.hpp"
#include "io/yaml/binding.hpp"

namespace ersim {

/// For `DataOptions::spelling`.
inline constexpr const char* spelling_as_key = "the key {2}: {1} beside files";

/// The options as YAML keys. Each is its flag's name, with `_` for `-`.
std::vector<yaml::Field> data_option_fields(DataOptions& options);

}  // namespace ersim
