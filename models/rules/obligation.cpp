#include "models/rules/obligation.hpp"

#include <algorithm>
#include <utility>

namespace ersim {
namespace {

std::optional<Seconds> time_limit(const RuleSet& rules, const ObligationRules& obligation, Term term) {
  if (obligation.time_in_term.empty()) return obligation.time;
  const auto special = obligation.time_in_term.find(term_of_year(rules, term.first_day).name);
  return special == obligation.time_in_term.end() ? obligation.time : special->second;
}

std::optional<int> event_limit(const ObligationRules& obligation, Term term) {
  if (!obligation.events_per_month) return obligation.events;
  const int by_months = *obligation.events_per_month * term.months();
  return std::min(by_months, obligation.events.value_or(by_months));
}

/// A recall at midnight belongs to the day that has ended.
Instant end_of_recall_day(const PeriodCalendar& calendar, Instant recalled) {
  return calendar.end_of_day(recalled - Seconds(1));
}

/// Protocols 3.14.3.1(15)(b): a contract period does not end while a resource of its type is deployed.
Instant end_after_exhaustion(const PeriodCalendar& calendar, Instant recalled,
                             const std::vector<TimeSpan>& events) {
  const Instant midnight = end_of_recall_day(calendar, recalled);
  Instant end = midnight;
  for (const TimeSpan event : events) {
    if (event.start < midnight && midnight < event.end)
      end = std::max(end, end_of_recall_day(calendar, event.end));
  }
  return end;
}

}  // namespace

Obligation::Obligation(const RuleSet& rules, std::size_t type, const PeriodCalendar& calendar,
                       PeriodSet awarded)
    : type_(&rules.types.at(type)),
      calendar_(&calendar),
      awarded_(awarded),
      use_{time_limit(rules, type_->obligation, calendar.term()),
           event_limit(type_->obligation, calendar.term())},
      obligated_from_(calendar.span().start),
      ready_at_(obligated_from_) {}

bool Obligation::may_call(Instant now) const {
  return !exhausted() && now >= std::max(ready_at_, obligated_from_) &&
         (!type_->dispatch.needs_award_at_dispatch || calendar_->period_at(now, awarded_)) &&
         calendar_->period_at(now + type_->dispatch.ramp, awarded_);
}

Instant Obligation::recall_deadline(Instant dispatched) const {
  const Instant start = dispatched + type_->dispatch.ramp;
  Instant deadline = calendar_->end_of_run(start, awarded_);
  if (const auto longest = type_->dispatch.longest_response) deadline = std::min(deadline, start + *longest);
  if (const auto overrun = type_->obligation.overrun; overrun && use_.time_limit) {
    deadline = std::min(deadline, start + std::max(Seconds(0), *use_.time_limit - use_.time) + *overrun);
  }
  return deadline;
}

Instant Obligation::duty_end(Instant dispatched, Instant recalled) const {
  if (exhausted() || recalled <= obligated_from_) return dispatched;
  if (!use_.time_limit || !type_->obligation.overrun) return recalled;
  Seconds left = *use_.time_limit - use_.time + *type_->obligation.overrun;
  Instant time = dispatched + type_->dispatch.ramp;
  while (time < recalled && left > Seconds(0)) {
    const Instant hour_end = std::chrono::floor<Hours>(time) + Hours(1);
    const Seconds owed = std::min(left, calendar_->time_in(awarded_, {time, hour_end}));
    left -= owed;
    time = left == Seconds(0) ? time + owed : hour_end;
  }
  return std::min(time, recalled);
}

void Obligation::record(DeploymentKind kind, Instant dispatched, Instant recalled) {
  ready_at_ = recalled + type_->dispatch.recovery;
  if (kind == DeploymentKind::test || exhausted() || recalled <= obligated_from_) return;
  const TimeSpan response = sustained_response(dispatched, recalled, type_->dispatch.ramp);
  use_.time += calendar_->time_in(awarded_, overlap(response, {obligated_from_, recalled}));
  ++use_.events;
  if (use_.time_spent() || use_.events_spent()) exhaustions_.push_back(recalled);
}

std::optional<Instant> Obligation::renewal_start() const {
  if (!exhausted() || !type_->obligation.renewable) return std::nullopt;
  const Instant start = end_of_recall_day(*calendar_, exhaustions_.back());
  return start < calendar_->span().end ? std::optional(start) : std::nullopt;
}

void Obligation::renew(Instant not_before) {
  obligated_from_ = std::max(not_before, renewal_start().value());
  use_ = {use_.time_limit, use_.event_limit};
  renewal_starts_.push_back(obligated_from_);
}

std::vector<ContractPeriod> contract_periods(const PeriodCalendar& calendar, ContractBreaks breaks) {
  std::ranges::sort(breaks.exhausting_recalls);
  std::vector<ContractPeriod> periods;
  Instant start = calendar.span().start;
  for (const Instant recalled : breaks.exhausting_recalls) {
    const Instant end = end_after_exhaustion(calendar, recalled, breaks.events);
    if (end <= start) continue;
    if (recalled <= start && !periods.empty()) {
      periods.back().span.end = end;
    } else {
      const Instant end_of_hour = std::chrono::floor<Hours>(recalled) + Hours(1);
      periods.push_back({{start, end}, std::min(end, end_of_hour)});
    }
    start = end;
  }
  if (const Instant end = calendar.span().end; start < end) periods.push_back({{start, end}, end});
  for (const Instant renewed : breaks.late_renewals) {
    const auto period = std::ranges::upper_bound(periods, renewed, {},
                                                 [](const ContractPeriod& one) { return one.span.end; });
    // Once an exhausting recall has come, the period ends by the rule above.
    if (period == periods.end() || period->span.start == renewed || period->shares_end <= renewed) continue;
    const ContractPeriod before{{std::exchange(period->span.start, renewed), renewed}, renewed};
    periods.insert(period, before);
  }
  return periods;
}

}  // namespace ersim
