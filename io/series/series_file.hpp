#pragma once

#include <string>
#include <vector>

#include "io/series/options.hpp"
#include "io/series/quantity.hpp"
#include "models/calendar/series.hpp"

namespace ersim {

/// Gaps, duplicates and assumptions, each a full line that starts with the file. The command prints them.
using DataWarnings = std::vector<std::string>;

struct SiteSeries {
  std::string site;  ///< Empty if the file names none.
  Series series;
};

/// Everything that a file holds of one quantity. The sites share one step, but not always one span.
struct SitesData {
  Quantity quantity = Quantity::any;
  std::string value_name;  ///< A tidy name for the values, with their unit, such as `load_mw`.
  std::vector<SiteSeries> sites;
  DataWarnings warnings;
};

struct SeriesData {
  Series series;
  DataWarnings warnings;
  std::size_t sites = 1;  ///< That were added up.
};

/// Reads any layout of docs/data-files.md, and joins the files in order of time. The step is an hour
/// or divides one. Never empty: each site has at least one value. Only meter files give several sites.
SitesData read_sites(const std::vector<std::string>& files, Quantity wanted, const DataOptions& options = {});

/// As `read_sites`, with a meter file's sites added up. An interval that any site lacks is a gap.
SeriesData read_series(const std::vector<std::string>& files, Quantity wanted,
                       const DataOptions& options = {});

/// The same, with its warnings added to `warnings`.
SeriesData read_series(const DataFiles& source, Quantity wanted, DataWarnings& warnings);

/// The series at another step that divides an hour: means of finer values, or copies of a coarser one.
/// A step with any part missing is a gap. For power, prices and temperatures, not for energy.
Series averaged_to(const Series& series, Seconds step);

}  // namespace ersim
