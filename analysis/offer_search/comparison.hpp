#pragma once

#include <vector>

#include "analysis/offer_search/optimize.hpp"
#include "analysis/statistics/sampling.hpp"
#include "models/auction/auction.hpp"

namespace ersim {

/// Holds what one offer asked and won in one block, as means over paths.
struct BlockMeans {
  std::size_t offer = 0;  ///< This is a position among the offers that are compared.
  BlockName name;
  double price = 0;  ///< The price is in $/MW/h, weighted by the MW offered.
  double offered_mw = 0;
  double projected_sites = 0;
  double awarded_mw = 0;
  double award_chance = 0;
  double profit_usd = 0;
  Rejection rejection = Rejection::none;  ///< This is the commonest reason why some MW were not awarded.
  double rejection_chance = 0;            ///< That reason applied in this share of paths.
};

/// Compares offers on the same paths with the first of them, just as a run compares its variants.
struct OfferComparison {
  /// Its variants are the offers. Its metrics are profit, the tail mean of profit, and then the chances.
  RunSummary summary;
  std::vector<BlockMeans> blocks;
  std::vector<HistogramBin> profit_histograms;

  const MetricSummary& profit() const { return summary.metrics[0]; }
  const MetricSummary& tail() const { return summary.metrics[1]; }
};

/// Compares the offers "present" and, if there is one, "searched".
OfferComparison compare_searched_offer(const VariantOffers& offers);
/// Compares the present offer across the variants, and names each offer after its variant.
OfferComparison compare_present_offers(const std::vector<VariantOffers>& variants);

}  // namespace ersim
