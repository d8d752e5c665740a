#include <algorithm>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// Asks of a portfolio's factor, or of each time period's if they have their own, whether it fails.
void ask_each(const SettlementContext& context, Finding whole,
              const ByPeriod<std::optional<double>>& by_period, const char* factor, Findings& questions) {
  const auto with_sentence = [](Finding& finding, std::string_view sentence) {
    return finding.with_effect(sentence).with_note(sentence);
  };
  whole.figures[0] = factor;
  if (std::ranges::none_of(by_period, &std::optional<double>::has_value)) {
    return questions.push_back(with_sentence(whole, "Violation: {0}, {value}, is below {limit}."));
  }
  for (std::size_t period = 0; period < by_period.size(); ++period) {
    if (!by_period[period]) continue;
    Finding one = ask_below(whole.question, *by_period[period], whole.limit, whole.rule, plain_evidence,
                            {factor, context.rules.periods[period].name.c_str()});
    questions.push_back(
        with_sentence(one.in_period(period), "Violation: {0} in {1}, {value}, is below {limit}."));
  }
}

/// NPRR505 8.1.3.3.1(1): availability, event performance and each event's first full interval must pass.
Findings standard_requirements(const SettlementContext& context, const Portfolio& portfolio) {
  const ServiceType& type = context.type_of(portfolio);
  const double pass_mark = type.performance.pass_mark;
  Findings questions;
  questions.reserve(2 + portfolio.events.size());
  ask_each(context,
           ask_below("ERSAFCOMB fails", portfolio.availability, type.availability.pass_mark,
                     "availability.pass_mark"),
           portfolio.availability_in, "availability", questions);
  ask_each(context, ask_below("ERSEPF fails", portfolio.event_factor, pass_mark, "performance.pass_mark"),
           portfolio.event_factor_in, "event performance", questions);
  if (!type.performance.judges_first_interval) return questions;
  constexpr std::string_view sentence =
      "Violation: the first full interval of the event of {0}, {value}, is below {limit}.";
  for (const PortfolioEvent& event : portfolio.events) {
    questions.push_back(ask_below("first full interval fails", event.first_full_eipf, pass_mark,
                                  "performance.judges_first_interval", "{value} on {0}, against {limit}",
                                  {event.span.start})
                            .with_effect(sentence)
                            .with_note(sentence));
  }
  return questions;
}

/// Protocols 8.1.3.3.1(2)(a): a failure in events alone is forgiven if most of the obligation passed each.
std::optional<Finding> forgiveness(const PerformanceRules& rules, const Portfolio& portfolio,
                                   const Findings& requirements) {
  const auto fails_availability = [](const Finding& one) {
    return one.yes && one.rule == "availability.pass_mark";
  };
  if (!rules.forgiven_from || std::ranges::none_of(requirements, &Finding::yes) ||
      std::ranges::any_of(requirements, fails_availability))
    return std::nullopt;
  const double share =
      std::ranges::min_element(portfolio.events, {}, &PortfolioEvent::passed_share)->passed_share;
  return ask_at_least("failure in events forgiven", share, *rules.forgiven_from, "performance.forgiven_from",
                      "in the worst event, resources with {value} of the obligation passed, against {limit}")
      .with_note("No violation: resources with at least {value} of the obligation passed each event.");
}

void review_standard(const SettlementContext& context, Portfolio& portfolio) {
  const Findings requirements = standard_requirements(context, portfolio);
  const std::optional<Finding> forgiven =
      forgiveness(context.type_of(portfolio).performance, portfolio, requirements);
  const bool is_forgiven = forgiven && forgiven->yes;
  for (Finding fails : requirements) {
    if (is_forgiven) fails.with_effect("").with_note("");
    if (context.record(portfolio.findings, fails) && !is_forgiven) ++portfolio.violations.count;
  }
  if (forgiven) context.record(portfolio.findings, *forgiven);
}

Day months_after(Day day, int months) {
  const auto later = std::chrono::year_month_day(day) + std::chrono::months(months);
  return later.ok() ? Day(later) : Day(later.year() / later.month() / std::chrono::last);
}

double cubed_share(const SettlementContext& context, const Portfolio& portfolio) {
  WeightedMean cubed;
  for (const std::size_t index : portfolio.resources) {
    const ResourceReview load = context.resource(index);
    for (const std::size_t period : awarded_periods(load.facts.awards)) {
      cubed.add(load.settled.penalties.cubed ? 1 : 0,
                load.facts.awards[period].mw * load.calendar.hours(period));
    }
  }
  return cubed.value_or(0);
}

/// NPRR505 8.1.3.3.1(2): a QSE may not have much of its MW cubed in term after term.
void review_cubing(const SettlementContext& context, Portfolio& portfolio) {
  const CubingRule& rule = context.type_of(portfolio).scoring.cubing;
  if (!rule.share) return;
  const double share = cubed_share(context, portfolio);
  Finding too_much =
      ask_at_least("too much of its MW cubed", share, *rule.share, "scoring.cubing_violation.share");
  too_much.yes = below(*rule.share, share);  // The limit itself is allowed.
  if (!context.record(portfolio.findings, too_much)) return;

  const Term& term = context.facts.term;
  const Day window_start = months_after(term.last_day + Days(1), -12 * rule.years);
  std::vector<Day>& terms = context.result.qses[portfolio.qse].standing.cubed_terms;
  std::erase_if(terms,
                [&](Day first_day) { return first_day < window_start || first_day == term.first_day; });
  terms.push_back(term.first_day);
  const Finding too_often = ask_at_least("cubed in too many terms", static_cast<double>(terms.size()),
                                         rule.terms, "scoring.cubing_violation.terms");
  if (context.record(portfolio.findings, too_often)) ++portfolio.violations.count;
  Finding verdict = arithmetic(
      "{0}: {1}% of its MW were cubed. More than {2}% in {3} terms within {4} years is a violation.",
      {too_often.yes ? "Violation" : "Warning", Percent{share}, 100 * *rule.share, rule.terms, rule.years});
  context.record(portfolio.findings, verdict.with_note(verdict.evidence));
}

/// A weather-sensitive load is suspended for being cubed, and a standard resource for any of three failures.
Finding resource_suspension(const ResourceReview& resource) {
  constexpr std::string_view rule = "suspension.resources";
  ResourceSettlement& settled = resource.settled;
  if (resource.type.weather_sensitive) {
    return ask("suspended", settled.penalties.cubed, rule, "a load is suspended if it was cubed");
  }
  if (resource.type.suspension.resources == SuspendResources::with_qse) {
    return ask("suspended", settled.penalties.availability_squared || settled.penalties.event_cut, rule,
               "a resource is suspended with its QSE if its availability or an event factor was reduced");
  }
  int grounds = 0;
  for (const Finding& ground :
       {ask_below("availability fails", settled.availability, resource.type.availability.pass_mark,
                  "availability.pass_mark"),
        ask_at_least("failed an event", failed_events(settled), 1, rule, "it failed {value}"),
        ask("failed two tests in a row", !failed_test_pair(resource).empty(), rule, "in this term")}) {
    if (resource.record(settled.findings, ground)) ++grounds;
  }
  return ask_at_least("suspended", grounds, 1, rule, "it meets {value} of those three grounds");
}

void suspend(const SettlementContext& context, const SuspensionRules& rules,
             std::optional<Day>& suspended_through) {
  const Day next_day = context.facts.term.last_day + Days(1);
  const Day last_day = rules.months ? months_after(next_day, *rules.months) - Days(1)
                                    : term_around(context.rules, next_day).last_day;
  suspended_through = std::max(last_day, suspended_through.value_or(last_day));
}

/// Protocols 8.1.3.3: ERCOT may suspend a QSE with a violation, and its failing resources.
void review_suspensions(const SettlementContext& context, Portfolio& portfolio) {
  const SuspensionRules& rules = context.type_of(portfolio).suspension;
  const auto violations_suspend = [&](std::string_view question, std::string_view rule) {
    return context.record(portfolio.findings, ask_at_least(question, portfolio.violations.count, 1, rule,
                                                           "its count of violations is {value}"));
  };
  if (rules.qse && violations_suspend("QSE suspended", "suspension.qse")) {
    QseSettlement& qse = context.result.qses[portfolio.qse];
    qse.suspended = true;
    suspend(context, rules, qse.standing.suspended_through);
  }
  if (rules.resources == SuspendResources::never) return;
  if (rules.resources == SuspendResources::with_qse && !rules.qse) return;
  const bool needs_violation = rules.resources != SuspendResources::alone;
  if (needs_violation && !violations_suspend("failing resources suspended", "suspension.resources")) return;
  for (const std::size_t index : portfolio.resources) {
    ResourceSettlement& settled = context.result.resources[index];
    settled.suspended = context.record(settled.findings, resource_suspension(context.resource(index)));
    if (settled.suspended) suspend(context, rules, settled.standing.suspended_through);
  }
}

}  // namespace

std::span<const TestRecord> failed_test_pair(const ResourceReview& resource) {
  const std::vector<TestRecord>& tests = resource.settled.standing.tests;
  const auto first = std::ranges::adjacent_find(tests, [&](TestRecord a, TestRecord b) {
    return resource.calendar.term().contains(a.day) && !a.passed && !b.passed;
  });
  return {first, first == tests.end() ? first : first + 2};
}

int failed_events(const ResourceSettlement& settled) {
  const auto failed_event = [](const ScoredDeployment& one) { return is_event(one) && one.failed; };
  return static_cast<int>(std::ranges::count_if(settled.deployments, failed_event));
}

void review_compliance(const SettlementContext& context, Portfolio& portfolio) {
  (context.type_of(portfolio).weather_sensitive ? review_cubing : review_standard)(context, portfolio);
  review_suspensions(context, portfolio);
  context.result.qses[portfolio.qse].violations.count += portfolio.violations.count;
}

}  // namespace ersim
