#pragma once

#include <vector>

#include "models/bidding/price_schedule.hpp"
#include "models/bidding/strategy.hpp"

namespace ersim {

/// Returns the schedule of a strategy that ignores what rivals really offer: a markup, or the best response
/// to a stated belief. Any other strategy offers at cost. The last of `break_evens` must be the price cap.
PriceSchedule non_strategic_schedule(const Strategy& strategy, const std::vector<double>& break_evens,
                                     bool clearing_price);

}  // namespace ersim
