#include "sim/agents/test_scheduler.hpp"

#include <algorithm>

#include "models/market/test_times.hpp"

namespace ersim {
namespace {

/// When a failed or postponed test of a standard resource is tried again.
TimeSpan retest_window(Instant now) { return {now + Days(7), now + Days(21)}; }

}  // namespace

TestScheduler::TestScheduler(AgentContext& context, Agenda& agenda, Dispatcher& dispatcher,
                             const EventDeployer& emergencies)
    : context_(context), agenda_(agenda), dispatcher_(dispatcher), emergencies_(emergencies) {
  const Term term = context.plan.term();
  std::vector<TimeSpan> months;
  for (int month = 0; month < term.months(); ++month) months.push_back(term.month(month).span());
  for (std::size_t type = 0; type < context.market.rules.types.size(); ++type) {
    for (const std::size_t resource : dispatcher.resources_of(type)) {
      if (!type_of(resource).weather_sensitive) {
        plan_standard(resource, context.plan.calendar.span());
        continue;
      }
      for (const TimeSpan month : months) plan_month(resource, month);
    }
  }
}

void TestScheduler::review_test(std::size_t resource) {
  if (type_of(resource).weather_sensitive) return;
  const CaseResource& facts = context_.record.facts.resources[resource];
  const auto result =
      score_test(facts, facts.deployments.size() - 1, context_.market.rules, context_.plan.calendar);
  if (!result) return;
  histories_.try_emplace(resource, facts.standing.tests).first->second.push_back(*result);
  if (!result->passed) plan_standard(resource, retest_window(context_.actors.now()));
}

void TestScheduler::plan_standard(std::size_t resource, TimeSpan window) {
  if (!is_due(resource, window.end)) return;
  const TestRules& rules = type_of(resource).tests;
  const std::optional<Instant> time =
      pick_time(resource, window, rules.longest_length.value_or(rules.length), 1);
  if (time && is_due(resource, *time)) agenda_.plan(*time, [this, resource] { hold_standard(resource); });
}

void TestScheduler::plan_month(std::size_t resource, TimeSpan month) {
  const int count =
      tests_in_month(type_of(resource).tests,
                     context_.stream(context_.provider(resource).tag, "tests", interval_number(month.start)));
  const auto edge = [&](int test) { return interval_start(month.start + month.length() * test / count); };
  for (int test = 0; test < count; ++test)
    plan_weather_sensitive(resource, {edge(test), edge(test + 1)}, month.end);
}

void TestScheduler::plan_weather_sensitive(std::size_t resource, TimeSpan window, Instant month_end) {
  const TestRules& rules = type_of(resource).tests;
  const Seconds longest = std::max(rules.long_length, rules.longest_length.value_or(rules.length));
  const int choices = context_.market.operations.test_hour_choices;
  std::optional<Instant> time = pick_time(resource, window, longest, choices);
  if (!time) time = pick_time(resource, window, rules.length, choices);
  if (time) agenda_.plan(*time, [this, resource, month_end] { hold_weather_sensitive(resource, month_end); });
}

void TestScheduler::hold_standard(std::size_t resource) {
  if (!is_free(resource)) return plan_standard(resource, retest_window(context_.actors.now()));
  dispatcher_.call_test(resource, test_length(type_of(resource).tests, stream_now(resource, "test length")),
                        {});
}

void TestScheduler::hold_weather_sensitive(std::size_t resource, Instant month_end) {
  if (!is_free(resource)) {
    return plan_weather_sensitive(
        resource, {context_.plan.calendar.end_of_day(context_.actors.now()), month_end}, month_end);
  }
  TestTally& tally = tallies_[resource];
  tally.events = dispatcher_.events_of(resource);
  const int test = tally.held;
  const auto response = take_test(type_of(resource).tests, tally, stream_now(resource, "test length"));
  if (response) dispatcher_.call_test(resource, *response, half_to_test(resource, test));
}

std::optional<Instant> TestScheduler::pick_time(std::size_t resource, TimeSpan window, Seconds response,
                                                int choices) const {
  const TestSlot slot{overlap(window, context_.plan.calendar.span()),
                      awarded_periods(context_.record.facts.resources[resource].awards),
                      type_of(resource).dispatch.ramp + response};
  return pick_test_time(
      context_.plan.calendar, slot, choices, [this](Instant time) { return context_.world.temp_f(time); },
      context_.stream(context_.provider(resource).tag, "test time", interval_number(window.start)));
}

std::optional<int> TestScheduler::half_to_test(std::size_t resource, int test) const {
  const CaseResource& facts = context_.record.facts.resources[resource];
  const Resource& provider = context_.provider(resource);
  const double enrolled = static_cast<double>(context_.state.aggregations[resource]->roster().enrolled());
  const int groups =
      test_group_count(type_of(resource).tests, {enrolled, facts.projected_sites, largest_mw(facts.awards),
                                                 provider.aggregated->entry.asks_for_one_group});
  if (groups < 2) return std::nullopt;
  return group_in_turn(2, test, context_.stream(provider.tag, "test groups", context_.plan.number()));
}

bool TestScheduler::is_due(std::size_t resource, Instant time) const {
  const auto tested = histories_.find(resource);
  const std::vector<TestRecord>& history =
      tested != histories_.end() ? tested->second : context_.record.facts.resources[resource].standing.tests;
  return is_test_due(type_of(resource).tests, history, context_.plan.term(),
                     context_.plan.calendar.day_at(time));
}

bool TestScheduler::is_free(std::size_t resource) const {
  return !emergencies_.grid_is_strained() && dispatcher_.may_call(resource);
}

const ServiceType& TestScheduler::type_of(std::size_t resource) const {
  return context_.market.rules.types[context_.record.facts.resources[resource].type];
}

Stream TestScheduler::stream_now(std::size_t resource, Tag purpose) const {
  return context_.stream(context_.provider(resource).tag, purpose, interval_number(context_.actors.now()));
}

}  // namespace ersim
