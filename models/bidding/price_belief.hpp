#pragma once

#include <vector>

#include "models/bidding/price_schedule.hpp"

namespace ersim {

/// These prices, all in $/MW/h, say how one possible auction would treat an offer.
struct MarginalPrices {
  /// The offer is accepted at any price up to this. It is negative if no price is low enough.
  double cutoff = 0;
  /// An accepted offer is paid the greater of this and its own price. As bid, it is always 0.
  double floor = 0;
  /// The auction would clear at this price if the offer were left out. As bid, it is always 0.
  double price_without = 0;
};

/// A belief about the marginal price of one auction is a set of equally likely outcomes.
class PriceBelief {
 public:
  PriceBelief() = default;
  /// `other_mw_ratio` is the bidder's other MW that earn the clearing price, for each MW of this offer.
  explicit PriceBelief(std::vector<MarginalPrices> outcomes, double other_mw_ratio = 0);

  double chance_of_award(double price) const;
  /// Returns the profit per MW and hour that would be paid for, with the effect on the bidder's other MW.
  double expected_profit(double price, double break_even) const;
  /// Returns the price with the greatest expected profit, or `break_even` if no price has any.
  double best_price(double break_even) const;
  /// Returns a schedule of best prices, which offers at cost wherever a higher price gains nothing.
  PriceSchedule best_prices(const std::vector<double>& break_evens) const;
  /// Counts an auction that would never accept the offer as 0.
  double mean_cutoff() const;
  double cutoff_deviation() const;
  /// Returns the cutoff that has this share of the outcomes below it, or 0 if that is negative.
  double cutoff_quantile(double share) const;

 private:
  /// `price` is the best for the break-even prices above the previous entry's `up_to`, up to this one's.
  struct BestPrice {
    double price = 0;
    double up_to = 0;
  };

  double expected_revenue(double price) const;
  void find_best_prices();

  double other_mw_ratio_ = 0;
  // The cutoffs and the floors are each sorted in rising order.
  std::vector<double> cutoffs_;
  std::vector<double> floors_;
  // Entry `i` sums `price_without` over the cutoffs from `i` on, or sums the floors from `i` on.
  std::vector<double> price_without_sums_;
  std::vector<double> floor_sums_;
  std::vector<BestPrice> best_;
};

}  // namespace ersim
