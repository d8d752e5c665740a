#pragma once

#include <span>
#include <vector>

#include "models/bidding/rival_stack.hpp"

namespace ersim {

/// A QSE with market power believes that the more it sells, the lower the marginal price is. It holds a
/// belief for each equal slice of its MW. Offers fill the slices in rising break-even price, and must be
/// given in that order.
class PortfolioBelief {
 public:
  /// `outcomes` has a list for each slice, in which the slices before it are taken to come first.
  PortfolioBelief(const std::vector<std::vector<MarginalPrices>>& outcomes, double slice_mw,
                  const ProcurementLimits& limits);

  /// Returns the rising prices with the greatest total expected profit.
  std::vector<double> best_prices(std::span<const UnpricedOffer> offers) const;
  /// Returns each offer's expected profit per MW and hour. `prices` must rise.
  std::vector<double> expected_profits(std::span<const UnpricedOffer> offers,
                                       std::span<const double> prices) const;

 private:
  struct Slice {
    PriceBelief belief;
    // These hold the chance of an award and the expected revenue at each of `prices_`.
    std::vector<double> chances;
    std::vector<double> revenues;
  };

  std::vector<const Slice*> slices_of(std::span<const UnpricedOffer> offers) const;

  double slice_mw_;
  std::vector<double> prices_;  ///< The QSE chooses among these, which rise.
  std::vector<Slice> slices_;
};

}  // namespace ersim
