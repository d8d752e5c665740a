#pragma once

#include <string>
#include <vector>

#include "io/series/options.hpp"
#include "io/series/quantity.hpp"
#include "models/calendar/series.hpp"

namespace ersim {

/// Each warning is a full line that starts with the file's name. The command prints them.
using DataWarnings = std::vector<std::string>;

struct SiteSeries {
  std::string site;  ///< It is empty if the file names none.
  Series series;
};

/// This is all that the files hold of one quantity. The sites share one step, but not always one span.
struct SitesData {
  std::string value_name;  ///< It names the values with their unit, such as `load_mw`.
  std::vector<SiteSeries> sites;
  DataWarnings warnings;
};

struct SeriesData {
  Series series;
  DataWarnings warnings;
  std::size_t sites = 1;  ///< This many sites were added up.
};

/// Reads any layout of docs/data-files.md, and joins the files in order of time. The step is an hour
/// or divides one. Each site has at least one value, and only meter files give several sites.
SitesData read_sites(const std::vector<std::string>& files, Quantity wanted, const DataOptions& options = {});

/// Reads as `read_sites` does, and adds the sites up. An interval that any site lacks is a gap.
SeriesData read_series(const std::vector<std::string>& files, Quantity wanted,
                       const DataOptions& options = {});

/// Does the same, and adds its warnings to `warnings`.
SeriesData read_series(const DataFiles& source, Quantity wanted, DataWarnings& warnings);

/// Changes the step to another that divides an hour, by averaging finer values or copying coarser ones.
/// A step with any part missing is a gap. This suits power, prices and temperatures, but not energy.
Series averaged_to(const Series& series, Seconds step);

}  // namespace ersim
