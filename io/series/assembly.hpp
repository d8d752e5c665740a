#pragma once

#include <vector>

#include "io/series/readings.hpp"

namespace ersim::datafile {

/// Joins the sheets' placed readings into one series for each site, and reports gaps and duplicates.
/// Weather comes out hourly. `label` names the files in messages.
std::vector<SiteSeries> assemble_sites(std::vector<SheetReadings> sheets, Minutes step,
                                       const std::string& label, const DataOptions& options,
                                       DataWarnings& warnings);

}  // namespace ersim::datafile
