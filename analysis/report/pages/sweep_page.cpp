#include <algorithm>
#include <array>
#include <boost/algorithm/string/erase.hpp>
#include <fmt/format.h>

#include "analysis/report/pages/estimates.hpp"
#include "analysis/report/pages/findings.hpp"
#include "analysis/report/pages/page.hpp"
#include "analysis/report/pages/provenance.hpp"
#include "analysis/report/pages/report.hpp"
#include "analysis/report/pages/wording.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/error.hpp"
#include "io/text/format.hpp"
#include "sim/runner/shell.hpp"

namespace ersim::report {
namespace {

DisplayUnit unit_of(const SweepTrend& trend) { return display_unit(trend.metric.units, trend.largest_mean); }

Html cell_link(const SweepSummary& sweep, std::size_t cell) {
  return html(R"(<a href="{}">{}</a>)", {in_folder(cell_folder(".", cell), report_name), sweep.labels[cell]});
}

Html base_name(const SweepSummary& sweep) {
  return sweep.has_one_base ? variant_tag(sweep.variants, 0) : "each cell's first variant";
}

Html range_of_base(const SweepSummary& sweep, const SweepTrend& trend) {
  const std::string least = amount(trend.bases.min.summary.value, unit_of(trend));
  const std::string most = amount(trend.bases.max.summary.value, unit_of(trend));
  if (least == most) return html("Under {} it is {} in every cell.", {base_name(sweep), least});
  return html("Under {} it runs from {} at {} to {} at {}.",
              {base_name(sweep), least, cell_link(sweep, trend.bases.min.cell), most,
               cell_link(sweep, trend.bases.max.cell)});
}

Html directions_sentence(const Html& variant, const std::map<Direction, std::size_t>& cells) {
  constexpr std::array words{"is lower", "is higher", "shows no clear difference"};
  std::vector<Html> parts;
  for (const auto& [direction, count] : cells) {
    const std::string all = direction == Direction::unclear ? "any cell" : "every cell";
    parts.push_back(html("{} in {}", {words.at(static_cast<std::size_t>(direction)),
                                      cells.size() > 1 ? counted(count, "cell") : all}));
  }
  return parts.empty() ? Html() : sentence("{} {}.", {variant, listed(parts)});
}

Html trend_finding(const SweepSummary& sweep, const SweepTrend& trend) {
  const std::uint64_t paths = sweep.fewest_paths;
  if (paths > 1 && !trend.is_ever_seen) return never_seen_finding(trend.metric, paths);
  Html detail = range_of_base(sweep, trend);
  if (sweep.variants.size() == 1 || paths == 1) return finding(title_of(trend.metric), detail);
  for (std::size_t i = 0; i < sweep.variants.size(); ++i)
    detail += directions_sentence(variant_tag(sweep.variants, i), trend.directions[i]);
  const char* const headline = trend.changes_sign ? "A difference in {} changes sign across the sweep."
                               : trend.ever_differs
                                   ? "Differences in {} keep their sign wherever they are clear."
                                   : "There is no clear difference in {} in any cell.";
  return finding(html(headline, {noun_of(trend.metric)}), detail);
}

Html trends_figure(const SweepSummary& sweep, bool of_differences, const Html& caption) {
  Dataset data = estimate_dataset(of_differences ? "sweep-differences" : "sweep-means", sweep.keys);
  for (const SweepTrend& trend : sweep.trends) {
    for (const auto& [cell, variant, is_base, summary] : trend.points) {
      if (!trend.is_ever_seen || (of_differences && is_base)) continue;
      const std::vector<std::string> values = cell_values(sweep.grid, cell);
      add_estimate(data, std::vector<Json>(values.begin(), values.end()), title_of(trend.metric),
                   unit_of(trend), sweep.variants[variant],
                   of_differences ? summary.difference_beyond_rounding() : summary.value);
    }
  }
  return figure(data.name, caption, {data});
}

Html cell_tables(const SweepSummary& sweep) {
  Html tables = note(html("Each cell links to its own report, in the folder beside this file. {}{}",
                          {sweep.variants.size() == 1 ? Html() : difference_key(base_name(sweep)),
                           unseen_key(sweep.fewest_paths)}));
  for (const SweepTrend& trend : sweep.trends) {
    std::vector rows(sweep.cells.size(), HtmlRow(sweep.variants.size() + 1));
    for (std::size_t cell = 0; cell < rows.size(); ++cell) rows[cell][0] = cell_link(sweep, cell);
    for (const auto& [cell, variant, is_base, summary] : trend.points)
      rows[cell][variant + 1] = estimate_cell(summary, unit_of(trend), is_base);
    const Html title =
        html(R"({} <span class="unit">{}</span>)", {title_of(trend.metric), unit_of(trend).name});
    const Html whole = variant_table(listed({sweep.keys.begin(), sweep.keys.end()}), sweep.variants, rows);
    tables +=
        &trend == &sweep.trends.front() ? html("<h3>{}</h3>{}", {title, whole}) : appendix(title, whole);
  }
  return tables;
}

/// Gives the first cell's command, with --vary in place of the settings that made it that cell.
Html sweep_reproduction(const SweepSummary& sweep) {
  const auto varies = [&](const char* key) { return std::ranges::count(sweep.keys, key) > 0; };
  if (sweep.fewest_paths < sweep.most_paths && !varies("paths"))
    return html("<p>The cells ran different numbers of paths. Each cell's own page gives its command.</p>");
  const RunInfo& run = sweep.cells.front().run;
  std::string command = as_command("sweep", run.command);
  std::string flags;
  for (const auto& [key, values] : sweep.grid) {
    boost::erase_last(command, " " + shell_line({"--set", key + "=" + values.front()}));
    flags += " " + shell_line({"--vary", fmt::format("{}={}", key, fmt::join(values, ","))});
  }
  if (!varies("paths")) flags += " --paths " + std::to_string(run.paths);
  if (!varies("seed")) flags += " --seed " + std::to_string(run.seed);
  return reproduction(run, command + flags);
}

}  // namespace

std::string sweep_page(const SweepSummary& sweep) {
  const RunInfo& run = sweep.cells.front().run;
  const StoredScenario scenario(run.scenario_yaml);
  const std::string at_least = sweep.fewest_paths < sweep.most_paths ? "at least " : "";
  std::vector facts{counted(sweep.cells.size(), "cell"),
                    at_least + counted(sweep.fewest_paths, "simulated path") + " in each"};
  for (const std::string& key : sweep.keys) facts.push_back("varying " + key);
  if (run.shard.count > 1) facts.emplace_back("only one shard of the sweep");
  Html findings;
  for (const SweepTrend& trend : sweep.trends) findings += trend_finding(sweep, trend);
  const Html differences = html(
      "Each variant less {}, path by path within a cell, with the 95% interval. A hollow point is no clear "
      "difference.",
      {base_name(sweep)});
  const Html means =
      "Means per term, with 95% intervals. Variants are set a little apart, and the axes need not start at "
      "zero.";
  const Html of_first =
      note(html("As in the first cell, {}. Each cell's own page has its own.", {cell_link(sweep, 0)}));
  Page page{"Sweep", run.scenario_name, scenario.text("description"), facts, sweep.variants};
  page.sections = {{"findings", "Findings", findings_list(findings, sweep.fewest_paths)},
                   {"differences", "Paired differences", trends_figure(sweep, true, differences)},
                   {"means", "Means", trends_figure(sweep, false, means)},
                   {"cells", "Cells", cell_tables(sweep)},
                   {"rules", "How the variants differ",
                    html("{}{}", {of_first, variant_differences(scenario, sweep.variants)})},
                   {"assumptions", "Assumptions", html("{}{}", {of_first, assumptions(run, scenario)})},
                   {"reproduce", "Reproduce", sweep_reproduction(sweep)}};
  for (const RunSummary& cell : sweep.cells) add_once(page.warnings, cell.run.warnings);
  return render(page);
}

}  // namespace ersim::report
