#include "analysis/statistics/sweep_summary.hpp"

#include <algorithm>

namespace ersim {

std::vector<std::string> all_variants(const std::vector<LabelledSummary>& cells) {
  std::vector<std::string> variants;
  for (const LabelledSummary& cell : cells) {
    for (const std::string& variant : cell.summary.variants) {
      if (std::ranges::count(variants, variant) == 0) variants.push_back(variant);
    }
  }
  return variants;
}

std::pair<std::uint64_t, std::uint64_t> fewest_and_most_paths(const std::vector<LabelledSummary>& cells) {
  std::vector<std::uint64_t> paths;
  for (const LabelledSummary& cell : cells) paths.push_back(own_paths(cell.summary.run).size());
  const auto [fewest, most] = std::ranges::minmax(paths);
  return {fewest, most};
}

}  // namespace ersim
