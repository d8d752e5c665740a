// A penalty is one function here, and one name in a list at the end. It returns a finding that carries its
// factor, and settlement takes that into the payment, the statement and `--explain`.

#include <algorithm>
#include <array>
#include <optional>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// A penalty returns nothing where the rules do not ask its question.
using Penalty = std::optional<Finding>;

/// NPRR505 8.1.3.1.5.2(3): a weather-sensitive load loses a quarter if its first full interval lags.
Penalty slow_start(const ResourceReview& load, const ScoredDeployment& deployment) {
  if (!load.type.weather_sensitive) return std::nullopt;
  const SlowStartRule& rule = load.type.scoring.slow_start;
  const auto full_intervals = static_cast<double>(std::ranges::count_if(deployment.intervals, is_full));
  const Finding long_enough = ask_at_least("slow start", full_intervals, rule.min_full_intervals,
                                           "scoring.slow_start.min_full_intervals",
                                           "that takes {limit} full intervals, and it has {value}");
  if (!long_enough.yes) return long_enough;
  Finding slow = ask_below("slow start", deployment.first_full_eipf,
                           rule.threshold * deployment.later_full_eipf, "scoring.slow_start.threshold",
                           "the first full EIPF is {value}, against {0} * {1}, the mean of the others",
                           {rule.threshold, deployment.later_full_eipf});
  load.settled.penalties.slow_start |= slow.yes;
  return slow.with_penalty("slow start", rule.multiplier);
}

// The statement has one note, "event factor cut", for the next two penalties together.

/// Protocols 8.1.3.3.1: where a standard portfolio fails an event, a failing factor is squared.
Penalty failing_factor(const ResourceReview& resource, const ScoredDeployment& event) {
  if (!event.portfolio_failed) return std::nullopt;
  return ask_below("squared", event.initial_factor, resource.type.performance.pass_mark,
                   "performance.cuts_failing_resources",
                   "the portfolio failed this event, and its own factor is {value}, against {limit}")
      .with_penalty("", event.initial_factor);
}

/// Protocols 8.1.3.3.1: where a standard portfolio fails an event, a failing first interval costs a quarter.
Penalty late_start(const ResourceReview& resource, const ScoredDeployment& event) {
  if (!event.portfolio_failed) return std::nullopt;
  const PerformanceRules& rules = resource.type.performance;
  return ask_below("late start", event.first_full_eipf, rules.pass_mark, "performance.late_start_multiplier",
                   "the first full EIPF is {value}, against {limit}")
      .with_penalty("", rules.late_start_multiplier);
}

/// Averages the run of failures that ends a history of tests, as far as it lies within the window.
WeightedMean latest_failures(std::span<const TestRecord> tests, Days window) {
  WeightedMean failures;
  for (auto test = tests.rbegin(); test != tests.rend(); ++test) {
    if (test->passed || tests.back().day - test->day > window) break;
    failures.add(test->factor);
  }
  return failures;
}

/// Protocols 8.1.3.3.1(5): returns the lowest mean of two failures in a row whose second is in the term.
std::optional<double> worst_failed_pair(std::span<const TestRecord> tests, Days window, Term term) {
  std::optional<double> worst;
  for (std::size_t second = 1; second < tests.size(); ++second) {
    const WeightedMean pair = latest_failures(tests.subspan(second - 1, 2), window);
    if (pair.weight() == 2 && term.contains(tests[second].day))
      worst = std::min(pair.value_or(1), worst.value_or(1));
  }
  return worst;
}

double test_factor(const ResourceReview& resource, std::span<const TestRecord> tests) {
  const TestFactorRule& rule = resource.type.performance.test_factor;
  ResourceSettlement& settled = resource.settled;
  const auto holds = [&](const Finding& finding) { return resource.record(settled.findings, finding); };
  const Days window(rule.window_days);
  const auto pair = worst_failed_pair(tests, window, resource.calendar.term());
  const auto events = static_cast<int>(std::ranges::count_if(settled.deployments, is_event));
  const Finding repeated =
      ask("two tests failed in a row", pair.has_value(), "performance.test_factor.window_days",
          "within {0} days, the second in this term", {rule.window_days});
  const Finding waived = ask_at_least(
      "waived", events - failed_events(settled), std::max(events, 1), "performance.test_factor.applies",
      "it passed {value} of the term's {0} events, and must pass {limit}", {events});
  if (!holds(repeated) || holds(waived)) return 1;
  const WeightedMean latest = latest_failures(tests, window);
  if (!holds(ask_at_least("its last three tests failed", latest.weight(), 3,
                          "performance.test_factor.three_failures", "its last {value} did, within {0} days",
                          {rule.window_days}))) {
    holds(arithmetic("the two average {0}, and count as {1} at most", {*pair, rule.two_failures_at_most},
                     "performance.test_factor.two_failures_at_most"));
    return std::min(rule.two_failures_at_most, *pair);
  }
  const Finding narrow =
      ask_at_least("mean of three failures high enough", latest.value_or(1), rule.three_failures_from_mean,
                   "performance.test_factor.three_failures_from_mean");
  return latest.weight() == 3 && holds(narrow) ? rule.three_failures : 0;
}

/// Failures in a row must be one resource's own, so each substitute has a record apart.
double lowest_test_factor(const ResourceReview& resource) {
  double lowest = test_factor(resource, resource.settled.standing.tests);
  for (std::size_t substitute = 0; substitute < resource.facts.substitutes.size(); ++substitute) {
    std::vector<TestRecord> tests;
    for (const ScoredDeployment& one : resource.settled.deployments) {
      if (!is_event(one) && resource.facts.deployments[one.index].substitute == substitute)
        tests.push_back(test_record(one, resource.calendar));
    }
    if (tests.size() < 2) continue;
    resource.record(resource.settled.findings,
                    arithmetic("the tests of its substitute {0}:",
                               {resource.facts.substitutes[substitute].name.c_str()}));
    lowest = std::min(lowest, test_factor(resource, tests));
  }
  return lowest;
}

/// Protocols 8.1.3.3.1: tests failed in a row lower ERSTESTPF, unless the resource passed the term's events.
Penalty failed_tests(const ResourceReview& resource) {
  if (resource.type.weather_sensitive || !resource.type.performance.test_factor.applies) return std::nullopt;
  const double factor = resource.settled.test_factor = lowest_test_factor(resource);
  Finding cut{"pay cut", factor < 1, factor, 1, "performance.test_factor.applies", "ERSTESTPF = {value}"};
  return cut.with_penalty("ERSTESTPF", factor).with_note("failed tests");
}

/// These multiply the factor of each deployment that counts towards pay, which a standard test does not.
constexpr std::array deployment_penalties{slow_start, failing_factor, late_start};
/// These multiply all the MW that a resource delivers in the term.
constexpr std::array payment_penalties{failed_tests};

double factor_of(const Penalty& penalty, FindingRecorder record, Findings& findings) {
  return penalty && record(findings, *penalty) ? penalty->factor : 1;
}

}  // namespace

double apply_deployment_penalties(const ResourceReview& resource, ScoredDeployment& deployment,
                                  double factor) {
  if (resource.settled.penalties_waived) return factor;
  for (const auto penalty : deployment_penalties) {
    factor *= factor_of(penalty(resource, deployment), resource.record, deployment.findings);
  }
  return factor;
}

void apply_payment_penalties(const ResourceReview& resource) {
  ResourceSettlement& settled = resource.settled;
  if (settled.penalties_waived) return;
  for (const auto penalty : payment_penalties) {
    settled.payment_factor *= factor_of(penalty(resource), resource.record, settled.findings);
  }
}

}  // namespace ersim
