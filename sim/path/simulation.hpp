#pragma once

#include <cstdint>
#include <memory>

#include "models/results/path_result.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

struct Setup;
class Recorder;

/// Returns the metrics that a run would record.
std::vector<Column> metrics_of(const Scenario& scenario);

/// Prepares a scenario once, for any number of paths.
class Simulation {
 public:
  /// Takes about a second for each variant, as bidders rehearse the term and form their beliefs.
  explicit Simulation(const Scenario& scenario, int cores = 1);

  const ResultLayout& layout() const { return layout_; }

  /// Paths may come in any order, and in any process forked from this one.
  PathResult run(std::uint64_t path) const;

 private:
  std::shared_ptr<const Setup> setup_;
  std::shared_ptr<const Recorder> recorder_;
  ResultLayout layout_;
};

}  // namespace ersim
