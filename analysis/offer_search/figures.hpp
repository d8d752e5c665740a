#pragma once

#include <string>
#include <vector>

#include "analysis/offer_search/outcomes.hpp"
#include "models/auction/auction.hpp"

namespace ersim {

/// A figure of an offer: the mean of its values, which line up path by path with another offer's.
struct OfferFigure {
  std::string name;
  std::string heading;
  bool is_chance = false;
  PathValues values;
};

/// Mean profit and its tail first, then the chances.
std::vector<OfferFigure> figures_of(const OfferOutcomes& outcomes);

/// What was offered and won in one block, in the mean over paths.
struct BlockMeans {
  double price = 0;  ///< Weighted by the MW offered.
  double offered_mw = 0;
  double projected_sites = 0;
  double awarded_mw = 0;
  double award_chance = 0;
  double profit_usd = 0;
  Rejection rejection = Rejection::none;  ///< The commonest reason why some MW were not awarded.
  double rejection_chance = 0;            ///< For that reason.
};

BlockMeans means_of(const BlockOutcomes& block);

/// Such as "in 12% of paths, its price is above the cap". Empty if every MW was always awarded.
std::string why_not_awarded(const BlockMeans& means);

}  // namespace ersim
