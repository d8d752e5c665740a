#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "models/bidding/beliefs.hpp"

/// A QSE's term: `make_offers`, then the auction, then `learn` from what it earned.
namespace ersim {

/// What one QSE carries from term to term within a path. Begin each path and variant with an empty one.
struct Experience {
  struct Lot {
    Propensities propensities;
    std::size_t chosen = 0;
    double stake_usd = 0;  ///< What it stood to earn at its last choice. 0 if it had nothing to offer.
  };
  std::vector<Lot> lots;
};

/// The prospects that a QSE offers, in the same order, with `offer.price` set in whole cents. Those that
/// cannot break even under the price cap are left out. Offers from a file go in as written, MW and sites too.
/// All `prospects` are this QSE's. Only a learner reads `stream`: key it by the QSE and the term.
std::vector<CandidateOffer> make_offers(const Beliefs& beliefs, std::size_t qse,
                                        std::span<const CandidateOffer> prospects, Experience& experience,
                                        Stream stream);

/// A whole market's offers, QSE after QSE, from bidders with no experience but their practice.
std::vector<CandidateOffer> offers_of_all(const Beliefs& beliefs, std::span<const CandidateOffer> prospects,
                                          PathKey key);

/// Payment less cost. Any number of these may share a type and period, such as one for each resource.
struct Earning {
  std::size_t type = 0;
  std::size_t period = 0;
  double profit_usd = 0;
};

/// Does nothing unless the QSE is a learner.
void learn(const Beliefs& beliefs, std::size_t qse, std::span<const Earning> earnings,
           Experience& experience);

/// Expected profit before the auction, against the offers that rivals really make. Add them up over QSEs.
struct ResponseGap {
  double offered_usd = 0;  ///< At the prices offered.
  double best_usd = 0;     ///< At the best prices, for the same MW.

  void operator+=(const ResponseGap& other) {
    offered_usd += other.offered_usd;
    best_usd += other.best_usd;
  }
  /// At most `best_usd`: offers that expect a loss forgo all the profit there was.
  double forgone_usd() const { return best_usd - std::max(0.0, offered_usd); }
};

/// Of what `make_offers` returned.
ResponseGap response_gap(const Beliefs& beliefs, std::size_t qse, std::span<const CandidateOffer> offers);

}  // namespace ersim
