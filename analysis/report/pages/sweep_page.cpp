#include <algorithm>

#include "analysis/report/pages/estimates.hpp"
#include "analysis/report/pages/findings.hpp"
#include "analysis/report/pages/page.hpp"
#include "analysis/report/pages/provenance.hpp"
#include "analysis/report/pages/report.hpp"
#include "analysis/report/pages/wording.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/format.hpp"
#include "sim/runner/shell.hpp"

namespace ersim::report {
namespace {

using Cells = std::vector<LabelledSummary>;

/// One variant's result in one cell.
struct Point {
  std::size_t cell;
  std::size_t variant;  ///< Among those of all cells: a sweep may vary the variants too.
  bool is_base;
  VariantSummary summary;
};

/// One metric over the whole sweep.
struct Response {
  Column metric;
  DisplayUnit unit;
  std::vector<Point> points;

  bool is_ever_seen() const {
    return std::ranges::any_of(points, [](const Point& point) { return !point.summary.never_seen; });
  }
};

Response response_of(const Column& metric, const Cells& cells, const std::vector<std::string>& variants) {
  Response response{metric, {}, {}};
  MetricSummary pooled{metric, {}};
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    const RunSummary& run = cells[cell].summary;
    for (const MetricSummary* found : metrics_named(run, {metric.name})) {
      for (std::size_t i = 0; i < run.variants.size(); ++i) {
        const auto variant =
            static_cast<std::size_t>(std::ranges::find(variants, run.variants[i]) - variants.begin());
        response.points.push_back({cell, variant, i == 0, found->variants[i]});
        pooled.variants.push_back(found->variants[i]);
      }
    }
  }
  response.unit = display_unit(pooled);
  return response;
}

/// In how many cells a variant is clearly under the first, clearly over it, or neither.
struct Verdicts {
  std::size_t lower = 0;
  std::size_t higher = 0;
  std::size_t unclear = 0;

  void add(const VariantSummary& variant) {
    std::size_t& side = variant.difference.mean < 0 ? lower : higher;
    ++(variant.clearly_differs ? side : unclear);
  }

  Html told(const Html& variant) const {
    const std::size_t all = lower + higher + unclear;
    const std::string whole = unclear == all ? "any cell" : "every cell";
    std::vector<Html> parts;
    for (const auto& [words, count] :
         {std::pair{"is lower", lower}, {"is higher", higher}, {"shows no clear difference", unclear}}) {
      if (count > 0) parts.push_back(html("{} in {}", {words, count < all ? counted(count, "cell") : whole}));
    }
    return all == 0 ? Html() : sentence("{} {}.", {variant, listed(parts)});
  }
};

class SweepPage {
 public:
  SweepPage(const SweepGrid& grid, const Cells& cells)
      : grid_(grid), cells_(cells), variants_(all_variants(cells)) {
    for (const SweepAxis& axis : grid) keys_.push_back(axis.key);
    for (const MetricSummary* metric : headline_metrics(cells.front().summary))
      responses_.push_back(response_of(metric->metric, cells, variants_));
  }

  Page page() const {
    const RunSummary& first = cells_.front().summary;
    const StoredScenario scenario(first.run);
    const Html of_first = html(
        R"(<p class="note">As in the first cell, {}. Each cell's own page has its own.</p>)", {cell_link(0)});
    return {"Sweep",
            first.run.scenario_name,
            scenario.description(),
            facts(),
            variants_,
            {{"findings", "Findings", findings()},
             {"differences", "Paired differences", curves(true)},
             {"means", "Means", curves(false)},
             {"cells", "Cells", cell_tables()},
             {"rules", "How the variants differ",
              html("{}{}", {of_first, scenario.variant_differences(variants_)})},
             {"assumptions", "Assumptions", html("{}{}", {of_first, scenario.assumptions()})},
             {"reproduce", "Reproduce", reproduction(scenario)}}};
  }

 private:
  bool varies(const std::string& key) const { return std::ranges::count(keys_, key) > 0; }

  std::vector<std::string> facts() const {
    const auto [fewest, most] = fewest_and_most_paths(cells_);
    std::vector facts{counted(cells_.size(), "cell"),
                      (fewest < most ? "at least " : "") + counted(fewest, "simulated path") + " in each"};
    for (const std::string& key : keys_) facts.push_back("varying " + key);
    if (cells_.front().summary.run.shard.count > 1) facts.emplace_back("only one shard of the sweep");
    return facts;
  }

  Html cell_link(std::size_t cell) const {
    return html(R"(<a href="{}">{}</a>)",
                {in_folder(cell_folder(".", cell), report_name), cells_[cell].label});
  }

  Html base_name() const {
    const auto has_same_base = [this](const LabelledSummary& cell) {
      return cell.summary.variants[0] == variants_[0];
    };
    return std::ranges::all_of(cells_, has_same_base) ? variant_tag(variants_, 0)
                                                      : "each cell's first variant";
  }

  Html range_of_base(const Response& response) const {
    std::vector<Point> bases = response.points;
    std::erase_if(bases, [](const Point& point) { return !point.is_base; });
    const auto [low, high] =
        std::ranges::minmax(bases, {}, [](const Point& point) { return point.summary.value.mean; });
    const std::string least = amount(low.summary.value, response.unit);
    const std::string most = amount(high.summary.value, response.unit);
    if (least == most) return html("Under {} it is {} in every cell.", {base_name(), least});
    return html("Under {} it runs from {} at {} to {} at {}.",
                {base_name(), least, cell_link(low.cell), most, cell_link(high.cell)});
  }

  Html finding_of(const Response& response) const {
    const std::uint64_t paths = fewest_and_most_paths(cells_).first;
    if (paths > 1 && !response.is_ever_seen()) return never_seen_finding(response.metric, paths);
    if (variants_.size() == 1 || paths == 1)
      return finding(title_of(response.metric), range_of_base(response));
    std::vector<Verdicts> verdicts(variants_.size());
    for (const auto& [cell, variant, is_base, summary] : response.points) {
      if (!is_base) verdicts[variant].add(summary);
    }
    Html detail = range_of_base(response);
    for (std::size_t i = 0; i < variants_.size(); ++i) detail += verdicts[i].told(variant_tag(variants_, i));
    const bool flips =
        std::ranges::any_of(verdicts, [](const Verdicts& one) { return one.lower > 0 && one.higher > 0; });
    const bool differs =
        std::ranges::any_of(verdicts, [](const Verdicts& one) { return one.lower + one.higher > 0; });
    const char* const headline = flips     ? "A difference in {} changes sign across the sweep."
                                 : differs ? "Differences in {} keep their sign wherever they are clear."
                                           : "There is no clear difference in {} in any cell.";
    return finding(html(headline, {noun_of(response.metric)}), detail);
  }

  Html findings() const {
    Html items;
    for (const Response& response : responses_) items += finding_of(response);
    return findings_list(items, fewest_and_most_paths(cells_).first);
  }

  Html curves(bool of_differences) const {
    Dataset data = estimate_dataset(of_differences ? "sweep-differences" : "sweep-means", keys_);
    for (const Response& response : responses_) {
      if (!response.is_ever_seen()) continue;
      for (const auto& [cell, variant, is_base, summary] : response.points) {
        if (of_differences && is_base) continue;
        const std::vector<std::string> values = cell_values(grid_, cell);
        add_estimate(data, {values.begin(), values.end()}, title_of(response.metric), response.unit,
                     variants_[variant], of_differences ? drawn_difference(summary) : summary.value);
      }
    }
    if (data.rows.empty()) return {};
    if (!of_differences)
      return figure("sweep-means",
                    "Means per term, with 95% intervals. Variants are set a little apart, and the axes need "
                    "not start at zero.",
                    {data});
    return figure("sweep-differences",
                  html("Each variant less {}, path by path within a cell, with the 95% interval. A hollow "
                       "point is no clear difference.",
                       {base_name()}),
                  {data});
  }

  Html cell_tables() const {
    Html tables =
        html(R"(<p class="note">Each cell links to its own report, in the folder beside this file. {}{}</p>)",
             {variants_.size() == 1 ? Html() : difference_key(base_name()),
              unseen_key(fewest_and_most_paths(cells_).first)});
    for (const auto& [metric, unit, points] : responses_) {
      std::vector rows(cells_.size(), HtmlRow(variants_.size() + 1));
      for (std::size_t cell = 0; cell < cells_.size(); ++cell) rows[cell][0] = cell_link(cell);
      for (const auto& [cell, variant, is_base, summary] : points)
        rows[cell][variant + 1] = estimate_cell(summary, unit, is_base);
      const Html title = html(R"({} <span class="unit">{}</span>)", {title_of(metric), unit.name});
      const Html whole = variant_table(listed({keys_.begin(), keys_.end()}), variants_, rows);
      tables += &metric == &responses_.front().metric ? html("<h3>{}</h3>{}", {title, whole})
                                                      : appendix(title, whole);
    }
    return tables;
  }

  /// The first cell's command, with --vary in place of the settings that made it that cell.
  Html reproduction(const StoredScenario& scenario) const {
    const RunInfo& run = cells_.front().summary.run;
    const auto [fewest, most] = fewest_and_most_paths(cells_);
    if (fewest < most && !varies("paths"))
      return html("<p>The cells ran different numbers of paths. Each cell's own page gives its command.</p>");
    std::string command = as_command("sweep", run.command);
    for (const auto& [key, values] : grid_) {
      const std::string setting = " " + shell_line({"--set", key + "=" + values.front()});
      if (const std::size_t at = command.rfind(setting); at != std::string::npos)
        command.erase(at, setting.size());
    }
    for (const auto& [key, values] : grid_) {
      std::string flag = key;
      for (const std::string& value : values) flag += (&value == &values.front() ? "=" : ",") + value;
      command += " " + shell_line({"--vary", flag});
    }
    if (!varies("paths")) command += " --paths " + std::to_string(run.paths);
    if (!varies("seed")) command += " --seed " + std::to_string(run.seed);
    return scenario.reproduction(command);
  }

  const SweepGrid& grid_;
  const Cells& cells_;
  std::vector<std::string> variants_;
  std::vector<std::string> keys_;
  std::vector<Response> responses_;
};

}  // namespace
}  // namespace ersim::report

std::string ersim::sweep_report(const SweepGrid& grid, const std::vector<LabelledSummary>& cells) {
  return report::render(report::SweepPage(grid, cells).page());
}
