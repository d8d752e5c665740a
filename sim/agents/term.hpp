#pragma once

#include <span>
#include <vector>

#include "models/market/physical_resources.hpp"

namespace ersim {

/// This is one path's world in one term. Every variant is simulated in the same one.
struct TermWorld {
  PathKey key;
  const GridModel& model;
  std::span<const double> temperatures_f;  ///< They are indexed as `model.timeline()` is.
  GridWorld grid;

  double temp_f(Instant time) const { return temperatures_f[model.timeline().hour_index(time)]; }
};

/// One variant carries this state from term to term within a path.
struct PathState {
  PathState(const Market& market, const SiteWorld& sites, Term first_term);

  Aggregations aggregations;
  std::vector<LearnerState> learners;  ///< Each QSE has one.
  std::vector<QseStanding> qses;
  std::vector<ResourceStanding> resources;
  YearlyFunds funds;
};

/// Simulates the grid, ERCOT and the QSEs through a term on SimGrid, from offers to settlement.
TermRecord run_term(const Market& market, const TermPlan& plan, const TermWorld& world, PathState& state);

}  // namespace ersim
