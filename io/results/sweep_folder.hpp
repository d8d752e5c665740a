#pragma once

#include <functional>

#include "io/results/output_folder.hpp"
#include "io/results/sweep_grid.hpp"

namespace ersim {

/// Readies a folder for a sweep, each of whose cells is then run with IfOccupied::resume.
/// To resume, the grid must be the same, and so must what every saved cell was made from.
void start_sweep(const OutputFolder& folder, const SweepGrid& grid, IfOccupied if_occupied,
                 const std::function<RunInfo(std::size_t cell)>& run_of);

}  // namespace ersim
