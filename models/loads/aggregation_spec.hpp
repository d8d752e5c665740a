#pragma once

#include <cstdint>
#include <string>

#include "models/baseline/method.hpp"

namespace ersim {

enum class SiteKind { homes, small_commercial };

/// The buildings that an aggregation draws its sites from. Spreads are standard deviations between sites:
/// of the logarithm, unless they have a unit. Aggregations with equal stocks share one simulation.
struct BuildingStock {
  SiteKind kind = SiteKind::homes;
  double size_spread = 0.35;
  /// All but heating and cooling, as a mean over sites and hours.
  double base_load_kw = 0.68;
  double base_load_noise = 0.6;  ///< One site's deviation, over its mean.

  /// The time that a building takes to close 63% of its gap to the outdoors.
  double time_constant_hours = 12;
  double insulation_spread = 0.2;
  double internal_gain_f = 3;
  double solar_gain_f = 6;  ///< At its afternoon peak.
  /// Deviation of the humidity, cloud and habit that all sites share and no thermometer shows.
  double unseen_weather_f = 1.5;
  double deadband_f = 0.45;

  double cooling_setpoint_f = 76;
  double setpoint_spread_f = 2.5;
  double cooling_kw = 3;  ///< Mean draw while running, at 95 F.
  /// How far below its free-floating temperature the median unit can hold its building.
  double cooling_lift_f = 44;
  double capacity_spread = 0.18;

  double heating_setpoint_f = 68;
  double electric_heat_share = 0.6;
  double heating_kw = 8;
  double heating_lift_f = 60;

  bool operator==(const BuildingStock&) const = default;
};

/// The defaults for a kind of site.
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
  /// The share of sites whose device gets the signal and works.
  double reach = 0.8;
  double reach_deviation = 0.04;  ///< Between deployments.
  Seconds mean_delay = Minutes(3);
  /// The chance that the QSE's system fails, so that no site gets the signal.
  double failure_chance = 0.01;
};

/// Overrides per hour: `rate_per_hour`, doubling with heat outdoors (or cold), and rising with drift indoors.
struct OptOut {
  double rate_per_hour = 0.03;  ///< At 95 F (or 30 F), with no drift.
  double outdoor_doubling_f = 10;
  double indoor_doubling_f = 2;  ///< Each such drift adds the rate again.
};

struct Recruitment {
  double sites_per_month = 300;  ///< Expected.
  /// Log deviation of a term's recruiting from what was expected.
  double spread = 0.5;
  /// The share of recruits with the meter history that any baseline but the control group needs.
  double share_with_history = 0.85;
};

struct Churn {
  double share_per_month = 0.01;
  /// The share of controlled customers who quit after their first deployment or test.
  double share_per_event = 0.002;
  /// That share grows by this part of itself with each event already sat through.
  double growth_per_event = 0.15;
  double share_per_degree_hour = 0.002;
};

struct AggregationSpec {
  /// Keys its random streams: unique among all resources.
  std::string name;
  std::int64_t initial_sites = 3000;
  BuildingStock stock;
  Control control;
  Signal signal;
  OptOut opt_out;
  Recruitment recruitment;
  Churn churn;
  /// Any but `alternate`.
  BaselineMethod baseline = BaselineMethod::regression;
  /// Held back on the control-group baseline, but never more than half of the roster.
  std::int64_t control_group_sites = 300;
};

}  // namespace ersim
