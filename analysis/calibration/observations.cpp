#include "analysis/calibration/observations.hpp"

#include <algorithm>
#include <fmt/core.h>

#include "io/formats/world/hourly_data.hpp"
#include "models/weather/seasons.hpp"

namespace ersim {
namespace {

constexpr double least_hours_per_month = 240;

/// Near enough for a monthly regression, and quicker than finding the Central day.
std::size_t utc_month(Instant time) {
  return month_of(Day(std::chrono::floor<Days>(time).time_since_epoch())) - 1;
}

Series filled_from(const Series& first, const Series& other) {
  std::array<LineFit, months_per_year> to_first;
  for (std::size_t i = 0; i < other.values.size(); ++i) {
    const Instant time = other.time_of(i);
    if (first.at(time) && other.at(time)) to_first[utc_month(time)].add(other.values[i], *first.at(time));
  }
  Series joined{std::min(first.start, other.start), Hours(1)};
  for (Instant time = joined.start; time < std::max(first.span().end, other.span().end); time += Hours(1)) {
    const LineFit& line = to_first[utc_month(time)];
    const double other_f = other.at(time).value_or(Series::gap);
    const double moved_f = line.count() >= least_hours_per_month ? line.at(other_f) : other_f;
    joined.values.push_back(first.at(time).value_or(moved_f));
  }
  return joined;
}

}  // namespace

std::vector<double> with_gaps_held(std::vector<double> values) {
  double held = *std::ranges::find_if(values, [](double value) { return !std::isnan(value); });
  for (double& value : values) held = value = std::isnan(value) ? held : value;
  return values;
}

Series read_stations(const std::vector<std::string>& files, const DataOptions& options,
                     DataWarnings& warnings) {
  Series joined = read_hourly({files.front()}, Quantity::temperature, options, warnings);
  for (std::size_t i = 1; i < files.size(); ++i) {
    const Series other = read_hourly({files[i]}, Quantity::temperature, options, warnings);
    if (overlap(joined.span(), other.span()).length() > Days(10)) {
      warnings.push_back(files[i] +
                         ": overlaps an earlier file, so it supplies only the hours which that lacks");
    }
    joined = filled_from(joined, other);
  }
  return joined;
}

void require_every_month(const Timeline& timeline, const std::vector<double>& values,
                         const std::string& what) {
  constexpr std::array names{"January", "February", "March",     "April",   "May",      "June",
                             "July",    "August",   "September", "October", "November", "December"};
  ByMonth hours{};
  for (std::size_t hour = 0; hour < values.size(); ++hour) {
    if (!std::isnan(values[hour])) ++hours[timeline.dates()[timeline.hours()[hour].date].month - 1];
  }
  for (std::size_t month = 0; month < months_per_year; ++month) {
    if (hours[month] >= least_hours_per_month) continue;
    throw InputError(
        fmt::format("{} cover only {} hours of {}; the fit needs ten days of every month, and "
                    "two whole years or more are best",
                    what, hours[month], names[month]));
  }
}

void LineFit::add(double x, double y) {
  const double from_old_mean = x - mean_x_;
  ++count_;
  mean_x_ += from_old_mean / count_;
  mean_y_ += (y - mean_y_) / count_;
  xx_ += from_old_mean * (x - mean_x_);
  xy_ += from_old_mean * (y - mean_y_);
}

}  // namespace ersim
