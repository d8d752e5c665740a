#include "analysis/report/statement/trace.hpp"

#include <algorithm>

namespace ersim::trace {
namespace {

std::string deployment_name(const Deployment& deployment) {
  return fmt::format("{} dispatched {}, recalled {}",
                     deployment.kind == DeploymentKind::event ? "event" : "test", iso(deployment.dispatched),
                     iso(deployment.recalled));
}

std::string interval_table(const CaseResource& resource, const ScoredDeployment& deployment,
                           Averaging averaging) {
  const bool generator = resource.metering == Metering::generator;
  const bool lowered = deployment.baseline_scale != 1;
  const std::string difference = generator ? "injection - declared" : "baseline - actual";
  std::vector<TextRow> rows{{"Interval", "IntFrac", generator ? "Injection MWh" : "Baseline MWh",
                             generator ? "Declared MWh" : "Actual MWh", "Owed MWh", "EIPF"}};
  if (lowered) rows.front().emplace_back("EIPF with k");
  for (const ScoredInterval& interval : deployment.intervals) {
    rows.push_back({iso(interval.start), grouped(interval.fraction, 6), grouped(interval.baseline_mwh, 6),
                    grouped(interval.actual_mwh, 6), grouped(interval.owed_mwh, 6),
                    grouped(interval.eipf, 6)});
    if (lowered) rows.back().push_back(grouped(interval.lowered_eipf, 6));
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

std::string sites_and_weather(const ScoredDeployment& deployment) {
  return step(fmt::format("{} of {} sites{}; weather factor {}", figure(deployment.sites_dispatched),
                          figure(deployment.sites_enrolled),
                          is_event(deployment) ? "" : ", which prorates what a test owes",
                          figure(deployment.weather_factor)));
}

}  // namespace

std::string SettledServiceType::source_of(const std::string& full_key) const {
  const auto found = sources.find(full_key);
  return fmt::format("  [{}]", found == sources.end() ? full_key : found->second);
}

std::string findings(const SettledServiceType& subject, const Findings& list) {
  std::string text;
  for (const Finding& finding : list) {
    std::string line(finding.question);
    if (finding.period) line += " in " + subject.period_name(*finding.period);
    if (!line.empty()) line += finding.yes ? "? YES: " : "? no: ";
    line += wording::filled_in(finding.evidence, finding);
    if (!finding.rule.empty()) line += subject.source(finding.rule);
    const bool has_effect = finding.yes && !finding.effect.empty();
    text += step(line, has_effect ? step(wording::filled_in(finding.effect, finding)) : "");
  }
  return text;
}

std::string deployments(const SettledServiceType& subject, std::size_t resource,
                        std::optional<DeploymentKind> kind) {
  const CaseResource& facts = subject.facts(resource);
  const bool by_sites = subject.type.weather_sensitive;
  std::string text;
  for (const ScoredDeployment& one : subject.result(resource).deployments) {
    if (kind && one.kind != kind) continue;
    std::string line = deployment_name(facts.deployments[one.index]) + ": factor " + figure(one.factor);
    if (one.factor != one.initial_factor) line += ", from " + figure(one.initial_factor);
    if (!by_sites) line += ", first full interval " + figure(one.first_full_eipf);
    const std::string table =
        interval_table(facts, one, by_sites ? load_averaging(subject.type.scoring) : Averaging{});
    text += step(line, (by_sites ? sites_and_weather(one) : "") + findings(subject, one.findings) + table);
  }
  return text;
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

std::string delivered(const SettledServiceType& subject, const Portfolio& portfolio, std::size_t index,
                      const Pool& pool) {
  const CaseResource& resource = subject.facts(index);
  const ResourceSettlement& result = subject.result(index);
  const ContractService& service = result.services[pool.contract_period];
  const std::string weight = figure(*portfolio.availability_weights[pool.contract_period]);
  std::string factors =
      pays_each_load_alone(subject.type)
          ? fmt::format("availability {} * event factor {}", figure(service.availability[pool.period]),
                        figure(result.event_factor))
          : fmt::format("(ERSAFWT {0} * ERSAFCOMB {1} + (1 - {0}) * ERSEPF {2})", weight,
                        figure(portfolio.availability), figure(portfolio.event_factor));
  for (const Finding& finding : result.findings) {
    if (finding.factor != 1) factors += fmt::format(" * {} {}", finding.factor_name, figure(finding.factor));
  }
  return fmt::format("{} = {} MW * {} = {}", resource.self_provided ? "SPDELMW" : "COMPDELMW",
                     figure(resource.awards[pool.period].mw), factors,
                     figure(service.delivered_mw[pool.period]));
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
