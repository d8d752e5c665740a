#pragma once

#include <cstdint>
#include <string>

#include "models/baseline/method.hpp"

namespace ersim {

enum class SiteKind { homes, small_commercial };

/// An aggregation draws its sites from a stock of buildings. Spreads are standard deviations between sites,
/// and are of the logarithm unless they have a unit. Aggregations with equal stocks share one simulation.
struct BuildingStock {
  SiteKind kind = SiteKind::homes;
  double size_spread = 0.35;
  /// Base load is everything but heating and cooling, as a mean over sites and hours.
  double base_load_kw = 0.68;
  double base_load_noise = 0.6;  ///< This is one site's standard deviation over its mean.

  /// A building takes this long to close 63% of its gap to the outdoors.
  double time_constant_hours = 12;
  double insulation_spread = 0.2;
  double internal_gain_f = 3;
  double solar_gain_f = 6;  ///< The sun adds this at its afternoon peak.
  /// This is the deviation of the humidity, cloud and habit that all sites share and no thermometer shows.
  double unseen_weather_f = 1.5;
  double deadband_f = 0.45;

  double cooling_setpoint_f = 76;
  double setpoint_spread_f = 2.5;
  double cooling_kw = 3;  ///< The mean unit draws this while it runs at 95 F.
  /// The median unit can hold its building this far below its free-floating temperature.
  double cooling_lift_f = 44;
  double capacity_spread = 0.18;

  double heating_setpoint_f = 68;
  double electric_heat_share = 0.6;
  double heating_kw = 8;
  double heating_lift_f = 60;

  bool operator==(const BuildingStock&) const = default;
};

/// Returns the defaults for a kind of site.
BuildingStock typical_stock(SiteKind kind);

enum class ControlMethod { cycling, setback, shed };

struct Control {
  ControlMethod method = ControlMethod::cycling;
  double cycling_off_share = 0.5;
  double setback_f = 4;
  /// The QSE sends its signal this long before the ramp ends, or when instructed if that is later.
  Seconds lead = Minutes(15);
};

struct Signal {
  /// This share of sites has a device that gets the signal and works.
  double reach = 0.8;
  double reach_deviation = 0.04;  ///< The reach varies this much between days.
  Seconds mean_delay = Minutes(3);
  /// With this chance the QSE's system fails, and no site gets the signal.
  double failure_chance = 0.01;
};

/// Customers override at an hourly rate that doubles with harsh weather, and rises with drift indoors.
struct OptOut {
  double rate_per_hour = 0.03;  ///< This rate holds at 95 F (or 30 F), with no drift.
  double outdoor_doubling_f = 10;
  double indoor_doubling_f = 2;  ///< Each such drift adds the rate again.
};

struct Recruitment {
  double sites_per_month = 300;  ///< This is the expected number.
  /// A term's recruiting differs from the expected number with this deviation of the logarithm.
  double spread = 0.5;
  /// This share of recruits has the meter history that any baseline but the control group needs.
  double share_with_history = 0.85;
};

struct Churn {
  double share_per_month = 0.01;
  /// This share of controlled customers quits after their first deployment or test.
  double share_per_event = 0.002;
  /// That share grows by this part of itself with each event that they have already had.
  double growth_per_event = 0.15;
  double share_per_degree_hour = 0.002;
};

struct AggregationSpec {
  /// The name keys its random streams, so it must be unique among all resources.
  std::string name;
  std::int64_t initial_sites = 3000;
  BuildingStock stock;
  Control control;
  Signal signal;
  OptOut opt_out;
  Recruitment recruitment;
  Churn churn;
  /// An aggregation may not use `alternate`.
  BaselineMethod baseline = BaselineMethod::regression;
  /// The control-group baseline holds back this many sites, but never more than half of the roster.
  std::int64_t control_group_sites = 300;
};

}  // namespace ersim
