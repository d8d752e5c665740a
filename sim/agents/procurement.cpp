#include "sim/agents/procurement.hpp"

#include <algorithm>
#include <limits>

#include "models/auction/kinds.hpp"
#include "models/rules/limits.hpp"

namespace ersim {
namespace {

Metering metering_of(const StandardSpec& spec) {
  if (spec.kind == StandardKind::generator) return Metering::generator;
  return spec.kind == StandardKind::alternate_baseline_load ? Metering::alternate_baseline
                                                            : Metering::default_baseline;
}

SettlementCase case_without_awards(const AgentContext& context) {
  const Population& population = context.market.population;
  SettlementCase facts{context.plan.term()};
  for (std::size_t qse = 0; qse < population.qses.size(); ++qse) {
    facts.qses.push_back({.name = population.qses[qse].name, .standing = context.state.qses[qse]});
  }
  facts.resources.resize(population.resources.size());
  for (std::size_t index = 0; index < facts.resources.size(); ++index) {
    const Resource& resource = population.resources[index];
    CaseResource& entry = facts.resources[index];
    entry.name = resource.name;
    entry.qse = resource.qse;
    entry.type = context.plan.expectations->performance[index].type.value_or(0);
    const RuleSet& rules = context.market.rules;
    if (find_kind(rules.auctions[rules.types[entry.type].auction], resource.kind) != unnamed_kind)
      entry.kind = resource.kind;
    entry.self_provided = resource.self_provided;
    entry.standing = context.state.resources[index];
    if (!resource.standard) continue;
    entry.metering = metering_of(*resource.standard);
    if (entry.metering == Metering::alternate_baseline)
      entry.declared_mw.fill(base_load_mw(*resource.standard));
  }
  return facts;
}

bool is_barred(const AgentContext& context, std::size_t resource) {
  const Term term = context.plan.term();
  return is_suspended(context.state.resources[resource].suspended_through, term) ||
         is_suspended(context.state.qses[context.resource_at(resource).qse].suspended_through, term);
}

/// Returns the most sites that each load may add, which is the least that any of its offers allows. On
/// standard terms its population is fixed.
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
      const ByPeriod<Award>& awards = context.facts_of(resource).awards;
      if (!awarded_periods(awards).empty()) notice.entries.push_back({resource, awards, limits[resource]});
    }
    context.qses[qse].send(std::move(notice));
  }
}

}  // namespace

void procure(AgentContext& context, const std::vector<std::vector<Offer>>& offers_by_qse) {
  TermRecord& record = context.record;
  for (const std::vector<Offer>& own : offers_by_qse)
    record.offers.insert(record.offers.end(), own.begin(), own.end());
  for (Offer& offer : record.offers) offer.suspended = is_barred(context, offer.resource);

  record.demand = context.state.funds.open_term(context.plan.budget);
  // Each term breaks its ties afresh.
  const PathKey ties{context.stream("ercot", "ties", context.plan.number())(), context.world.key.path};
  record.auction =
      hold_auctions(record.offers, context.market.rules, context.plan.calendar, record.demand, ties);
  context.state.funds.commit(record.auction.spending_usd);

  record.facts = case_without_awards(context);
  enter_awards(record);
  notify_qses(context);
}

}  // namespace ersim
