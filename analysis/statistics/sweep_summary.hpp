#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "analysis/statistics/summary.hpp"
#include "io/results/sweep_grid.hpp"

namespace ersim {

/// Holds one metric of one variant in one cell.
struct SweepPoint {
  std::size_t cell = 0;
  std::size_t variant = 0;  ///< This is a position in `SweepSummary::variants`.
  bool is_base = false;     ///< The variant comes first in its cell, so the others are compared with it.
  VariantSummary summary;
};

/// Follows one metric over the whole sweep.
struct SweepTrend {
  Column metric;
  std::vector<SweepPoint> points;
  std::ranges::minmax_result<SweepPoint> bases;  ///< These bases have the lowest and the highest mean.
  /// Each variant has a count of the cells in which it lies in each direction from the base.
  std::vector<std::map<Direction, std::size_t>> directions;
  double largest_mean = 0;
  bool is_ever_seen = false;
  bool ever_differs = false;
  /// Some variant is clearly lower in one cell and clearly higher in another.
  bool changes_sign = false;
};

struct SweepSummary {
  SweepGrid grid;
  std::vector<std::string> keys;
  std::vector<RunSummary> cells;
  std::vector<std::string> labels;  ///< Each cell is named by its values of the keys.
  /// A sweep may vary the variants too, so these are the variants of all cells, in the order first met.
  std::vector<std::string> variants;
  bool has_one_base = true;  ///< The same variant comes first in every cell.
  std::uint64_t fewest_paths = 0;
  std::uint64_t most_paths = 0;
  /// Each headline metric of the first cell has a trend.
  std::vector<SweepTrend> trends;
};

SweepSummary summarise_sweep(const std::string& folder);

}  // namespace ersim
