#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "models/grid/grid_model.hpp"
#include "models/market/term_plan.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

/// The set-up is all of a scenario that is the same in every path. A copy is cheap enough to change and run
/// again.
struct Setup {
  std::shared_ptr<const Scenario> scenario;
  std::vector<Term> terms;
  WeatherModel weather;
  GridModel grid;
  std::vector<std::vector<TermPlan>> plans;  ///< Plans are indexed by variant, then by term.

  const Market& market(std::size_t variant) const { return scenario->variants[variant].market; }
};

/// Rates the aggregations, and has the bidders of each variant rehearse and form their beliefs.
Setup prepare(const Scenario& scenario, int cores = 1);

}  // namespace ersim
