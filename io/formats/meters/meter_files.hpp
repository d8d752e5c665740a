#pragma once

#include <optional>
#include <vector>

#include "io/series/series_file.hpp"
#include "models/baseline/metered_sites.hpp"

namespace ersim {

/// These are the files and figures that a user brings for a baseline. Only `meter` is always needed.
struct MeterSources {
  DataFiles meter;
  DataFiles weather;
  DataFiles control;
  /// These count the sites behind a file that holds their sum. Empty means the sites that the file names.
  std::optional<int> sites;
  std::optional<int> control_sites;
  double alternate_kw = 0;
  std::vector<Day> deployment_days;
};

MeteredSites read_metered_sites(const MeterSources& sources, DataWarnings& warnings,
                                const Holidays& holidays = {});

}  // namespace ersim
