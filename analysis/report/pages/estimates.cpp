#include "analysis/report/pages/estimates.hpp"

#include <algorithm>

#include "analysis/report/pages/page.hpp"
#include "analysis/report/pages/wording.hpp"

namespace ersim::report {
namespace {

constexpr std::size_t max_table_variants = 5;

Html metric_heading(const Column& metric, const DisplayUnit& unit) {
  const std::string title = title_of(metric);
  return html(R"({} <span class="unit">{}</span><small>{}</small>)",
              {title, unit.name, metric.description == title ? "" : metric.description});
}

}  // namespace

Metrics headline_metrics(const RunSummary& summary) {
  Metrics metrics;
  for (const MetricSummary& metric : summary.metrics) {
    if (!metric.metric.headline.empty()) metrics.push_back(&metric);
  }
  return metrics;
}

Metrics metrics_named(const RunSummary& summary, std::initializer_list<std::string_view> names) {
  Metrics metrics;
  for (const std::string_view name : names) {
    if (const MetricSummary* const metric = summary.find(name)) metrics.push_back(metric);
  }
  return metrics;
}

Html estimate_cell(const VariantSummary& variant, const DisplayUnit& unit, bool is_base) {
  // Where either side has none of the metric, a difference only repeats the other mean, and one of prices
  // would mislead.
  if (variant.is_shown_as_bound()) return "none†";
  Html cell = plus_or_minus(rounded(variant.value, unit));
  if (is_base || variant.difference.mean == variant.value.mean) return cell;
  const Html difference = plus_or_minus(rounded_difference(variant, unit));
  return cell +=
         html(variant.clearly_differs ? "<small><b>{}</b></small>" : "<small>{}</small>", {difference});
}

Html difference_key(const Html& base) {
  return html("Under a mean is its paired difference from {}, in <b>bold</b> where it is clear. ", {base});
}

Html unseen_key(std::uint64_t paths) {
  if (paths == 1) return {};
  return html("† Never seen, so it happens in under {} of paths (a 95% bound).", {unseen_bound(paths)});
}

Html table_note(const std::vector<std::string>& variants, const Html& more) {
  return note((variants.size() == 1 ? Html() : difference_key(variant_tag(variants, 0))) += more);
}

Html variant_table(const Html& corner, const std::vector<std::string>& variants,
                   const std::vector<HtmlRow>& rows) {
  Html tables;
  for (std::size_t first = 0; first < variants.size() && !rows.empty(); first += max_table_variants) {
    HtmlRow headings{corner};
    std::vector<HtmlRow> part;
    for (const HtmlRow& row : rows) part.push_back({row.front()});
    for (std::size_t i = first; i < std::min(variants.size(), first + max_table_variants); ++i) {
      headings.push_back(variant_tag(variants, i));
      for (std::size_t row = 0; row < rows.size(); ++row) part[row].push_back(rows[row][i + 1]);
    }
    tables += table("numbers", headings, part);
  }
  return tables;
}

Html estimate_table(const std::vector<std::string>& variants, const Metrics& metrics) {
  if (metrics.empty()) return {};
  std::vector<HtmlRow> rows;
  for (const MetricSummary* metric : metrics) {
    const DisplayUnit unit = display_unit(*metric);
    rows.push_back({metric_heading(metric->metric, unit)});
    for (std::size_t i = 0; i < variants.size(); ++i)
      rows.back().push_back(estimate_cell(metric->variants[i], unit, i == 0));
  }
  const bool has_unseen = std::ranges::any_of(metrics, [](const MetricSummary* metric) {
    return std::ranges::any_of(metric->variants, &VariantSummary::is_shown_as_bound);
  });
  return variant_table("Mean per term", variants, rows) +=
         table_note(variants, has_unseen ? unseen_key(metrics[0]->variants[0].value.count) : Html());
}

Dataset estimate_dataset(std::string name, std::vector<std::string> leading) {
  leading.insert(leading.end(), {"metric", "units", "variant", "mean", "low_95", "high_95"});
  return {std::move(name), std::move(leading), {}};
}

void add_estimate(Dataset& dataset, std::vector<Json> leading, const std::string& metric,
                  const DisplayUnit& unit, const std::string& variant, const Estimate& estimate) {
  const auto bound = [&](double value) { return estimate.has_error() ? Json(value * unit.factor) : Json(); };
  leading.insert(leading.end(), {metric, unit.name.empty() ? "count" : unit.name, variant,
                                 estimate.mean * unit.factor, bound(estimate.low()), bound(estimate.high())});
  dataset.rows.push_back(std::move(leading));
}

Html means_figure(std::string name, const Html& caption, const RunSummary& summary, const Metrics& metrics) {
  Dataset means = estimate_dataset(std::move(name));
  for (const MetricSummary* metric : metrics) {
    for (std::size_t i = 0; i < summary.variants.size() && metric->is_ever_seen(); ++i) {
      add_estimate(means, {}, title_of(metric->metric), display_unit(*metric), summary.variants[i],
                   metric->variants[i].value);
    }
  }
  return figure("means", caption, {means});
}

Html differences_figure(const RunSummary& summary, const Metrics& metrics) {
  Dataset differences = estimate_dataset("paired-differences");
  for (const MetricSummary* metric : metrics) {
    for (std::size_t i = 1; i < summary.variants.size() && metric->is_ever_seen(); ++i) {
      add_estimate(differences, {}, title_of(metric->metric), display_unit(*metric), summary.variants[i],
                   metric->variants[i].difference_beyond_rounding());
    }
  }
  return figure(
      "differences",
      html(
          "Each variant less {}, path by path, with the 95% interval. A hollow point is no clear difference.",
          {variant_tag(summary.variants, 0)}),
      {differences});
}

Html distributions_figure(std::string name, const std::vector<std::string>& variants,
                          const std::vector<Distribution>& distributions) {
  Dataset data{std::move(name), {"metric", "units", "variant", "from", "to", "share_of_paths", "off_axis"}};
  for (const auto& [title, unit, bins] : distributions) {
    for (const HistogramBin& bin : bins) {
      data.rows.push_back({title, unit.name, variants[bin.variant], bin.from * unit.factor,
                           bin.to * unit.factor, bin.share_of_paths, bin.is_far_tail ? 1.0 : 0.0});
    }
  }
  return figure("distributions",
                "How much one path differs from the next. Each row is a histogram, scaled to its own tallest "
                "bar, on an axis that need not start at zero.",
                {data});
}

}  // namespace ersim::report
