#include "analysis/report/statement/trace.hpp"

namespace ersim::trace {
namespace {

bool lowers_baselines(const SettledServiceType& subject) {
  return subject.type.scoring.method != PortfolioMethod::load_factors;
}

std::string load_factor(const SettledServiceType& subject, std::size_t index) {
  const CaseResource& resource = subject.facts(index);
  const ResourceSettlement& load = subject.result(index);
  const Averaging averaging = load_averaging(subject.type.scoring);
  std::string reasons = step("no scored deployment, so no penalty");
  if (!load.deployments.empty()) {
    reasons = findings(subject, load.sites.findings);
    reasons += step(
        fmt::format("{} is the mean of its {}, weighted by {}{}IntFrac", figure(load.sites.initial_factor),
                    lowers_baselines(subject) ? "EIPFs before penalties" : "deployments' factors",
                    averaging.by_delivery ? "cut * " : "",
                    averaging.by_delivery && averaging.weather_in_weights ? "weather factor * " : ""));
  }
  return step(fmt::format("{}: factor f = {}, OFFERMW = {}", resource.name, figure(load.event_factor),
                          figure(load.sites.offered_mw)),
              reasons + deployments(subject, resource, load) + unscored_deployments(subject, resource, load));
}

std::string portfolio_formula(const WeatherSensitiveRules& rules) {
  const std::string weather = rules.pays_weather_adjusted ? " * weather factor" : "";
  if (rules.method == PortfolioMethod::interval_totals) {
    return "delivered = sum(k * baseline - actual)" + weather +
           "; due = sum(IntFrac * owed); weight = sum(IntFrac * owed * sites taking part / sites projected)";
  }
  const std::string delivered = "delivered = sum(max(0, k * baseline - actual)" + weather + "); ";
  if (!rules.weights_by_delivery) return delivered + "due = weight = sum(IntFrac * owed)";
  return delivered + "due = IntFrac * sum(owed); weight = delivered * IntFrac";
}

}  // namespace

std::string weather_sensitive_factors(const SettledServiceType& subject, const Portfolio& portfolio) {
  const WeatherSensitiveRules& rules = subject.type.scoring;
  std::string method =
      portfolio.intervals.empty() ? "no deployment was scored" : "the weighted mean of the portfolio's EIPFs";
  if (!lowers_baselines(subject)) {
    method = fmt::format("the mean of the loads' f, weighted by {}OFFERMW",
                         rules.weights_by_delivery ? "f * " : "");
  }
  std::string reasons =
      findings(subject, portfolio.penalty_findings) + findings(subject, portfolio.event_findings);
  if (!portfolio.intervals.empty()) reasons += step(portfolio_formula(rules)) + portfolio_table(portfolio);
  for (const std::size_t index : portfolio.resources) reasons += load_factor(subject, index);
  const std::string result = fmt::format("ERSEPF = {}: {}", figure(portfolio.event_factor), method);
  return step(
             "ERSAFCOMB = 1 and ERSAFWT = 0: these loads are paid on performance alone  [Protocols "
             "8.1.3.1.3.1(3)]") +
         step(result + subject.source("scoring.method"), reasons);
}

}  // namespace ersim::trace
