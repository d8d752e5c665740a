#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "analysis/statistics/estimate.hpp"
#include "io/results/result_file.hpp"

namespace ersim {

/// One metric of one variant, over all paths.
struct VariantSummary {
  Estimate value;
  double p05 = 0;
  double p50 = 0;
  double p95 = 0;
  /// From the first variant, paired.
  Estimate difference;
  /// The difference's interval excludes zero, and it is more than rounding.
  bool clearly_differs = false;
  /// Zero in every path. People are shown a bound in its place: see `unseen_bound`.
  bool never_seen = false;

  /// One path gives no bound.
  bool is_shown_as_bound() const { return never_seen && value.has_error(); }
};

/// With fewer paths, the demo's 95% intervals of cost hold the truth well under 95% of the time
/// (docs/report.md).
inline constexpr std::uint64_t paths_for_sound_intervals = 500;

struct MetricSummary {
  Column metric;
  /// Ordered as the layout's variants are.
  std::vector<VariantSummary> variants;
};

struct RunSummary {
  RunInfo run;
  std::vector<std::string> variants;
  std::vector<MetricSummary> metrics;
};

/// Its difference is from `base`, which holds the same paths.
VariantSummary summarise_variant(std::vector<double> values, std::span<const double> base);

RunSummary summarise(const ResultFile& results);

inline constexpr std::string_view summary_header = "variant,metric,mean,stderr,p05,p50,p95,diff,diff_stderr";

/// The lines of summary.csv below its header, each after `prefix`. One path leaves the errors empty.
std::string summary_rows(const RunSummary& summary, std::string_view prefix = "");

}  // namespace ersim
