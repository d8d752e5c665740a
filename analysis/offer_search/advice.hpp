#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "analysis/offer_search/search.hpp"
#include "io/formats/scenario/scenario_file.hpp"

namespace ersim {

struct AdviceRequest {
  std::string qse;
  OfferGoal goal;
  std::uint64_t search_paths = 200;  ///< 0 tries the present offer alone.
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

/// One QSE's offers under one variant. All outcomes are on the scenario's own paths, which no search sees.
struct OfferAdvice {
  std::string variant;
  std::vector<BlockName> blocks;
  OfferOutcomes present;
  std::optional<SearchedOffer> searched;  ///< Empty with no search, or nothing to offer.
};

/// Refuses a QSE that some variant lacks.
void check_advice_request(const LoadedScenario& scenario, const AdviceRequest& request);

/// Says if the QSE's resources are not as the scenario states them, which would pass for a risk of its offer.
std::vector<std::string> advice_warnings(const LoadedScenario& scenario, const AdviceRequest& request);

/// Told of each simulated path: what is being done, the paths done of it, and the most that it will take.
using AdviceProgress = std::function<void(const std::string& stage, std::uint64_t done, std::uint64_t most)>;

/// For the scenario's first term, under each variant in turn.
std::vector<OfferAdvice> advise(const LoadedScenario& scenario, const AdviceRequest& request,
                                const AdviceProgress& progress);

}  // namespace ersim
