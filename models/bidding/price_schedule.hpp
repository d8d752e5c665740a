#pragma once

#include <cstddef>
#include <vector>

namespace ersim {

struct UnpricedOffer {
  double break_even = 0;
  double mw = 0;
};

/// A schedule maps break-even prices to offer prices, both in $/MW/h, with straight lines between its points.
struct PriceSchedule {
  std::vector<double> break_evens;  ///< They are in rising order. With none, offers are at cost.
  std::vector<double> prices;

  /// Never returns less than `break_even`, nor than 0.
  double price_at(double break_even) const;
};

/// Returns the least and greatest of the prices, and those that cut them into `steps` equal groups.
std::vector<double> quantiles_of(std::vector<double> prices, std::size_t steps);

}  // namespace ersim
