#pragma once

#include <string>

#include "analysis/statistics/summary.hpp"

namespace ersim {

/// Writes everything in a run's folder that is derived from its results.h5.
RunSummary finish_run(const std::string& folder);

/// Writes everything in a sweep's folder that is derived from its finished cells. Returns its terminal table.
std::string finish_sweep(const std::string& folder);

/// Writes report.html again for a run, or for a sweep and each of its cells. Returns the file's path.
std::string rebuild_report(const std::string& folder);

}  // namespace ersim
