#pragma once

#include <vector>

#include "models/grid/fleet.hpp"

namespace ersim {

/// Adds up one pass through the load. Load is lost in an hour in which the capacity that is up lies below it.
struct LostLoad {
  double hours = 0;
  double mwh = 0;
};

/// Sets a fleet against a fixed hourly load, with no other supply, no reserves and no emergency action.
class AdequacyModel {
 public:
  AdequacyModel(std::vector<UnitGroup> fleet, const std::vector<double>& load_mw);

  /// The result depends on the key alone. The function is not const only because it reuses its buffers.
  LostLoad draw(PathKey key);

 private:
  /// Hours are looked at one by one only in the few blocks whose outages could cause a loss.
  struct Block {
    double failed_mw = 0;
    double repaired_mw = 0;
  };
  void add_losses(std::size_t block, double out_mw, LostLoad& lost) const;

  std::vector<UnitGroup> fleet_;
  FleetExposure exposure_;
  std::vector<double> spare_mw_;        ///< Each hour has this much more installed capacity than load.
  std::vector<double> least_spare_mw_;  ///< It has an entry for each block.

  std::vector<ForcedOutage> outages_;
  // These hold the change in the MW out, in each hour and each block. They are all 0 between draws.
  std::vector<double> change_mw_;
  std::vector<Block> blocks_;
};

}  // namespace ersim
