#pragma once

#include <initializer_list>
#include <string>
#include <vector>

#include "analysis/report/digits.hpp"
#include "analysis/report/pages/figure.hpp"
#include "analysis/statistics/sampling.hpp"

// These show the metrics of a run as tables and charts.
namespace ersim::report {

using Metrics = std::vector<const MetricSummary*>;

Metrics headline_metrics(const RunSummary& summary);
/// Leaves out the names that the run lacks.
Metrics metrics_named(const RunSummary& summary, std::initializer_list<std::string_view> names);

/// Has a row for each metric and a column for each variant.
Html estimate_table(const std::vector<std::string>& variants, const Metrics& metrics);
/// Shows a mean, and under it the paired difference.
Html estimate_cell(const VariantSummary& variant, const DisplayUnit& unit, bool is_base);
// These three explain such cells to the reader.
Html difference_key(const Html& base);
Html unseen_key(std::uint64_t paths);
Html table_note(const std::vector<std::string>& variants, const Html& more = {});

/// Each row is a heading and then a cell for each variant. Variants that would not fit a page continue below.
Html variant_table(const Html& corner, const std::vector<std::string>& variants,
                   const std::vector<HtmlRow>& rows);

/// Has the columns `leading`, and then metric, units, variant, mean, low_95 and high_95.
Dataset estimate_dataset(std::string name, std::vector<std::string> leading = {});
void add_estimate(Dataset& dataset, std::vector<Json> leading, const std::string& metric,
                  const DisplayUnit& unit, const std::string& variant, const Estimate& estimate);

/// Draws bars from zero, with intervals, for the metrics that are not always zero.
Html means_figure(std::string name, const Html& caption, const RunSummary& summary, const Metrics& metrics);
/// A single variant has no such figure.
Html differences_figure(const RunSummary& summary, const Metrics& metrics);

struct Distribution {
  std::string title;
  DisplayUnit unit;
  std::vector<HistogramBin> bins;
};
Html distributions_figure(std::string name, const std::vector<std::string>& variants,
                          const std::vector<Distribution>& distributions);

}  // namespace ersim::report
