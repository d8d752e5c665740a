#pragma once

#include <span>
#include <vector>

namespace ersim {

/// One number for each path.
using PathValues = std::vector<double>;

struct BlockOutcomes {
  PathValues profit_usd;
  PathValues offered_mw;
  PathValues asked_usd_per_hour;  ///< Price times MW, summed over the offers.
  PathValues projected_sites;
  PathValues awarded_mw;
  /// The number of a Rejection. Where offers have several, the first in that list: a fault before a limit.
  PathValues rejection;
};

/// How one offer of one QSE fared. Each chance is 1 in a path where it happened to any of its resources.
struct OfferOutcomes {
  PathValues profit_usd;
  PathValues awarded;
  PathValues squared;
  PathValues cubed;
  PathValues violated;
  std::vector<BlockOutcomes> blocks;
};

inline constexpr double tail_share = 0.05;

/// Values whose mean is that of the worst `tail_share` of `values`, and whose standard error is that mean's.
PathValues tail_terms(std::span<const double> values);

}  // namespace ersim
