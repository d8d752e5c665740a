#pragma once

#include <span>
#include <vector>

#include "models/bidding/stack_sample.hpp"
#include "models/bidding/undercutting.hpp"

/// This file turns a stack's samples, at the offers' present prices, into each kind of bidder's belief.
namespace ersim {

/// Returns the belief of one resource's owner, at a QSE without market power.
PriceBelief belief_of_one_offer(std::span<const StackSample> samples, std::span<const Strategy> strategies);

/// Returns each sample as it looks to one of the bidders that follow the common schedule.
std::vector<BidderAuctionView> bidder_auction_views(std::span<const StackSample> samples,
                                                    std::span<const Strategy> strategies);

/// Builds the belief of a QSE with market power. It remembers each sample as it last observed it.
class PortfolioBeliefBuilder {
 public:
  /// Slices the most that the QSE offers in any sample, but no finer than into its offers.
  PortfolioBeliefBuilder(std::size_t qse, std::span<const StackSample> samples);

  std::size_t qse() const { return qse_; }
  /// Records how a sample would treat each slice. The QSE misjudges rivals' prices by `error`, in $/MW/h.
  void observe(std::size_t index, const StackSample& sample, double error = 0);
  PortfolioBelief belief() const { return {outcomes_, slice_mw_, limits_}; }

 private:
  std::size_t qse_;
  ProcurementLimits limits_;
  double slice_mw_ = 0;
  /// The first index is the slice, and the second is the sample.
  std::vector<std::vector<MarginalPrices>> outcomes_;
};

/// Returns break-even prices from 0, or the lowest if that is less, to the cap, closest together where most
/// offers' lie.
std::vector<double> break_even_grid(std::span<const StackSample> samples, double price_cap);

}  // namespace ersim
