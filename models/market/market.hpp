#pragma once

#include <map>
#include <string>
#include <vector>

#include "models/baseline/method.hpp"
#include "models/grid/energy_price.hpp"
#include "models/market/operations.hpp"
#include "models/market/population.hpp"
#include "models/rules/rule_set.hpp"

namespace ersim {

/// These settings say what ERCOT sets out to buy. They are laid over the market's rules, and only those are
/// read.
struct Procurement : Demand {
  ByTerm<std::map<std::string, double>> risk_weights;
  ByTerm<StatedLimits> limits;
  ByTerm<std::vector<std::string>> weather_sensitive_periods;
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
