#include <algorithm>
#include <cmath>

#include "models/core/numbers.hpp"
#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// NPRR505 8.1.3.1.5.2(3): the first full interval lags the others.
bool is_slow_start(const ScoredDeployment& deployment, const SlowStartRule& rule) {
  if (std::ranges::count_if(deployment.intervals, is_full) < rule.min_full_intervals) return false;
  return below(deployment.first_full_eipf, rule.threshold * deployment.later_full_eipf);
}

double offered_mw(const CaseResource& resource, const PeriodCalendar& calendar) {
  WeightedMean mean;
  for (const std::size_t period : awarded_periods(resource.awards)) {
    mean.add(resource.awards[period].mw, calendar.hours(period));
  }
  return mean.value_or(0);
}

/// The mean reduction of a site at normal peak weather, in one time period or in all.
double mw_per_site(const ResourceSettlement& load, std::optional<std::size_t> period) {
  double total_mw = 0;
  double length = 0;
  for (const ScoredDeployment& deployment : load.deployments) {
    for (const ScoredInterval& interval : deployment.intervals) {
      if (period && interval.period != *period) continue;
      const double mw = intervals_per_hour * cut_mwh(interval) * deployment.weather_factor;
      total_mw += ratio_or(mw, deployment.sites_dispatched, 0);
      length += interval.fraction;
    }
  }
  return ratio_or(total_mw, length, 0);
}

/// Judged as a share, since a site's MW are too small for the guard against rounding.
bool is_weak(double site_mw, double offer_mw, double projected_sites, const WeatherSensitiveRules& rules) {
  return below(site_mw * projected_sites / offer_mw, rules.weak_sites_below);
}

/// Marks the low-scoring deployments of each time period with weak sites, and says whether there are any.
bool mark_weak_deployments(const CaseResource& resource, const WeatherSensitiveRules& rules,
                           ResourceSettlement& load) {
  for (ScoredDeployment& deployment : load.deployments) {
    const std::size_t period = std::ranges::find_if(deployment.intervals, is_full)->period;
    deployment.weak =
        below(deployment.initial_factor, *rules.weak_deployments_below) &&
        is_weak(mw_per_site(load, period), resource.awards[period].mw, resource.projected_sites, rules);
  }
  return std::ranges::any_of(load.deployments, &ScoredDeployment::weak);
}

/// NPRR505 8.1.3.1.5.5(1) and (2): the penalties act on the factors themselves.
void penalise_factors(const WeatherSensitiveRules& rules, ResourceSettlement& load) {
  WeightedMean mean;
  for (ScoredDeployment& deployment : load.deployments) {
    deployment.factor = std::min(1.0, deployment.initial_factor);
    if (deployment.slow_start) deployment.factor *= rules.slow_start.multiplier;
    mean.add(deployment.factor, scored_length(deployment));
  }
  load.sites.initial_factor = mean.value_or(1);
  load.event_factor = std::pow(load.sites.initial_factor, load.sites.exponent);
}

/// The multiplier that raises a factor to a power. A factor of 1 or more is left alone.
double scale_for_power(std::span<const ScoredDeployment> deployments, Averaging averaging, int exponent) {
  const double factor = mean_eipf(deployments, averaging, 1);
  if (exponent == 1 || factor >= 1) return 1;
  return baseline_scale_for(deployments, averaging, std::pow(factor, exponent));
}

/// Pilot 9.D.ii, with EIPFs capped on both sides.
double scale_for_slow_start(const ScoredDeployment& deployment, Averaging averaging,
                            const SlowStartRule& rule) {
  averaging.capped = true;
  const double from = rule.compounds ? deployment.baseline_scale : 1;
  const double target = rule.multiplier * mean_eipf(alone(deployment), averaging, from);
  return baseline_scale_for(alone(deployment), averaging, target, from);
}

/// Pilot 11.B: the penalties lower the baseline until the factor meets its target.
void penalise_baselines(const WeatherSensitiveRules& rules, ResourceSettlement& load) {
  const Averaging averaging = load_averaging(rules);
  const bool weak_by_period =
      rules.weak_deployments_below && load.penalties.weak_sites && !load.penalties.waived;
  const int term_exponent = load.sites.exponent - (weak_by_period ? 1 : 0);
  load.sites.baseline_scale = scale_for_power(load.deployments, averaging, term_exponent);
  for (ScoredDeployment& deployment : load.deployments) {
    double& scale = deployment.baseline_scale;
    scale = load.sites.baseline_scale;
    if (deployment.weak)
      scale = std::min(scale, scale_for_power(alone(deployment), averaging, load.sites.exponent));
    if (deployment.slow_start)
      scale = std::min(scale, scale_for_slow_start(deployment, averaging, rules.slow_start));
    deployment.factor = mean_eipf(alone(deployment), averaging, scale);
  }
  load.event_factor = mean_eipf(load.deployments, averaging, std::nullopt);
}

}  // namespace

void review_sites(const SettlementContext& context, std::size_t resource) {
  const CaseResource& facts = context.facts.resources[resource];
  const WeatherSensitiveRules& rules = context.rules.types[facts.type].scoring;
  ResourceSettlement& load = context.result.resources[resource];
  SiteReview& sites = load.sites;
  sites.offered_mw = offered_mw(facts, context.calendar);
  sites.most_sites = std::ranges::max(facts.monthly_sites);
  if (load.deployments.empty()) return;

  sites.mw_per_site = mw_per_site(load, std::nullopt);
  load.event_factor = sites.initial_factor = mean_eipf(load.deployments, load_averaging(rules), 1);
  for (ScoredDeployment& deployment : load.deployments) {
    deployment.slow_start = is_slow_start(deployment, rules.slow_start);
  }
  Penalties& penalties = load.penalties;
  penalties.few_sites = below(sites.most_sites, rules.few_sites_below * facts.projected_sites);
  penalties.weak_sites = rules.weak_deployments_below
                             ? mark_weak_deployments(facts, rules, load)
                             : is_weak(sites.mw_per_site, sites.offered_mw, facts.projected_sites, rules);
  const bool delivered = at_least(sites.mw_per_site * sites.most_sites / sites.offered_mw, rules.waived_from);
  penalties.waived = (penalties.few_sites || penalties.weak_sites) &&
                     (delivered || (load.exhausted && rules.waived_when_exhausted));
}

void apply_site_penalties(const WeatherSensitiveRules& rules, ResourceSettlement& load) {
  if (load.deployments.empty()) return;
  Penalties& penalties = load.penalties;
  if (penalties.waived) {
    for (ScoredDeployment& deployment : load.deployments) deployment.weak = false;
  } else {
    load.sites.exponent = 1 + (penalties.few_sites ? 1 : 0) + (penalties.weak_sites ? 1 : 0);
  }
  penalties.squared = load.sites.exponent == 2;
  penalties.cubed = load.sites.exponent == 3;
  penalties.slow_start = std::ranges::any_of(load.deployments, &ScoredDeployment::slow_start);
  (rules.method == PortfolioMethod::load_factors ? penalise_factors : penalise_baselines)(rules, load);
}

}  // namespace ersim
