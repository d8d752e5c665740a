#include "models/bidding/price_schedule.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace ersim {

double PriceSchedule::price_at(double break_even) const {
  const double least = std::max(0.0, break_even);
  if (break_evens.empty()) return least;
  const auto above =
      static_cast<std::size_t>(std::ranges::upper_bound(break_evens, break_even) - break_evens.begin());
  if (above == 0) return std::max(least, prices.front());
  if (above == break_evens.size()) return std::max(least, prices.back());
  const double along = (break_even - break_evens[above - 1]) / (break_evens[above] - break_evens[above - 1]);
  return std::max(least, std::lerp(prices[above - 1], prices[above], along));
}

std::vector<double> quantiles_of(std::vector<double> prices, std::size_t steps) {
  std::ranges::sort(prices);
  std::vector<double> quantiles;
  for (std::size_t step = 0; step <= steps && !prices.empty(); ++step) {
    quantiles.push_back(prices[(prices.size() - 1) * step / steps]);
  }
  return quantiles;
}

}  // namespace ersim
