#pragma once

#include <cmath>

#include "models/loads/aggregation_spec.hpp"

namespace ersim {

/// A unit is an air conditioner or a heater, with its thermostat. A heater has a negative lift.
struct Unit {
  double setpoint_f = 0;
  /// Running without pause, it holds the building this far below its free-floating temperature.
  double lift_f = 0;
  double kw = 0;
};

/// A building is one thermal mass: time_constant * d(indoor)/dt = free_floating - indoor - running * lift.
/// A site's size multiplies its kW and changes no temperature, so it is not part of this.
struct Building {
  double time_constant_hours = 0;
  Unit cooling;
  Unit heating;
};

/// Returns the building that lies so many standard deviations from the stock's median in each respect.
Building building_at(const BuildingStock& stock, double leakiness, double setpoint, double capacity);

/// Returns the mean square of size over sites, whose mean size is 1.
inline double mean_square_size(const BuildingStock& stock) {
  return std::exp(stock.size_spread * stock.size_spread);
}

/// Every site of a stock faces these conditions for one hour.
struct SiteConditions {
  float outdoor_f = 0;
  float free_floating_f = 0;  ///< The indoors would settle here with no heating or cooling.
  float base_kw = 0;
  /// This is a running unit's kW over its rating, as compressors work harder in the heat.
  float draw = 1;
  bool cooling = true;
};

/// Returns the share of sites whose unit, in these conditions, is electric.
inline double electric_share(const BuildingStock& stock, const SiteConditions& conditions) {
  return conditions.cooling ? 1 : stock.electric_heat_share;
}

/// Turns the weather of successive hours into a stock's conditions.
class SiteClimate {
 public:
  SiteClimate(const BuildingStock& stock, double first_outdoor_f)
      : stock_(stock), shell_f_(first_outdoor_f) {}

  /// `unseen` is in standard deviations.
  SiteConditions next_hour(double outdoor_f, double unseen, int clock_hour, bool business_day);

 private:
  const BuildingStock& stock_;
  double shell_f_;  ///< The walls and roof have this temperature, which trails the air's.
};

/// Returns the overrides per site and hour, among sites that have not yet drifted.
double opt_out_rate(const OptOut& opt_out, const SiteConditions& conditions);

/// Base load wanders about its mean, and forgets where it was over this time.
inline constexpr double base_load_memory_hours = 1.5;

}  // namespace ersim
