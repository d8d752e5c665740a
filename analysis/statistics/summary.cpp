#include "analysis/statistics/summary.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

#include "io/text/format.hpp"

namespace ersim {
namespace {

/// Two variants that both spend a whole budget still differ by about this share, in the last bits.
constexpr double rounding_share = 1e-9;

std::string with_error(const Estimate& estimate) {
  if (!estimate.has_error()) return fmt::format("{},", estimate.mean);
  return fmt::format("{},{}", estimate.mean, estimate.standard_error);
}

}  // namespace

VariantSummary summarise_variant(std::vector<double> values, std::span<const double> base) {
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
    const std::vector<double> base = results.metric(0, metric.name);
    MetricSummary& row = summary.metrics.emplace_back(MetricSummary{metric, {}});
    for (std::size_t variant = 0; variant < summary.variants.size(); ++variant)
      row.variants.push_back(summarise_variant(results.metric(variant, metric.name), base));
  }
  return summary;
}

std::string summary_rows(const RunSummary& summary, std::string_view prefix) {
  std::string rows;
  for (std::size_t variant = 0; variant < summary.variants.size(); ++variant) {
    for (const auto& [metric, variants] : summary.metrics) {
      const VariantSummary& cell = variants[variant];
      rows += fmt::format("{}{},{},{},{},{},{},{}\n", prefix, csv_text(summary.variants[variant]),
                          csv_text(metric.name), with_error(cell.value), cell.p05, cell.p50, cell.p95,
                          with_error(cell.difference));
    }
  }
  return rows;
}

}  // namespace ersim
