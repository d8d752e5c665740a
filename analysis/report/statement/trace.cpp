#include "analysis/report/statement/trace.hpp"

#include <algorithm>

namespace ersim::trace {

std::string SettledServiceType::source_of(const std::string& full_key) const {
  const auto found = sources.find(full_key);
  return fmt::format("  [{}]", found == sources.end() ? full_key : found->second);
}

std::string deployment_name(const Deployment& deployment) {
  return fmt::format("{} dispatched {}, recalled {}",
                     deployment.kind == DeploymentKind::event ? "event" : "test", iso(deployment.dispatched),
                     iso(deployment.recalled));
}

std::string interval_table(const CaseResource& resource, const ScoredDeployment& deployment,
                           Averaging averaging) {
  const bool generator = resource.metering == Metering::generator;
  const bool lowered = deployment.baseline_scale < 1;
  const std::string difference = generator ? "injection - declared" : "baseline - actual";
  std::vector<TextRow> rows{{"Interval", "IntFrac", generator ? "Injection MWh" : "Baseline MWh",
                             generator ? "Declared MWh" : "Actual MWh", "Owed MWh", "EIPF"}};
  if (lowered) rows.front().emplace_back("EIPF with k");
  for (const ScoredInterval& interval : deployment.intervals) {
    rows.push_back({iso(interval.start), grouped(interval.fraction, 6), grouped(interval.baseline_mwh, 6),
                    grouped(interval.actual_mwh, 6), grouped(interval.owed_mwh, 6),
                    grouped(eipf_of(interval, deployment, averaging, 1), 6)});
    if (lowered)
      rows.back().push_back(grouped(eipf_of(interval, deployment, averaging, deployment.baseline_scale), 6));
  }
  std::string text = fmt::format(
      "EIPF = ({}){} / (IntFrac * owed), {}; a partial last interval does not count  [Protocols 8.1.3.1.4]\n",
      difference, averaging.weather_in_eipf ? " * weather factor" : "",
      averaging.capped ? "within 0 to 1" : "at least 0");
  if (resource.metering == Metering::alternate_baseline) {
    text +=
        fmt::format("baseline = (award + {} MW of maximum base load) / 4\n", figure(resource.declared_mw));
  }
  return text + aligned(rows);
}

std::string unscored_deployments(const CaseResource& resource, const ResourceSettlement& result) {
  std::string text;
  for (std::size_t index = 0; index < resource.deployments.size(); ++index) {
    if (std::ranges::count(result.deployments, index, &ScoredDeployment::index) > 0) continue;
    text += step(deployment_name(resource.deployments[index]) +
                 ": not scored, with no full interval in awarded hours");
  }
  return text;
}

std::string portfolio_table(const Portfolio& portfolio) {
  std::vector<TextRow> rows{{"Interval", "Delivered MWh", "Due MWh", "EIPF", "Weight"}};
  for (const PortfolioInterval& interval : portfolio.intervals) {
    rows.push_back({iso(interval.start), grouped(interval.delivered_mwh, 6), grouped(interval.owed_mwh, 6),
                    grouped(interval.eipf, 6), grouped(interval.weight, 6)});
  }
  return aligned(rows);
}

}  // namespace ersim::trace
