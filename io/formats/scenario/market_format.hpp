#pragma once

#include "io/yaml/binding.hpp"
#include "models/market/market_spec.hpp"

namespace ersim {

/// Binds a scenario's `market` section.
yaml::Binding describe(MarketSpec& spec);

}  // namespace ersim
