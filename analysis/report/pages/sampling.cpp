#include "analysis/report/pages/sampling.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "analysis/report/pages/page.hpp"
#include "analysis/report/pages/wording.hpp"

namespace ersim::report {
namespace {

constexpr std::size_t fewest_bins = 10;
constexpr std::size_t most_bins = 60;
constexpr std::size_t fewest_paths_to_converge = 10;
constexpr double convergence_steps = 40;

struct Range {
  double low = std::numeric_limits<double>::infinity();
  double high = -low;

  void include(double from, double to) { *this = {std::min(low, from), std::max(high, to)}; }
};

/// Equal bins over the bulk of the values, numbered from 1. Bin 0 and the last hold the far tails, which
/// would otherwise squeeze every other path into a bar or two.
struct Bins {
  Range bulk;
  Range whole;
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

Bins shared_bins(std::size_t variants, const std::function<std::vector<double>(std::size_t)>& values_of) {
  Bins bins;
  Range middle;
  for (std::size_t variant = 0; variant < variants; ++variant) {
    std::vector<double> values = values_of(variant);
    std::ranges::sort(values);
    bins.in_bulk = std::clamp(static_cast<std::size_t>(2 * std::sqrt(static_cast<double>(values.size()))),
                              fewest_bins, most_bins);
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

/// At counts of paths that are evenly spaced on a logarithmic axis, and at the last.
void add_running_means(Dataset& dataset, const MetricSummary& metric, const std::string& variant,
                       const std::vector<double>& values) {
  const double growth =
      std::pow(static_cast<double>(values.size()) / fewest_paths_to_converge, 1 / convergence_steps);
  double next = fewest_paths_to_converge;
  RunningMean running;
  for (std::size_t path = 1; path <= values.size(); ++path) {
    running.add(values[path - 1]);
    if (static_cast<double>(path) < next && path < values.size()) continue;
    add_estimate(dataset, {static_cast<double>(path)}, title_of(metric.metric), display_unit(metric), variant,
                 running.estimate());
    next *= growth;
  }
}

}  // namespace

Dataset histogram_dataset(std::string name) {
  return {std::move(name), {"metric", "units", "variant", "from", "to", "share_of_paths", "off_axis"}, {}};
}

void add_histograms(Dataset& dataset, const std::string& metric, const DisplayUnit& unit,
                    const std::vector<std::string>& variants,
                    const std::function<std::vector<double>(std::size_t)>& values_of) {
  const Bins bins = shared_bins(variants.size(), values_of);
  for (std::size_t variant = 0; variant < variants.size(); ++variant) {
    const std::vector<double> values = values_of(variant);
    std::vector<double> counts(bins.in_bulk + 2);
    for (const double value : values) ++counts[bins.holding(value)];
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
      if (counts[bin] == 0) continue;
      dataset.rows.push_back({metric, unit.name, variants[variant], bins.lower_edge(bin) * unit.factor,
                              bins.lower_edge(bin + 1) * unit.factor,
                              counts[bin] / static_cast<double>(values.size()),
                              bin == 0 || bin > bins.in_bulk ? 1.0 : 0.0});
    }
  }
}

Html histogram_figure(const Dataset& histograms) {
  return figure("distributions",
                "How much one path differs from the next. Each row is a histogram, scaled to its own tallest "
                "bar, on an axis that need not start at zero.",
                {histograms});
}

Html distributions_figure(const ResultFile& results, const Metrics& metrics) {
  if (results.paths().size() == 1 || metrics.empty()) return {};
  Dataset histograms = histogram_dataset("distributions");
  for (const MetricSummary* metric : metrics) {
    add_histograms(histograms, title_of(metric->metric), display_unit(*metric), results.layout().variants,
                   [&](std::size_t variant) { return results.metric(variant, metric->metric.name); });
  }
  return histogram_figure(histograms);
}

Html convergence_figure(const ResultFile& results, const Metrics& metrics) {
  if (results.paths().size() <= fewest_paths_to_converge || metrics.empty()) return {};
  const std::vector<std::string>& variants = results.layout().variants;
  const bool is_paired = variants.size() > 1;
  Dataset running = estimate_dataset("convergence", {"paths"});
  for (const MetricSummary* metric : metrics) {
    const std::vector<double> base = results.metric(0, metric->metric.name);
    if (!is_paired) add_running_means(running, *metric, variants[0], base);
    for (std::size_t variant = 1; variant < variants.size(); ++variant) {
      std::vector<double> differences = results.metric(variant, metric->metric.name);
      for (std::size_t path = 0; path < base.size(); ++path) differences[path] -= base[path];
      add_running_means(running, *metric, variants[variant], differences);
    }
  }
  const Html what = is_paired ? html("The difference from {}", {variant_tag(variants, 0)}) : "The mean";
  return figure(
      "convergence",
      html("{} and its 95% interval, as paths were added. Four times the paths halve the interval.", {what}),
      {running});
}

}  // namespace ersim::report
