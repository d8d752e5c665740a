#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "models/bidding/rival_stack.hpp"

namespace ersim {

/// What a QSE with market power believes: the more it sells, the lower the marginal price. It holds a belief
/// for each equal slice of its MW. Offers are given in rising break-even price, and fill the slices in order.
class PortfolioBelief {
 public:
  /// `outcomes` has a list for each slice, in which the slices before it are taken to come first.
  PortfolioBelief(const std::vector<std::vector<MarginalPrices>>& outcomes, double slice_mw,
                  const ProcurementLimits& appetite);

  /// The rising prices with the greatest expected profit in all.
  std::vector<double> best_prices(std::span<const Unpriced> offers) const;
  /// Of each offer, per MW and hour, at rising prices.
  std::vector<double> expected_profits(std::span<const Unpriced> offers,
                                       std::span<const double> prices) const;

 private:
  struct Slice {
    PriceBelief belief;
    std::vector<double> chances;   ///< Of an award, at each of `prices_`.
    std::vector<double> revenues;  ///< Likewise.
  };

  std::vector<const Slice*> slices_of(std::span<const Unpriced> offers) const;

  double slice_mw_;
  std::vector<double> prices_;  ///< To choose from, rising.
  std::vector<Slice> slices_;
};

}  // namespace ersim
