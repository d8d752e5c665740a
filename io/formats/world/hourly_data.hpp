#pragma once

#include <string>
#include <vector>

#include "io/series/series_file.hpp"
#include "io/text/error.hpp"

namespace ersim {

/// As `read_series`, averaged to hours, with its warnings added to `warnings`.
Series read_hourly(const std::vector<std::string>& files, Quantity quantity, const DataOptions& options,
                   DataWarnings& warnings);

/// An hourly series with its gaps of up to three days filled, and half a day added at each end. A short gap
/// is a straight line; a longer one follows the same hours of the days around it.
Series with_gaps_bridged(const Series& hourly);

/// `with_gaps_bridged`, for a series that must then have every hour of `needed`. It fails at `where` if
/// not, and warns of the hours of `needed` that it filled.
Series bridged_over(const Series& hourly, TimeSpan needed, const Location& where, DataWarnings& warnings);

}  // namespace ersim
