#pragma once

#include <string>

#include "io/results/sweep_grid.hpp"

namespace ersim {

// What leads each line of a sweep's CSV: one cell for each axis, each followed by a comma.

std::string key_columns(const SweepGrid& grid);
std::string value_columns(const SweepGrid& grid, std::size_t cell);

}  // namespace ersim
