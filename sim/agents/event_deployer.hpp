#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "sim/agents/dispatcher.hpp"

namespace ersim {

/// Deploys each service type when the grid reaches its alert level, and recalls it when reserves allow.
class EventDeployer {
 public:
  EventDeployer(AgentContext& context, TaskQueue& tasks, Dispatcher& dispatcher);

  void handle(const GridStatus& status);
  /// Tells whether the grid has reported anything but normal conditions in this interval.
  bool grid_is_strained() const { return context_.now() < strained_until_; }

 private:
  void act_on(const GridStatus& status);
  void deploy(std::size_t type);
  void recall(std::size_t type);
  std::vector<int> draw_groups(std::size_t type) const;

  struct TypeState {
    std::optional<Instant> deployed_since;
    std::vector<int> groups;  ///< They are drawn at the first event, in the order of `resources_of(type)`.
  };

  AgentContext& context_;
  TaskQueue& tasks_;
  Dispatcher& dispatcher_;
  std::vector<TypeState> types_;
  Instant strained_until_;
};

}  // namespace ersim
