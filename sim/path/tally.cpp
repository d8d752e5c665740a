#include "sim/path/tally.hpp"

#include <algorithm>

#include "models/settlement/pay_totals.hpp"

namespace ersim {
namespace {

void add_resource(ResourceTally& tally, const TermRecord& record, std::size_t resource) {
  const Account& account = record.accounts[resource];
  const ResourceSettlement& settled = record.settlement.resources[resource];
  const Penalties& penalties = settled.penalties;
  tally.awarded_mwh += account.awarded_mwh;
  tally.delivered_mwh += account.delivered_mwh;
  tally.withheld_usd += account.withheld_usd;
  tally.payment_usd += account.payment_usd;
  tally.cost_usd += account.total_cost_usd;
  tally.awarded += 1;
  tally.squared += penalties.squared ? 1 : 0;
  tally.cubed += penalties.cubed ? 1 : 0;
  tally.slow_starts += penalties.slow_start ? 1 : 0;
  tally.exhausted += settled.exhausted ? 1 : 0;
  tally.renewed += record.facts.resources[resource].renewals > 0 ? 1 : 0;
  tally.suspended += settled.suspended ? 1 : 0;
}

std::vector<ByPeriod<PeriodTally>> tally_periods(const TermRecord& record, std::size_t types) {
  std::vector<ByPeriod<PeriodTally>> tallies(types);
  for (std::size_t index = 0; index < record.offers.size(); ++index) {
    const Offer& offer = record.offers[index];
    const OfferOutcome& outcome = record.auction.outcomes[index];
    PeriodTally& tally = tallies[offer.type][offer.period];
    tally.offered_mw += offer.mw;
    if (outcome.awarded_mw <= 0) continue;
    const ResourceSettlement& settled = record.settlement.resources[offer.resource];
    tally.awarded_mw += outcome.awarded_mw;
    tally.delivered_mw += settled.delivered_mw[offer.period];
    tally.payment_usd += net_payment_usd(settled, offer.period);
    if (offer.self_provided) {
      tally.self_provided_mw += outcome.awarded_mw;
    } else {
      tally.price.add(outcome.price, outcome.awarded_mw);
      tally.highest_price = std::max(tally.highest_price, outcome.price);
    }
  }
  return tallies;
}

}  // namespace

void ResponseTally::add(const TrueResponse& response, Seconds ramp) {
  count += 1;
  true_mwh += response.true_mwh;
  measured_mwh += response.measured_mwh;
  absolute_error_mwh += std::abs(response.measured_mwh - response.true_mwh);
  site_degree_hours += response.sites_dispatched * response.degree_hours_per_site;
  opted_out_share.add(response.opted_out_share, response.sites_dispatched);
  late += response.instructed > response.dispatched + ramp ? 1 : 0;
}

WorldTally tally_world(const SimulatedTerm& simulated) {
  const TermWorld& world = simulated.world;
  const std::vector<double>& load_mw = world.grid.load_mw;
  // The summary leaves out emergency action, so no variant's rules come into it.
  const GridOperator idle(world.model, world.grid, {}, {});
  return {summarise_weather(world.model.timeline(), world.temperatures_f, simulated.plan.term()),
          idle.summary(), world.grid.span.start + Hours(std::ranges::max_element(load_mw) - load_mw.begin())};
}

Tally::Tally(const SimulatedTerm& simulated_term, const WorldTally& world_tally)
    : simulated(simulated_term),
      world(world_tally),
      record(simulated.record),
      hours(in_hours(simulated.plan.calendar.span().length())),
      without_ers(record.grid.event_reversals.empty()
                      ? record.grid
                      : outcome_without_ers(simulated.world.model, simulated.world.grid,
                                            simulated.market.rules, simulated.market.energy_prices)),
      period_tallies(tally_periods(record, simulated.market.rules.types.size())),
      qses(simulated.market.population.qses.size()) {
  const std::vector<Resource>& resources = simulated.market.population.resources;
  const auto type_of = [this](std::size_t resource) -> const ServiceType& {
    return simulated.market.rules.types[record.facts.resources[resource].type];
  };
  for (std::size_t resource = 0; resource < resources.size(); ++resource) {
    if (record.accounts[resource].awarded_mwh == 0) continue;
    add_resource(all, record, resource);
    add_resource(qses[resources[resource].qse], record, resource);
    if (type_of(resource).weather_sensitive) add_resource(weather_sensitive, record, resource);
    if (resources[resource].aggregation) add_resource(aggregations, record, resource);
  }
  for (const TrueResponse& response : record.responses) {
    const Seconds ramp = type_of(response.resource).dispatch.ramp;
    (response.kind == DeploymentKind::event ? events : tests).add(response, ramp);
    if (resources[response.resource].aggregation) aggregation_responses.add(response, ramp);
  }
}

}  // namespace ersim
