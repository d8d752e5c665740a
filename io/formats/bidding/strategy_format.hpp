#pragma once

#include "io/yaml/binding.hpp"
#include "models/bidding/strategy.hpp"

namespace ersim {

/// Reads `at-cost` and the like, or a map such as `{kind: markup, markup: 20%}`. It reads any offers file
/// too: add `Strategy::offers_file`, where it is not empty, to the scenario's input files.
yaml::Binding describe(Strategy& strategy);

}  // namespace ersim
