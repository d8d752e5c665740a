#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "io/results/output_folder.hpp"
#include "io/results/run_info.hpp"

namespace ersim {

/// A run goes to Slurm as an array with a task for each shard, and a merge that waits for them all.
struct Submission {
  RunInfo run;
  std::uint64_t shards = 1;
  int workers = 1;  ///< Each shard gets this many cores.
  IfOccupied if_occupied = IfOccupied::refuse;
  std::string folder;
  /// Both jobs get these options, each as one word such as `--partition=short`.
  std::vector<std::string> sbatch_options;
};

struct SubmittedJobs {
  std::string array;
  std::string merge;
};

/// Returns the scripts and the sbatch commands, for people to read. Refuses what `submit` would, and writes
/// nothing.
std::string describe_submission(const Submission& submission);

SubmittedJobs submit(const Submission& submission);

}  // namespace ersim
