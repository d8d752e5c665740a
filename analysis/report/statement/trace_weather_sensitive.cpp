#include "analysis/report/statement/trace.hpp"

namespace ersim::trace {
namespace {

std::string_view verdict(bool fired) { return fired ? "YES" : "no"; }

std::string kilowatts(double mw) { return figure(1000 * mw) + " kW"; }

bool lowers_baselines(const SettledServiceType& subject) {
  return subject.type.scoring.method != PortfolioMethod::load_factors;
}

std::string triggers(const SettledServiceType& subject, const Portfolio& portfolio, std::size_t index) {
  const WeatherSensitiveRules& rules = subject.type.scoring;
  const ResourceSettlement& load = subject.result(index);
  const SiteReview& sites = load.sites;
  const double projected = subject.facts(index).projected_sites;
  const std::string weak =
      rules.weak_deployments_below
          ? fmt::format("judged in each time period against {} of the offer, for deployments below {}",
                        figure(rules.weak_sites_below), figure(*rules.weak_deployments_below))
          : fmt::format("{} a site, against {} * {} MW / {} sites = {}", kilowatts(sites.mw_per_site),
                        figure(rules.weak_sites_below), figure(sites.offered_mw), figure(projected),
                        kilowatts(rules.weak_sites_below * sites.offered_mw / projected));
  std::string text = step(fmt::format("few sites? {}: at most {} enrolled, against {} * {} projected{}",
                                      verdict(load.penalties.few_sites), figure(sites.most_sites),
                                      figure(rules.few_sites_below), figure(projected),
                                      subject.source("scoring.few_sites_below")));
  text += step(fmt::format("weak sites? {}: {}{}", verdict(load.penalties.weak_sites), weak,
                           subject.source("scoring.weak_sites_below")),
               step("a site's reduction = sum(4 * cut * weather factor / sites dispatched) / sum(IntFrac)"));
  if (!load.penalties.few_sites && !load.penalties.weak_sites) return text;
  if (portfolio.penalties_waived) return text + step("waived? YES: for the whole portfolio");
  if (load.exhausted && rules.waived_when_exhausted) {
    return text + step("waived? YES: its obligation was exhausted" +
                       subject.source("scoring.waived_when_exhausted"));
  }
  return text + step(fmt::format("waived? {}: {} * {} sites = {} MW, against {} * {} MW{}",
                                 verdict(load.penalties.waived), kilowatts(sites.mw_per_site),
                                 figure(sites.most_sites), figure(sites.mw_per_site * sites.most_sites),
                                 figure(rules.waived_from), figure(sites.offered_mw),
                                 subject.source("scoring.waived_from")));
}

std::string term_penalty(const SettledServiceType& subject, const ResourceSettlement& load) {
  const SiteReview& sites = load.sites;
  if (sites.exponent == 1) return "";
  const std::string penalty = sites.exponent == 2 ? "PENALTY: squared" : "PENALTY: cubed";
  if (!lowers_baselines(subject)) {
    return step(fmt::format("{}: {}^{} = {}", penalty, figure(sites.initial_factor), sites.exponent,
                            figure(load.event_factor)));
  }
  if (sites.initial_factor >= 1)
    return step(fmt::format("a factor of {}, being 1 or more, is left alone", figure(sites.initial_factor)));
  if (sites.baseline_scale == 1) return step(penalty + " in the deployments marked below");
  const double target =
      mean_eipf(load.deployments, load_averaging(subject.type.scoring), sites.baseline_scale);
  const bool by_period = std::ranges::any_of(load.deployments, &ScoredDeployment::weak);
  return step(fmt::format("{}: every baseline is multiplied by k = {}, the largest that gives {}^{} = {}{}",
                          penalty, figure(sites.baseline_scale), figure(sites.initial_factor),
                          sites.exponent - (by_period ? 1 : 0), figure(target),
                          by_period ? "; the deployments marked below are cubed" : ""));
}

std::string deployment_penalties(const SettledServiceType& subject, const ScoredDeployment& deployment) {
  const SlowStartRule& slow = subject.type.scoring.slow_start;
  std::string text;
  if (deployment.weak)
    text += step("PENALTY: weak sites in its time period" + subject.source("scoring.weak_deployments_below"));
  if (deployment.slow_start) {
    text += step(fmt::format(
        "PENALTY: slow start, times {}. The first full EIPF, {}, is below {} * {}, the mean of the others{}",
        figure(slow.multiplier), figure(deployment.first_full_eipf), figure(slow.threshold),
        figure(deployment.later_full_eipf), subject.source("scoring.slow_start.threshold")));
  }
  if (deployment.baseline_scale < 1)
    text += step(fmt::format("baseline multiplied by k = {}", figure(deployment.baseline_scale)));
  return text;
}

std::string deployment_factor(const SettledServiceType& subject, const CaseResource& resource,
                              const ScoredDeployment& deployment) {
  const std::string facts =
      fmt::format("{} of {} sites{}; weather factor {}", figure(deployment.sites_dispatched),
                  figure(deployment.sites_enrolled),
                  deployment.kind == DeploymentKind::test ? ", which prorates what a test owes" : "",
                  figure(deployment.weather_factor));
  const std::string before =
      deployment.factor == deployment.initial_factor ? "" : ", from " + figure(deployment.initial_factor);
  return step(fmt::format("{}: factor {}{}", deployment_name(resource.deployments[deployment.index]),
                          figure(deployment.factor), before),
              step(facts) + deployment_penalties(subject, deployment) +
                  interval_table(resource, deployment, load_averaging(subject.type.scoring)));
}

std::string load_factor(const SettledServiceType& subject, const Portfolio& portfolio, std::size_t index) {
  const CaseResource& resource = subject.facts(index);
  const ResourceSettlement& load = subject.result(index);
  const Averaging averaging = load_averaging(subject.type.scoring);
  std::string reasons = step("no scored deployment, so no penalty");
  if (!load.deployments.empty()) {
    reasons = triggers(subject, portfolio, index) + term_penalty(subject, load);
    reasons += step(
        fmt::format("{} is the mean of its {}, weighted by {}{}IntFrac", figure(load.sites.initial_factor),
                    lowers_baselines(subject) ? "EIPFs before penalties" : "deployments' factors",
                    averaging.by_delivery ? "cut * " : "",
                    averaging.by_delivery && averaging.weather_in_weights ? "weather factor * " : ""));
  }
  for (const ScoredDeployment& deployment : load.deployments)
    reasons += deployment_factor(subject, resource, deployment);
  return step(fmt::format("{}: factor f = {}, OFFERMW = {}", resource.name, figure(load.event_factor),
                          figure(load.sites.offered_mw)),
              reasons + unscored_deployments(resource, load));
}

std::string portfolio_formula(const WeatherSensitiveRules& rules) {
  const std::string weather = rules.pays_weather_adjusted ? " * weather factor" : "";
  if (rules.method == PortfolioMethod::interval_totals) {
    return "delivered = sum(k * baseline - actual)" + weather +
           "; due = weight = sum(IntFrac * owed * sites enrolled / sites projected)";
  }
  const std::string delivered = "delivered = sum(max(0, k * baseline - actual)" + weather + "); ";
  if (!rules.weights_by_delivery) return delivered + "due = weight = sum(IntFrac * owed)";
  return delivered + "due = IntFrac * sum(owed); weight = delivered * IntFrac";
}

}  // namespace

std::string weather_sensitive_factors(const SettledServiceType& subject, const Portfolio& portfolio) {
  const WeatherSensitiveRules& rules = subject.type.scoring;
  std::string method =
      fmt::format("the mean of the loads' f, weighted by {}OFFERMW", rules.weights_by_delivery ? "f * " : "");
  std::string reasons;
  if (lowers_baselines(subject)) {
    method = portfolio.intervals.empty() ? "no deployment was scored"
                                         : "the weighted mean of the portfolio's EIPFs";
  }
  if (!portfolio.intervals.empty()) {
    if (portfolio.penalties_waived) {
      reasons += step(
          fmt::format("no penalty: its ERSEPF, or its normalised MW over its offered MW, is at least {}{}",
                      figure(*rules.portfolio_waived_from), subject.source("scoring.portfolio_waived_from")));
    }
    reasons += step(portfolio_formula(rules)) + portfolio_table(portfolio);
  }
  for (const std::size_t index : portfolio.resources) reasons += load_factor(subject, portfolio, index);
  return step(
             "ERSAFCOMB = 1 and ERSAFWT = 0: weather-sensitive loads are paid on performance alone  [NPRR505 "
             "8.1.3.1.5.4]") +
         step(fmt::format("ERSEPF = {}: {}{}", figure(portfolio.event_factor), method,
                          subject.source("scoring.method")),
              reasons);
}

}  // namespace ersim::trace
