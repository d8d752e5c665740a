#pragma once

#include "io/yaml/binding.hpp"
#include "models/market/market_spec.hpp"

namespace ersim {

/// The section `market`.
yaml::Binding describe(MarketSpec& spec);

}  // namespace ersim
