#include "models/weather/summary.hpp"

#include <numeric>
#include <vector>

#include "models/core/numbers.hpp"

namespace ersim {

WeatherSummary summarise_weather(const Timeline& timeline, std::span<const double> temperatures_f,
                                 Term term) {
  WeatherSummary summary;
  std::vector<double> highs_f;
  for (const Timeline::Date& date : timeline.dates_in(term)) {
    const auto [low_f, high_f] =
        std::ranges::minmax(temperatures_f.subspan(date.first_hour, date.hour_count));
    summary.coldest_f = highs_f.empty() ? low_f : std::min(summary.coldest_f, low_f);
    highs_f.push_back(high_f);
    // Stations report whole degrees.
    if (high_f >= 99.5) ++summary.days_at_or_above_100_f;
  }
  const double mean_f = std::accumulate(highs_f.begin(), highs_f.end(), 0.0) / term.days();
  double squares = 0;
  double lagged_products = 0;
  for (std::size_t day = 0; day < highs_f.size(); ++day) {
    squares += (highs_f[day] - mean_f) * (highs_f[day] - mean_f);
    if (day > 0) lagged_products += (highs_f[day] - mean_f) * (highs_f[day - 1] - mean_f);
  }
  summary.mean_daily_high_f = mean_f;
  summary.daily_high_deviation_f = std::sqrt(ratio_or(squares, term.days() - 1, 0));
  summary.daily_high_lag_correlation = ratio_or(lagged_products, squares, 0);
  summary.hottest_f = std::ranges::max(highs_f);
  return summary;
}

}  // namespace ersim
