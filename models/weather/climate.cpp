#include "models/weather/climate.hpp"

#include <algorithm>
#include <cmath>

namespace ersim {
namespace {

constexpr double least_daily_range_f = 2;

struct DayExtremes {
  double low_f = 0;
  double high_f = 0;
};

double temperature_at_score(const DailyExtreme& extreme, const MonthBlend& season, double score) {
  return season.of(extreme.median_f) +
         score * season.of(score < 0 ? extreme.spread_below_f : extreme.spread_above_f);
}

std::vector<DayExtremes> draw_days(const Climate& climate, const Timeline& timeline, PathKey key) {
  const auto first_day = day_number(timeline.dates().front().day);
  PersistentNormal highs(Stream(key, "weather", "first high", first_day));
  PersistentNormal lows(Stream(key, "weather", "first low", first_day));
  std::vector<DayExtremes> days;
  days.reserve(timeline.dates().size());
  double yesterday = 0;
  for (const Timeline::Date& date : timeline.dates()) {
    Stream stream(key, "weather", "day", day_number(date.day));
    const MonthBlend season(date.day_of_year);
    const Persistence& memory = climate.high.memory[date.month - 1];
    const double today = highs.next(memory, stream);
    const double lag_one = memory.slow_share * memory.slow + (1 - memory.slow_share) * memory.fast;
    const double both_highs = days.empty() ? today : (yesterday + today) / std::sqrt(2 + 2 * lag_one);
    const double follows = season.of(climate.low_follows_highs);
    const double unexplained = lows.next(climate.low.memory[date.month - 1], stream);
    const double morning = follows * both_highs + std::sqrt(1 - follows * follows) * unexplained;
    const double high_f = temperature_at_score(climate.high, season, today);
    const double low_f = temperature_at_score(climate.low, season, morning);
    days.push_back({std::min(low_f, high_f - least_daily_range_f), high_f});
    yesterday = today;
  }
  return days;
}

}  // namespace

std::vector<double> generate_temperatures_f(const Climate& climate, const Timeline& timeline, PathKey key) {
  const std::vector<DayExtremes> days = draw_days(climate, timeline, key);
  std::array<std::ptrdiff_t, months_per_year> coolest_hour{};
  std::array<std::ptrdiff_t, months_per_year> warmest_hour{};
  for (std::size_t month = 0; month < months_per_year; ++month) {
    const ByClockHour& shape = climate.daily_shape[month];
    coolest_hour[month] = std::ranges::min_element(shape) - shape.begin();
    warmest_hour[month] = std::ranges::max_element(shape) - shape.begin();
  }
  std::vector<double> temperatures_f(timeline.hours().size());
  for (std::size_t hour = 0; hour < temperatures_f.size(); ++hour) {
    const auto [day, clock_hour] = timeline.hours()[hour];
    const std::size_t month = timeline.dates()[day].month - 1;
    // The night cools from one day's high to the next day's low.
    const double high_f = days[clock_hour < coolest_hour[month] && day > 0 ? day - 1 : day].high_f;
    const double low_f =
        days[clock_hour > warmest_hour[month] && day + 1 < days.size() ? day + 1 : day].low_f;
    temperatures_f[hour] = low_f + (high_f - low_f) * climate.daily_shape[month][timeline.clock_hour(hour)];
  }
  return temperatures_f;
}

}  // namespace ersim
