#include "analysis/statistics/sampling.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

namespace ersim {
namespace {

constexpr std::size_t fewest_bins = 10;
constexpr std::size_t max_bins = 60;
constexpr std::size_t fewest_paths_to_converge = 10;
constexpr double convergence_steps = 40;

struct ValueRange {
  double low = std::numeric_limits<double>::infinity();
  double high = -low;

  void include(double from, double to) { *this = {std::min(low, from), std::max(high, to)}; }
};

/// Equal bins cover the bulk of the values, and count from 1. Bin 0 and the last hold the far tails, which
/// would otherwise squeeze every other path into a bar or two.
struct Bins {
  ValueRange bulk;
  ValueRange whole;
  std::size_t in_bulk = 1;

  double lower_edge(std::size_t bin) const {
    if (bin == 0 || bin > in_bulk + 1) return bin == 0 ? whole.low : whole.high;
    return bulk.low + (bulk.high - bulk.low) * static_cast<double>(bin - 1) / static_cast<double>(in_bulk);
  }
  std::size_t holding(double value) const {
    if (value < bulk.low || value > bulk.high) return value < bulk.low ? 0 : in_bulk + 1;
    const double place = (value - bulk.low) / (bulk.high - bulk.low) * static_cast<double>(in_bulk);
    return std::min(in_bulk, 1 + static_cast<std::size_t>(place));
  }
};

Bins shared_bins(std::size_t variants, const std::function<PathValues(std::size_t)>& values_of) {
  Bins bins;
  ValueRange middle;
  for (std::size_t variant = 0; variant < variants; ++variant) {
    PathValues values = values_of(variant);
    std::ranges::sort(values);
    bins.in_bulk = std::clamp(static_cast<std::size_t>(2 * std::sqrt(static_cast<double>(values.size()))),
                              fewest_bins, max_bins);
    bins.whole.include(values.front(), values.back());
    middle.include(sorted_quantile(values, 0.05), sorted_quantile(values, 0.95));
  }
  const double reach = middle.high - middle.low;
  const double size = std::max(1.0, std::abs(middle.high));
  if (reach < 1e-9 * size)
    return {{middle.low - size / 100, middle.high + size / 100}, bins.whole, fewest_bins + 1};
  bins.bulk = {std::max(bins.whole.low, middle.low - reach), std::min(bins.whole.high, middle.high + reach)};
  return bins;
}

}  // namespace

std::vector<HistogramBin> histograms(std::size_t variants,
                                     const std::function<PathValues(std::size_t variant)>& values_of) {
  const Bins bins = shared_bins(variants, values_of);
  std::vector<HistogramBin> filled;
  for (std::size_t variant = 0; variant < variants; ++variant) {
    const PathValues values = values_of(variant);
    if (values.size() == 1) return {};
    std::map<std::size_t, double> counts;
    for (const double value : values) ++counts[bins.holding(value)];
    for (const auto& [bin, count] : counts) {
      filled.push_back({variant, bins.lower_edge(bin), bins.lower_edge(bin + 1),
                        count / static_cast<double>(values.size()), bin == 0 || bin > bins.in_bulk});
    }
  }
  return filled;
}

std::vector<HistogramBin> histograms(const ResultFile& results, std::string_view metric) {
  return histograms(results.layout().variants.size(),
                    [&](std::size_t i) { return results.metric(i, metric); });
}

std::vector<Estimate> convergence(const ResultFile& results, std::string_view metric, std::size_t variant) {
  const PathValues values = results.metric(variant, metric);
  if (values.size() <= fewest_paths_to_converge) return {};
  const PathValues base = variant == 0 ? PathValues(values.size()) : results.metric(0, metric);
  const double growth =
      std::pow(static_cast<double>(values.size()) / fewest_paths_to_converge, 1 / convergence_steps);
  double next = fewest_paths_to_converge;
  RunningMean running;
  std::vector<Estimate> estimates;
  for (std::size_t paths = 1; paths <= values.size(); ++paths) {
    running.add(values[paths - 1] - base[paths - 1]);
    if (static_cast<double>(paths) < next && paths < values.size()) continue;
    estimates.push_back(running.estimate());
    next *= growth;
  }
  return estimates;
}

}  // namespace ersim
