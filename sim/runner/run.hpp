#pragma once

#include <cstdint>
#include <functional>

#include "io/results/output_folder.hpp"
#include "io/results/run_info.hpp"
#include "models/results/path_result.hpp"
#include "sim/runner/workers.hpp"

namespace ersim {

/// A job is all that the runner needs of a model.
struct Job {
  ResultLayout layout;
  PathFunction simulate;
};

/// The test sees every path of a run once and in order, saved ones included. Returning true ends the run with
/// that path.
using StoppingTest = std::function<bool(const ResultLayout&, const PathResult&)>;

struct RunPlan {
  RunInfo run;
  IfOccupied if_occupied = IfOccupied::refuse;
  int workers = 1;
  StoppingTest has_enough;                                 ///< It may be empty.
  std::function<void(std::uint64_t paths_done)> progress;  ///< It may be empty.
};

/// Gives the folder its results.h5. `prepare` is called only if there are paths to simulate, and before
/// anything is replaced. After any failure, IfOccupied::resume finishes with the numbers of an unbroken run.
void run_paths(const OutputFolder& folder, const RunPlan& plan, const std::function<Job()>& prepare);

}  // namespace ersim
