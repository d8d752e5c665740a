#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "io/series/header.hpp"

namespace ersim::datafile {

/// Where a row that holds a whole day keeps its intervals, as in `Date,HE1,HE2` and so on.
struct DayColumns {
  Minutes step{0};
  /// Those of 24 hours in order, then any for the hour that autumn adds, which may lie past the header.
  std::vector<std::size_t> columns;
  /// Whether those last are named as the repeated hour. If not, autumn's day simply runs on into them.
  bool names_repeated_hour = false;
};

/// Empty unless the names count through a day or, with no header, a day's values follow the date.
std::optional<DayColumns> find_day_columns(const Header& header, std::size_t date_column);

/// From the values of `day.columns`, one for each interval of a day of 23, 24 or 25 hours.
/// Empty if there are more values than the day has intervals.
std::optional<std::vector<double>> fitted_to_day(std::vector<double> values, const DayColumns& day,
                                                 Seconds day_length);

}  // namespace ersim::datafile
