#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "models/rules/testing.hpp"
#include "sim/agents/event_deployer.hpp"

namespace ersim {

/// Holds ERCOT's unannounced tests. It puts one off while the grid is strained or the resource recovers.
class TestScheduler {
 public:
  /// Plans the whole term's tests.
  TestScheduler(AgentContext& context, TaskQueue& tasks, Dispatcher& dispatcher,
                const EventDeployer& deployer);

  /// Call when a resource's latest deployment is a test and has been entered in the case.
  void review_test(std::size_t resource);

 private:
  void schedule_standard(std::size_t resource, TimeSpan window);
  void schedule_month(std::size_t resource, TimeSpan month);
  void schedule_weather_sensitive(std::size_t resource, TimeSpan window, Instant month_end);
  void hold_standard(std::size_t resource);
  void hold_weather_sensitive(std::size_t resource, Instant month_end);

  std::optional<Instant> pick_time(std::size_t resource, TimeSpan window, Seconds length, int choices) const;
  std::optional<int> half_to_test(std::size_t resource, int test) const;
  Seconds response_now(std::size_t resource, Seconds length) const;
  const std::vector<TestRecord>& history_of(std::size_t resource) const;
  bool is_due(std::size_t resource, Instant time) const;
  bool is_free(std::size_t resource) const;
  const TestRules& rules_of(std::size_t resource) const { return context_.type_of(resource).tests; }
  Stream stream_now(std::size_t resource, Tag purpose) const;

  AgentContext& context_;
  TaskQueue& tasks_;
  Dispatcher& dispatcher_;
  const EventDeployer& deployer_;
  /// Only standard resources tested this term have one.
  std::map<std::size_t, std::vector<TestRecord>> histories_;
  std::map<std::size_t, TestTally> tallies_;
};

}  // namespace ersim
