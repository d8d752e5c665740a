#include <algorithm>

#include "models/core/numbers.hpp"
#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// ERSTESTPF never looks further back.
constexpr std::size_t tests_remembered = 4;

bool passes(const ScoredDeployment& deployment, double pass_mark, bool judges_first_interval) {
  return at_least(deployment.initial_factor, pass_mark) &&
         (!judges_first_interval || at_least(deployment.first_full_eipf, pass_mark));
}

TestRecord record_of(const ScoredDeployment& test, const PerformanceRules& rules,
                     const PeriodCalendar& calendar) {
  return {calendar.day_at(test.intervals.front().start), test.initial_factor,
          passes(test, rules.pass_mark, rules.tests_judge_first_interval)};
}

/// Protocols 8.1.3.3.1: the factor after the run of failures that ends the history.
double factor_after_failures(const std::vector<TestRecord>& tests, const TestFactorRule& rule, Term term) {
  const Days window(rule.window_days);
  if (tests.empty() || term.first_day - tests.back().day > window) return 1;
  WeightedMean failures;
  for (auto test = tests.rbegin(); test != tests.rend(); ++test) {
    if (test->passed || tests.back().day - test->day > window) break;
    failures.add(test->factor);
  }
  const double mean = failures.value_or(1);
  if (failures.weight() < 2) return 1;
  if (failures.weight() == 2) return std::min(rule.two_failures_at_most, mean);
  return failures.weight() == 3 && at_least(mean, rule.three_failures_from_mean) ? rule.three_failures : 0;
}

struct EventRecord {
  int passed = 0;
  int failed = 0;
};

EventRecord event_record(const ResourceSettlement& settled, const PerformanceRules& rules) {
  EventRecord record;
  for (const ScoredDeployment& deployment : settled.deployments) {
    if (deployment.kind != DeploymentKind::event) continue;
    ++(passes(deployment, rules.pass_mark, rules.judges_first_interval) ? record.passed : record.failed);
  }
  return record;
}

/// NPRR505 8.1.3.3.1(1)(a)(iii) and (c)(iii). The first interval is judged with each event.
void review_standard(const SettlementContext& context, Portfolio& portfolio) {
  const ServiceType& type = context.type_of(portfolio);
  portfolio.violations.availability = below(portfolio.availability, type.availability.pass_mark);
  portfolio.violations.event_performance = below(portfolio.event_factor, type.performance.pass_mark);
  for (const std::size_t index : portfolio.resources) {
    ResourceSettlement& settled = context.result.resources[index];
    settled.failed = below(settled.availability, type.availability.pass_mark) ||
                     event_record(settled, type.performance).failed > 0 ||
                     !failed_test_pair(settled, context.facts.term).empty();
    std::vector<TestRecord>& tests = settled.standing.tests;
    if (tests.size() > tests_remembered) tests.erase(tests.begin(), tests.end() - tests_remembered);
  }
}

Day months_after(Day day, int months) {
  const auto later = std::chrono::year_month_day(day) + std::chrono::months(months);
  return later.ok() ? Day(later) : Day(later.year() / later.month() / std::chrono::last);
}

/// NPRR505 8.1.3.3.1(2).
void review_cubing(const SettlementContext& context, Portfolio& portfolio) {
  WeightedMean cubed;
  for (const std::size_t index : portfolio.resources) {
    ResourceSettlement& load = context.result.resources[index];
    load.failed = load.penalties.cubed;
    const ByPeriod<Award>& awards = context.facts.resources[index].awards;
    for (const std::size_t period : awarded_periods(awards)) {
      cubed.add(load.failed ? 1 : 0, awards[period].mw * context.calendar.hours(period));
    }
  }
  portfolio.cubed_share = cubed.value_or(0);
  const CubingRule& rule = context.type_of(portfolio).scoring.cubing;
  if (!rule.share || !below(*rule.share, portfolio.cubed_share)) return;

  const Term& term = context.facts.term;
  const Day window_start = months_after(term.last_day + Days(1), -12 * rule.years);
  std::vector<Day>& terms = context.result.qses[portfolio.qse].standing.cubed_terms;
  std::erase_if(terms,
                [&](Day first_day) { return first_day < window_start || first_day == term.first_day; });
  terms.push_back(term.first_day);
  portfolio.violations.repeated_cubing = std::ssize(terms) >= rule.terms;
}

void suspend(const SettlementContext& context, const SuspensionRules& rules,
             std::optional<Day>& suspended_through) {
  const Day next_day = context.facts.term.last_day + Days(1);
  const Day last_day = rules.months ? months_after(next_day, *rules.months) - Days(1)
                                    : term_around(context.rules, next_day).last_day;
  suspended_through = std::max(last_day, suspended_through.value_or(last_day));
}

/// Protocols 8.1.3.3.
void review_suspensions(const SettlementContext& context, const Portfolio& portfolio) {
  const SuspensionRules& rules = context.type_of(portfolio).suspension;
  const bool violated = portfolio.violations.any();
  if (QseSettlement& qse = context.result.qses[portfolio.qse]; rules.qse && violated) {
    qse.suspended = true;
    suspend(context, rules, qse.standing.suspended_through);
  }
  if (rules.resources == SuspendResources::never) return;
  if (rules.resources == SuspendResources::with_portfolio && !violated) return;
  for (const std::size_t index : portfolio.resources) {
    ResourceSettlement& settled = context.result.resources[index];
    settled.suspended = settled.failed;
    if (settled.suspended) suspend(context, rules, settled.standing.suspended_through);
  }
}

}  // namespace

std::optional<TestRecord> score_test(const CaseResource& resource, std::size_t deployment,
                                     const RuleSet& rules, const PeriodCalendar& calendar) {
  const ServiceType& type = rules.types.at(resource.type);
  const auto scored = score_deployment(resource, deployment, type, calendar);
  return scored ? std::optional(record_of(*scored, type.performance, calendar)) : std::nullopt;
}

void review_tests(const SettlementContext& context, std::size_t resource) {
  const PerformanceRules& rules = context.rules.types[context.facts.resources[resource].type].performance;
  ResourceSettlement& settled = context.result.resources[resource];
  for (const ScoredDeployment& deployment : settled.deployments) {
    if (deployment.kind != DeploymentKind::test) continue;
    settled.standing.tests.push_back(record_of(deployment, rules, context.calendar));
  }
  if (!rules.test_factor.applies) return;
  if (const EventRecord events = event_record(settled, rules); events.passed > 0 && events.failed == 0)
    return;
  settled.test_factor = factor_after_failures(settled.standing.tests, rules.test_factor, context.facts.term);
  settled.penalties.failed_tests = settled.test_factor < 1;
}

std::span<const TestRecord> failed_test_pair(const ResourceSettlement& resource, Term term) {
  const std::vector<TestRecord>& tests = resource.standing.tests;
  const auto first = std::ranges::adjacent_find(
      tests, [term](TestRecord a, TestRecord b) { return term.contains(a.day) && !a.passed && !b.passed; });
  return {first, first == tests.end() ? first : first + 2};
}

void review_compliance(const SettlementContext& context, Portfolio& portfolio) {
  (context.type_of(portfolio).weather_sensitive ? review_cubing : review_standard)(context, portfolio);
  review_suspensions(context, portfolio);
  Violations& all = context.result.qses[portfolio.qse].violations;
  all.availability |= portfolio.violations.availability;
  all.event_performance |= portfolio.violations.event_performance;
  all.first_interval |= portfolio.violations.first_interval;
  all.repeated_cubing |= portfolio.violations.repeated_cubing;
}

}  // namespace ersim
