#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "sim/agents/dispatcher.hpp"

namespace ersim {

/// Deploys each service type when its trigger calls and its turn has come, and recalls it when reserves
/// allow.
class EventDeployer {
 public:
  EventDeployer(AgentContext& context, TaskQueue& tasks, Dispatcher& dispatcher);

  void handle(const GridStatus& status);
  /// Tells whether the grid has reported an alert, or a call for any type, in this interval.
  bool grid_is_strained() const { return context_.now() < strained_until_; }

 private:
  void act_on(const GridStatus& status);
  bool has_its_turn(std::size_t type, const GridStatus& status) const;
  void deploy(std::size_t type);
  void recall(std::size_t type);
  std::vector<int> draw_groups(std::size_t type) const;
  const TriggerRules& trigger_of(std::size_t type) const {
    return context_.market.rules.types[type].dispatch.trigger;
  }
  bool is_on_notice(std::size_t type) const { return trigger_of(type).notice > Seconds(0); }

  struct TypeState {
    std::optional<Instant> deployed_since;
    std::vector<int> groups;  ///< They are drawn at the first event, in the order of `resources_of(type)`.
  };

  AgentContext& context_;
  TaskQueue& tasks_;
  Dispatcher& dispatcher_;
  std::vector<TypeState> types_;
  std::vector<std::size_t> in_order_;  ///< These are the types, in the order of their turns.
  Instant strained_until_;
};

}  // namespace ersim
