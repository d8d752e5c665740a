#pragma once

#include <vector>

#include "models/grid/supply/conditions.hpp"
#include "models/weather/persistence.hpp"
#include "models/weather/seasons.hpp"

namespace ersim {

/// Describes wind output as a share of installed capacity, as `ersim calibrate` fits it.
/// The square root of the share is normal, and the share is then cut on hot afternoons.
struct WindModel {
  ByMonthAndHour mean_root{};
  ByMonth root_deviation{};
  Persistence memory;  ///< Its step is an hour.
  double highest_share = 1;
  double loss_per_f_above_90 = 0;

  /// Returns the share of its usual output that wind keeps at a temperature.
  double heat_factor(double temperature_f) const;
};

struct Wind {
  static constexpr const char* name = "wind";
  double capacity_mw = 11'000;
  WindModel fitted;

  std::vector<double> draw_mw(const SupplyConditions& conditions) const;
};

}  // namespace ersim
