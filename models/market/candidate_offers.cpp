#include "models/market/candidate_offers.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "models/rules/limits.hpp"

namespace ersim {
namespace {

constexpr double no_limit = std::numeric_limits<double>::infinity();

double whole_kw(double mw) { return std::floor(mw * 1000 + 1e-6) / 1000; }

double offered_mw(const AggregationSpec& spec, double sites, double kw_per_site) {
  const auto called = static_cast<double>(dispatchable_sites(spec, std::llround(sites)));
  return whole_kw(called * kw_per_site / 1000);
}

}  // namespace

double standby_cost(const Resource& resource, const TermPlan& plan, PathKey key) {
  Stream stream(key, resource.tag, "cost", plan.number());
  return resource.economics.standby_cost * stream.lognormal(1, resource.economics.term_cost_spread);
}

double projected_sites(const AggregationSpec& spec, const Sizing& sizing, const GrowthRule& growth,
                       std::int64_t enrolled, int months, double kw_per_site) {
  const auto initial = static_cast<double>(enrolled);
  const double claimed = sizing.sites_factor * expected_peak_sites(spec, enrolled, months);
  const double allowed = initial + most_added_sites(growth, initial, claimed, claimed * kw_per_site / 1000);
  return std::max(1.0, std::floor(std::min(claimed, allowed)));
}

CandidateOfferBuilder::CandidateOfferBuilder(const Market& market, const TermPlan& plan, PathKey key)
    : market_(market),
      plan_(plan),
      key_(key),
      participation_(Stream(key, "market", "participation", plan.number())
                         .normal(market.spec.participation, market.spec.participation_deviation)) {
  for (const ServiceType& type : market.rules.types)
    periods_of_type_.push_back(periods_served(market.rules, type, plan.term()));
}

void CandidateOfferBuilder::add(std::size_t index, std::int64_t enrolled_sites,
                                std::vector<CandidateOffer>& candidates) const {
  const Resource& resource = market_.population.resources[index];
  const ExpectedPerformance& expected = plan_.expectations->performance[index];
  if (!expected.type) return;
  const CandidateOffer candidate{
      .offer = {.resource = index,
                .name = resource.tag,
                .type = *expected.type,
                .self_provided = resource.self_provided,
                .may_prorate = resource.may_prorate,
                .kind = resource.kind},
      .qse = resource.qse,
      .cost = expected.curtailed_share * resource.economics.deployment_cost_usd_per_mwh -
              expected.other_pay_usd_per_mw_h,
      .paid_share = expected.paid_share};
  if (resource.aggregation) return add_aggregation(candidate, enrolled_sites, candidates);
  if (resource.always_takes_part ||
      Stream(key_, resource.tag, "takes part", plan_.number()).chance(participation_)) {
    add_standard(candidate, candidates);
  }
}

void CandidateOfferBuilder::add_standard(CandidateOffer candidate,
                                         std::vector<CandidateOffer>& candidates) const {
  const Resource& resource = market_.population.resources[candidate.offer.resource];
  candidate.offer.mw = resource.standard->capacity_mw;
  candidate.cost += standby_cost(resource, plan_, key_);
  if (resource.self_provided && candidate.break_even() > market_.spec.self_provision_up_to_usd_per_mw_h)
    return;
  for (const std::size_t period : periods_of_type_[candidate.offer.type]) {
    candidate.offer.period = period;
    if (plan_.calendar.hours(period) > 0) candidates.push_back(candidate);
  }
}

void CandidateOfferBuilder::add_aggregation(CandidateOffer candidate, std::int64_t enrolled,
                                            std::vector<CandidateOffer>& candidates) const {
  const Resource& resource = market_.population.resources[candidate.offer.resource];
  const auto& [spec, entry, kind] = *resource.aggregation;
  const ServiceType& type = market_.rules.types[candidate.offer.type];
  const ByPeriod<double>& rated_kw = plan_.expectations->ratings[kind].reduction_kw;
  const double best_kw = std::ranges::max(rated_kw);
  if (best_kw <= 0) return;

  // On standard terms its population is fixed, and there is nothing to project.
  auto claimed_sites = static_cast<double>(enrolled);
  double paid_sites = claimed_sites;
  double kw_factor = 1;
  if (type.weather_sensitive) {
    const Sizing& sizing = market_.population.qses[resource.qse].sizing;
    const int months = plan_.term().months();
    kw_factor = sizing.kw_per_site_factor;
    claimed_sites = entry.projected_sites.value_or(
        projected_sites(spec, sizing, type.offers.growth, enrolled, months, best_kw * kw_factor));
    paid_sites = (paid_sites + std::min(expected_peak_sites(spec, enrolled, months),
                                        type.offers.growth.most_sites.value_or(no_limit))) /
                 2;
    candidate.offer.initial_sites = static_cast<double>(enrolled);
    candidate.offer.projected_sites = claimed_sites;
  }
  candidate.offer.in_other_program = entry.in_other_program;
  candidate.offer.has_homes = spec.stock.kind == SiteKind::homes;

  const double deployment_cost = candidate.cost;
  const double usd_per_hour = standby_cost(resource, plan_, key_) * paid_sites;
  for (const std::size_t period : periods_of_type_[candidate.offer.type]) {
    candidate.offer.period = period;
    candidate.offer.mw = type.weather_sensitive && entry.offer_mw
                             ? *entry.offer_mw
                             : offered_mw(spec, claimed_sites, rated_kw[period] * kw_factor);
    if (candidate.offer.mw <= 0 || plan_.calendar.hours(period) == 0) continue;
    candidate.cost = deployment_cost + usd_per_hour / candidate.offer.mw;
    candidates.push_back(candidate);
  }
}

MarketSample sample_market(const Market& market, const TermPlan& plan, std::size_t index) {
  const std::uint64_t seed = Tag("beliefs").hash ^ static_cast<std::uint64_t>(market.spec.population_seed);
  const CandidateOfferBuilder builder(market, plan, {seed, index});
  MarketSample sample{.demand = plan.budget.demand};
  const std::vector<Resource>& resources = market.population.resources;
  sample.candidates.reserve(resources.size() * plan.calendar.period_count());
  for (std::size_t resource = 0; resource < resources.size(); ++resource) {
    const std::optional<AggregatedResource>& described = resources[resource].aggregation;
    builder.add(resource, described ? described->spec.initial_sites : 0, sample.candidates);
  }
  return sample;
}

}  // namespace ersim
