#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "analysis/statistics/summary.hpp"

namespace ersim {

/// A cell of a sweep, named by its values.
struct LabelledSummary {
  std::string label;
  RunSummary summary;
};

/// In the order first met: a sweep may vary the variants too.
std::vector<std::string> all_variants(const std::vector<LabelledSummary>& cells);

std::pair<std::uint64_t, std::uint64_t> fewest_and_most_paths(const std::vector<LabelledSummary>& cells);

}  // namespace ersim
