#include <algorithm>
#include <cmath>
#include <iterator>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// NPRR505 8.1.3.1.5.5(2)(a): a load has few sites if it never enrolled most of those that it projected.
Finding few_sites(const ResourceReview& load) {
  const double share = load.type.scoring.few_sites_below;
  return ask_below("few sites", load.settled.sites.most_sites, share * load.facts.projected_sites,
                   "scoring.few_sites_below", "at most {value} enrolled, against {0} * {1} projected",
                   {share, load.facts.projected_sites});
}

/// NPRR505 8.1.3.1.5.5(2)(b): sites are weak if each sheds less than its part of the offer.
/// The value is a share, since a site's MW are too small for the guard against rounding.
Finding weak_sites(const ResourceReview& load, double site_mw, double offer_mw) {
  const double share = load.type.scoring.weak_sites_below;
  const double sites = load.facts.projected_sites;
  return ask_below("weak sites", site_mw * sites / offer_mw, share, "scoring.weak_sites_below",
                   "{0} kW a site, against {limit} * {1} MW / {2} sites = {3} kW",
                   {1000 * site_mw, offer_mw, sites, 1000 * share * offer_mw / sites});
}

/// NPRR505 8.1.3.1.5.5(2)(c) and (e): exhaustion waives the site penalties, as does delivering the offer.
/// Figure 0 names the faults for the statement.
Finding site_waiver(const ResourceReview& load, const char* faults, double site_mw, double offer_mw) {
  const WeatherSensitiveRules& rules = load.type.scoring;
  if (load.settled.penalties_waived) {
    return ask("waived", true, "scoring.portfolio_waived_from", "{0}, for the whole portfolio", {faults});
  }
  if (load.settled.exhausted && rules.waived_when_exhausted) {
    return ask("waived", true, "scoring.waived_when_exhausted", "{0}, since its obligation was exhausted",
               {faults});
  }
  const double sites = load.settled.sites.most_sites;
  const double mw = site_mw * sites;
  return ask_at_least("waived", mw / offer_mw, rules.waived_from, "scoring.waived_from",
                      "{1} kW * {2} sites = {3} MW, against {limit} * {4} MW",
                      {faults, 1000 * site_mw, sites, mw, offer_mw});
}

struct SiteFaults {
  bool few = false;
  bool weak = false;
  double site_mw = 0;
  double offer_mw = 0;
};

/// Each fault that is not waived raises the exponent by one, so that one squares the factor and two cube it.
int exponent_for(const ResourceReview& load, SiteFaults faults, Findings& findings) {
  if (!faults.few && !faults.weak) return 1;
  const bool cubed = faults.few && faults.weak;
  const char* const name = cubed ? "few and weak sites" : faults.few ? "few sites" : "weak sites";
  Finding waiver = site_waiver(load, name, faults.site_mw, faults.offer_mw);
  // Protocols 8.1.3.3.2(3)(c): where time periods are judged apart, meeting the offer waives one fault alone.
  const bool may_be_waived =
      !cubed || !load.type.scoring.weak_deployments_below || waiver.rule != "scoring.waived_from";
  if (may_be_waived && load.record(findings, waiver.with_note("{0}, waived"))) return 1;
  load.record(findings,
              arithmetic("PENALTY: {0}, {1}", {name, cubed ? "cubed" : "squared"}).with_note("{0}, {1}"));
  return cubed ? 3 : 2;
}

/// Protocols 8.1.3.3.2(3)(b): weak sites touch only the low-scoring deployments of their own time period.
void judge_in_its_period(const ResourceReview& load, ScoredDeployment& deployment, bool few) {
  const std::size_t period = std::ranges::find_if(deployment.intervals, is_full)->period;
  const double site_mw = mw_per_site(load.settled, period).value_or(0);
  const double offer_mw = load.facts.awards[period].mw;
  const Finding low = ask_below("low factor", deployment.initial_factor,
                                *load.type.scoring.weak_deployments_below, "scoring.weak_deployments_below");
  deployment.weak_sites =
      load.record(deployment.findings, low) &&
      load.record(deployment.findings, weak_sites(load, site_mw, offer_mw).in_period(period));
  deployment.exponent =
      exponent_for(load, {few, deployment.weak_sites, site_mw, offer_mw}, deployment.findings);
}

void set_exponents(const ResourceReview& load) {
  SiteReview& sites = load.settled.sites;
  const auto holds = [&](const Finding& finding) { return load.record(sites.findings, finding); };
  holds(arithmetic("a site's reduction = sum(4 * cut * weather factor / sites dispatched) / sum(IntFrac)"));
  const bool few = holds(few_sites(load));
  std::vector<ScoredDeployment>& deployments = load.settled.deployments;
  if (load.type.scoring.weak_deployments_below) {
    for (ScoredDeployment& deployment : deployments) judge_in_its_period(load, deployment, few);
    sites.exponent = std::ranges::max_element(deployments, {}, &ScoredDeployment::exponent)->exponent;
  } else {
    const bool weak = holds(weak_sites(load, sites.mw_per_site, sites.offered_mw));
    sites.exponent = exponent_for(load, {few, weak, sites.mw_per_site, sites.offered_mw}, sites.findings);
    for (ScoredDeployment& deployment : deployments) deployment.exponent = sites.exponent;
  }
  load.settled.penalties.squared = sites.exponent == 2;
  load.settled.penalties.cubed = sites.exponent == 3;
}

/// NPRR505 8.1.3.1.5.5(1) and (2): the penalties act on the factors themselves.
void penalise_factors(const ResourceReview& load) {
  WeightedMean mean;
  for (ScoredDeployment& deployment : load.settled.deployments) {
    deployment.factor =
        std::min(1.0, deployment.initial_factor) * apply_deployment_penalties(load, deployment, 1);
    mean.add(deployment.factor, scored_length(deployment));
  }
  SiteReview& sites = load.settled.sites;
  sites.initial_factor = mean.value_or(1);
  load.settled.event_factor = std::pow(sites.initial_factor, sites.exponent);
  if (sites.exponent == 1) return;
  load.record(sites.findings, arithmetic("f = {0}^{1} = {2}",
                                         {sites.initial_factor, sites.exponent, load.settled.event_factor},
                                         "scoring.method"));
}

/// Returns the multiplier of baselines that raises the deployments' factor to a power.
double scale_for_power(const ResourceReview& load, std::span<const ScoredDeployment> deployments,
                       int exponent, Findings& findings) {
  if (exponent == 1) return 1;
  const Averaging averaging = load_averaging(load.type.scoring);
  const double factor = mean_eipf(deployments, averaging, 1);
  Finding full{"already 1 or more", factor >= 1, factor, 1, "scoring.method", "the factor is {value}"};
  if (!averaging.capped && load.record(findings, full.with_effect("it is left alone"))) return 1;
  if (factor >= 1) return 1;
  const double target = std::pow(factor, exponent);
  const double scale = baseline_scale_for(deployments, averaging, target);
  load.record(findings,
              arithmetic("k = {0} is the largest multiplier of the baseline that gives {1}^{2} = {3}",
                         {scale, factor, exponent, target}, "scoring.method"));
  return scale;
}

/// Returns the one multiplier for the deployments whose faults are the whole term's, not their time period's.
double scale_for_term(const ResourceReview& load) {
  std::vector<ScoredDeployment> penalised;
  std::ranges::copy_if(load.settled.deployments, std::back_inserter(penalised),
                       [](const ScoredDeployment& one) { return one.exponent > 1 && !one.weak_sites; });
  return penalised.empty()
             ? 1
             : scale_for_power(load, penalised, penalised.front().exponent, load.settled.sites.findings);
}

/// Pilot 9.D.ii: a penalty on one deployment lowers its baseline, with EIPFs capped before and after.
double scale_for_multiplier(const ScoredDeployment& deployment, Averaging averaging, double multiplier,
                            double from) {
  averaging.capped = true;
  const double target = multiplier * mean_eipf(alone(deployment), averaging, from);
  return baseline_scale_for(alone(deployment), averaging, target, from);
}

/// Pilot 11.B: the penalties lower the baseline until the factor meets its target.
void penalise_baselines(const ResourceReview& load) {
  const WeatherSensitiveRules& rules = load.type.scoring;
  const Averaging averaging = load_averaging(rules);
  std::vector<ScoredDeployment>& deployments = load.settled.deployments;
  const double shared_scale = scale_for_term(load);
  for (ScoredDeployment& deployment : deployments) {
    double scale = deployment.exponent > 1 ? shared_scale : 1;
    if (deployment.weak_sites)
      scale = scale_for_power(load, alone(deployment), deployment.exponent, deployment.findings);
    if (const double multiplier = apply_deployment_penalties(load, deployment, 1); multiplier < 1) {
      const double from = rules.slow_start.compounds ? scale : 1;
      scale = std::min(scale, scale_for_multiplier(deployment, averaging, multiplier, from));
    }
    if (scale == 1) continue;
    lower_baseline(deployment, averaging, scale);
    load.record(deployment.findings, arithmetic("baseline multiplied by k = {0}", {scale}));
  }
  load.settled.event_factor = mean_eipf(deployments, averaging, std::nullopt);
}

}  // namespace

std::optional<double> mw_per_site(const ResourceSettlement& load, std::optional<std::size_t> period) {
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
  return length > 0 ? std::optional(total_mw / length) : std::nullopt;
}

void measure_sites(const ResourceReview& load) {
  ResourceSettlement& settled = load.settled;
  WeightedMean offered_mw;
  for (const std::size_t period : awarded_periods(load.facts.awards)) {
    offered_mw.add(load.facts.awards[period].mw, load.calendar.hours(period));
  }
  settled.sites.offered_mw = offered_mw.value_or(0);
  settled.sites.most_sites = std::ranges::max(load.facts.monthly_sites);
  if (settled.deployments.empty()) return;
  settled.sites.mw_per_site = mw_per_site(settled, std::nullopt).value_or(0);
  settled.sites.initial_factor = mean_eipf(settled.deployments, load_averaging(load.type.scoring), 1);
  settled.event_factor = settled.sites.initial_factor;
}

void penalise_load(const ResourceReview& load) {
  if (load.settled.deployments.empty()) return;
  set_exponents(load);
  const bool on_factors = load.type.scoring.method == PortfolioMethod::load_factors;
  (on_factors ? penalise_factors : penalise_baselines)(load);
}

}  // namespace ersim
