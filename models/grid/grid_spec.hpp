#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "models/calendar/series.hpp"
#include "models/grid/energy_price.hpp"
#include "models/grid/margins.hpp"
#include "models/grid/supply/supply.hpp"
#include "models/grid/system_load.hpp"
#include "models/rules/alerts.hpp"

namespace ersim {

struct OperatorPolicy {
  double load_resources_mw = 1100;
  /// A level ends, and a deployment is recalled, only with reserves this far above its threshold.
  double hysteresis_mw = 300;
  /// ERS is kept deployed if it would be needed again within this time.
  Seconds recall_outlook = Hours(2);

  /// Says whether a deployment can end, because the margin is clear of its limit and will stay so.
  bool can_do_without(const Margins& margins, std::size_t interval, double limit_mw) const {
    return margins[interval] >= limit_mw + hysteresis_mw &&
           !margins.dips_below(interval, limit_mw, recall_outlook);
  }
};

struct ScriptedOutage {
  Instant start;
  Seconds length = Hours(1);
  double mw = 0;

  TimeSpan span() const { return {start, start + length}; }
};

/// Holds reserves, before any deployment, low enough for the level under each variant's own thresholds.
struct ScriptedAlert {
  Instant start;
  Seconds length = Hours(1);
  AlertLevel level = AlertLevel::eea2;

  TimeSpan span() const { return {start, start + length}; }
};

/// All variants share this grid. The defaults describe ERCOT in 2013, and are assumptions. A calibration
/// gives `load`, `offers` and each asset's `fitted`.
struct GridSpec {
  SystemLoadModel load;
  Supply supply;
  EnergyOfferStack offers;

  // Each of these hourly series replaces its model wherever it has a value.
  std::optional<Series> replay_load_mw;
  std::map<std::string, Series> replay_supply_mw;  ///< The key is an asset's name.
  /// This multiplies load, whether modelled or replayed.
  double load_factor = 1;

  /// Capacities are those of this year, and keep pace with load in others. Empty holds them fixed.
  std::optional<int> capacity_year = 2013;
  OperatorPolicy operations;

  ScarcityRamp scarcity;
  /// Empty means the price at which the offers were fitted.
  std::optional<double> gas_usd_per_mmbtu;
  double value_of_lost_load_usd_per_mwh = 6700;

  std::vector<ScriptedOutage> outages;
  std::vector<ScriptedAlert> alerts;
};

}  // namespace ersim
