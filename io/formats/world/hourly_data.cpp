#include "io/formats/world/hourly_data.hpp"

#include <algorithm>
#include <fmt/core.h>

namespace ersim {
namespace {

constexpr std::ptrdiff_t longest_straight_gap = 4;
constexpr std::ptrdiff_t longest_bridged_gap = 72;
constexpr std::ptrdiff_t hours_added = 12;

/// The line between the nearest values that lie a multiple of `stride` before and after `at`.
double interpolate(const std::vector<double>& values, std::ptrdiff_t at, std::ptrdiff_t stride) {
  const auto value = [&](std::ptrdiff_t index) {
    return index >= 0 && index < std::ssize(values) ? values[static_cast<std::size_t>(index)] : Series::gap;
  };
  const auto distance = [&](std::ptrdiff_t step) {
    std::ptrdiff_t offset = step;
    while (std::isnan(value(at + offset)) && std::abs(offset) < 2 * longest_bridged_gap) offset += step;
    return std::abs(offset);
  };
  const std::ptrdiff_t back = distance(-stride);
  const std::ptrdiff_t ahead = distance(stride);
  const double before = value(at - back);
  const double after = value(at + ahead);
  if (std::isnan(before) || std::isnan(after)) return std::isnan(before) ? after : before;
  return before + (after - before) * static_cast<double>(back) / static_cast<double>(back + ahead);
}

}  // namespace

Series read_hourly(const std::vector<std::string>& files, Quantity quantity, const DataOptions& options,
                   DataWarnings& warnings) {
  return averaged_to(read_series({files, options}, quantity, warnings).series, Hours(1));
}

Series with_gaps_bridged(const Series& hourly) {
  std::vector<double> known(hours_added, Series::gap);
  known.insert(known.end(), hourly.values.begin(), hourly.values.end());
  known.insert(known.end(), hours_added, Series::gap);
  Series bridged{hourly.start - Hours(hours_added), Hours(1), known};
  const auto is_gap = [](double value) { return std::isnan(value); };
  for (auto first = known.begin(); (first = std::find_if(first, known.end(), is_gap)) != known.end();) {
    const auto end = std::find_if_not(first, known.end(), is_gap);
    const std::ptrdiff_t length = end - first;
    for (auto at = first - known.begin(); length <= longest_bridged_gap && at < end - known.begin(); ++at) {
      bridged.values[static_cast<std::size_t>(at)] =
          interpolate(known, at, length <= longest_straight_gap ? 1 : 24);
    }
    first = end;
  }
  return bridged;
}

Series bridged_over(const Series& hourly, TimeSpan needed, const Location& where, DataWarnings& warnings) {
  Series bridged = with_gaps_bridged(hourly);
  int filled = 0;
  for (Instant time = needed.start; time < needed.end; time += Hours(1)) {
    if (hourly.at(time)) continue;
    ++filled;
    if (bridged.at(time)) continue;
    const std::string cause =
        hourly.span().contains(time)
            ? "it lies in a gap too long to fill (the limit is three days)"
            : fmt::format("the data run from {} to {}", iso(hourly.span().start), iso(hourly.span().end));
    throw InputError(where, fmt::format("a value is needed for {}, but {}", iso(time), cause));
  }
  if (filled > 0) {
    const std::string note =
        fmt::format("missing hours filled from those around them: {}, between {} and {}", filled,
                    iso(day_of(needed.start)), iso(day_of(needed.end - Hours(1))));
    warnings.push_back(message_at(where, note));
  }
  return bridged;
}

}  // namespace ersim
