#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "models/bidding/offers.hpp"

namespace ersim::test {

/// Sellers with uniform costs offer into one auction in one time period. Seller `i` is with QSE `i % qses`.
struct ToyMarket {
  Pricing pricing = Pricing::as_bid;
  std::size_t sellers = 10;
  std::size_t qses = 10;
  double highest_cost = 100;
  double price_cap = 100;
  double size_spread = 0;  ///< Each offers 1 MW, give or take this.
  double fixed_mw = 4;
  double usd_per_hour = 0;  ///< If not 0, a spending limit replaces `fixed_mw`.
  int belief_samples = BeliefSettings{}.samples;
  double lowest_cost = 0;
  DemandCurve curve;  ///< If not empty, it replaces `fixed_mw`.
  /// Seller `i` is of the kind "first" if `i % 3` is 0, "second" if it is 1, and otherwise "third".
  std::vector<KindRules> kinds;
};

/// The totals are means over auctions, for each hour.
struct ToyTotals {
  double paid_usd = 0;
  double awarded_mw = 0;
  // These two are the parts of the kind "first".
  double first_paid_usd = 0;
  double first_awarded_mw = 0;
  std::vector<ResponseGap> gaps;  ///< Each QSE's gap is summed over the auctions.
};

/// Returns 0 for a best response, and 1 if all the profit there was is forgone.
double forgone_share(const ResponseGap& gap);

Beliefs toy_beliefs(const ToyMarket& market, const std::vector<Strategy>& strategies);
/// Gives every QSE the same strategy.
Beliefs toy_beliefs(const ToyMarket& market, const Strategy& strategy);

/// Changes an offer's price after its QSE has set it.
using Repricing = std::function<double(const CandidateOffer&)>;

/// Holds the real auction on markets that the beliefs never saw. The same `auctions` are the same markets.
ToyTotals simulate_auctions(const ToyMarket& market, const Beliefs& beliefs, int auctions,
                            const Repricing& reprice = {});

/// Returns the most that one seller of QSE 0 gains in the real auction, as a share of its profit, by scaling
/// its price or its margin up or down while the others stay as they are.
double best_gain_from_deviating(const ToyMarket& market, const Beliefs& beliefs, int auctions);

/// Returns the equilibrium offer among `n` one-unit sellers of whom `k` win, with costs uniform on 0 to 1.
double equilibrium_offer(Pricing pricing, double cost, int n, int k);

}  // namespace ersim::test
