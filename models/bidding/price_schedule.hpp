#pragma once

#include <cstddef>
#include <vector>

namespace ersim {

/// An offer whose price is still to be found.
struct Unpriced {
  double break_even = 0;
  double mw = 0;
};

/// The price to offer at each break-even price, both in $/MW/h, with straight lines between the points.
struct PriceSchedule {
  std::vector<double> break_evens;  ///< Rising. Empty means offering at cost.
  std::vector<double> prices;

  /// Never below `break_even`.
  double price_at(double break_even) const;
};

/// The least and greatest of some prices, and those that cut them into `steps` equal groups.
std::vector<double> quantiles_of(std::vector<double> prices, std::size_t steps);

}  // namespace ersim
