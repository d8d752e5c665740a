#pragma once

#include <vector>

#include "models/grid/operator.hpp"
#include "models/settlement/case.hpp"

namespace ersim {

/// Returns the energy prices that settlement will read under these rules, once the term has ended.
std::vector<PricedSpan> settlement_prices(const GridOperator& grid, const RuleSet& rules);

}  // namespace ersim
