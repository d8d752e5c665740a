#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "analysis/offer_search/offer_space.hpp"
#include "analysis/offer_search/outcomes.hpp"

namespace ersim {

/// The QSE wants the most expected profit, among offers that keep within any limit.
struct OfferGoal {
  /// This limits the mean loss of the worst 5% of terms. A negative limit asks for a profit even then.
  std::optional<double> most_tail_loss_usd;

  bool allows(double tail_mean_usd) const {
    return !most_tail_loss_usd || tail_mean_usd >= -*most_tail_loss_usd;
  }
};

struct SearchSpace {
  std::vector<std::vector<double>> prices;  ///< Each block has the same number of prices to try first.
  std::vector<double> price_caps;
  bool may_offer_more = false;  ///< The QSE has aggregations, or capacity that it does not offer.
  bool projects_sites = false;
};

struct TriedOffer {
  TrialOffer offer;
  double mean_profit_usd = 0;
  double tail_mean_usd = 0;
};

struct SearchResult {
  TriedOffer best;  ///< If no offer keeps within the limit, the best is the one that comes nearest.
  std::vector<TriedOffer> tried;
};

/// Simulates an offer, always on the same paths.
using OfferTrial = std::function<OfferOutcomes(const TrialOffer&)>;

int most_trials(const SearchSpace& space);

/// Improves price, MW and projected sites in turn, twice over. It finds a good offer, not surely the best.
SearchResult search_offers(const SearchSpace& space, const OfferGoal& goal, const OfferTrial& trial);

}  // namespace ersim
