#pragma once

#include <string>
#include <vector>

#include "analysis/offer_search/comparison.hpp"

namespace ersim {

/// Sets searched offers beside present ones or, with no search, the variants side by side.
std::string offer_search_text(const Scenario& scenario, const OptimizeRequest& request,
                              const std::vector<VariantOffers>& variants);

/// Words a block's rejection, as in "in 12% of paths, its price is above the cap".
std::string why_not_awarded(const BlockMeans& means);

}  // namespace ersim
