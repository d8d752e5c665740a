#pragma once

#include <initializer_list>
#include <string>
#include <vector>

#include "analysis/report/digits.hpp"
#include "analysis/report/pages/figure.hpp"

/// The metrics of a run, as tables and charts.
namespace ersim::report {

using Metrics = std::vector<const MetricSummary*>;

Metrics headline_metrics(const RunSummary& summary);
/// Those of the names that the run has.
Metrics metrics_named(const RunSummary& summary, std::initializer_list<std::string_view> names);

/// A row for each metric and a column for each variant: its mean, and under it the paired difference.
Html estimate_table(const std::vector<std::string>& variants, const Metrics& metrics);
/// A cell of that table.
Html estimate_cell(const VariantSummary& variant, const DisplayUnit& unit, bool is_base);
// What such cells mean.
Html difference_key(const Html& base);
Html unseen_key(std::uint64_t paths);
Html table_note(const std::vector<std::string>& variants, const Html& more = {});

/// Each row is a heading and then a cell for each variant. Variants that would not fit a page continue below.
Html variant_table(const Html& corner, const std::vector<std::string>& variants,
                   const std::vector<HtmlRow>& rows);

/// With the columns `leading`, and then metric, units, variant, mean, low_95 and high_95.
Dataset estimate_dataset(std::string name, std::vector<std::string> leading = {});
void add_estimate(Dataset& dataset, std::vector<Cell> leading, const std::string& metric,
                  const DisplayUnit& unit, const std::string& variant, const Estimate& estimate);

/// A paired difference as a chart should show it: zero where it is only rounding.
Estimate drawn_difference(const VariantSummary& variant);

/// Bars from zero, with intervals, of the metrics that are not always zero. Empty if none is.
Html means_figure(std::string name, const Html& caption, const RunSummary& summary, const Metrics& metrics);
/// Empty for one variant.
Html differences_figure(const RunSummary& summary, const Metrics& metrics);

}  // namespace ersim::report
