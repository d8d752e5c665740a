#pragma once

#include <string>
#include <vector>

#include "analysis/statistics/sweep_summary.hpp"

namespace ersim {

inline constexpr std::size_t most_table_columns = 100;

/// For a terminal: the headline metrics of each variant, then their paired differences.
std::string run_table(const RunSummary& summary);

/// For a terminal: the leading headline metrics, with a row for each cell. `keys` says what the labels are.
std::string sweep_table(const std::string& keys, const std::vector<LabelledSummary>& cells);

}  // namespace ersim
