#pragma once

#include <optional>
#include <string>

#include "io/series/series_file.hpp"
#include "io/text/error.hpp"

namespace ersim {

/// Reads a series, and averages it to hours.
Series read_hourly(const DataFiles& source, Quantity quantity, DataWarnings& warnings);

/// Reads temperature files as one series. The earlier file wins where two overlap, and the later is taken for
/// another station: its other hours are moved to the first's scale by a regression for each month.
Series read_stations(const DataFiles& source, DataWarnings& warnings);

/// Reads an asset's installed MW from the files of its output. Returns nothing, and warns, if they lack it.
std::optional<Series> read_installed_mw(DataFiles output, const std::string& asset, DataWarnings& warnings);

/// Bridges the gaps of a series that must then have every hour of `needed`, and fails at `where` if it does
/// not. It warns of the hours of `needed` that it filled.
Series bridged_over(const Series& hourly, TimeSpan needed, const Location& where, DataWarnings& warnings);

}  // namespace ersim
