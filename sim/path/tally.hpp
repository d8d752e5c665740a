#pragma once

#include <vector>

#include "models/core/numbers.hpp"
#include "models/weather/summary.hpp"
#include "sim/path/path.hpp"

namespace ersim {

/// One service type in one time period.
struct PeriodTally {
  double offered_mw = 0;
  double awarded_mw = 0;
  double self_provided_mw = 0;
  double delivered_mw = 0;
  double payment_usd = 0;
  WeightedMean price;  ///< Of competitive awards, by MW.
  double highest_price = 0;
};

/// Sums over a set of resources. MWh are MW times hours under award.
struct ResourceTally {
  double awarded_mwh = 0;
  double delivered_mwh = 0;
  double withheld_usd = 0;
  double payment_usd = 0;
  double cost_usd = 0;
  double awarded = 0;  ///< How many.
  double squared = 0;
  double cubed = 0;
  double slow_starts = 0;
  double exhausted = 0;
  double renewed = 0;
  double suspended = 0;

  double profit_usd() const { return payment_usd - cost_usd; }
};

/// Sums over a set of events and tests.
struct ResponseTally {
  double count = 0;
  double true_mwh = 0;
  double measured_mwh = 0;
  double absolute_error_mwh = 0;
  double site_degree_hours = 0;
  WeightedMean opted_out_share;
  double late = 0;  ///< Instructions that came after the ramp had ended.

  void add(const TrueResponse& response, Seconds ramp);
};

/// The figures of a term's world that no variant changes.
struct WorldTally {
  WeatherSummary weather;
  GridSummary grid;
  Instant peak_hour;
};
WorldTally tally_world(const SimulatedTerm& simulated);

/// The sums that metrics and tables are made of.
struct Tally {
  Tally(const SimulatedTerm& simulated, const WorldTally& world);

  const SimulatedTerm& simulated;
  const WorldTally& world;
  const TermRecord& record;
  double hours;
  GridOutcome without_ers;

  std::vector<ByPeriod<PeriodTally>> lots;  ///< By type.
  ResourceTally all;
  ResourceTally weather_sensitive;
  ResourceTally aggregations;  ///< On any terms.
  std::vector<ResourceTally> qses;
  ResponseTally events;
  ResponseTally tests;
  ResponseTally of_aggregations;

  /// Awarded, as a mean over the hours that those loads serve.
  double weather_sensitive_mw() const;
  double awarded_mw_at(Instant time) const;
  /// Of the competitive awards in the time period of that name, by MW.
  double mean_price(const std::string& period) const;
};

}  // namespace ersim
