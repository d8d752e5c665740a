#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "models/bidding/beliefs.hpp"

/// In each term a QSE calls `make_offers` before the auction, and `learn` after settlement.
namespace ersim {

/// A QSE carries this from term to term within a path. Each path and variant begins with an empty one.
struct LearnerState {
  struct Stack {
    Propensities propensities;
    std::size_t chosen = 0;
    /// Its last choice could have earned this much, which is 0 if it had nothing to offer.
    double potential_profit_usd = 0;
  };
  std::vector<Stack> stacks;
};

/// Returns the candidates that a QSE offers, in the same order, with `offer.price` set in whole cents. Those
/// that cannot expect to break even are left out. Offers from a file go in as written, MW and sites
/// too. All `candidates` must be this QSE's. Only a learner reads `stream`: key it by the QSE and the term.
std::vector<CandidateOffer> make_offers(const Beliefs& beliefs, std::size_t qse,
                                        std::span<const CandidateOffer> candidates, LearnerState& learner,
                                        Stream stream);

/// Returns a whole market's offers, QSE after QSE. Learners use their initial propensities.
std::vector<CandidateOffer> offers_of_all(const Beliefs& beliefs, std::span<const CandidateOffer> candidates,
                                          PathKey key);

/// An earning is payment less cost. Several may share a type and period, such as one for each resource.
struct Earning {
  std::size_t type = 0;
  std::size_t period = 0;
  double profit_usd = 0;
  Tag kind;  ///< This is the resource's kind, which matters only if its auction names it.
};

/// Does nothing unless the QSE is a learner.
void learn(const Beliefs& beliefs, std::size_t qse, std::span<const Earning> earnings, LearnerState& learner);

/// This holds expected profits before the auction, against the offers that rivals really make.
struct ResponseGap {
  double offered_usd = 0;  ///< The QSE expects this at the prices that it offered.
  double best_usd = 0;     ///< It would expect this at the best prices for the same MW.

  void operator+=(const ResponseGap& other) {
    offered_usd += other.offered_usd;
    best_usd += other.best_usd;
  }
  /// Returns at most `best_usd`, because offers that expect a loss forgo only the profit that there was.
  double forgone_usd() const { return best_usd - std::max(0.0, offered_usd); }
};

/// Measures the gap of the offers that `make_offers` returned.
ResponseGap response_gap(const Beliefs& beliefs, std::size_t qse, std::span<const CandidateOffer> offers);

}  // namespace ersim
