#include <algorithm>

#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// Availability is judged slot by slot, and a slot is an interval or an hour.
struct Slots {
  Seconds length;

  Instant floor(Instant time) const { return time - time.time_since_epoch() % length; }
  Instant ceil(Instant time) const { return floor(time + length - Seconds(1)); }
  TimeSpan widen(TimeSpan span) const { return {floor(span.start), ceil(span.end)}; }
};

/// This tracks the part of a contract period that counts towards availability.
class CountedTime {
 public:
  CountedTime(const PeriodCalendar& calendar, TimeSpan window, std::vector<TimeSpan> excluded)
      : calendar_(&calendar), window_(window), excluded_(merged(std::move(excluded))) {}

  void exclude(TimeSpan span) {
    excluded_.push_back(span);
    excluded_ = merged(std::move(excluded_));
  }

  /// `periods` is one period or a PeriodSet.
  Seconds within(auto periods, TimeSpan span) const {
    span = overlap(span, window_);
    Seconds time = calendar_->time_in(periods, span);
    if (time == Seconds(0)) return time;
    auto gap = std::ranges::upper_bound(excluded_, span.start, {}, &TimeSpan::end);
    for (; gap != excluded_.end() && gap->start < span.end; ++gap) {
      time -= calendar_->time_in(periods, overlap(span, *gap));
    }
    return time;
  }

 private:
  const PeriodCalendar* calendar_;
  TimeSpan window_;
  std::vector<TimeSpan> excluded_;
};

std::vector<TimeSpan> exclusions(const SettlementCase& facts, const ServiceType& type,
                                 const CaseResource& resource, Slots slots) {
  const AvailabilityRules& rules = type.availability;
  std::vector<TimeSpan> spans;
  spans.reserve(resource.deployments.size() + facts.alerts.size());
  for (const Deployment& deployment : resource.deployments) {
    spans.push_back(slots.widen({deployment.dispatched, deployment.recalled + type.dispatch.recovery}));
  }
  if (rules.excludes_alerts) {
    for (const TimeSpan alert : facts.alerts) spans.push_back(slots.widen(alert));
  }
  if (rules.excludes_unverifiable) {
    for (const LoadSpell& spell : resource.load.spells) {
      if (spell.excuse == Excuse::unverifiable) spans.push_back(slots.widen(spell.span));
    }
  }
  if (rules.excludes_prices_from) {
    for (const PricedSpan& price : facts.prices) {
      if (at_least(price.usd_per_mwh, *rules.excludes_prices_from)) {
        spans.push_back(Slots{interval_length}.widen(price.span));
      }
    }
  }
  return spans;
}

/// Notified outages are left out, earliest first and in whole slots, until the allowance is spent.
void excuse_notified(const CaseResource& resource, Slots slots, Seconds allowance, CountedTime& counted) {
  const PeriodSet awarded = awarded_periods(resource.awards);
  for (const LoadSpell& spell : resource.load.spells) {
    if (spell.excuse != Excuse::notified) continue;
    TimeSpan span = slots.widen(spell.span);
    Seconds excess = counted.within(awarded, span) - allowance;
    const bool spent = excess > Seconds(0);
    for (; excess > Seconds(0); excess = counted.within(awarded, span) - allowance) {
      span.end = slots.floor(span.end - excess);
    }
    allowance = -excess;
    counted.exclude(span);
    if (spent) return;
  }
}

/// Returns the runs of whole slots that spells touch, cut so that each is one slot or lies in one spell.
std::vector<TimeSpan> disturbed_runs(const std::vector<LoadSpell>& spells, Slots slots) {
  std::vector<TimeSpan> runs;
  runs.reserve(3 * spells.size());
  for (const LoadSpell& spell : spells) {
    Instant start = slots.floor(spell.span.start);
    if (!runs.empty()) start = std::max(start, runs.back().end);
    for (const Instant end :
         {slots.ceil(spell.span.start), slots.floor(spell.span.end), slots.ceil(spell.span.end)}) {
      if (end <= start) continue;
      runs.push_back({start, end});
      start = end;
    }
  }
  return runs;
}

/// Returns the mean load over the counted part of a run.
double mean_load_mw(const LoadRecord& load, std::size_t period, TimeSpan run, const CountedTime& counted) {
  auto spell =
      std::ranges::upper_bound(load.spells, run.start, {}, [](const LoadSpell& s) { return s.span.end; });
  if (spell != load.spells.end() && overlap(run, spell->span) == run) return spell->mw;
  const double hours = in_hours(counted.within(period, run));
  double mw = load.normal_mw[period];
  for (; spell != load.spells.end() && spell->span.start < run.end; ++spell) {
    const double share = in_hours(counted.within(period, overlap(run, spell->span))) / hours;
    mw += share * (spell->mw - load.normal_mw[period]);
  }
  return mw;
}

/// Protocols 8.1.3.1.3: a slot is available or not, except on the alternate baseline, which gives a share.
double availability_at(double load_mw, const CaseResource& resource, std::size_t period,
                       const AvailabilityRules& rules) {
  const double award_mw = resource.awards[period].mw;
  if (resource.metering == Metering::alternate_baseline) return (load_mw - resource.declared_mw) / award_mw;
  const double share = load_mw / award_mw;
  return (rules.must_exceed ? below(rules.load_share, share) : at_least(share, rules.load_share)) ? 1 : 0;
}

void measure_from_load(const SettlementCase& facts, const ResourceReview& review, TimeSpan contract,
                       ContractService& service) {
  const CaseResource& resource = review.facts;
  const AvailabilityRules& rules = review.type.availability;
  const Slots slots{rules.hourly ? Hours(1) : interval_length};
  const PeriodSet awarded = awarded_periods(resource.awards);
  const TimeSpan window{contract.start, std::min(contract.end, service.exhausted_at.value_or(contract.end))};
  CountedTime counted(review.calendar, window, exclusions(facts, review.type, resource, slots));
  if (!resource.load.spells.empty()) {
    const double awarded_hours = in_hours(review.calendar.time_in(awarded, contract));
    excuse_notified(resource, slots, from_hours(rules.notified_share * awarded_hours), counted);
  }

  const std::vector<TimeSpan> runs = disturbed_runs(resource.load.spells, slots);
  for (const std::size_t period : awarded) {
    const Seconds all = counted.within(period, window);
    Seconds undisturbed = all;
    WeightedMean mean;
    for (const TimeSpan run : runs) {
      // One slot lies in one hour, so a look at the calendar spares most of the arithmetic.
      if (run.length() == slots.length && !review.calendar.periods_at(run.start).contains(period)) continue;
      const Seconds time = counted.within(period, run);
      if (time == Seconds(0)) continue;
      undisturbed -= time;
      const double load_mw = mean_load_mw(resource.load, period, run, counted);
      mean.add(availability_at(load_mw, resource, period, rules), in_hours(time));
    }
    mean.add(availability_at(resource.load.normal_mw[period], resource, period, rules),
             in_hours(undisturbed));
    service.counted_hours[period] = in_hours(all);
    service.measured_availability[period] = std::max(0.0, mean.value_or(1));
  }
}

/// Stated exclusions are the term's, so each contract period bears its share of them.
void take_as_stated(const ResourceReview& resource, TimeSpan contract, ContractService& service) {
  const StatedAvailability& stated = *resource.facts.stated_availability;
  for (const std::size_t period : awarded_periods(resource.facts.awards)) {
    const double excluded_share = ratio_or(stated.excluded_hours[period], resource.calendar.hours(period), 0);
    service.counted_hours[period] =
        resource.calendar.hours(period, contract) * std::max(0.0, 1 - excluded_share);
    service.measured_availability[period] = stated.factor[period];
  }
}

}  // namespace

void measure_availability(const SettlementCase& facts, const ResourceReview& resource,
                          ContractService& service) {
  const TimeSpan contract = resource.contracts[service.contract_period].span;
  resource.facts.stated_availability ? take_as_stated(resource, contract, service)
                                     : measure_from_load(facts, resource, contract, service);
  // The EILS request, 8.1.3.1(5)(d)(iii): a load that is paid alone has no surplus to lend to others.
  if (resource.type.performance.each_load_alone) {
    for (double& measured : service.measured_availability) measured = std::min(1.0, measured);
  }
  service.availability = service.measured_availability;
  double counted_hours = 0;
  double awarded_hours = 0;
  for (const std::size_t period : awarded_periods(resource.facts.awards)) {
    counted_hours += service.counted_hours[period];
    awarded_hours += resource.calendar.hours(period);
  }
  service.counted_share = ratio_or(counted_hours, awarded_hours, 1);
}

}  // namespace ersim
