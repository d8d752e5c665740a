#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

#include "models/calendar/timeline.hpp"

namespace ersim {

/// Evenly spaced measurements, such as a data file holds. Each value covers one step from its time.
struct Series {
  /// Stands in `values` where nothing was measured.
  static constexpr double gap = std::numeric_limits<double>::quiet_NaN();

  Instant start;
  Seconds step = Hours(1);
  std::vector<double> values;

  Instant time_of(std::size_t index) const { return start + step * static_cast<std::int64_t>(index); }
  TimeSpan span() const { return {start, time_of(values.size())}; }
  /// The days that it touches.
  Term days() const { return {day_of(start), day_of(span().end - Seconds(1))}; }

  /// Empty in a gap, and outside the series.
  std::optional<double> at(Instant time) const {
    if (!span().contains(time)) return std::nullopt;
    const double value = values[static_cast<std::size_t>((time - start) / step)];
    return std::isnan(value) ? std::nullopt : std::optional(value);
  }
};

/// An hourly series' value in each of the timeline's hours, with `Series::gap` where it has none.
inline std::vector<double> on_timeline(const Series& hourly, const Timeline& timeline) {
  std::vector<double> values(timeline.hours().size());
  for (std::size_t hour = 0; hour < values.size(); ++hour) {
    values[hour] = hourly.at(timeline.hour_start(hour)).value_or(Series::gap);
  }
  return values;
}

}  // namespace ersim
