#include "models/grid/system_load.hpp"

#include <algorithm>
#include <cmath>

namespace ersim {
namespace {

constexpr double first_knot_f = 30;
constexpr double knot_spacing_f = 10;
constexpr std::size_t warm_up_hours = 240;

/// Compounds whole years, and is linear within one, since `std::pow` may round differently on another
/// processor.
double compounded(double growth_per_year, double years) {
  double factor = 1;
  for (double left = std::abs(years); left > 0; left -= 1)
    factor *= 1 + growth_per_year * std::min(left, 1.0);
  return years < 0 ? 1 / factor : factor;
}

}  // namespace

KnotBlend::KnotBlend(double temperature_f) {
  const double knots = (temperature_f - first_knot_f) * (1 / knot_spacing_f);
  const auto below = static_cast<int>(std::clamp(knots, 0.0, load_knot_count - 2.0));
  lower = static_cast<std::size_t>(below);
  upper_weight = knots - below;
}

LoadDayType load_day_type(const Timeline::Date& date) {
  using enum LoadDayType;
  if (date.business) return business;
  return std::chrono::weekday(date.day) == std::chrono::Saturday ? saturday : sunday_or_holiday;
}

LoadGrowth load_growth_on(const SystemLoadModel& model, Day day) {
  const double year = year_of(day) + day_of_year(day) / 365.25 - 0.5;
  const auto later = std::ranges::find_if(model.years, [&](const LoadYear& at) { return at.year > year; });
  if (later == model.years.begin() || later == model.years.end()) {
    const LoadYear& nearest = later == model.years.begin() ? model.years.front() : model.years.back();
    return {nearest.scale * compounded(model.growth_per_year, year - nearest.year), nearest.flat_mw};
  }
  const LoadYear& earlier = *(later - 1);
  const double weight = (year - earlier.year) / (later->year - earlier.year);
  return {earlier.scale + weight * (later->scale - earlier.scale),
          earlier.flat_mw + weight * (later->flat_mw - earlier.flat_mw)};
}

std::vector<SmoothedTemperatures> smoothed_temperatures(std::span<const double> temperatures_f,
                                                        HourRange hours) {
  const std::size_t start = hours.first - std::min(hours.first, warm_up_hours);
  SmoothedTemperatures smoothed_f;
  smoothed_f.fill(temperatures_f[start]);
  std::vector<SmoothedTemperatures> result(hours.count);
  for (std::size_t hour = start; hour < hours.first + hours.count; ++hour) {
    for (std::size_t i = 0; i < smoothed_f.size(); ++i) {
      smoothed_f[i] += (temperatures_f[hour] - smoothed_f[i]) * (1 / load_memory_hours[i]);
    }
    if (hour >= hours.first) result[hour - hours.first] = smoothed_f;
  }
  return result;
}

std::vector<double> expected_load_mw(const SystemLoadModel& model, const Timeline& timeline,
                                     std::span<const double> temperatures_f, Term term) {
  const HourRange hours = timeline.hours_in(term);
  const std::vector<SmoothedTemperatures> smoothed_f = smoothed_temperatures(temperatures_f, hours);
  std::vector<double> load_mw(hours.count);
  for (const Timeline::Date& date : timeline.dates_in(term)) {
    const MonthBlend season(date.day_of_year);
    const LoadDayType type = load_day_type(date);
    const LoadGrowth growth = load_growth_on(model, date.day);
    for (std::size_t hour = date.first_hour; hour < date.first_hour + date.hour_count; ++hour) {
      const HourlyLoadFit& fit = model.by_clock_hour[timeline.clock_hour(hour)];
      double calendar_mw = season.of(fit.season_mw);
      if (type == LoadDayType::saturday) calendar_mw += fit.saturday_mw;
      if (type == LoadDayType::sunday_or_holiday) calendar_mw += fit.sunday_or_holiday_mw;
      const double before_growth_mw = fit.with_weather_mw(calendar_mw, smoothed_f[hour - hours.first]);
      load_mw[hour - hours.first] = std::max(0.0, growth.scale * before_growth_mw + growth.flat_mw);
    }
  }
  return load_mw;
}

std::vector<double> draw_load_mw(const SystemLoadModel& model, const Timeline& timeline,
                                 std::span<const double> temperatures_f, Term term, PathKey key) {
  std::vector<double> load_mw = expected_load_mw(model, timeline, temperatures_f, term);
  const auto term_temperatures_f = temperatures_f.subspan(timeline.hours_in(term).first);
  PersistentNormal residual(Stream(key, "system load", "first residual", day_number(term.first_day)));
  Stream stream(key, "system load", "residuals", day_number(term.first_day));
  const Persistence memory = model.residual_memory;  // A local copy is quicker to read in the loop.
  for (std::size_t hour = 0; hour < load_mw.size(); ++hour) {
    const double deviation = model.residual_deviation.at(term_temperatures_f[hour]);
    load_mw[hour] *= std::max(0.0, 1 + deviation * residual.next(memory, stream));
  }
  return load_mw;
}

}  // namespace ersim
