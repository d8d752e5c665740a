#pragma once

#include <string>
#include <vector>

#include "io/series/series_file.hpp"
#include "models/grid/fleet.hpp"

namespace ersim {

/// Reads a table with `capacity_mw`, `mttf_hours`, `mttr_hours` and, if a row is several units, `count`.
std::vector<UnitGroup> read_units(const std::string& file, const DataOptions& options,
                                  DataWarnings& warnings);

/// Reads one value for each hour, from a table with `load_mw` and perhaps a running `hour`, or from any
/// time-stamped load file.
std::vector<double> read_hourly_load(const std::string& file, const DataOptions& options,
                                     DataWarnings& warnings);

}  // namespace ersim
