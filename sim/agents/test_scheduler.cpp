#include "sim/agents/test_scheduler.hpp"

#include <algorithm>

#include "models/market/test_times.hpp"

namespace ersim {
namespace {

/// Returns the window in which a failed or postponed test of a standard resource is tried again.
TimeSpan retest_window(Instant now) { return {now + Days(7), now + Days(21)}; }

}  // namespace

TestScheduler::TestScheduler(AgentContext& context, TaskQueue& tasks, Dispatcher& dispatcher,
                             const EventDeployer& deployer)
    : context_(context), tasks_(tasks), dispatcher_(dispatcher), deployer_(deployer) {
  const Term term = context.plan.term();
  std::vector<TimeSpan> months;
  for (int month = 0; month < term.months(); ++month) months.push_back(term.month(month).span());
  for (std::size_t type = 0; type < context.market.rules.types.size(); ++type) {
    for (const std::size_t resource : dispatcher.resources_of(type)) {
      if (!context_.type_of(resource).weather_sensitive) {
        schedule_standard(resource, context.plan.calendar.span());
        continue;
      }
      for (const TimeSpan month : months) schedule_month(resource, month);
    }
  }
}

void TestScheduler::review_test(std::size_t resource) {
  if (context_.type_of(resource).weather_sensitive) return;
  const CaseResource& facts = context_.facts_of(resource);
  const auto result =
      score_test(facts, facts.deployments.size() - 1, context_.market.rules, context_.plan.calendar);
  if (!result) return;
  histories_.try_emplace(resource, facts.standing.tests).first->second.push_back(*result);
  if (!result->passed) schedule_standard(resource, retest_window(context_.now()));
}

void TestScheduler::schedule_standard(std::size_t resource, TimeSpan window) {
  if (!is_due(resource, window.end)) return;
  const TestRules& rules = rules_of(resource);
  const std::optional<Instant> time =
      pick_time(resource, window, rules.longest_length.value_or(rules.length), 1);
  if (time && is_due(resource, *time)) tasks_.schedule(*time, [this, resource] { hold_standard(resource); });
}

void TestScheduler::schedule_month(std::size_t resource, TimeSpan month) {
  const int count = tests_in_month(
      rules_of(resource),
      context_.stream(context_.resource_at(resource).tag, "tests", interval_number(month.start)));
  const auto edge = [&](int test) { return interval_start(month.start + month.length() * test / count); };
  for (int test = 0; test < count; ++test)
    schedule_weather_sensitive(resource, {edge(test), edge(test + 1)}, month.end);
}

void TestScheduler::schedule_weather_sensitive(std::size_t resource, TimeSpan window, Instant month_end) {
  const TestRules& rules = rules_of(resource);
  const Seconds longest = std::max(rules.long_length, rules.longest_length.value_or(rules.length));
  const int choices = context_.market.operations.test_hour_choices;
  std::optional<Instant> time = pick_time(resource, window, longest, choices);
  if (!time) time = pick_time(resource, window, rules.length, choices);
  if (time)
    tasks_.schedule(*time, [this, resource, month_end] { hold_weather_sensitive(resource, month_end); });
}

void TestScheduler::hold_standard(std::size_t resource) {
  if (!is_free(resource)) return schedule_standard(resource, retest_window(context_.now()));
  const TestRules& rules = rules_of(resource);
  const Seconds response = response_now(resource, test_length(rules, stream_now(resource, "test length")));
  dispatcher_.call_test(resource, within_term_limit(rules, history_of(resource), response), {});
}

void TestScheduler::hold_weather_sensitive(std::size_t resource, Instant month_end) {
  if (!is_free(resource)) {
    return schedule_weather_sensitive(
        resource, {context_.plan.calendar.end_of_day(context_.now()), month_end}, month_end);
  }
  TestTally& tally = tallies_[resource];
  tally.events = dispatcher_.events_of(resource);
  const int test = tally.held;
  const auto length = take_test(rules_of(resource), tally, stream_now(resource, "test length"));
  if (length) dispatcher_.call_test(resource, response_now(resource, *length), half_to_test(resource, test));
}

std::optional<Instant> TestScheduler::pick_time(std::size_t resource, TimeSpan window, Seconds length,
                                                int choices) const {
  const TestSlot slot{
      overlap(window, context_.plan.calendar.span()), awarded_periods(context_.facts_of(resource).awards),
      context_.type_of(resource).dispatch.ramp + longest_test_response(rules_of(resource), length)};
  return pick_test_time(
      context_.plan.calendar, slot, choices, [this](Instant time) { return context_.world.temp_f(time); },
      context_.stream(context_.resource_at(resource).tag, "test time", interval_number(window.start)));
}

std::optional<int> TestScheduler::half_to_test(std::size_t resource, int test) const {
  const CaseResource& facts = context_.facts_of(resource);
  const Resource& tested = context_.resource_at(resource);
  const double enrolled = static_cast<double>(context_.state.aggregations[resource]->roster().enrolled());
  const int groups =
      test_group_count(rules_of(resource), {enrolled, facts.projected_sites, largest_mw(facts.awards),
                                            tested.aggregation->entry.asks_for_one_group});
  if (groups < 2) return std::nullopt;
  return group_in_turn(2, test, context_.stream(tested.tag, "test groups", context_.plan.number()));
}

Seconds TestScheduler::response_now(std::size_t resource, Seconds length) const {
  return test_response(rules_of(resource), context_.now() + context_.type_of(resource).dispatch.ramp, length);
}

const std::vector<TestRecord>& TestScheduler::history_of(std::size_t resource) const {
  const auto tested = histories_.find(resource);
  return tested != histories_.end() ? tested->second : context_.facts_of(resource).standing.tests;
}

bool TestScheduler::is_due(std::size_t resource, Instant time) const {
  return is_test_due(rules_of(resource), history_of(resource), context_.plan.term(),
                     context_.plan.calendar.day_at(time), context_.facts_of(resource).standing);
}

bool TestScheduler::is_free(std::size_t resource) const {
  return !deployer_.grid_is_strained() && dispatcher_.may_call(resource);
}

Stream TestScheduler::stream_now(std::size_t resource, Tag purpose) const {
  return context_.stream(context_.resource_at(resource).tag, purpose, interval_number(context_.now()));
}

}  // namespace ersim
