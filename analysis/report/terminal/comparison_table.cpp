#include "analysis/report/terminal/comparison_table.hpp"

#include <algorithm>
#include <fmt/core.h>

#include "analysis/report/terminal/estimate_grid.hpp"
#include "io/text/format.hpp"

namespace ersim {
namespace {

constexpr std::size_t sweep_metrics = 2;

std::string heading(const Column& metric, const DisplayUnit& unit) {
  return unit.name.empty() ? metric.headline : fmt::format("{} ({})", metric.headline, unit.name);
}

GridCell value_cell(const VariantSummary& variant, const DisplayUnit& unit) {
  if (variant.is_shown_as_bound()) return {{"none", ""}, unseen_mark};
  return {rounded(variant.value, unit)};
}

GridCell difference_cell(const VariantSummary& variant, const DisplayUnit& unit) {
  return {rounded_difference(variant, unit), variant.clearly_differs ? clear_mark : ""};
}

/// Adds a metric's row to the section of means and to that of differences.
void add_rows(const std::string& label, const RunSummary& summary, const MetricSummary& metric,
              const DisplayUnit& unit, GridSection& means, GridSection& differences) {
  means.rows.push_back({label, {}});
  differences.rows.push_back({label, {}});
  for (std::size_t i = 0; i < summary.variants.size(); ++i) {
    means.rows.back().cells[summary.variants[i]] = value_cell(metric.variants[i], unit);
    if (i > 0) differences.rows.back().cells[summary.variants[i]] = difference_cell(metric.variants[i], unit);
  }
}

bool has_mark(const std::vector<GridSection>& sections, std::string_view mark) {
  for (const GridSection& section : sections) {
    for (const GridRow& row : section.rows) {
      if (std::ranges::any_of(row.cells, [&](const auto& cell) { return cell.second.mark == mark; }))
        return true;
    }
  }
  return false;
}

std::string footnotes(const std::vector<GridSection>& sections, std::uint64_t paths) {
  if (paths == 1) return "One path gives no intervals.\n";
  std::string notes =
      "± gives the 95% interval. Differences are paired: every variant meets the same paths.\n";
  if (paths < paths_for_sound_intervals) {
    notes += fmt::format("Under {} paths may miss rare emergencies, and the intervals are then too narrow.\n",
                         paths_for_sound_intervals);
  }
  if (has_mark(sections, clear_mark)) notes += fmt::format("{} The interval excludes zero.\n", clear_mark);
  if (has_mark(sections, unseen_mark)) {
    notes +=
        fmt::format("{} Zero in every path. If it can happen, it does in under {} of paths (95% bound).\n",
                    unseen_mark, unseen_bound(paths));
  }
  return notes;
}

std::string difference_title(const RunSummary& summary) {
  return "Difference from " + summary.variants.front();
}

std::vector<GridSection> response_sections(const MetricSummary& first,
                                           const std::vector<LabelledSummary>& cells) {
  const DisplayUnit unit = display_unit(first);
  GridSection means{heading(first.metric, unit)};
  GridSection differences{difference_title(cells.front().summary)};
  for (const auto& [label, summary] : cells) {
    if (difference_title(summary) != differences.title)
      differences.title = "Difference from the first variant";
    for (const MetricSummary& metric : summary.metrics) {
      if (metric.metric.name == first.metric.name) add_rows(label, summary, metric, unit, means, differences);
    }
  }
  return {means, differences};
}

}  // namespace

std::string run_table(const RunSummary& summary) {
  std::vector<GridSection> sections{{"Mean per term"}, {difference_title(summary)}};
  for (const MetricSummary& metric : summary.metrics) {
    if (metric.metric.headline.empty()) continue;
    const DisplayUnit unit = display_unit(metric);
    add_rows(heading(metric.metric, unit), summary, metric, unit, sections[0], sections[1]);
  }
  const RunInfo& run = summary.run;
  const std::uint64_t paths = own_paths(run).size();
  const std::string shard =
      run.shard.count == 1 ? "" : fmt::format(", shard {}/{}", run.shard.index, run.shard.count);
  return fmt::format("{:.50}: {}, seed {}{}\n\n{}{}", run.scenario_name, counted(paths, "path"), run.seed,
                     shard, draw_grid(sections, summary.variants, most_table_columns),
                     footnotes(sections, paths));
}

std::string sweep_table(const std::string& keys, const std::vector<LabelledSummary>& cells) {
  std::vector<GridSection> sections;
  for (const MetricSummary& metric : cells.front().summary.metrics) {
    if (metric.metric.headline.empty() || sections.size() == 2 * sweep_metrics) continue;
    std::ranges::move(response_sections(metric, cells), std::back_inserter(sections));
  }
  const auto [fewest, most] = fewest_and_most_paths(cells);
  return fmt::format(
      "{:.50}: {}{} in each cell\nRows: {:.94}\n\n{}{}", cells.front().summary.run.scenario_name,
      fewest < most ? "at least " : "", counted(fewest, "path"), keys,
      draw_grid(sections, all_variants(cells), most_table_columns), footnotes(sections, fewest));
}

}  // namespace ersim
