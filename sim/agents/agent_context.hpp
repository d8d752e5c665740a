#pragma once

#include <cstddef>
#include <vector>

#include "sim/agents/actor_simulation.hpp"
#include "sim/agents/messages.hpp"
#include "sim/agents/term.hpp"

namespace ersim {

/// The agents of one variant's term share this context. They learn of each other's actions only by messages.
struct AgentContext {
  const Market& market;
  const TermPlan& plan;
  const TermWorld& world;
  PathState& state;
  PhysicalResources& physical_resources;
  TermRecord& record;

  ActorSimulation& actors;
  Mailbox<ToErcot> ercot;
  std::vector<Mailbox<ToQse>> qses;

  Instant now() const { return actors.now(); }
  const Resource& resource_at(std::size_t index) const { return market.population.resources[index]; }
  /// Returns a resource's entry in the term's case, which exists once the auction has been held.
  CaseResource& facts_of(std::size_t index) const { return record.facts.resources[index]; }
  /// Returns the service type of a resource that has made an offer.
  const ServiceType& type_of(std::size_t index) const {
    return market.rules.types[*plan.expectations->performance[index].type];
  }
  Stream stream(Tag entity, Tag purpose, std::int64_t index) const {
    return {world.key, entity, purpose, index};
  }
};

// These are the actors' main loops.
void run_grid_agent(AgentContext& context, GridOperator& grid);
void run_ercot_agent(AgentContext& context);
void run_qse_agent(AgentContext& context, std::size_t qse);

}  // namespace ersim
