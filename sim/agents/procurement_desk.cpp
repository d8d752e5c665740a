#include "sim/agents/procurement_desk.hpp"

#include <algorithm>
#include <limits>

#include "models/rules/limits.hpp"

namespace ersim {
namespace {

Metering metering_of(const StandardSpec& spec) {
  switch (spec.kind) {
    case StandardKind::default_baseline_load:
      return Metering::default_baseline;
    case StandardKind::alternate_baseline_load:
      return Metering::alternate_baseline;
    case StandardKind::generator:
      break;
  }
  return Metering::generator;
}

SettlementCase case_without_awards(const Scene& scene) {
  const Population& population = scene.market.population;
  SettlementCase facts{scene.plan.term()};
  for (std::size_t qse = 0; qse < population.qses.size(); ++qse) {
    facts.qses.push_back({.name = population.qses[qse].name, .standing = scene.state.qses[qse]});
  }
  facts.resources.resize(population.providers.size());
  for (std::size_t index = 0; index < facts.resources.size(); ++index) {
    const Provider& provider = population.providers[index];
    CaseResource& resource = facts.resources[index];
    resource.name = provider.name;
    resource.qse = provider.qse;
    resource.type = scene.plan.season->outlooks[index].type.value_or(0);
    resource.self_provided = provider.self_provided;
    resource.standing = scene.state.resources[index];
    if (!provider.standard) continue;
    resource.metering = metering_of(*provider.standard);
    if (resource.metering == Metering::alternate_baseline)
      resource.declared_mw = base_load_mw(*provider.standard);
  }
  return facts;
}

bool is_barred(const Scene& scene, std::size_t resource) {
  const Term term = scene.plan.term();
  return is_suspended(scene.state.resources[resource].suspended_through, term) ||
         is_suspended(scene.state.qses[scene.provider(resource).qse].suspended_through, term);
}

/// The growth limit goes by the load's largest offer. On standard terms its population is fixed.
std::vector<double> growth_limits(const Scene& scene) {
  std::vector limits(scene.record.facts.resources.size(), std::numeric_limits<double>::infinity());
  for (const Offer& offer : scene.record.offers) {
    const ServiceType& type = scene.market.rules.types[offer.type];
    const double sites = type.weather_sensitive ? most_added_sites(type.offers.growth, offer.initial_sites,
                                                                   offer.projected_sites, offer.mw)
                                                : 0;
    limits[offer.resource] = std::min(limits[offer.resource], sites);
  }
  return limits;
}

void enter_awards(TermRecord& record) {
  for (std::size_t index = 0; index < record.offers.size(); ++index) {
    const Offer& offer = record.offers[index];
    const double mw = record.auction.outcomes[index].awarded_mw;
    if (mw <= 0) continue;
    CaseResource& resource = record.facts.resources[offer.resource];
    resource.awards[offer.period] = {mw, offer.self_provided ? 0 : offer.price};
    resource.projected_sites = offer.projected_sites;
  }
}

void notify_qses(Scene& scene) {
  const std::vector<double> limits = growth_limits(scene);
  for (std::size_t qse = 0; qse < scene.qses.size(); ++qse) {
    AwardNotice notice;
    for (const std::size_t resource : scene.market.population.qses[qse].providers) {
      const ByPeriod<Award>& awards = scene.record.facts.resources[resource].awards;
      if (!awarded_periods(awards).empty()) notice.entries.push_back({resource, awards, limits[resource]});
    }
    scene.qses[qse].send(std::move(notice));
  }
}

}  // namespace

void procure(Scene& scene, const std::vector<std::vector<Offer>>& offers_by_qse) {
  TermRecord& record = scene.record;
  for (const std::vector<Offer>& sheet : offers_by_qse) {
    record.offers.insert(record.offers.end(), sheet.begin(), sheet.end());
  }
  for (Offer& offer : record.offers) offer.suspended = is_barred(scene, offer.resource);

  record.demand = scene.state.ledger.open_term(scene.plan.budget);
  // Each term breaks its ties afresh.
  const PathKey ties{scene.stream("ercot", "ties", scene.plan.number())(), scene.world.key.path};
  record.auction = hold_auctions(record.offers, scene.market.rules, scene.plan.calendar, record.demand, ties);
  scene.state.ledger.commit(record.auction.spending_usd);

  record.facts = case_without_awards(scene);
  enter_awards(record);
  notify_qses(scene);
}

}  // namespace ersim
