#include "analysis/report/pages/findings.hpp"

#include <cmath>
#include <map>

#include "analysis/report/pages/estimates.hpp"
#include "analysis/report/pages/page.hpp"
#include "analysis/report/pages/wording.hpp"
#include "analysis/statistics/comparisons.hpp"
#include "io/text/format.hpp"

namespace ersim::report {
namespace {

/// With more variants than this, a finding groups them and leaves the amounts to the table.
constexpr std::size_t max_spelled_out = 5;
constexpr std::string_view reversal_depth = "reversal_usd_per_mwh";

/// Words a percentage as in ", or 1.6%".
std::string or_percent(std::optional<double> percent) {
  if (!percent) return "";
  return *percent < 0.05 ? ", or under 0.1%" : ", or " + grouped(*percent, *percent < 10 ? 1 : 0) + "%";
}

/// Picks the unit that suits the difference's size, and keeps the digits that the tables give it.
DisplayUnit unit_of_difference(const MetricSummary& metric, const VariantSummary& variant) {
  const DisplayUnit in_tables = with_room_for_difference(display_unit(metric), variant);
  DisplayUnit unit = display_unit(metric.metric.units, std::abs(variant.difference.mean));
  unit.magnitude = in_tables.magnitude / in_tables.factor * unit.factor;
  if (unit.name == "%") unit.name = "percentage points";
  return unit;
}

Html comparisons(const std::vector<std::string>& names, const MetricSummary& metric) {
  std::map<Direction, std::vector<Html>> tags;
  Html spelled_out;
  for (std::size_t i = 1; i < names.size(); ++i) {
    const VariantSummary& variant = metric.variants[i];
    tags[variant.direction()].push_back(variant_tag(names, i));
    if (!variant.clearly_differs) continue;
    Estimate size = variant.difference;
    size.mean = std::abs(size.mean);
    spelled_out += sentence(
        "Under {} it is {} by {}{}.",
        {variant_tag(names, i), variant.direction() == Direction::lower ? "lower" : "higher",
         amount(size, unit_of_difference(metric, variant)), or_percent(percent_difference(metric, i))});
  }
  const auto group = [&](const char* markup, Direction direction) {
    return tags.contains(direction) ? sentence(markup, {listed(tags[direction])}) : Html();
  };
  if (names.size() > max_spelled_out) {
    spelled_out = group("It is lower under {}.", Direction::lower);
    spelled_out += group("It is higher under {}.", Direction::higher);
  }
  return spelled_out += group("There is no clear difference under {}.", Direction::unclear);
}

Html spread(const MetricSummary& metric) {
  const VariantSummary& only = metric.variants[0];
  const auto about = [&](double value) { return amount({.mean = value}, display_unit(metric)); };
  if (only.p05 == only.p95) return html("In nine paths of ten or more it is {}.", {about(only.p50)});
  return html("Nine paths in ten lie between {} and {}.", {about(only.p05), about(only.p95)});
}

Html ranking_headline(const std::vector<std::string>& names, const Column& metric, const Ranking& ranking) {
  if (ranking.is_trivial) return html("The variants differ by under 0.1% in {}.", {noun_of(metric)});
  std::vector<Html> leaders;
  for (const std::size_t leader : ranking.leaders) leaders.push_back(variant_tag(names, leader));
  const Html rank = html("the {}{} {}", {ranking.highest_leads ? "high" : "low",
                                         names.size() == 2 ? "er" : "est", noun_of(metric)});
  if (leaders.size() == 1) return html("{} has {}.", {leaders[0], rank});
  if (leaders.size() < names.size())
    return html("{} have {}, with no clear leader.", {listed(leaders), rank});
  if (ranking.any_differs) return html("No variant clearly has {}.", {rank});
  return html("There is no clear difference in {}.", {noun_of(metric)});
}

/// A mean that is mostly zeros is easily misread as what happens in an emergency.
Html rarity(const ResultFile& results, const MetricSummary& metric, const Html& base) {
  const SplitMeans split = split_means(results, metric.metric.name, metric.metric.name);
  if (!split.is_rare()) return {};
  return html(" Under {} it is zero in all but {} of {}, where it averages {}.{}",
              {base, grouped(static_cast<double>(split.with.count)), counted(results.paths().size(), "path"),
               amount(split.with, display_unit(metric)),
               split.is_rough() ? " So few make these intervals rough." : ""});
}

/// Renewals are paid beyond the term's limit, so a few paths can lift the mean above nearly all others.
Html renewals(const ResultFile& results, const MetricSummary& cost, const Html& base) {
  const auto [with, without] = split_means(results, cost.metric.name, "renewed_resources");
  if (with.count == 0 || without.count == 0) return {};
  return html(" Under {} it averages {} in the {} where exhausted resources are renewed, and {} in the rest.",
              {base, amount(with, display_unit(cost)), counted(with.count, "path"),
               amount(without, display_unit(cost))});
}

/// Adds a remark to the metrics that mislead when they are read alone.
Html context(const ResultFile& results, const RunSummary& summary, const MetricSummary& metric,
             const Html& base) {
  const std::string& name = metric.metric.name;
  const MetricSummary* const avoided = summary.find("avoided_unserved_mwh");
  if (name == "unserved_mwh" && avoided != nullptr) {
    return html(" Against having no ERS, {} avoids {} a term.",
                {base, amount(avoided->variants[0].value, display_unit(*avoided))});
  }
  if (name == "cost_usd" && summary.find("renewed_resources") != nullptr)
    return renewals(results, metric, base);
  if (name == reversal_depth && summary.variants.size() > 1)
    return " Extra small deployments dilute this mean, so rank the variants by the revenue moved instead.";
  return {};
}

Html metric_finding(const ResultFile& results, const RunSummary& summary, const MetricSummary& metric) {
  const std::vector<std::string>& names = summary.variants;
  const std::string title = title_of(metric.metric);
  if (results.paths().size() == 1) return finding(title + ", in one path", in_sentences(names, metric));
  if (!metric.is_ever_seen()) return never_seen_finding(metric.metric, results.paths().size());
  const Html base = variant_tag(names, 0);
  const Html aside = html(R"(<span class="aside">{}{}</span>)",
                          {rarity(results, metric, base), context(results, summary, metric, base)});
  if (names.size() == 1) {
    return finding(html("{} averages {}.", {title, amount(metric.variants[0].value, display_unit(metric))}),
                   spread(metric) += aside);
  }
  const Html headline = metric.metric.name == reversal_depth
                            ? "The mean depth of price reversal"
                            : ranking_headline(names, metric.metric, rank_variants(results, metric));
  return finding(headline, in_sentences(names, metric) += aside);
}

Html how_to_read(std::uint64_t paths) {
  if (paths == 1)
    return empty_notice("One path gives no intervals, so no difference here can be called clear.");
  return html(
      R"(<p class="note">A path is one simulated run of weather, load and outages, and everything compared here
meets the same paths. Figures are means per contract term, and ± gives the 95% interval. A difference is clear
when its interval leaves out zero; where there is truly none, one comparison in twenty will still look clear. The
intervals measure sampling error, not doubt about <a href="#assumptions">the assumptions</a>: a difference of
a few percent may not survive other ways of bidding.{}</p>)",
      {paths < paths_for_sound_intervals
           ? " So few paths may miss rare emergencies, and the intervals are then too narrow."
           : ""});
}

}  // namespace

Html in_sentences(const std::vector<std::string>& names, const MetricSummary& metric) {
  const DisplayUnit unit = display_unit(metric);
  const VariantSummary& base = metric.variants[0];
  if (base.value.has_error()) {
    const std::string level =
        base.never_seen ? "is zero in every path" : "averages " + amount(base.value, unit);
    return sentence("Under {} it {}.", {variant_tag(names, 0), level}) += comparisons(names, metric);
  }
  std::vector<Html> values;
  for (std::size_t i = 0; i < names.size(); ++i)
    values.push_back(html("{} under {}", {amount(metric.variants[i].value, unit), variant_tag(names, i)}));
  return sentence("{}.", {listed(values)});
}

Html never_seen_finding(const Column& metric, std::uint64_t paths) {
  return finding(html("{} is zero in every path.", {title_of(metric)}),
                 html("The chance of anything else is under {} (a 95% bound).", {unseen_bound(paths)}));
}

Html run_findings(const ResultFile& results, const RunSummary& summary) {
  Html items;
  for (const MetricSummary* metric : headline_metrics(summary))
    items += metric_finding(results, summary, *metric);
  return findings_list(items, results.paths().size());
}

Html findings_list(const Html& items, std::uint64_t paths) {
  return html(R"(<ol class="findings">{}</ol>{})", {items, how_to_read(paths)});
}

}  // namespace ersim::report
