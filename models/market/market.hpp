#pragma once

#include <map>
#include <optional>
#include <string>

#include "models/baseline/method.hpp"
#include "models/grid/energy_price.hpp"
#include "models/market/operations.hpp"
#include "models/market/population.hpp"
#include "models/rules/rule_set.hpp"

namespace ersim {

/// These settings say what ERCOT sets out to buy.
struct Procurement {
  /// The keys are the names of the term and the time period. Each weight replaces the rule set's own.
  std::map<std::string, std::map<std::string, double>> risk_weights;
  /// If set, ERCOT buys this much whatever it costs, and spending limits do not apply.
  std::optional<double> fixed_mw;
  std::map<std::string, double> fixed_mw_by_period;  ///< Each replaces `fixed_mw` in the period named.
};

/// A market holds everything that may differ between the variants of a scenario.
struct Market {
  RuleSet rules;
  Procurement procurement;
  Operations operations;
  BaselineRules baselines;
  EnergyPriceRules energy_prices;
  MarketSpec spec;
  Population population;  ///< It is drawn from `spec`.
};

}  // namespace ersim
