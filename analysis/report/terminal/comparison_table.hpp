#pragma once

#include <string>

#include "analysis/statistics/sweep_summary.hpp"

namespace ersim {

/// Shows the headline metrics of each variant, and then their paired differences.
std::string run_table(const RunSummary& summary);

/// Shows the leading headline metrics, with a row for each cell.
std::string sweep_table(const SweepSummary& sweep);

}  // namespace ersim
