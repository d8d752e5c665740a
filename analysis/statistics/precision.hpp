#pragma once

#include <cstdint>

#include "analysis/statistics/summary.hpp"
#include "sim/runner/run.hpp"

namespace ersim {

/// The test is made after each batch of this many paths, so where a run stops does not depend on its workers.
inline constexpr std::uint64_t precision_batch_paths = 100;

struct PrecisionGoal {
  /// A run stops when its `cost_precision` is at most this.
  double share = 0;
  /// A run needs a floor, since its first paths may hold no emergency and so look more alike than paths are.
  std::uint64_t min_paths = 200;
};

/// Returns the widest 95% margin of any variant's cost difference, as a share of the first variant's mean
/// cost. With one variant it takes the margin of that variant's own cost.
double cost_precision(const RunSummary& summary);

/// Ends a run when its cost precision meets the goal.
StoppingTest precision_test(PrecisionGoal goal);

}  // namespace ersim
