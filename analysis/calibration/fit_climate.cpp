#include <algorithm>
#include <cmath>
#include <utility>

#include "analysis/calibration/fit.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

constexpr double slow_daily_correlation = 0.985;
constexpr double least_spread_f = 0.1;
/// A day's low is sought in its first so many hours, and its high in the rest.
constexpr int morning_hours = 11;
constexpr int median_passes = 8;

/// Holds one value for each of a timeline's dates, with NaN for gaps.
using Daily = std::vector<double>;

/// Weights each date for a month: by 1 at the month's middle, falling to 0 at `reach` months away.
Daily month_weights(const Timeline& timeline, std::size_t month, double reach) {
  Daily weights;
  for (const Timeline::Date& date : timeline.dates()) {
    const double away = std::abs((date.day_of_year + 0.5) * 12 / 365.25 - 0.5 - static_cast<double>(month));
    weights.push_back(std::max(0.0, 1 - std::min(away, 12 - away) / reach));
  }
  return weights;
}

double weighted_median(const Daily& values, const Daily& weights) {
  std::vector<std::pair<double, double>> sorted;
  double half = 0;
  for (std::size_t day = 0; day < values.size(); ++day) {
    if (weights[day] == 0 || std::isnan(values[day])) continue;
    sorted.emplace_back(values[day], weights[day]);
    half += weights[day] / 2;
  }
  std::ranges::sort(sorted);
  for (const auto& [value, weight] : sorted) {
    if ((half -= weight) <= 0) return value;
  }
  return 0;
}

Daily less_season(Daily values, const ByMonth& season, const Timeline& timeline) {
  for (std::size_t day = 0; day < values.size(); ++day) {
    values[day] -= MonthBlend(timeline.dates()[day].day_of_year).of(season);
  }
  return values;
}

double spread_on_side(const Daily& anomalies, const Daily& weights, double side) {
  WeightedMean squares;
  for (std::size_t day = 0; day < anomalies.size(); ++day) {
    if (side * anomalies[day] >= 0) squares.add(anomalies[day] * anomalies[day], weights[day]);
  }
  return std::max(least_spread_f, std::sqrt(squares.value_or(0)));
}

/// Fits all but the memory, and returns each day's standard score.
Daily fit_extreme(const Daily& values_f, const Timeline& timeline, DailyExtreme& extreme) {
  for (int pass = 0; pass < median_passes; ++pass) {
    const Daily anomalies = less_season(values_f, extreme.median_f, timeline);
    for (std::size_t month = 0; month < months_per_year; ++month) {
      extreme.median_f[month] += weighted_median(anomalies, month_weights(timeline, month, 1));
    }
  }
  Daily scores = less_season(values_f, extreme.median_f, timeline);
  for (std::size_t month = 0; month < months_per_year; ++month) {
    const Daily weights = month_weights(timeline, month, 1);
    extreme.spread_below_f[month] = spread_on_side(scores, weights, -1);
    extreme.spread_above_f[month] = spread_on_side(scores, weights, 1);
  }
  for (std::size_t day = 0; day < scores.size(); ++day) {
    const MonthBlend season(timeline.dates()[day].day_of_year);
    scores[day] /= season.of(scores[day] < 0 ? extreme.spread_below_f : extreme.spread_above_f);
  }
  return scores;
}

void fit_memory(const Daily& scores, const Timeline& timeline, DailyExtreme& extreme) {
  for (std::size_t month = 0; month < months_per_year; ++month) {
    extreme.memory[month] =
        fit_persistence(scores, slow_daily_correlation, month_weights(timeline, month, 2));
  }
}

/// Fits `low_follows_highs`, and returns what the highs leave unexplained of each low.
Daily fit_coupling(const Daily& highs, Daily lows, const Timeline& timeline, Climate& climate) {
  Daily both(highs.size(), Series::gap);
  for (std::size_t day = 1; day < highs.size(); ++day) both[day] = highs[day - 1] + highs[day];
  ByMonth slopes{};
  for (std::size_t month = 0; month < months_per_year; ++month) {
    const Daily weights = month_weights(timeline, month, 2);
    double products = 0;
    double high_squares = 0;
    double low_squares = 0;
    for (std::size_t day = 0; day < lows.size(); ++day) {
      if (std::isnan(both[day] + lows[day])) continue;
      products += weights[day] * both[day] * lows[day];
      high_squares += weights[day] * both[day] * both[day];
      low_squares += weights[day] * lows[day] * lows[day];
    }
    slopes[month] = ratio_or(products, high_squares, 0);
    climate.low_follows_highs[month] = ratio_or(products, std::sqrt(high_squares * low_squares), 0);
  }
  for (std::size_t day = 0; day < lows.size(); ++day) {
    lows[day] -= MonthBlend(timeline.dates()[day].day_of_year).of(slopes) * both[day];
  }
  return lows;
}

ByMonthAndHour fit_daily_shape(const std::vector<double>& temperatures_f, const Timeline& timeline) {
  ByMonthAndHour shapes = means_by_month_and_hour(timeline, temperatures_f);
  for (ByClockHour& shape : shapes) {
    const auto [coolest_f, warmest_f] = std::ranges::minmax(shape);
    for (double& value : shape) value = ratio_or(value - coolest_f, warmest_f - coolest_f, 0);
  }
  return shapes;
}

}  // namespace

Climate fit_climate(const Series& temperature_f) {
  const Timeline timeline(temperature_f.days());
  require_every_month(timeline, on_timeline(temperature_f, timeline), "the temperatures");
  const std::vector<double> hourly_f = on_timeline(with_gaps_bridged(temperature_f), timeline);
  Daily highs_f(timeline.dates().size(), Series::gap);
  Daily lows_f = highs_f;
  for (std::size_t day = 0; day < highs_f.size(); ++day) {
    const Timeline::Date& date = timeline.dates()[day];
    const auto hours = std::span(hourly_f).subspan(date.first_hour, date.hour_count);
    if (std::ranges::any_of(hours, [](double value) { return std::isnan(value); })) continue;
    lows_f[day] = std::ranges::min(hours.first(morning_hours));
    highs_f[day] = std::ranges::max(hours.subspan(morning_hours));
  }
  Climate climate;
  const Daily highs = fit_extreme(highs_f, timeline, climate.high);
  const Daily lows = fit_extreme(lows_f, timeline, climate.low);
  fit_memory(highs, timeline, climate.high);
  fit_memory(fit_coupling(highs, lows, timeline, climate), timeline, climate.low);
  climate.daily_shape = fit_daily_shape(hourly_f, timeline);
  return climate;
}

}  // namespace ersim
