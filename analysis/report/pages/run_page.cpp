#include "analysis/report/pages/exhibit.hpp"
#include "analysis/report/pages/findings.hpp"
#include "analysis/report/pages/page.hpp"
#include "analysis/report/pages/provenance.hpp"
#include "analysis/report/pages/report.hpp"
#include "analysis/report/pages/sampling.hpp"
#include "analysis/report/pages/wording.hpp"
#include "io/text/format.hpp"

namespace ersim::report {
namespace {

struct Exhibits {
  Html stacks;
  Html payments;
  Html day;
  Html temperatures;
};

Exhibits read_exhibits(const ResultFile& results) {
  const auto stacks = offer_stacks(results.layout());
  const auto payments = qse_payments(results.layout());
  const auto day = emergency_day(results.layout());
  const auto temperatures = capacity_by_temperature(results.layout());
  results.each_path([&](const PathResult& path) {
    for (Exhibit* exhibit : {stacks.get(), payments.get(), day.get(), temperatures.get()}) exhibit->add(path);
  });
  return {stacks->shown(), payments->shown(), day->shown(), temperatures->shown()};
}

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
    const std::vector<double> deployments = results.metric(i, "deployments");
    if (estimate_mean(deployments).mean == 0) continue;
    const Estimate share = ratio_of_means(results.metric(i, "reversed_deployments"), deployments);
    shares.push_back(html("{} under {}", {amount(share, {"%", 100, 100}), variant_tag(summary.variants, i)}));
  }
  if (shares.empty()) return {};
  return html("<p>Over all paths, the share of deployments in which the price reverses is {}.</p>",
              {listed(shares)});
}

std::vector<Section> result_sections(const ResultFile& results, const RunSummary& summary) {
  const auto table_of = [&](std::initializer_list<std::string_view> names) {
    return estimate_table(summary.variants, metrics_named(summary, names));
  };
  Exhibits exhibits = read_exhibits(results);
  exhibits.day += reversed_share(results, summary);
  const Metrics leading = metrics_named(summary, {"cost_usd_per_delivered_mw_h", "cost_usd", "delivered_mw"});
  return {
      {"findings", "Findings", run_findings(results, summary)},
      {"differences", summary.variants.size() == 1 ? "Means" : "Paired differences", comparison(summary),
       summary.variants.size() == 1 ? "means" : ""},
      {"distributions", "Distributions", distributions_figure(results, leading)},
      {"offers", "Offers and demand", exhibits.stacks += clearing_prices(summary)},
      {"payments", "Who is paid and charged", exhibits.payments},
      {"penalties", "Penalties", penalties(summary)},
      {"emergency", "An emergency day",
       exhibits.day +=
       table_of({"deployed_term_share", "deployed_hours", "relief_mwh", "avoided_unserved_mwh",
                 "avoided_unserved_value_usd", "revenue_moved_usd", "peaker_margin_lost_to_ers_usd_per_mw"})},
      {"temperature", "Weather-sensitive MW",
       exhibits.temperatures +=
       table_of({"weather_sensitive_mw", "weather_sensitive_paid_share", "weather_sensitive_cost_usd"})},
      {"convergence", "Convergence", convergence_figure(results, leading)},
  };
}

Page run_page(const ResultFile& results, const RunSummary& summary) {
  const StoredScenario scenario(summary.run);
  const bool compares = summary.variants.size() > 1;
  Page page{compares ? "Comparison of variants" : "One variant",
            summary.run.scenario_name,
            scenario.description(),
            scenario.facts(),
            summary.variants,
            result_sections(results, summary)};
  page.facts.insert(page.facts.begin(), counted(results.paths().size(), "simulated path"));
  page.sections.push_back({"rules", compares ? "How the variants differ" : "Rules",
                           scenario.variant_differences(summary.variants)});
  page.sections.push_back({"assumptions", "Assumptions", scenario.assumptions()});
  page.sections.push_back(
      {"reproduce", "Reproduce", scenario.reproduction(reproducing_command(summary.run))});
  return page;
}

}  // namespace
}  // namespace ersim::report

std::string ersim::run_report(const ResultFile& results, const RunSummary& summary) {
  return report::render(report::run_page(results, summary));
}
