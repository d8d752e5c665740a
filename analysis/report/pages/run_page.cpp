#include "analysis/report/pages/estimates.hpp"
#include "analysis/report/pages/findings.hpp"
#include "analysis/report/pages/page.hpp"
#include "analysis/report/pages/provenance.hpp"
#include "analysis/report/pages/report.hpp"
#include "analysis/report/pages/table_figures.hpp"
#include "analysis/report/pages/wording.hpp"
#include "analysis/statistics/comparisons.hpp"
#include "io/text/format.hpp"

namespace ersim::report {
namespace {

Html comparison(const RunSummary& summary) {
  Metrics all;
  for (const MetricSummary& metric : summary.metrics) all.push_back(&metric);
  const Metrics headlines = headline_metrics(summary);
  return html("{}{}{}",
              {differences_figure(summary, headlines), estimate_table(summary.variants, headlines),
               appendix("All " + counted(all.size(), "metric"), estimate_table(summary.variants, all))});
}

Html clearing_prices(const RunSummary& summary) {
  Metrics prices;
  for (const MetricSummary& metric : summary.metrics) {
    if (!priced_period(metric.metric).empty()) prices.push_back(&metric);
  }
  for (const MetricSummary* gap : metrics_named(summary, {"best_response_gap"})) prices.push_back(gap);
  return estimate_table(summary.variants, prices);
}

Html penalties(const RunSummary& summary) {
  const Metrics metrics = metrics_named(summary, {"withheld_usd", "qse_violations", "suspended_resources",
                                                  "squared_share", "cubed_share", "slow_start_share"});
  return means_figure(
             "penalties",
             "Means per term, with 95% intervals. The shares are of weather-sensitive loads with an award.",
             summary, metrics) += estimate_table(summary.variants, metrics);
}

/// A share of events has no mean over paths: those without an event would count as zeros.
Html reversed_share(const ResultFile& results, const RunSummary& summary) {
  if (metrics_named(summary, {"reversed_deployments", "deployments"}).size() < 2) return {};
  std::vector<Html> shares;
  for (std::size_t i = 0; i < summary.variants.size(); ++i) {
    const auto share = ratio_of_totals(results, i, "reversed_deployments", "deployments");
    if (share)
      shares.push_back(
          html("{} under {}", {amount(*share, {"%", 100, 100}), variant_tag(summary.variants, i)}));
  }
  if (shares.empty()) return {};
  return html("<p>Over all paths, the share of deployments in which the price reverses is {}.</p>",
              {listed(shares)});
}

Html distributions(const ResultFile& results, const Metrics& metrics) {
  std::vector<Distribution> all;
  for (const MetricSummary* metric : metrics)
    all.push_back(
        {title_of(metric->metric), display_unit(*metric), histograms(results, metric->metric.name)});
  return distributions_figure("distributions", results.layout().variants, all);
}

Html convergence_figure(const ResultFile& results, const Metrics& metrics) {
  const std::vector<std::string>& variants = results.layout().variants;
  const bool is_paired = variants.size() > 1;
  Dataset running = estimate_dataset("convergence", {"paths"});
  for (const MetricSummary* metric : metrics) {
    for (std::size_t i = is_paired ? 1 : 0; i < variants.size(); ++i) {
      for (const Estimate& estimate : convergence(results, metric->metric.name, i)) {
        add_estimate(running, {static_cast<double>(estimate.count)}, title_of(metric->metric),
                     display_unit(*metric), variants[i], estimate);
      }
    }
  }
  const Html what = is_paired ? html("The difference from {}", {variant_tag(variants, 0)}) : "The mean";
  return figure(
      "convergence",
      html("{} and its 95% interval, as paths were added. Four times the paths halve the interval.", {what}),
      {running});
}

}  // namespace

std::string run_page(const ResultFile& results, const RunSummary& summary) {
  const auto table_of = [&](std::initializer_list<std::string_view> names) {
    return estimate_table(summary.variants, metrics_named(summary, names));
  };
  const auto& [run, variants, metrics] = summary;
  const StoredScenario scenario(run.scenario_yaml);
  const TableSummaries tables = summarise_tables(results);
  const bool compares = variants.size() > 1;
  const Metrics leading = metrics_named(summary, {"cost_usd_per_delivered_mw_h", "cost_usd", "delivered_mw"});
  Html emergency = emergency_figure(variants, tables.emergency) += reversed_share(results, summary);
  emergency +=
      table_of({"deployed_term_share", "deployed_hours", "relief_mwh", "avoided_unserved_mwh",
                "avoided_unserved_value_usd", "revenue_moved_usd", "peaker_margin_lost_to_ers_usd_per_mw"});
  Page page{compares ? "Comparison of variants" : "One variant", run.scenario_name,
            scenario.text("description"), scenario_facts(run, scenario), variants};
  page.facts.insert(page.facts.begin(), counted(results.paths().size(), "simulated path"));
  page.sections = {
      {"findings", "Findings", run_findings(results, summary)},
      {"differences", compares ? "Paired differences" : "Means", comparison(summary),
       compares ? "" : "means"},
      {"distributions", "Distributions", distributions(results, leading)},
      {"offers", "Offers and demand", auctions_figure(variants, tables.auctions) += clearing_prices(summary)},
      {"payments", "Who is paid and charged", payments_figure(variants, tables.payments)},
      {"penalties", "Penalties", penalties(summary)},
      {"emergency", "An emergency day", emergency},
      {"temperature", "Weather-sensitive MW",
       temperature_figure(variants, tables.bands) +=
       table_of({"weather_sensitive_mw", "weather_sensitive_paid_share", "weather_sensitive_cost_usd"})},
      {"convergence", "Convergence", convergence_figure(results, leading)},
      {"rules", compares ? "How the variants differ" : "Rules", variant_differences(scenario, variants)},
      {"assumptions", "Assumptions", assumptions(run, scenario)},
      {"reproduce", "Reproduce", reproduction(run, reproducing_command(run))}};
  page.warnings = run.warnings;
  return render(page);
}

}  // namespace ersim::report
