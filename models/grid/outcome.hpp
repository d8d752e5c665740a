#pragma once

#include <span>
#include <vector>

#include "models/calendar/time.hpp"
#include "models/rules/alerts.hpp"

namespace ersim {

/// Records one interval that the operator opened.
struct EmergencyInterval {
  Instant start;
  AlertLevel level = AlertLevel::normal;
  bool ers_deployed = false;
  double load_mw = 0;      ///< This is the hour's load, before any emergency action.
  double margin_mw = 0;    ///< The margin is the reserves before any emergency action.
  double reserves_mw = 0;  ///< Reserves count every curtailment, and firm load shed.
  double ers_mw = 0;       ///< It is negative in snapback.
  double load_resources_mw = 0;
  double early_curtailment_mw = 0;
  double shed_mw = 0;
  double price_usd_per_mwh = 0;
  /// The same price rules give this with ERS's MW back on the grid.
  double price_without_ers_usd_per_mwh = 0;
  /// They give this with the MW of both ERS and Load Resources back on the grid.
  double price_without_either_usd_per_mwh = 0;
};

/// Measures how far a deployment pushed the price under what it would have been. A rise counts as 0.
struct PriceReversal {
  double deployed_hours = 0;
  double reversed_hours = 0;
  double mean_usd_per_mwh = 0;  ///< The mean is over the deployed intervals, and is 0 if there are none.
  double deepest_usd_per_mwh = 0;
  /// This much moves from generators to load, if all load served were settled at the real-time price.
  double revenue_moved_usd = 0;

  bool reversed() const { return reversed_hours > 0; }
};

/// Measures ERS's reversal in the deployed intervals that touch `span`, which is one event or a whole term.
PriceReversal ers_reversal(std::span<const EmergencyInterval> log, TimeSpan span);
/// Measures the further fall that Load Resources cause, over the intervals in which they are deployed.
PriceReversal load_resource_reversal(std::span<const EmergencyInterval> log, TimeSpan span);

/// Sums up the grid in one variant's term.
struct GridOutcome {
  double unserved_mwh = 0;
  double unserved_value_usd = 0;  ///< Unserved energy is priced at the value of lost load.
  double loss_of_load_hours = 0;
  double alert_days = 0;  ///< An alert day is one that reaches EEA1.
  double eea2_days = 0;
  double alert_hours = 0;       ///< An alert hour is at EEA1 or above.
  double lowest_margin_mw = 0;  ///< The margin is the reserves before any emergency action.

  PriceReversal reversal;
  PriceReversal load_resource_reversal;
  /// There is one for each unbroken run of intervals with ERS deployed, in order.
  std::vector<PriceReversal> event_reversals;

  /// A MW that burns 10 MMBtu of gas for each MWh would have earned this much above its fuel.
  double peaker_net_margin_usd_per_mw = 0;
  /// That MW would have earned this much more at the prices without ERS. Snapback makes up for some of it.
  double peaker_margin_lost_to_ers_usd_per_mw = 0;
  double peaker_margin_lost_to_load_resources_usd_per_mw = 0;

  double hours_at_or_above_1000_usd = 0;
};

/// These figures describe the world itself, for comparison with the record.
struct GridSummary {
  double peak_load_mw = 0;
  double median_price_usd_per_mwh = 0;
};

}  // namespace ersim
