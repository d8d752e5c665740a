#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "sim/agents/agent_context.hpp"
#include "sim/agents/task_queue.hpp"

namespace ersim {

/// The dispatcher tracks ERCOT's awarded resources. It sends every dispatch and recall, for events and tests
/// alike, holds each resource to its obligation, and renews exhausted ones.
class Dispatcher {
 public:
  /// The term's case must hold the awards.
  Dispatcher(AgentContext& context, TaskQueue& tasks);

  /// Returns the awarded resources of a service type.
  const std::vector<std::size_t>& resources_of(std::size_t type) const { return resources_by_type_[type]; }
  bool may_call(std::size_t resource) const;
  bool is_in_event(std::size_t resource) const;
  int events_of(std::size_t resource) const { return contracts_[resource]->events; }
  struct Deployed {
    double contracted_mw = 0;
    bool is_measured = true;  ///< The last whole interval lay within the response of each of them.
  };
  /// Sums up the resources of a type that are in an event.
  Deployed deployed_of(std::size_t type) const;
  /// Tells whether an exhaustion has ended a contract period.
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
    bool awaits_renewal = false;  ///< It is exhausted, and ERCOT has yet to decide.
  };

  void dispatch(DispatchInstruction instruction);
  void schedule_recall(Instant time, std::vector<std::size_t> resources);
  void schedule_renewals(Instant midnight);
  bool contract_period_runs_on(std::size_t type) const;
  std::set<std::size_t> take_due_for_renewal();
  void renew_exhausted();
  std::map<std::size_t, std::vector<std::size_t>> by_qse(const std::vector<std::size_t>& resources) const;

  AgentContext& context_;
  TaskQueue& tasks_;
  /// Each resource has an entry, which is empty if it has no award.
  std::vector<std::optional<Contract>> contracts_;
  std::vector<std::vector<std::size_t>> resources_by_type_;
  std::optional<Instant> renewal_scheduled_;
};

}  // namespace ersim
