#pragma once

#include <optional>
#include <span>
#include <string>

#include "models/grid/grid_spec.hpp"
#include "models/rules/rule_set.hpp"

namespace ersim {

/// Says how far the terms, or the grid if there is one, lie from the years in which rules held. A few years
/// are ordinary, and give nothing.
std::optional<std::string> far_from_years(YearsInForce years, std::span<const Term> terms,
                                          const GridSpec* grid);

}  // namespace ersim
