#pragma once

#include "io/series/readings.hpp"

namespace ersim::datafile {

/// Moves each reading from the time that the file writes to its interval's start in UTC.
/// This is where hours ending, and the days on which clocks change, are worked out.
void place_readings(SheetReadings& sheet, Minutes step, const DataOptions& options);

}  // namespace ersim::datafile
