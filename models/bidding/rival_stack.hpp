#pragma once

#include <cstddef>
#include <limits>
#include <vector>

#include "models/bidding/price_belief.hpp"

namespace ersim {

/// These limit what ERCOT buys in one auction and time period, as a bidder reckons it.
struct ProcurementLimits {
  static constexpr double unlimited = std::numeric_limits<double>::infinity();

  bool clearing_price = false;
  double price_cap = 0;
  double mw = unlimited;            ///< ERCOT buys at most this from offers, so it is net of self-provision.
  double usd_per_hour = unlimited;  ///< This is the spending limit.
  double self_provided_mw = 0;      ///< These count against the spending limit.
  double shrink_to_mw = unlimited;  ///< Above this, all awards shrink in proportion.

  /// Tells whether a winner's price, and not just its MW, decides how much is left for the others.
  bool spends_as_bid() const { return !clearing_price && usd_per_hour < unlimited; }
};

struct RivalOffer {
  double price = 0;
  double mw = 0;
};

/// These totals cover the offers that are taken before the one in question, whatever it asks.
struct OffersAhead {
  double mw = 0;
  double usd_per_hour = 0;  ///< They cost this much at their own prices.
};

/// A rival stack tells one bidder how much it can ask. It takes offers in rising price as the real auction
/// does, but ignores proration limits, and so can answer without clearing again.
class RivalStack {
 public:
  /// `rivals` are in rising price.
  RivalStack(const std::vector<RivalOffer>& rivals, const ProcurementLimits& limits);

  const ProcurementLimits& limits() const { return limits_; }
  /// Returns the highest price at which `own_mw` fit, or a negative one if they never do.
  double cutoff(double own_mw, OffersAhead ahead = {}) const;
  /// Returns the highest clearing price at which anything more would be bought after `taken_mw`.
  double next_cutoff(double taken_mw) const;
  /// Returns the highest rival price that is not above `price`, or 0 if there is none.
  double highest_up_to(double price) const;
  /// Prices an offer that follows `own_mw_ahead` of the same bidder's. It counts as accepted if half of it
  /// fits. `tie_draw`, from 0 to 1, is its place among rivals that ask just what it does.
  MarginalPrices marginal_prices(double own_mw, double own_mw_ahead, double tie_draw) const;

 private:
  double affordable_price(std::size_t rivals_taken, double own_mw, OffersAhead ahead) const;

  ProcurementLimits limits_;
  std::vector<double> prices_;       ///< The prices are in rising order.
  std::vector<OffersAhead> before_;  ///< Entry `i` totals the `i` cheapest rivals.
};

}  // namespace ersim
