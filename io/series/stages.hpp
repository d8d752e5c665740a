#pragma once

#include <string>
#include <vector>

#include "io/series/readings.hpp"

// Once `collect_readings` has read each sheet's rows, these stages run in order.
namespace ersim::datafile {

/// Finds the length of the sheets' intervals from the spacing of their rows. It divides an hour.
/// Fails if sheets or sites differ in it.
Minutes find_step(const std::vector<SheetReadings>& sheets);

/// Moves each reading from the time that the file writes to its interval's start in UTC.
/// This is where hours ending, and the days on which clocks change, are worked out.
void place_readings(SheetReadings& sheet, Minutes step, const DataOptions& options);

/// Puts the readings into their quantity's own unit, and refuses any that cannot be real.
void convert_readings(SheetReadings& sheet, Minutes step, const DataOptions& options, DataWarnings& warnings);

/// Joins the sheets' readings into one series for each site, and reports gaps and duplicates.
/// Weather comes out hourly. `label` names the files in messages.
std::vector<SiteSeries> assemble_sites(std::vector<SheetReadings> sheets, Minutes step,
                                       const std::string& label, const DataOptions& options,
                                       DataWarnings& warnings);

}  // namespace ersim::datafile
