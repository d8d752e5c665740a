#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "sim/runner/run.hpp"

/// The toy is a model simple enough to work out by hand, for tests of the runner and the results.
namespace ersim::test {

/// It has the variants "base" and "dear", the metrics `cost_usd` and `unserved_mwh`, and a table `qses` of
/// `qse` and `payment_usd`.
ResultLayout toy_layout();

/// Base costs 100 + 10 (path % 5), and dear 4 more on even paths and 6 more on odd ones. Nothing is unserved.
/// The table has path % 3 rows, and row r pays QSE r the cost / (r + 1).
PathResult toy_path(std::uint64_t path);

RunInfo toy_info(std::uint64_t paths, Shard shard = {});

/// Runs the toy, or `simulate` in its place.
void run_toy(const std::string& folder, const RunPlan& plan, const PathFunction& simulate = toy_path);

/// Says whether the folder's results are exactly these paths of the toy.
bool holds_toy_paths(const std::string& folder, PathRange paths);

/// Runs `work` in a process of its own, as a command would, and returns what it threw, or "signal N", or "".
std::string failure_in_child(const std::function<void()>& work);

/// Returns the names in a folder, sorted.
std::vector<std::string> names_in(const std::string& folder);

}  // namespace ersim::test
