#pragma once

#include "io/series/readings.hpp"

namespace ersim::datafile {

/// Puts placed readings into their quantity's own unit, and refuses any that cannot be real.
void convert_readings(SheetReadings& sheet, Minutes step, const DataOptions& options, DataWarnings& warnings);

}  // namespace ersim::datafile
