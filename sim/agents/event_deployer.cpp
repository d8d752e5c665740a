#include "sim/agents/event_deployer.hpp"

#include <algorithm>
#include <iterator>

#include "models/rules/limits.hpp"

namespace ersim {

EventDeployer::EventDeployer(AgentContext& context, TaskQueue& tasks, Dispatcher& dispatcher)
    : context_(context), tasks_(tasks), dispatcher_(dispatcher), types_(context.market.rules.types.size()) {}

void EventDeployer::handle(const GridStatus& status) {
  const Instant now = context_.now();
  const bool is_strained = status.level > AlertLevel::normal;
  if (is_strained) strained_until_ = now + interval_length;
  if (!is_strained &&
      std::ranges::none_of(types_, [](const TypeState& type) { return type.deployed_since.has_value(); })) {
    return;
  }
  const auto longest = static_cast<std::size_t>(context_.market.operations.decision_time.count());
  const Seconds delay(context_.stream("ercot", "decision", interval_number(now)).pick(longest + 1));
  tasks_.schedule(now + delay, [this, status] { act_on(status); });
}

void EventDeployer::act_on(const GridStatus& status) {
  for (std::size_t type = 0; type < types_.size(); ++type) {
    if (status.can_recall[type]) {
      recall(type);
    } else if (status.level >= context_.market.rules.types[type].dispatch.called_at) {
      deploy(type);
    }
  }
}

/// This runs in each interval of an alert, and so calls the resources whose hours have begun since the last.
void EventDeployer::deploy(std::size_t type) {
  const Instant now = context_.now();
  const std::vector<std::size_t>& resources = dispatcher_.resources_of(type);
  TypeState& state = types_[type];
  if (state.groups.empty()) state.groups = draw_groups(type);
  if (!state.deployed_since) state.deployed_since = now;
  const bool both_groups = now >= *state.deployed_since + context_.market.operations.second_group_after;

  std::vector<std::size_t> called;
  for (std::size_t i = 0; i < resources.size(); ++i) {
    if ((both_groups || state.groups[i] == 0) && dispatcher_.may_call(resources[i]))
      called.push_back(resources[i]);
  }
  if (!called.empty()) dispatcher_.call_event(type, called);
}

void EventDeployer::recall(std::size_t type) {
  if (!types_[type].deployed_since) return;
  types_[type].deployed_since.reset();
  std::vector<std::size_t> deployed;
  std::ranges::copy_if(dispatcher_.resources_of(type), std::back_inserter(deployed),
                       [&](std::size_t resource) { return dispatcher_.is_in_event(resource); });
  dispatcher_.recall(deployed);
}

std::vector<int> EventDeployer::draw_groups(std::size_t type) const {
  std::vector<DispatchCandidate> candidates;
  for (const std::size_t resource : dispatcher_.resources_of(type)) {
    candidates.push_back(
        {context_.resource_at(resource).tag, largest_mw(context_.facts_of(resource).awards)});
  }
  return dispatch_groups(context_.market.rules.types[type].dispatch, candidates, context_.world.key,
                         context_.plan.number());
}

}  // namespace ersim
