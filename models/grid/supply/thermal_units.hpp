#pragma once

#include <optional>
#include <vector>

#include "models/grid/fleet.hpp"
#include "models/grid/supply/conditions.hpp"
#include "models/weather/seasons.hpp"

namespace ersim {

/// Units fail more often in extreme cold.
struct ColdFailures {
  double below_f = 25;
  /// Each degree further down adds this many times the usual failure rate.
  double extra_rate_per_f = 0.6;
};

/// Thermal units, which here include hydro, supply all capacity that is not on forced or planned outage.
struct ThermalUnits {
  static constexpr const char* name = "thermal";
  /// The default has the sizes and mix of ERCOT's fleet, with assumed outage rates.
  std::vector<UnitGroup> fleet{{"nuclear", 4, 1250, 4000, 120},       {"coal", 32, 600, 900, 60},
                               {"combined cycle", 110, 280, 900, 45}, {"gas steam", 44, 270, 550, 55},
                               {"gas turbine", 70, 65, 450, 35},      {"hydro and other", 20, 40, 1500, 50}};
  /// The units are scaled to add up to this, which sets how often emergencies happen. Empty leaves them as
  /// they are.
  std::optional<double> capacity_mw = 73'500;
  /// This share of capacity is on planned outage, or mothballed for the season.
  ByMonth maintenance_share{0.07, 0.08, 0.17, 0.19, 0.07, 0, 0, 0, 0.02, 0.14, 0.17, 0.08};
  ColdFailures cold_failures;

  double grown_capacity_mw(double growth) const { return capacity_mw.value_or(installed_mw(fleet)) * growth; }
  std::vector<double> draw_mw(const SupplyConditions& conditions) const;
};

}  // namespace ersim
