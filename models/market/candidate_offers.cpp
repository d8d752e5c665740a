#include "models/market/candidate_offers.hpp"

#include <algorithm>
#include <cmath>

#include "models/rules/limits.hpp"

namespace ersim {
namespace {

double whole_kw(double mw) { return std::floor(mw * 1000 + 1e-6) / 1000; }

double offered_mw(const AggregatedResource& aggregated, double sites, double kw_per_site) {
  const auto called = static_cast<double>(dispatchable_sites(aggregated.spec, std::llround(sites)));
  return whole_kw(called * kw_per_site / 1000);
}

}  // namespace

double standby_cost(const Resource& provider, const TermPlan& plan, PathKey key) {
  Stream stream(key, provider.tag, "cost", plan.number());
  return provider.economics.standby_cost * stream.lognormal(1, provider.economics.term_cost_spread);
}

double projected_sites(const AggregatedResource& aggregated, const Sizing& sizing, const GrowthRule& growth,
                       std::int64_t enrolled, int months, double kw_per_site) {
  const auto initial = static_cast<double>(enrolled);
  const double wished = sizing.sites_factor * expected_peak_sites(aggregated.spec, enrolled, months);
  const double allowed = initial + most_added_sites(growth, initial, wished, wished * kw_per_site / 1000);
  return std::max(1.0, std::floor(std::min(wished, allowed)));
}

CandidateOfferBuilder::CandidateOfferBuilder(const Market& market, const TermPlan& plan, PathKey key)
    : market_(market),
      plan_(plan),
      key_(key),
      participation_(Stream(key, "market", "participation", plan.number())
                         .normal(market.spec.participation, market.spec.participation_deviation)) {}

void CandidateOfferBuilder::add(std::size_t resource, std::int64_t enrolled_sites,
                                std::vector<CandidateOffer>& prospects) const {
  const Resource& provider = market_.population.resources[resource];
  const ExpectedPerformance& outlook = plan_.expectations->performance[resource];
  if (!outlook.type) return;
  const CandidateOffer prospect{
      .offer = {.resource = resource,
                .name = provider.tag,
                .type = *outlook.type,
                .self_provided = provider.self_provided,
                .may_prorate = provider.may_prorate},
      .qse = provider.qse,
      .cost = outlook.curtailed_share * provider.economics.deployment_cost_usd_per_mwh,
      .paid_share = outlook.paid_share};
  if (provider.aggregated) return add_aggregation(prospect, enrolled_sites, prospects);
  if (provider.always_takes_part ||
      Stream(key_, provider.tag, "takes part", plan_.number()).chance(participation_)) {
    add_standard(prospect, prospects);
  }
}

void CandidateOfferBuilder::add_standard(CandidateOffer prospect,
                                         std::vector<CandidateOffer>& prospects) const {
  const Resource& provider = market_.population.resources[prospect.offer.resource];
  prospect.offer.mw = provider.standard->capacity_mw;
  prospect.cost += standby_cost(provider, plan_, key_);
  if (provider.self_provided && prospect.break_even() > market_.spec.self_provision_up_to_usd_per_mw_h)
    return;
  for (const std::size_t period : market_.rules.types[prospect.offer.type].periods) {
    prospect.offer.period = period;
    if (plan_.calendar.hours(period) > 0) prospects.push_back(prospect);
  }
}

void CandidateOfferBuilder::add_aggregation(CandidateOffer prospect, std::int64_t enrolled,
                                            std::vector<CandidateOffer>& prospects) const {
  const Resource& provider = market_.population.resources[prospect.offer.resource];
  const AggregatedResource& aggregated = *provider.aggregated;
  const ServiceType& type = market_.rules.types[prospect.offer.type];
  const ByPeriod<double>& rated_kw = plan_.expectations->ratings[aggregated.kind].reduction_kw;
  const double best_kw = *std::max_element(rated_kw.begin(), rated_kw.end());
  if (best_kw <= 0) return;

  // On standard terms its population is fixed, and there is nothing to project.
  auto claimed_sites = static_cast<double>(enrolled);
  double paid_sites = claimed_sites;
  double kw_factor = 1;
  if (type.weather_sensitive) {
    const Sizing& sizing = market_.population.qses[provider.qse].sizing;
    const int months = plan_.term().months();
    kw_factor = sizing.kw_per_site_factor;
    claimed_sites = aggregated.entry.projected_sites.value_or(
        projected_sites(aggregated, sizing, type.offers.growth, enrolled, months, best_kw * kw_factor));
    paid_sites = (paid_sites + expected_peak_sites(aggregated.spec, enrolled, months)) / 2;
    prospect.offer.initial_sites = static_cast<double>(enrolled);
    prospect.offer.projected_sites = claimed_sites;
  }
  prospect.offer.in_other_program = aggregated.entry.in_other_program;

  const double deployment_cost = prospect.cost;
  const double usd_per_hour = standby_cost(provider, plan_, key_) * paid_sites;
  for (const std::size_t period : type.periods) {
    prospect.offer.period = period;
    prospect.offer.mw = type.weather_sensitive && aggregated.entry.offer_mw
                            ? *aggregated.entry.offer_mw
                            : offered_mw(aggregated, claimed_sites, rated_kw[period] * kw_factor);
    if (prospect.offer.mw <= 0 || plan_.calendar.hours(period) == 0) continue;
    prospect.cost = deployment_cost + usd_per_hour / prospect.offer.mw;
    prospects.push_back(prospect);
  }
}

MarketSample sample_market(const Market& market, const TermPlan& plan, std::size_t index) {
  const std::uint64_t seed = Tag("beliefs").hash ^ static_cast<std::uint64_t>(market.spec.population_seed);
  const CandidateOfferBuilder prospector(market, plan, {seed, index});
  MarketSample sample{.demand = plan.budget.demand};
  const std::vector<Resource>& resources = market.population.resources;
  sample.prospects.reserve(resources.size() * plan.calendar.period_count());
  for (std::size_t resource = 0; resource < resources.size(); ++resource) {
    const std::optional<AggregatedResource>& aggregated = resources[resource].aggregated;
    prospector.add(resource, aggregated ? aggregated->spec.initial_sites : 0, sample.prospects);
  }
  return sample;
}

}  // namespace ersim
