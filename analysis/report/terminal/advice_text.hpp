#pragma once

#include <string>
#include <vector>

#include "analysis/offer_search/advice.hpp"

namespace ersim {

/// For a terminal: searched offers beside present ones, or with no search, the variants side by side.
std::string advice_text(const LoadedScenario& scenario, const AdviceRequest& request,
                        const std::vector<OfferAdvice>& advice);

}  // namespace ersim
