#pragma once

#include <string>
#include <vector>

#include "io/results/sweep_grid.hpp"

namespace ersim {

struct MergedRun {
  std::vector<std::string> shards;  ///< These are the shards' folders, in order.
  std::string folder;
};

struct MergePlan {
  SweepGrid grid;               ///< The grid is empty unless the shards are of a sweep.
  std::vector<MergedRun> runs;  ///< There is one run, or one for each cell.
};

/// Refuses the folders, naming every fault, if a shard is missing, repeated, unfinished or of another run.
MergePlan plan_merge(const std::vector<std::string>& folders, const std::string& out);

/// Writes the results.h5 that one run would have.
void merge_shards(const std::vector<std::string>& shards, const std::string& folder);

}  // namespace ersim
