#pragma once

#include <cstddef>
#include <vector>

#include "sim/agents/actor_simulation.hpp"
#include "sim/agents/messages.hpp"
#include "sim/agents/term.hpp"

namespace ersim {

/// What the agents of one variant's term have around them. They learn of each other's doings only by mail.
struct AgentContext {
  const Market& market;
  const TermPlan& plan;
  const TermWorld& world;
  PathState& state;
  PhysicalResources& physical;
  TermRecord& record;

  ActorSimulation& actors;
  Mailbox<ToErcot> ercot;
  std::vector<Mailbox<ToQse>> qses;

  const Resource& provider(std::size_t resource) const { return market.population.resources[resource]; }
  Stream stream(Tag entity, Tag purpose, std::int64_t index) const {
    return {world.key, entity, purpose, index};
  }
};

// The life of each actor.
void run_grid_agent(AgentContext& context, GridOperator& grid);
void run_ercot_agent(AgentContext& context);
void run_qse_agent(AgentContext& context, std::size_t qse);

}  // namespace ersim
