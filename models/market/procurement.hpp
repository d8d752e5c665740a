#pragma once

#include "models/market/market.hpp"

namespace ersim {

/// Lays a scenario's procurement over one variant's rules. Variants may differ in their terms and time
/// periods, so it passes over the entries that name none of these rules' own.
void apply_procurement(const Procurement& procurement, RuleSet& rules);

}  // namespace ersim
