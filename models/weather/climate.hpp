#pragma once

#include <array>
#include <vector>

#include "models/calendar/timeline.hpp"
#include "models/weather/persistence.hpp"
#include "models/weather/seasons.hpp"

namespace ersim {

/// The daily high or low is normal on each side of its median, with a spread for each side.
/// Summer heat has a ceiling and winter cold has a long tail, which one spread would miss.
struct DailyExtreme {
  ByMonth median_f{};
  ByMonth spread_below_f{};
  ByMonth spread_above_f{};
  std::array<Persistence, months_per_year> memory{};  ///< Its step is a day.
};

/// Describes a weather station's temperatures, as `ersim calibrate` fits them.
struct Climate {
  DailyExtreme high;
  /// The low's `memory` is that of the part which the highs do not explain.
  DailyExtreme low;
  /// A morning's low has this correlation with the mean of the highs before and after it.
  ByMonth low_follows_highs{};
  /// Each month's shape is 0 in the coolest hour and 1 in the warmest, which comes later.
  ByMonthAndHour daily_shape{};
};

/// Returns one temperature for each of the timeline's hours.
std::vector<double> generate_temperatures_f(const Climate& climate, const Timeline& timeline, PathKey key);

}  // namespace ersim
