#include "analysis/statistics/comparisons.hpp"

#include <algorithm>
#include <cmath>

namespace ersim {

std::optional<double> percent_difference(const MetricSummary& metric, std::size_t variant) {
  const Estimate& base = metric.variants[0].value;
  if (base.mean <= 4 * base.margin()) return std::nullopt;
  return 100 * std::abs(metric.variants[variant].difference.mean) / base.mean;
}

Ranking rank_variants(const ResultFile& results, const MetricSummary& metric) {
  const auto& [column, variants] = metric;
  // ERCOT buys MW, and pays for or suffers most of the rest.
  Ranking ranking{.highest_leads = column.units == "MW" || column.units == "count" ||
                                   column.name.ends_with("profit_usd") || column.name.starts_with("avoided_"),
                  .any_differs = std::ranges::any_of(variants, &VariantSummary::clearly_differs)};
  const auto mean = [](const VariantSummary& variant) { return variant.value.mean; };
  const auto lowest = std::ranges::min_element(variants, {}, mean);
  const auto highest = std::ranges::max_element(variants, {}, mean);
  ranking.is_trivial =
      ranking.any_differs && mean(*highest) - mean(*lowest) < 0.001 * std::abs(mean(variants[0]));
  const auto best = static_cast<std::size_t>((ranking.highest_leads ? highest : lowest) - variants.begin());
  const PathValues leading = results.metric(best, column.name);
  for (std::size_t i = 0; i < variants.size(); ++i) {
    if (!summarise_variant(results.metric(i, column.name), leading).clearly_differs)
      ranking.leaders.push_back(i);
  }
  return ranking;
}

SplitMeans split_means(const ResultFile& results, std::string_view metric, std::string_view condition) {
  const PathValues values = results.metric(0, metric);
  const PathValues conditions = results.metric(0, condition);
  RunningMean with;
  RunningMean without;
  for (std::size_t i = 0; i < values.size(); ++i) (conditions[i] != 0 ? with : without).add(values[i]);
  return {with.estimate(), without.estimate()};
}

std::optional<Estimate> ratio_of_totals(const ResultFile& results, std::size_t variant,
                                        std::string_view numerator, std::string_view denominator) {
  const PathValues denominators = results.metric(variant, denominator);
  if (estimate_mean(denominators).mean == 0) return std::nullopt;
  return ratio_of_means(results.metric(variant, numerator), denominators);
}

}  // namespace ersim
