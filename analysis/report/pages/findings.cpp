#include "analysis/report/pages/findings.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/report/pages/estimates.hpp"
#include "analysis/report/pages/page.hpp"
#include "analysis/report/pages/wording.hpp"
#include "io/text/format.hpp"

namespace ersim::report {
namespace {

/// With more variants than this, a finding groups them and leaves the amounts to the table.
constexpr std::size_t most_spelled_out = 5;
/// With fewer paths than this behind it, a mean is too far from normal for its interval to be trusted.
constexpr std::size_t few_paths = 30;
constexpr std::string_view reversal_depth = "reversal_usd_per_mwh";

/// Such as ", or 1.6%". Empty where the base is too uncertain to divide by.
std::string relative(double size, const Estimate& base) {
  if (base.mean <= 4 * base.margin()) return "";
  const double percent = 100 * size / base.mean;
  return percent < 0.05 ? ", or under 0.1%" : ", or " + grouped(percent, percent < 10 ? 1 : 0) + "%";
}

/// The unit that suits its size, with the digits that the tables give it.
DisplayUnit unit_of_difference(const MetricSummary& metric, const VariantSummary& variant) {
  const DisplayUnit in_tables = with_room_for_difference(display_unit(metric), variant);
  DisplayUnit unit = display_unit(metric.metric.units, std::abs(variant.difference.mean));
  unit.magnitude = in_tables.magnitude / in_tables.factor * unit.factor;
  if (unit.name == "%") unit.name = "percentage points";
  return unit;
}

Html comparisons(const std::vector<std::string>& names, const MetricSummary& metric) {
  std::vector<Html> lower;
  std::vector<Html> higher;
  std::vector<Html> unclear;
  Html spelled_out;
  for (std::size_t i = 1; i < names.size(); ++i) {
    const VariantSummary& variant = metric.variants[i];
    const bool is_lower = variant.difference.mean < 0;
    (!variant.clearly_differs ? unclear : is_lower ? lower : higher).push_back(variant_tag(names, i));
    if (!variant.clearly_differs) continue;
    Estimate size = variant.difference;
    size.mean = std::abs(size.mean);
    spelled_out +=
        sentence("Under {} it is {} by {}{}.", {variant_tag(names, i), is_lower ? "lower" : "higher",
                                                amount(size, unit_of_difference(metric, variant)),
                                                relative(size.mean, metric.variants[0].value)});
  }
  const auto group = [](const char* markup, const std::vector<Html>& tags) {
    return tags.empty() ? Html() : sentence(markup, {listed(tags)});
  };
  if (names.size() > most_spelled_out)
    spelled_out =
        html("{}{}", {group("It is lower under {}.", lower), group("It is higher under {}.", higher)});
  return spelled_out += group("There is no clear difference under {}.", unclear);
}

/// ERCOT buys MW, and pays for or suffers most of the rest.
bool is_ranked_from_highest(const Column& metric) {
  return metric.units == "MW" || metric.units == "count" || metric.name.ends_with("profit_usd") ||
         metric.name.starts_with("avoided_");
}

/// Pairing makes even a tiny difference clear, and that is no ground to name a winner.
bool differs_trivially(const MetricSummary& metric) {
  const auto [low, high] = std::ranges::minmax(
      metric.variants, {}, [](const VariantSummary& variant) { return variant.value.mean; });
  return std::ranges::any_of(metric.variants, &VariantSummary::clearly_differs) &&
         high.value.mean - low.value.mean < 0.001 * std::abs(metric.variants[0].value.mean);
}

class RunFindings {
 public:
  RunFindings(const ResultFile& results, const RunSummary& summary)
      : results_(results), summary_(summary), paths_(results.paths().size()) {}

  Html told(const MetricSummary& metric) const {
    const std::string title = title_of(metric.metric);
    if (paths_ == 1)
      return finding(html("{}, in one path", {title}), in_sentences(summary_.variants, metric));
    if (std::ranges::all_of(metric.variants, &VariantSummary::never_seen))
      return never_seen_finding(metric.metric, paths_);
    const Html aside = html(R"(<span class="aside">{}{}</span>)", {rarity(metric), context(metric)});
    if (summary_.variants.size() == 1) {
      return finding(html("{} averages {}.", {title, amount(metric.variants[0].value, display_unit(metric))}),
                     spread(metric) += aside);
    }
    const Html headline =
        metric.metric.name == reversal_depth ? "The mean depth of price reversal" : ranking(metric);
    return finding(headline, in_sentences(summary_.variants, metric) += aside);
  }

 private:
  Html tag(std::size_t variant) const { return variant_tag(summary_.variants, variant); }

  static Html spread(const MetricSummary& metric) {
    const VariantSummary& only = metric.variants[0];
    const auto about = [&](double value) { return amount({.mean = value}, display_unit(metric)); };
    if (only.p05 == only.p95) return html("In nine paths of ten or more it is {}.", {about(only.p50)});
    return html("Nine paths in ten lie between {} and {}.", {about(only.p05), about(only.p95)});
  }

  /// Names the leader, and with it every variant that is not clearly behind.
  Html ranking(const MetricSummary& metric) const {
    const auto& [column, variants] = metric;
    if (differs_trivially(metric)) return html("The variants differ by under 0.1% in {}.", {noun_of(column)});
    const bool seeks_most = is_ranked_from_highest(column);
    const auto by_rank = [=](const VariantSummary& variant) {
      return seeks_most ? -variant.value.mean : variant.value.mean;
    };
    const auto first =
        static_cast<std::size_t>(std::ranges::min_element(variants, {}, by_rank) - variants.begin());
    const std::vector<double> leading = results_.metric(first, column.name);
    std::vector<Html> level;
    for (std::size_t i = 0; i < variants.size(); ++i) {
      if (!summarise_variant(results_.metric(i, column.name), leading).clearly_differs)
        level.push_back(tag(i));
    }
    const Html rank = html(
        "the {}{} {}", {seeks_most ? "high" : "low", variants.size() == 2 ? "er" : "est", noun_of(column)});
    if (level.size() == 1) return html("{} has {}.", {level[0], rank});
    if (level.size() < variants.size())
      return html("{} have {}, with no clear leader.", {listed(level), rank});
    if (std::ranges::any_of(variants, &VariantSummary::clearly_differs))
      return html("No variant clearly has {}.", {rank});
    return html("There is no clear difference in {}.", {noun_of(column)});
  }

  /// A mean that is mostly zeros is easily misread as what happens in an emergency.
  Html rarity(const MetricSummary& metric) const {
    RunningMean when_seen;
    for (const double value : results_.metric(0, metric.metric.name)) {
      if (value != 0) when_seen.add(value);
    }
    const Estimate seen = when_seen.estimate();
    if (seen.count == 0 || 2 * seen.count > paths_) return {};
    return html(" Under {} it is zero in all but {} of {}, where it averages {}.{}",
                {tag(0), grouped(static_cast<double>(seen.count)), counted(paths_, "path"),
                 amount(seen, display_unit(metric)),
                 seen.count < few_paths ? " So few make these intervals rough." : ""});
  }

  /// Renewals are paid beyond the term's limit, so a few paths can lift the mean above nearly all others.
  Html renewals(const MetricSummary& cost) const {
    if (metrics_named(summary_, {"renewed_resources"}).empty()) return {};
    const std::vector<double> renewed = results_.metric(0, "renewed_resources");
    const std::vector<double> costs_usd = results_.metric(0, cost.metric.name);
    RunningMean with;
    RunningMean without;
    for (std::size_t path = 0; path < paths_; ++path)
      (renewed[path] > 0 ? with : without).add(costs_usd[path]);
    const std::size_t count = with.estimate().count;
    if (count == 0 || count == paths_) return {};
    return html(
        " Under {} it averages {} in the {} where exhausted resources are renewed, and {} in the rest.",
        {tag(0), amount(with.estimate(), display_unit(cost)), counted(count, "path"),
         amount(without.estimate(), display_unit(cost))});
  }

  /// For the metrics that mislead when they are read alone.
  Html context(const MetricSummary& metric) const {
    const std::string& name = metric.metric.name;
    const Metrics avoided = metrics_named(summary_, {"avoided_unserved_mwh"});
    if (name == "unserved_mwh" && !avoided.empty()) {
      return html(" Against having no ERS, {} avoids {} a term.",
                  {tag(0), amount(avoided[0]->variants[0].value, display_unit(*avoided[0]))});
    }
    if (name == "cost_usd") return renewals(metric);
    if (name == reversal_depth && summary_.variants.size() > 1)
      return " Extra small deployments dilute this mean, so rank the variants by the revenue moved instead.";
    return {};
  }

  const ResultFile& results_;
  const RunSummary& summary_;
  std::uint64_t paths_;
};

Html how_to_read(std::uint64_t paths) {
  if (paths == 1) return absence("One path gives no intervals, so no difference here can be called clear.");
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
  const RunFindings findings(results, summary);
  Html items;
  for (const MetricSummary* metric : headline_metrics(summary)) items += findings.told(*metric);
  return findings_list(items, results.paths().size());
}

Html findings_list(const Html& items, std::uint64_t paths) {
  return html(R"(<ol class="findings">{}</ol>{})", {items, how_to_read(paths)});
}

}  // namespace ersim::report
