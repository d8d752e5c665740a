#include "analysis/statistics/summary.hpp"

#include <algorithm>
#include <cmath>

namespace ersim {
namespace {

/// Two variants that both spend a whole budget still differ by about this share, in the last bits.
constexpr double rounding_share = 1e-9;

}  // namespace

Direction VariantSummary::direction() const {
  if (!clearly_differs) return Direction::unclear;
  return difference.mean < 0 ? Direction::lower : Direction::higher;
}

Estimate VariantSummary::difference_beyond_rounding() const {
  return difference.excludes_zero() && !clearly_differs ? Estimate{.count = difference.count} : difference;
}

bool MetricSummary::is_ever_seen() const {
  return !std::ranges::all_of(variants, &VariantSummary::never_seen);
}

double MetricSummary::largest_mean() const {
  double largest = 0;
  for (const VariantSummary& variant : variants) largest = std::max(largest, std::abs(variant.value.mean));
  return largest;
}

const MetricSummary* RunSummary::find(std::string_view metric) const {
  const auto found = std::ranges::find(metrics, metric, [](const auto& one) { return one.metric.name; });
  return found == metrics.end() ? nullptr : &*found;
}

VariantSummary summarise_variant(PathValues values, std::span<const double> base) {
  VariantSummary summary{.value = estimate_mean(values), .difference = paired_difference(values, base)};
  summary.clearly_differs = summary.difference.excludes_zero() &&
                            std::abs(summary.difference.mean) > rounding_share * std::abs(summary.value.mean);
  std::ranges::sort(values);
  summary.p05 = sorted_quantile(values, 0.05);
  summary.p50 = sorted_quantile(values, 0.5);
  summary.p95 = sorted_quantile(values, 0.95);
  summary.never_seen = values.front() == 0 && values.back() == 0;
  return summary;
}

RunSummary summarise(const ResultFile& results) {
  RunSummary summary{results.info(), results.layout().variants, {}};
  for (const Column& metric : results.layout().metrics) {
    const PathValues base = results.metric(0, metric.name);
    MetricSummary& row = summary.metrics.emplace_back(MetricSummary{metric, {}});
    for (std::size_t variant = 0; variant < summary.variants.size(); ++variant)
      row.variants.push_back(summarise_variant(results.metric(variant, metric.name), base));
  }
  return summary;
}

}  // namespace ersim
