#pragma once

#include <span>
#include <vector>

#include "models/market/physical_resources.hpp"

namespace ersim {

/// One path's world in one term. Every variant lives through the same one.
struct TermWorld {
  PathKey key;
  const GridModel& model;
  std::span<const double> temperatures_f;  ///< Indexed as `model.timeline()` is.
  GridWorld grid;

  double temp_f(Instant time) const { return temperatures_f[model.timeline().hour_index(time)]; }
};

/// What one variant carries from term to term within a path.
struct PathState {
  PathState(const Market& market, const SiteWorld& sites, Term first_term);

  Aggregations aggregations;
  std::vector<Experience> experience;  ///< By QSE.
  std::vector<QseStanding> qses;
  std::vector<ResourceStanding> resources;
  Ledger ledger;
};

/// Lets the grid, ERCOT and the QSEs live through a term on SimGrid, from offers to settlement.
TermRecord run_term(const Market& market, const TermPlan& plan, const TermWorld& world, PathState& state);

}  // namespace ersim
