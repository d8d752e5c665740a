#pragma once

#include <vector>

#include "analysis/statistics/estimate.hpp"

namespace ersim {

struct BlockOutcomes {
  PathValues profit_usd;
  PathValues offered_mw;
  PathValues asked_usd_per_hour;  ///< This sums price times MW over the offers.
  PathValues projected_sites;
  PathValues awarded_mw;
  /// Each is the number of a Rejection. Of several the lowest stands, which puts a fault before a limit.
  PathValues rejection;
};

/// Records how one QSE's offer fared. A flag is 1 in a path where the thing befell any of its resources.
struct OfferOutcomes {
  PathValues profit_usd;
  PathValues awarded;
  PathValues squared;
  PathValues cubed;
  PathValues violated;
  std::vector<BlockOutcomes> blocks;
};

}  // namespace ersim
