#include "analysis/statistics/sweep_summary.hpp"

#include <fmt/format.h>
#include <limits>

namespace ersim {
namespace {

SweepTrend trend_of(const Column& metric, const SweepSummary& sweep) {
  SweepTrend trend{metric};
  trend.directions.resize(sweep.variants.size());
  std::vector<SweepPoint> bases;
  for (std::size_t cell = 0; cell < sweep.cells.size(); ++cell) {
    const MetricSummary* const found = sweep.cells[cell].find(metric.name);
    if (found == nullptr) continue;
    trend.largest_mean = std::max(trend.largest_mean, found->largest_mean());
    trend.is_ever_seen = trend.is_ever_seen || found->is_ever_seen();
    for (std::size_t i = 0; i < found->variants.size(); ++i) {
      const auto name = std::ranges::find(sweep.variants, sweep.cells[cell].variants[i]);
      const auto variant = static_cast<std::size_t>(name - sweep.variants.begin());
      trend.points.push_back({cell, variant, i == 0, found->variants[i]});
      if (i == 0) bases.push_back(trend.points.back());
      if (i > 0) ++trend.directions[variant][found->variants[i].direction()];
    }
  }
  trend.bases = std::ranges::minmax(bases, {}, [](const auto& base) { return base.summary.value.mean; });
  for (const auto& counts : trend.directions) {
    const std::size_t signs = counts.count(Direction::lower) + counts.count(Direction::higher);
    trend.ever_differs = trend.ever_differs || signs > 0;
    trend.changes_sign = trend.changes_sign || signs == 2;
  }
  return trend;
}

}  // namespace

SweepSummary summarise_sweep(const std::string& folder) {
  SweepSummary sweep{.grid = read_grid(folder), .fewest_paths = std::numeric_limits<std::uint64_t>::max()};
  for (const SweepAxis& axis : sweep.grid) sweep.keys.push_back(axis.key);
  for (std::size_t cell = 0; cell < cell_count(sweep.grid); ++cell) {
    const ResultFile results = open_results(cell_folder(folder, cell));
    sweep.cells.push_back(summarise(results));
    sweep.labels.push_back(fmt::format("{}", fmt::join(cell_values(sweep.grid, cell), ", ")));
    sweep.fewest_paths = std::min(sweep.fewest_paths, results.paths().size());
    sweep.most_paths = std::max(sweep.most_paths, results.paths().size());
    for (const std::string& variant : results.layout().variants) {
      if (std::ranges::count(sweep.variants, variant) == 0) sweep.variants.push_back(variant);
    }
    if (results.layout().variants[0] != sweep.variants[0]) sweep.has_one_base = false;
  }
  for (const auto& [metric, variants] : sweep.cells.front().metrics) {
    if (!metric.headline.empty()) sweep.trends.push_back(trend_of(metric, sweep));
  }
  return sweep;
}

}  // namespace ersim
