#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "analysis/statistics/estimate.hpp"
#include "models/grid/adequacy.hpp"

namespace ersim {

/// Describes a fleet and its load, with the losses in one pass through that load.
struct AdequacyEstimate {
  double installed_mw = 0;
  std::size_t load_hours = 0;
  double peak_load_mw = 0;
  Estimate lost_hours;
  Estimate lost_mwh;
};

inline AdequacyEstimate estimate_adequacy(const std::vector<UnitGroup>& fleet,
                                          const std::vector<double>& load_mw, std::int64_t seed,
                                          std::int64_t paths) {
  AdequacyModel model(fleet, load_mw);
  RunningMean hours;
  RunningMean mwh;
  for (std::int64_t path = 0; path < paths; ++path) {
    const LostLoad lost = model.draw({static_cast<std::uint64_t>(seed), static_cast<std::uint64_t>(path)});
    hours.add(lost.hours);
    mwh.add(lost.mwh);
  }
  return {installed_mw(fleet), load_mw.size(), std::ranges::max(load_mw), hours.estimate(), mwh.estimate()};
}

}  // namespace ersim
