#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/statistics/estimate.hpp"
#include "io/results/result_file.hpp"

namespace ersim {

/// With fewer paths, the demo's 95% intervals of cost hold the truth well under 95% of the time
/// (docs/report.md).
inline constexpr std::uint64_t paths_for_sound_intervals = 500;

enum class Direction { lower, higher, unclear };

/// Summarises one metric of one variant over all paths.
struct VariantSummary {
  Estimate value;
  double p05 = 0;
  double p50 = 0;
  double p95 = 0;
  /// The difference is taken from the first variant, path by path.
  Estimate difference;
  /// A difference is clear if its interval excludes zero and it is more than rounding.
  bool clearly_differs = false;
  /// The metric is zero in every path.
  bool never_seen = false;

  /// A bound on the chance stands in for a mean that was never seen, but one path gives no bound.
  bool is_shown_as_bound() const { return never_seen && value.has_error(); }
  Direction direction() const;
  /// Returns the difference, or zero where only rounding keeps its interval from zero.
  Estimate difference_beyond_rounding() const;
};

struct MetricSummary {
  Column metric;
  /// The variants come in the run's order.
  std::vector<VariantSummary> variants;

  bool is_ever_seen() const;
  /// Returns the largest of the variants' means, without its sign.
  double largest_mean() const;
};

struct RunSummary {
  RunInfo run;
  std::vector<std::string> variants;
  std::vector<MetricSummary> metrics;

  /// Returns null if the run has no such metric.
  const MetricSummary* find(std::string_view metric) const;
};

/// Takes the difference from `base`, which holds the same paths.
VariantSummary summarise_variant(PathValues values, std::span<const double> base);

RunSummary summarise(const ResultFile& results);

}  // namespace ersim
