#include "sim/agents/term.hpp"

#include "models/market/accounts.hpp"
#include "sim/agents/agent_context.hpp"

namespace ersim {
namespace {

/// The market is already running, so each standard resource passed a test at some time in the past 14 months.
ResourceStanding opening_standing(const Resource& resource, PathKey key, Term first_term) {
  if (!resource.standard) return {};
  const Days ago(1 + Stream(key, resource.tag, "last test").pick(425));
  return {.tests = {{.day = first_term.first_day - ago}}};
}

double sites_lost(const Aggregations& aggregations) {
  double sites = 0;
  for (const std::optional<Aggregation>& aggregation : aggregations) {
    if (aggregation) sites += static_cast<double>(aggregation->roster().sites_lost());
  }
  return sites;
}

void carry_over(const Market& market, const TermPlan& plan, const TermRecord& record, PathState& state) {
  for (std::size_t resource = 0; resource < state.resources.size(); ++resource) {
    state.resources[resource] = record.settlement.resources[resource].standing;
  }
  for (std::size_t index = 0; index < state.qses.size(); ++index) {
    state.qses[index] = record.settlement.qses[index].standing;
    const Qse& qse = market.population.qses[index];
    if (plan.expectations->beliefs && qse.strategy.kind == StrategyKind::roth_erev) {
      learn(*plan.expectations->beliefs, index, earnings_of(qse, record), state.learners[index]);
    }
  }
}

}  // namespace

PathState::PathState(const Market& market, const SiteWorld& sites, Term first_term)
    : aggregations(make_aggregations(market, sites)),
      learners(market.population.qses.size()),
      qses(market.population.qses.size()) {
  for (const Resource& resource : market.population.resources) {
    resources.push_back(opening_standing(resource, sites.key(), first_term));
  }
}

TermRecord run_term(const Market& market, const TermPlan& plan, const TermWorld& world, PathState& state) {
  GridOperator grid(world.model, world.grid, market.rules, market.energy_prices);
  // Loads shed as scarcity begins and stay off while it lasts, so they go by the price before any action.
  PhysicalResources physical_resources(market, plan, world.key, state.aggregations,
                                       grid.spans_priced_at_or_above(market.spec.price_response_usd_per_mwh));
  TermRecord record;
  const double lost_before = sites_lost(state.aggregations);

  ActorSimulation actors(plan.calendar.span().start);
  AgentContext context{
      market, plan, world, state, physical_resources, record, actors, Mailbox<ToErcot>(actors)};
  actors.add_actor([&] { run_ercot_agent(context); });
  actors.add_actor([&] { run_grid_agent(context, grid); });
  for (std::size_t qse = 0; qse < market.population.qses.size(); ++qse) {
    context.qses.emplace_back(actors);
    actors.add_actor([&context, qse] { run_qse_agent(context, qse); });
  }
  actors.run();

  record.messages = actors.messages_sent();
  record.grid = grid.outcome();
  record.emergency_log = grid.log();
  record.sites_lost = sites_lost(state.aggregations) - lost_before;
  record.accounts = compute_accounts(market, plan, world.key, record);
  carry_over(market, plan, record, state);
  return record;
}

}  // namespace ersim
