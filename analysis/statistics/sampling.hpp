#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "analysis/statistics/summary.hpp"

// These describe how results vary from path to path, in data whose size does not grow with the paths.
namespace ersim {

struct HistogramBin {
  std::size_t variant = 0;
  double from = 0;
  double to = 0;
  double share_of_paths = 0;
  /// The bin holds all that lies beyond the equal bins on one side.
  bool is_far_tail = false;
};

/// Gives all variants the same bins, and leaves out the empty ones. A single path has no histogram.
std::vector<HistogramBin> histograms(std::size_t variants,
                                     const std::function<PathValues(std::size_t variant)>& values_of);
std::vector<HistogramBin> histograms(const ResultFile& results, std::string_view metric);

/// Estimates a variant's difference from the first, or the first's own mean, as paths were added. The counts
/// of paths are evenly spaced on a logarithmic axis. A run of ten paths or fewer has none.
std::vector<Estimate> convergence(const ResultFile& results, std::string_view metric, std::size_t variant);

}  // namespace ersim
