#pragma once

#include <cstddef>
#include <limits>
#include <vector>

#include "models/bidding/price_belief.hpp"

namespace ersim {

/// What the buyer of one auction and time period will take, as a bidder reckons it.
struct ProcurementLimits {
  static constexpr double unlimited = std::numeric_limits<double>::infinity();

  bool clearing_price = false;
  double price_cap = 0;
  double mw = unlimited;            ///< To buy from offers, so net of self-provision.
  double usd_per_hour = unlimited;  ///< The spending limit.
  double self_provided_mw = 0;      ///< These count against the spending limit.
  double shrink_to_mw = unlimited;  ///< Above this, all awards shrink in proportion.

  /// Whether what each winner asks, and not just its MW, takes room from the others.
  bool spends_as_bid() const { return !clearing_price && usd_per_hour < unlimited; }
};

struct RivalOffer {
  double price = 0;
  double mw = 0;
};

/// Offers that are taken before the one in question, whatever it asks.
struct OffersAhead {
  double mw = 0;
  double usd_per_hour = 0;  ///< At their own prices.
};

/// The auction as one bidder sees it: how high can I go against these rivals? It takes offers in rising price
/// as the real auction does, but leaves out proration limits, and so answers without clearing again.
class RivalStack {
 public:
  /// `rivals` are in rising price.
  RivalStack(const std::vector<RivalOffer>& rivals, const ProcurementLimits& appetite);

  const ProcurementLimits& appetite() const { return appetite_; }
  /// The highest price at which `own_mw` fit. Negative if they never do.
  double cutoff(double own_mw, OffersAhead ahead = {}) const;
  /// The highest price at which anything more would be bought once `taken_mw` are. For a clearing price.
  double next_cutoff(double taken_mw) const;
  /// The highest rival's price that is not above `price`, or 0.
  double highest_up_to(double price) const;
  /// For an offer behind `own_mw_ahead` of the same bidder's. It counts as accepted if half of it fits.
  /// `tie_draw`, from 0 to 1, is its place among rivals that ask just what it does.
  MarginalPrices marginal_prices(double own_mw, double own_mw_ahead, double tie_draw) const;

 private:
  double room(std::size_t rivals_taken, double own_mw, OffersAhead ahead) const;

  ProcurementLimits appetite_;
  std::vector<double> prices_;       ///< Rising.
  std::vector<OffersAhead> before_;  ///< Before each rival, and after the last.
};

}  // namespace ersim
