#pragma once

#include <span>
#include <vector>

#include "models/bidding/lot_sample.hpp"
#include "models/bidding/undercutting.hpp"

/// What the sampled markets of a lot, at the entrants' present prices, look like to each kind of bidder.
namespace ersim {

/// To the owner of one resource, of a QSE without market power.
PriceBelief belief_of_one_offer(std::span<const LotSample> samples, std::span<const Strategy> strategies);

/// To one of the bidders that follow the common schedule.
std::vector<BidderAuctionView> contests_of(std::span<const LotSample> samples,
                                           std::span<const Strategy> strategies);

/// To a QSE with market power. It remembers each sample as it last looked at it.
class PortfolioBeliefBuilder {
 public:
  /// Slices the most that the QSE offers in any sample, but no finer than into its offers.
  PortfolioBeliefBuilder(std::size_t qse, std::span<const LotSample> samples);

  std::size_t qse() const { return qse_; }
  /// It misjudges the rivals' prices by `error`, in $/MW/h.
  void look(std::size_t index, const LotSample& sample, double error = 0);
  PortfolioBelief belief() const { return {outcomes_, slice_mw_, appetite_}; }

 private:
  std::size_t qse_;
  ProcurementLimits appetite_;
  double slice_mw_ = 0;
  std::vector<std::vector<MarginalPrices>> outcomes_;  ///< By slice, then by sample.
};

/// Break-even prices from 0 to the cap, closest together where most entrants' lie.
std::vector<double> break_even_grid(std::span<const LotSample> samples, double price_cap);

}  // namespace ersim
