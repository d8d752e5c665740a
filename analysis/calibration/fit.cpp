#include "analysis/calibration/fit.hpp"

#include <cmath>
#include <fmt/chrono.h>
#include <limits>

#include "io/text/error.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

double lag_correlation(std::span<const double> scores, std::span<const double> weights, std::size_t lag) {
  double products = 0;
  double squares = 0;
  for (std::size_t i = lag; i < scores.size(); ++i) {
    if (std::isnan(scores[i] + scores[i - lag])) continue;
    const double weight = weights.empty() ? 1 : weights[i];
    products += weight * scores[i] * scores[i - lag];
    squares += weight * (scores[i] * scores[i] + scores[i - lag] * scores[i - lag]) / 2;
  }
  return ratio_or(products, squares, 0);
}

/// Short lags are the best measured, and count for most.
double misfit(const Persistence& memory, const std::vector<double>& correlations) {
  double fast = 1 - memory.slow_share;
  double slow = memory.slow_share;
  double total = 0;
  double lag = 0;
  for (const double correlation : correlations) {
    fast *= memory.fast;
    slow *= memory.slow;
    total += (fast + slow - correlation) * (fast + slow - correlation) / ++lag;
  }
  return total;
}

}  // namespace

Persistence fit_persistence(std::span<const double> scores, double slow, std::span<const double> weights) {
  std::vector<double> correlations(static_cast<std::size_t>(1 / (1 - slow)));
  for (std::size_t i = 0; i < correlations.size(); ++i)
    correlations[i] = lag_correlation(scores, weights, i + 1);
  Persistence best;
  double least_misfit = std::numeric_limits<double>::infinity();
  for (int fast = 0; fast < 200; ++fast) {
    for (int share = 0; share < 100; ++share) {
      const Persistence memory{fast / 200.0, slow, share / 100.0};
      if (const double error = misfit(memory, correlations); error < least_misfit) {
        least_misfit = error;
        best = memory;
      }
    }
  }
  return best;
}

void require_every_month(const Timeline& timeline, const std::vector<double>& values,
                         const std::string& what) {
  constexpr double least_hours_per_month = 240;
  ByMonth hours{};
  for (std::size_t hour = 0; hour < values.size(); ++hour) {
    if (!std::isnan(values[hour])) ++hours[timeline.date_of_hour(hour).month - 1];
  }
  for (std::size_t month = 0; month < months_per_year; ++month) {
    if (hours[month] >= least_hours_per_month) continue;
    throw InputError(
        fmt::format("{} cover only {} hours of {:%B}; the fit needs ten days of every month, and "
                    "two whole years or more are best",
                    what, hours[month], std::tm{.tm_mon = static_cast<int>(month)}));
  }
}

ByMonthAndHour means_by_month_and_hour(const Timeline& timeline, const std::vector<double>& values) {
  std::array<std::array<WeightedMean, hours_per_day>, months_per_year> sums;
  for (std::size_t hour = 0; hour < values.size(); ++hour) {
    if (std::isnan(values[hour])) continue;
    sums[timeline.date_of_hour(hour).month - 1][timeline.clock_hour(hour)].add(values[hour]);
  }
  ByMonthAndHour means{};
  for (std::size_t month = 0; month < months_per_year; ++month) {
    for (std::size_t hour = 0; hour < hours_per_day; ++hour)
      means[month][hour] = sums[month][hour].value_or(0);
  }
  return means;
}

}  // namespace ersim
