#pragma once

#include <string>
#include <vector>

#include "models/bidding/strategy.hpp"

namespace ersim {

/// Reads a table with the column `price`, and any of `resource`, `time_period`, `offer_mw`, `projected_sites`
/// and `at_least_cost`.
std::vector<OwnOffer> read_own_offers(const std::string& file);

/// Refuses a row of the offers file whose resource is not one of the QSE's, or whose time period is unknown.
void check_own_offers(const Strategy& strategy, const std::vector<std::string>& resources,
                      const std::vector<std::string>& periods);

}  // namespace ersim
