#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "analysis/offer_search/offer_space.hpp"
#include "analysis/offer_search/outcomes.hpp"

namespace ersim {

/// What the QSE wants: the most expected profit, among offers that keep within any limit.
struct OfferGoal {
  /// On the mean loss of the worst 5% of terms. A negative one asks for a profit even then.
  std::optional<double> most_tail_loss_usd;
};

struct SearchSpace {
  std::vector<std::vector<double>> prices;  ///< To try first, for each block. All have as many.
  std::vector<double> price_caps;
  bool may_offer_more = false;  ///< It has aggregations, or capacity that it does not offer.
  bool projects_sites = false;
};

struct TriedOffer {
  TrialOffer offer;
  double mean_profit_usd = 0;
  double tail_mean_usd = 0;
};

struct SearchResult {
  TriedOffer best;  ///< If none keeps within the limit, the one that comes nearest.
  std::vector<TriedOffer> tried;
};

/// Simulates an offer, always on the same paths.
using OfferTrial = std::function<OfferOutcomes(const TrialOffer&)>;

/// The most trials that a search takes.
int most_trials(const SearchSpace& space);

/// Improves price, MW and projected sites in turn, twice over. It finds a good offer, not surely the best.
SearchResult search_offers(const SearchSpace& space, const OfferGoal& goal, const OfferTrial& trial);

}  // namespace ersim
