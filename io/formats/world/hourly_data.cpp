#include "io/formats/world/hourly_data.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

#include "models/core/numbers.hpp"
#include "models/weather/seasons.hpp"

namespace ersim {
namespace {

constexpr double least_shared_hours_per_month = 240;

/// The month in UTC is near enough for a monthly regression, and quicker to find than the Central one.
std::size_t utc_month(Instant time) {
  return month_of(Day(std::chrono::floor<Days>(time).time_since_epoch())) - 1;
}

Series filled_from(const Series& first, const Series& other) {
  std::array<LineFit, months_per_year> to_first;
  for (Instant time = other.start; time < other.span().end; time += Hours(1)) {
    if (first.at(time) && other.at(time)) to_first[utc_month(time)].add(*other.at(time), *first.at(time));
  }
  Series joined{std::min(first.start, other.start), Hours(1)};
  for (Instant time = joined.start; time < std::max(first.span().end, other.span().end); time += Hours(1)) {
    const LineFit& line = to_first[utc_month(time)];
    const double other_f = other.at(time).value_or(Series::gap);
    const double moved_f = line.count() >= least_shared_hours_per_month ? line.at(other_f) : other_f;
    joined.values.push_back(first.at(time).value_or(moved_f));
  }
  return joined;
}

}  // namespace

Series read_hourly(const DataFiles& source, Quantity quantity, DataWarnings& warnings) {
  return averaged_to(read_series(source, quantity, warnings).series, Hours(1));
}

Series read_stations(const DataFiles& source, DataWarnings& warnings) {
  std::optional<Series> joined;
  for (const std::string& file : source.files) {
    const Series station = read_hourly({{file}, source.options}, Quantity::temperature, warnings);
    if (joined && overlap(joined->span(), station.span()).length() > Days(10))
      warnings.push_back(file + ": overlaps an earlier file, so it supplies only the hours which that lacks");
    joined = joined ? filled_from(*joined, station) : station;
  }
  return joined.value();
}

std::optional<Series> read_installed_mw(DataFiles output, const std::string& asset, DataWarnings& warnings) {
  output.options.column.clear();
  try {
    DataWarnings repeated;
    return read_hourly(output, capacity_of(asset), repeated);
  } catch (const InputError&) {
    warnings.push_back(output.files.front() +
                       ": has no readable column of installed capacity, so that is estimated from each "
                       "year's highest output");
    return std::nullopt;
  }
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
    throw InputError(where, "a value is needed for {}, but {}", iso(time), cause);
  }
  const std::string note = fmt::format("missing hours filled from those around them: {}, between {} and {}",
                                       filled, iso(day_of(needed.start)), iso(day_of(needed.end - Hours(1))));
  if (filled > 0) warnings.push_back(message_at(where, note));
  return bridged;
}

}  // namespace ersim
