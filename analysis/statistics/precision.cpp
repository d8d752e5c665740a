#include "analysis/statistics/precision.hpp"

#include <algorithm>
#include <cmath>

namespace ersim {
namespace {

constexpr std::string_view cost_metric = "cost_usd";

/// `costs` holds the first variant's cost, then each other's difference from it.
double precision_of(const std::vector<Estimate>& costs) {
  double widest = 0;
  for (std::size_t i = costs.size() > 1 ? 1 : 0; i < costs.size(); ++i)
    widest = std::max(widest, costs[i].margin());
  return widest == 0 ? 0 : widest / std::abs(costs.front().mean);
}

}  // namespace

double cost_precision(const RunSummary& summary) {
  const MetricSummary* const cost = summary.find(cost_metric);
  if (cost == nullptr) return 0;
  std::vector<Estimate> costs;
  for (const VariantSummary& own : cost->variants)
    costs.push_back(costs.empty() ? own.value : own.difference);
  return precision_of(costs);
}

StoppingTest precision_test(PrecisionGoal goal) {
  return [goal, means = std::vector<RunningMean>()](const ResultLayout& layout,
                                                    const PathResult& result) mutable {
    const std::size_t cost = position_of(layout.metrics, cost_metric).value();
    means.resize(result.variants.size());
    for (std::size_t i = 0; i < means.size(); ++i)
      means[i].add(result.variants[i].metrics[cost] - (i == 0 ? 0 : result.variants[0].metrics[cost]));
    const std::size_t paths = means.front().estimate().count;
    if (paths < goal.min_paths || paths % precision_batch_paths != 0) return false;
    std::vector<Estimate> costs;
    for (const RunningMean& mean : means) costs.push_back(mean.estimate());
    return precision_of(costs) <= goal.share;
  };
}

}  // namespace ersim
