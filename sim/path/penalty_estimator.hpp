#pragma once

#include <vector>

#include "models/grid/grid_model.hpp"
#include "models/market/term_plan.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

/// Estimates what the rules will cost bidders in penalties and pay them for energy, from the trial terms that
/// `market.rehearsals` counts. They are whole simulated terms, on streams that no path uses, in which
/// everything is offered and bought.
class PenaltyEstimator {
 public:
  PenaltyEstimator(const WorldSpec& world, Term term);

  /// The plan's expectations must have no beliefs yet.
  std::vector<ExpectedPerformance> performance(const Market& market, const TermPlan& plan) const;

 private:
  WeatherModel weather_;
  GridModel grid_;
};

}  // namespace ersim
