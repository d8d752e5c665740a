#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "sim/agents/agenda.hpp"
#include "sim/agents/agent_context.hpp"

namespace ersim {

/// ERCOT's book of awarded resources. It sends every dispatch and recall, for events and tests alike, holds
/// each resource to its obligation, and renews exhausted ones.
class Dispatcher {
 public:
  /// The term's case must hold the awards.
  Dispatcher(AgentContext& context, Agenda& agenda);

  /// The awarded resources of a type.
  const std::vector<std::size_t>& resources_of(std::size_t type) const { return resources_by_type_[type]; }
  bool may_call(std::size_t resource) const;
  bool is_in_event(std::size_t resource) const;
  int events_of(std::size_t resource) const { return contracts_[resource]->events; }
  /// Whether an exhaustion has ended a contract period.
  bool has_cut_term_short() const;

  /// Each resource is recalled at its own deadline, unless `recall` comes first.
  void call_event(std::size_t type, const std::vector<std::size_t>& resources);
  void call_test(std::size_t resource, Seconds response, std::optional<int> half);
  void recall(const std::vector<std::size_t>& resources);

 private:
  struct Running {
    DeploymentKind kind = DeploymentKind::event;
    Instant dispatched;
  };
  struct Contract {
    Obligation obligation;
    std::optional<Running> running;
    int events = 0;
  };

  void dispatch(DispatchInstruction instruction);
  void plan_recall(Instant time, std::vector<std::size_t> resources);
  void renew_exhausted();
  std::vector<std::vector<std::size_t>> by_qse(const std::vector<std::size_t>& resources) const;

  AgentContext& context_;
  Agenda& agenda_;
  std::vector<std::optional<Contract>> contracts_;  ///< By resource.
  std::vector<std::vector<std::size_t>> resources_by_type_;
  std::optional<Instant> renewal_planned_;
};

}  // namespace ersim
