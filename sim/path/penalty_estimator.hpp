#pragma once

#include <vector>

#include "models/grid/grid_model.hpp"
#include "models/market/term_plan.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

/// Trial runs of one term, from which bidders learn what the rules will cost them in penalties. They are
/// whole simulated terms, on streams that no path uses, in which everything is offered and bought.
class PenaltyEstimator {
 public:
  PenaltyEstimator(const WorldSpec& world, Term term);

  /// The plan's season has no beliefs yet.
  std::vector<ExpectedPerformance> performance(const Market& market, const TermPlan& plan) const;

 private:
  WeatherModel weather_;
  GridModel grid_;
};

}  // namespace ersim
