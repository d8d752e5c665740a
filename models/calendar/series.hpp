#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

#include "models/calendar/timeline.hpp"

namespace ersim {

/// A series holds evenly spaced measurements, as a data file does. Each value covers one step from its time.
struct Series {
  /// This stands in `values` where nothing was measured.
  static constexpr double gap = std::numeric_limits<double>::quiet_NaN();

  Instant start;
  Seconds step = Hours(1);
  std::vector<double> values;

  Instant time_of(std::size_t index) const { return start + step * static_cast<std::int64_t>(index); }
  TimeSpan span() const { return {start, time_of(values.size())}; }
  /// Returns the days that the series touches.
  Term days() const { return {day_of(start), day_of(span().end - Seconds(1))}; }

  /// Returns nothing in a gap or outside the series.
  std::optional<double> at(Instant time) const {
    if (!span().contains(time)) return std::nullopt;
    const double value = values[static_cast<std::size_t>((time - start) / step)];
    return std::isnan(value) ? std::nullopt : std::optional(value);
  }
};

/// Returns an hourly series' value in each of the timeline's hours, with `Series::gap` where it has none.
std::vector<double> on_timeline(const Series& hourly, const Timeline& timeline);

/// Replaces modelled hourly values, which begin at `start`, wherever a replayed series has a value.
void overlay_replay(const Series& replay, Instant start, std::vector<double>& hourly);

/// Fills an hourly series' gaps of up to three days, and adds half a day at each end. A short gap becomes a
/// straight line, and a longer one follows the same hours of the days around it.
Series with_gaps_bridged(const Series& hourly);

/// Fills each gap with the value before it, and a gap at the start with the first value, which must exist.
std::vector<double> with_gaps_held(std::vector<double> values);

}  // namespace ersim
