#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "analysis/statistics/summary.hpp"

namespace ersim {

/// Returns the size of a variant's difference as a percentage of the first variant's mean, or nothing where
/// that mean is too uncertain to divide by.
std::optional<double> percent_difference(const MetricSummary& metric, std::size_t variant);

struct Ranking {
  bool highest_leads = false;
  /// These are the variant with the best mean and every other that is not clearly behind it, pair by pair.
  std::vector<std::size_t> leaders;
  /// Some variant clearly differs from the first.
  bool any_differs = false;
  /// Pairing makes even a difference of under 0.1% clear, and that is no ground to name a leader.
  bool is_trivial = false;
};

Ranking rank_variants(const ResultFile& results, const MetricSummary& metric);

struct SplitMeans {
  Estimate with;
  Estimate without;

  /// The condition holds in some paths, but in no more than half.
  bool is_rare() const { return with.count > 0 && with.count <= without.count; }
  /// With so few paths behind it, a mean is too far from normal for its interval to be trusted.
  bool is_rough() const { return with.count < 30; }
};

/// Averages the first variant's `metric` over the paths in which the metric `condition` is not zero, and over
/// the rest.
SplitMeans split_means(const ResultFile& results, std::string_view metric, std::string_view condition);

/// Divides one metric's total over all paths by another's. Returns nothing if the divisor is zero.
std::optional<Estimate> ratio_of_totals(const ResultFile& results, std::size_t variant,
                                        std::string_view numerator, std::string_view denominator);

}  // namespace ersim
