#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "analysis/offer_search/search.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

struct OptimizeRequest {
  std::string qse;
  OfferGoal goal;
  std::uint64_t search_paths = 200;  ///< With 0, only the present offer is tried.
  int workers = 1;
};

struct BlockName {
  std::string type;
  std::string period;
};

struct SearchedOffer {
  SearchResult search;
  std::vector<OwnOffer> rows;
  OfferOutcomes outcomes;
};

/// Holds one QSE's offers under one variant. The outcomes are on the scenario's paths, which no search sees.
struct VariantOffers {
  std::string variant;
  std::vector<BlockName> blocks;
  OfferOutcomes present;
  std::optional<SearchedOffer> searched;  ///< It is empty if there was no search, or nothing to offer.
};

/// Refuses a QSE that some variant lacks.
void check_qse(const Scenario& scenario, const std::string& qse);

/// Says whether the QSE's costs or participation are drawn, which would pass for a risk of its offer.
bool is_drawn_at_random(const Scenario& scenario, const std::string& qse);

/// Is called after each simulated path, with the paths done under a variant and the most that it will take.
using OptimizeProgress =
    std::function<void(const std::string& variant, std::uint64_t done, std::uint64_t most)>;

/// Simulates the scenario's first term under each variant in turn.
std::vector<VariantOffers> optimize_offers(const Scenario& scenario, const OptimizeRequest& request,
                                           const OptimizeProgress& progress);

}  // namespace ersim
