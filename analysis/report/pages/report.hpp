#pragma once

#include <string>
#include <vector>

#include "analysis/statistics/sweep_summary.hpp"
#include "io/results/sweep_grid.hpp"

namespace ersim {

// Each gives the text of a report.html (docs/report.md).

std::string run_report(const ResultFile& results, const RunSummary& summary);
std::string sweep_report(const SweepGrid& grid, const std::vector<LabelledSummary>& cells);

}  // namespace ersim
