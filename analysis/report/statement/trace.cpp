#include "analysis/report/statement/trace.hpp"

#include <algorithm>
#include <fmt/ranges.h>
#include <set>

namespace ersim::trace {
namespace {

std::string deployment_name(const CaseResource& resource, const Deployment& deployment) {
  return fmt::format("{} dispatched {}, recalled {}{}",
                     deployment.kind == DeploymentKind::event ? "event" : "test", iso(deployment.dispatched),
                     iso(deployment.recalled),
                     deployment.substitute ? ", served by " + server_of(resource, deployment).name : "");
}

std::string interval_table(const CaseResource& resource, const ScoredDeployment& deployment,
                           const std::string& declared, Averaging averaging) {
  const bool generator = resource.metering == Metering::generator;
  const bool lowered = is_lowered(deployment);
  const std::string difference = generator ? "injection - declared" : "baseline - actual";
  std::vector<TextRow> rows{{"Interval", "IntFrac", generator ? "Injection MWh" : "Baseline MWh",
                             generator ? "Declared MWh" : "Actual MWh",
                             resource.supplemental ? "Most MWh" : "Owed MWh", "EIPF"}};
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
        step(deployment.joint ? "its baseline is set so that it adds what it owes times its own EIPF  "
                                "[Protocols 8.1.3.1.2(3)(c)(ii)(B)]"
                              : fmt::format("baseline = (award + {} of maximum base load) / 4", declared));
  }
  if (deployment.joint)
    text += step(
        "the EIPFs are the co-located pair's: both reductions over both obligations  [Protocols "
        "8.1.3.1.2(3)]");
  if (resource.loss_factor > 0)
    text += step(fmt::format("readings are divided by 1 - {}, for losses  [Protocols 3.14.3.3(4)(a)]",
                             figure(resource.loss_factor)));
  return text + aligned(rows);
}

std::string sites_and_weather(const ScoredDeployment& deployment, const WeatherSensitiveRules& rules) {
  return step(fmt::format(
      "{} of {} sites{}; weather factor {}", figure(deployment.sites_dispatched),
      figure(deployment.sites_enrolled),
      is_event(deployment) || rules.tests_owe_whole_award ? "" : ", which prorates what a test owes",
      figure(deployment.weather_factor)));
}

}  // namespace

// A type that is `like` another takes the source of each rule that it does not state itself.
std::string SettledServiceType::source(std::string_view key) const {
  const Node& types = settled.file.resolved_rules.nearest("types");
  const Node* owner = &types.nearest(type.name);
  for (const Node* like = owner->find("like"); like != nullptr && like->kind != Node::Kind::null;
       like = owner->find("like")) {
    if (owner->at(key) != nullptr) break;
    owner = &types.nearest(like->text);
  }
  return source_of(fmt::format("types.{}.{}", owner->key, key));
}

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

std::string declared_mw(const SettledServiceType& subject, const CaseResource& resource) {
  std::vector<std::string> by_period;
  std::set<double> values;
  for (const std::size_t period : awarded_periods(resource.awards)) {
    values.insert(resource.declared_mw[period]);
    by_period.push_back(
        fmt::format("{} MW in {}", figure(resource.declared_mw[period]), subject.period_name(period)));
  }
  return values.size() == 1 ? figure(*values.begin()) + " MW" : fmt::to_string(fmt::join(by_period, " or "));
}

std::string deployments(const SettledServiceType& subject, const CaseResource& facts,
                        const ResourceSettlement& result, std::optional<DeploymentKind> kind) {
  const bool by_sites = subject.type.weather_sensitive;
  std::string text;
  for (const ScoredDeployment& one : result.deployments) {
    if (kind && one.kind != kind) continue;
    std::string line =
        deployment_name(facts, facts.deployments[one.index]) + ": factor " + figure(one.factor);
    if (one.factor != one.initial_factor) line += ", from " + figure(one.initial_factor);
    if (!by_sites) line += ", first full interval " + figure(one.first_full_eipf);
    const CaseResource& server = server_of(facts, facts.deployments[one.index]);
    const std::string table = interval_table(server, one, declared_mw(subject, server),
                                             by_sites ? load_averaging(subject.type.scoring) : Averaging{});
    text += step(line, (by_sites ? sites_and_weather(one, subject.type.scoring) : "") +
                           findings(subject, one.findings) + table);
  }
  return text;
}

std::string unscored_deployments(const SettledServiceType& subject, const CaseResource& resource,
                                 const ResourceSettlement& result) {
  std::string text;
  for (std::size_t index = 0; index < resource.deployments.size(); ++index) {
    if (std::ranges::count(result.deployments, index, &ScoredDeployment::index) > 0) continue;
    const auto excused = std::ranges::find(result.excused, index, &ExcusedDeployment::index);
    text += deployment_name(resource, resource.deployments[index]) + ": " +
            (excused == result.excused.end() ? step("not scored, with no full interval that it owed")
                                             : findings(subject, {excused->reason}));
  }
  return text;
}

std::string delivered(const SettledServiceType& subject, const Portfolio& portfolio, std::size_t index,
                      const Pool& pool) {
  const CaseResource& resource = subject.facts(index);
  const ResourceSettlement& result = subject.result(index);
  const ContractService& service = result.services[pool.contract_period];
  const auto [weight, availability, event_factor] =
      pay_factors(subject.type, portfolio, result, service, pool.period);
  std::string factors =
      pays_each_load_alone(subject.type)
          ? fmt::format("availability {} * event factor {}", figure(availability), figure(event_factor))
          : fmt::format("(ERSAFWT {0} * ERSAFCOMB {1} + (1 - {0}) * ERSEPF {2})", figure(weight),
                        figure(availability), figure(event_factor));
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
