#include "sim/agents/event_deployer.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>

#include "models/rules/limits.hpp"

namespace ersim {

EventDeployer::EventDeployer(AgentContext& context, TaskQueue& tasks, Dispatcher& dispatcher)
    : context_(context),
      tasks_(tasks),
      dispatcher_(dispatcher),
      types_(context.market.rules.types.size()),
      in_order_(types_.size()) {
  std::iota(in_order_.begin(), in_order_.end(), 0);
  std::ranges::stable_sort(in_order_, {}, [this](std::size_t type) { return trigger_of(type).order; });
}

void EventDeployer::handle(const GridStatus& status) {
  const Instant now = context_.now();
  const bool is_strained =
      status.level > AlertLevel::normal || std::ranges::any_of(status.signals, &TriggerSignal::calls);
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
  for (const std::size_t type : in_order_) {
    if (status.signals[type].can_recall) {
      recall(type);
    } else if (status.signals[type].calls && has_its_turn(type, status)) {
      deploy(type);
    }
  }
}

/// A type's turn comes once all that go before it are called, and fall short. ERCOT counts on their awards
/// until it has measured their response, and when it gives notice, which is before it can measure anything.
bool EventDeployer::has_its_turn(std::size_t type, const GridStatus& status) const {
  const int order = trigger_of(type).order;
  if (order == trigger_of(in_order_.front()).order) return true;
  const auto may_call = [this](std::size_t resource) { return dispatcher_.may_call(resource); };
  double contracted_mw = 0;
  bool is_measured = true;
  for (const std::size_t earlier : in_order_) {
    if (trigger_of(earlier).order == order) break;
    // A type that was not given its notice cannot be called, and is not waited for.
    if (!is_on_notice(earlier) && std::ranges::any_of(dispatcher_.resources_of(earlier), may_call))
      return false;
    const Dispatcher::Deployed deployed = dispatcher_.deployed_of(earlier);
    contracted_mw += deployed.contracted_mw;
    is_measured &= deployed.is_measured;
  }
  const double seen_mw = is_measured ? status.relief_mw : std::max(status.relief_mw, contracted_mw);
  return (is_on_notice(type) ? contracted_mw : seen_mw) < status.signals[type].needed_mw;
}

/// This runs in each interval of a call, and so reaches the resources whose hours have begun since the last.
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
