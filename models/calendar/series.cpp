#include "models/calendar/series.hpp"

#include <algorithm>

namespace ersim {
namespace {

// These are numbers of hours.
constexpr std::ptrdiff_t longest_straight_gap = 4;
constexpr std::ptrdiff_t longest_bridged_gap = 72;
constexpr std::ptrdiff_t hours_added = 12;

bool is_gap(double value) { return std::isnan(value); }

/// Interpolates between the nearest values that lie a multiple of `stride` before and after `at`.
double interpolate(const std::vector<double>& values, std::ptrdiff_t at, std::ptrdiff_t stride) {
  const auto value = [&](std::ptrdiff_t index) {
    return index >= 0 && index < std::ssize(values) ? values[static_cast<std::size_t>(index)] : Series::gap;
  };
  const auto distance = [&](std::ptrdiff_t step) {
    std::ptrdiff_t offset = step;
    while (is_gap(value(at + offset)) && std::abs(offset) < 2 * longest_bridged_gap) offset += step;
    return std::abs(offset);
  };
  const std::ptrdiff_t back = distance(-stride);
  const std::ptrdiff_t ahead = distance(stride);
  const double before = value(at - back);
  const double after = value(at + ahead);
  if (is_gap(before) || is_gap(after)) return is_gap(before) ? after : before;
  return before + (after - before) * static_cast<double>(back) / static_cast<double>(back + ahead);
}

}  // namespace

std::vector<double> on_timeline(const Series& hourly, const Timeline& timeline) {
  std::vector<double> values(timeline.hours().size(), Series::gap);
  overlay_replay(hourly, timeline.span().start, values);
  return values;
}

void overlay_replay(const Series& replay, Instant start, std::vector<double>& hourly) {
  for (std::size_t hour = 0; hour < hourly.size(); ++hour)
    hourly[hour] = replay.at(start + Hours(hour)).value_or(hourly[hour]);
}

Series with_gaps_bridged(const Series& hourly) {
  std::vector<double> known(hourly.values.size() + 2 * hours_added, Series::gap);
  std::ranges::copy(hourly.values, known.begin() + hours_added);
  Series bridged{hourly.start - Hours(hours_added), Hours(1), known};
  for (auto first = known.begin(); (first = std::find_if(first, known.end(), is_gap)) != known.end();) {
    const auto end = std::find_if_not(first, known.end(), is_gap);
    const std::ptrdiff_t stride = end - first <= longest_straight_gap ? 1 : 24;
    for (auto at = first - known.begin(); end - first <= longest_bridged_gap && at < end - known.begin();
         ++at)
      bridged.values[static_cast<std::size_t>(at)] = interpolate(known, at, stride);
    first = end;
  }
  return bridged;
}

std::vector<double> with_gaps_held(std::vector<double> values) {
  double held = *std::ranges::find_if_not(values, is_gap);
  for (double& value : values) held = value = is_gap(value) ? held : value;
  return values;
}

}  // namespace ersim
