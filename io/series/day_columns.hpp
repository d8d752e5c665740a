#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "io/series/header.hpp"

namespace ersim::datafile {

/// These columns hold the intervals of a row that is a whole day, as in `Date,HE1,HE2` and so on.
struct DayColumns {
  Minutes step{0};
  /// The 24 hours come in order, and then any columns for autumn's added hour, which may lie past the header.
  std::vector<std::size_t> columns;
  /// The header may name those last as the repeated hour. If not, autumn's day simply runs on into them.
  bool names_repeated_hour = false;
};

/// Returns nothing unless the names count through a day or, with no header, a day's values follow the date.
std::optional<DayColumns> find_day_columns(const Header& header, std::size_t date_column);

/// Turns the values of `day.columns` into one for each interval of a day of 23, 24 or 25 hours.
/// Returns nothing if there are more values than the day has intervals.
std::optional<std::vector<double>> fitted_to_day(std::vector<double> values, const DayColumns& day,
                                                 Seconds day_length);

}  // namespace ersim::datafile
