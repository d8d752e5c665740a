#pragma once

#include <vector>

#include "models/core/numbers.hpp"
#include "models/weather/summary.hpp"
#include "sim/path/path.hpp"

namespace ersim {

/// These sums cover one service type in one time period.
struct PeriodTally {
  double offered_mw = 0;
  double awarded_mw = 0;
  double self_provided_mw = 0;
  double delivered_mw = 0;
  double payment_usd = 0;
  WeightedMean price;  ///< Competitive awards are weighted by MW.
  double highest_price = 0;
};

/// These sums cover a set of resources. MWh are MW times hours under award.
struct ResourceTally {
  double awarded_mwh = 0;
  double delivered_mwh = 0;
  double withheld_usd = 0;
  double payment_usd = 0;
  double cost_usd = 0;
  double awarded = 0;  ///< This and the members below count resources.
  double squared = 0;
  double cubed = 0;
  double slow_starts = 0;
  double exhausted = 0;
  double renewed = 0;
  double suspended = 0;

  double profit_usd() const { return payment_usd - cost_usd; }
};

/// These sums cover a set of events and tests.
struct ResponseTally {
  double count = 0;
  double true_mwh = 0;
  double measured_mwh = 0;
  double absolute_error_mwh = 0;
  double site_degree_hours = 0;
  WeightedMean opted_out_share;
  double late = 0;  ///< This counts the instructions that came after the ramp had ended.

  void add(const TrueResponse& response, Seconds ramp);
};

/// No variant changes these figures of a term's world.
struct WorldTally {
  WeatherSummary weather;
  GridSummary grid;
  Instant peak_hour;
};
WorldTally tally_world(const SimulatedTerm& simulated);

/// Metrics and tables are made from these sums.
struct Tally {
  Tally(const SimulatedTerm& simulated, const WorldTally& world);

  const SimulatedTerm& simulated;
  const WorldTally& world;
  const TermRecord& record;
  double hours;
  GridOutcome without_ers;

  std::vector<ByPeriod<PeriodTally>> period_tallies;  ///< Each service type has a tally for each time period.
  ResourceTally all;
  ResourceTally weather_sensitive;
  ResourceTally aggregations;  ///< These may serve as weather-sensitive or as standard resources.
  std::vector<ResourceTally> qses;
  ResponseTally events;
  ResponseTally tests;
  ResponseTally aggregation_responses;
};

}  // namespace ersim
