#include "analysis/report/terminal/comparison_table.hpp"

#include <algorithm>
#include <fmt/format.h>

#include "analysis/report/terminal/estimate_grid.hpp"
#include "io/text/format.hpp"

namespace ersim {
namespace {

constexpr std::size_t sweep_metrics = 2;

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

}  // namespace

std::string run_table(const RunSummary& summary) {
  std::vector<GridSection> sections{{"Mean per term"}, {"Difference from " + summary.variants.front()}};
  for (const MetricSummary& metric : summary.metrics) {
    if (metric.metric.headline.empty()) continue;
    const DisplayUnit unit = display_unit(metric);
    add_metric_rows(metric_label(metric.metric, unit), summary.variants, metric, unit, sections[0],
                    sections[1]);
  }
  const RunInfo& run = summary.run;
  const std::uint64_t paths = shard_paths(run).size();
  const std::string shard =
      run.shard.count == 1 ? "" : fmt::format(", shard {}/{}", run.shard.index, run.shard.count);
  return fmt::format("{:.50}: {}, seed {}{}\n\n{}{}", run.scenario_name, counted(paths, "path"), run.seed,
                     shard, draw_grid(sections, summary.variants), footnotes(sections, paths));
}

std::string sweep_table(const SweepSummary& sweep) {
  const RunSummary& first = sweep.cells.front();
  std::vector<GridSection> sections;
  for (const SweepTrend& trend : sweep.trends) {
    if (sections.size() == 2 * sweep_metrics) break;
    const DisplayUnit unit = display_unit(*first.find(trend.metric.name));
    GridSection means{metric_label(trend.metric, unit)};
    GridSection differences{"Difference from " +
                            (sweep.has_one_base ? first.variants[0] : "the first variant")};
    for (std::size_t cell = 0; cell < sweep.cells.size(); ++cell) {
      if (const MetricSummary* const metric = sweep.cells[cell].find(trend.metric.name))
        add_metric_rows(sweep.labels[cell], sweep.cells[cell].variants, *metric, unit, means, differences);
    }
    sections.insert(sections.end(), {means, differences});
  }
  return fmt::format("{:.50}: {}{} in each cell\nRows: {:.94}\n\n{}{}", first.run.scenario_name,
                     sweep.fewest_paths < sweep.most_paths ? "at least " : "",
                     counted(sweep.fewest_paths, "path"), fmt::format("{}", fmt::join(sweep.keys, ", ")),
                     draw_grid(sections, sweep.variants), footnotes(sections, sweep.fewest_paths));
}

}  // namespace ersim
