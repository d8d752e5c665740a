#pragma once

#include <cstdint>
#include <functional>

#include "io/results/run_info.hpp"
#include "models/results/path_result.hpp"

namespace ersim {

inline constexpr int max_workers = 512;

using PathFunction = std::function<PathResult(std::uint64_t path)>;

/// Returns the number of cores that this process may use.
int default_workers();

/// Calls `simulate` in forked processes, and `accept` in this one, in the order of the paths, until `accept`
/// returns false. Throws if a path throws or a worker dies. No worker outlives the call or this process.
void run_on_workers(const PathFunction& simulate, PathRange paths, int workers,
                    const std::function<bool(const PathResult&)>& accept);

}  // namespace ersim
