#include "models/settlement/case.hpp"

namespace ersim {

PeriodSet awarded_periods(const ByPeriod<Award>& awards) {
  PeriodSet periods;
  for (std::size_t period = 0; period < awards.size(); ++period) {
    if (awards[period].mw > 0) periods.add(period);
  }
  return periods;
}

double award_value_usd(const ByPeriod<Award>& awards, const PeriodCalendar& calendar, TimeSpan span) {
  double usd = 0;
  for (const std::size_t period : awarded_periods(awards)) {
    usd += awards[period].mw * awards[period].price * calendar.hours(period, span);
  }
  return usd;
}

Obligation replayed_obligation(const CaseResource& resource, const RuleSet& rules,
                               const PeriodCalendar& calendar, std::optional<std::size_t> deployments) {
  Obligation obligation(rules, resource.type, calendar, awarded_periods(resource.awards));
  for (std::size_t index = 0; index < deployments.value_or(resource.deployments.size()); ++index) {
    const Deployment& deployment = resource.deployments[index];
    obligation.record(deployment.kind, deployment.dispatched, deployment.recalled);
    if (obligation.renewals() >= resource.renewals || !obligation.renewal_start()) continue;
    const std::size_t renewal = obligation.renewal_starts().size();
    obligation.renew(renewal < resource.renewed_from.size() ? start_of(resource.renewed_from[renewal])
                                                            : Instant{});
  }
  return obligation;
}

bool owed_nothing_in(const CaseResource& resource, std::size_t deployment, const RuleSet& rules,
                     const PeriodCalendar& calendar) {
  const TimeSpan called = resource.deployments[deployment].span();
  return !called.empty() &&
         replayed_obligation(resource, rules, calendar, deployment).duty_end(called.start, called.end) ==
             called.start;
}

}  // namespace ersim
