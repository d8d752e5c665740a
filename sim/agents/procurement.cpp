#include "sim/agents/procurement.hpp"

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

SettlementCase case_without_awards(const AgentContext& context) {
  const Population& population = context.market.population;
  SettlementCase facts{context.plan.term()};
  for (std::size_t qse = 0; qse < population.qses.size(); ++qse) {
    facts.qses.push_back({.name = population.qses[qse].name, .standing = context.state.qses[qse]});
  }
  facts.resources.resize(population.resources.size());
  for (std::size_t index = 0; index < facts.resources.size(); ++index) {
    const Resource& provider = population.resources[index];
    CaseResource& resource = facts.resources[index];
    resource.name = provider.name;
    resource.qse = provider.qse;
    resource.type = context.plan.expectations->performance[index].type.value_or(0);
    resource.self_provided = provider.self_provided;
    resource.standing = context.state.resources[index];
    if (!provider.standard) continue;
    resource.metering = metering_of(*provider.standard);
    if (resource.metering == Metering::alternate_baseline)
      resource.declared_mw = base_load_mw(*provider.standard);
  }
  return facts;
}

bool is_barred(const AgentContext& context, std::size_t resource) {
  const Term term = context.plan.term();
  return is_suspended(context.state.resources[resource].suspended_through, term) ||
         is_suspended(context.state.qses[context.provider(resource).qse].suspended_through, term);
}

/// The growth limit goes by the load's largest offer. On standard terms its population is fixed.
std::vector<double> growth_limits(const AgentContext& context) {
  std::vector limits(context.record.facts.resources.size(), std::numeric_limits<double>::infinity());
  for (const Offer& offer : context.record.offers) {
    const ServiceType& type = context.market.rules.types[offer.type];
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

void notify_qses(AgentContext& context) {
  const std::vector<double> limits = growth_limits(context);
  for (std::size_t qse = 0; qse < context.qses.size(); ++qse) {
    AwardNotice notice;
    for (const std::size_t resource : context.market.population.qses[qse].resources) {
      const ByPeriod<Award>& awards = context.record.facts.resources[resource].awards;
      if (!awarded_periods(awards).empty()) notice.entries.push_back({resource, awards, limits[resource]});
    }
    context.qses[qse].send(std::move(notice));
  }
}

}  // namespace

void procure(AgentContext& context, const std::vector<std::vector<Offer>>& offers_by_qse) {
  TermRecord& record = context.record;
  for (const std::vector<Offer>& sheet : offers_by_qse) {
    record.offers.insert(record.offers.end(), sheet.begin(), sheet.end());
  }
  for (Offer& offer : record.offers) offer.suspended = is_barred(context, offer.resource);

  record.demand = context.state.ledger.open_term(context.plan.budget);
  // Each term breaks its ties afresh.
  const PathKey ties{context.stream("ercot", "ties", context.plan.number())(), context.world.key.path};
  record.auction =
      hold_auctions(record.offers, context.market.rules, context.plan.calendar, record.demand, ties);
  context.state.ledger.commit(record.auction.spending_usd);

  record.facts = case_without_awards(context);
  enter_awards(record);
  notify_qses(context);
}

}  // namespace ersim
