#pragma once

#include <string>

#include "io/results/sweep_grid.hpp"

namespace ersim {

// Each line of a sweep's CSV starts with one cell for each axis, and each cell is followed by a comma.

std::string key_columns(const SweepGrid& grid);
std::string value_columns(const SweepGrid& grid, std::size_t cell);

}  // namespace ersim
