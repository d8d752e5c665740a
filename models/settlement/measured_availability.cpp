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

Slots slots_of(const AvailabilityRules& rules) { return {rules.hourly ? Hours(1) : interval_length}; }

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

/// Availability is measured for a resource and for each of its substitutes, over the time that each served.
struct Server {
  const CaseResource& resource;
  TimeSpan span;
  std::vector<TimeSpan> away;  ///< Substitutes served in these parts of the span.
};

struct Measured {
  ByPeriod<double> hours{};
  ByPeriod<double> factor{};
};

bool is_judged_by_export(const ResourceReview& review) {
  return review.facts.metering == Metering::generator && review.type.availability.judges_generators_by_export;
}

std::vector<TimeSpan> exclusions(const SettlementCase& facts, const ResourceReview& review,
                                 const Server& server, Slots slots) {
  const ServiceType& type = review.type;
  const CaseResource& resource = server.resource;
  const AvailabilityRules& rules = type.availability;
  std::vector<TimeSpan> spans = server.away;
  spans.reserve(review.facts.deployments.size() + facts.alerts.size());
  for (const Deployment& deployment : review.facts.deployments) {
    if (&server_of(review.facts, deployment) != &resource) continue;
    if (is_judged_by_export(review) && has_failed(review, deployment)) continue;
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
/// Technical Requirements 11: a supplemental load adds whatever it has, and never takes away.
double availability_at(double load_mw, const CaseResource& resource, std::size_t period,
                       const AvailabilityRules& rules) {
  const double award_mw = resource.awards[period].mw;
  if (resource.metering == Metering::alternate_baseline) {
    const double above_base = (load_mw - resource.declared_mw[period]) / award_mw;
    return resource.supplemental ? std::max(0.0, above_base) : above_base;
  }
  const double share = load_mw / award_mw;
  if (resource.supplemental && resource.metering == Metering::default_baseline)
    return std::clamp(share, 0.0, 1.0);
  return (rules.must_exceed ? below(rules.load_share, share) : at_least(share, rules.load_share)) ? 1 : 0;
}

/// Returns when an exhausted resource's duty ended. A generator's failed event counts, but only as far as it
/// was scored.
std::optional<Instant> duty_end(const ResourceReview& review, const ContractService& service) {
  if (!service.exhausted_at || !is_judged_by_export(review)) return service.exhausted_at;
  for (const ScoredDeployment& event : review.settled.deployments) {
    if (review.facts.deployments[event.index].recalled == *service.exhausted_at)
      return event.intervals.back().start + interval_length;
  }
  return service.exhausted_at;
}

/// Returns the mean availability over the counted time of one period.
double mean_available(const ResourceReview& review, const CaseResource& resource, std::size_t period,
                      std::span<const TimeSpan> runs, const CountedTime& counted) {
  const AvailabilityRules& rules = review.type.availability;
  Seconds undisturbed = counted.within(period, review.calendar.span());
  WeightedMean mean;
  for (const TimeSpan run : runs) {
    // One slot lies in one hour, so a look at the calendar spares most of the arithmetic.
    if (run.length() == slots_of(rules).length && !review.calendar.periods_at(run.start).contains(period))
      continue;
    const Seconds time = counted.within(period, run);
    if (time == Seconds(0)) continue;
    undisturbed -= time;
    const double load_mw = mean_load_mw(resource.load, period, run, counted);
    mean.add(availability_at(load_mw, resource, period, rules), in_hours(time));
  }
  mean.add(availability_at(resource.load.normal_mw[period], resource, period, rules), in_hours(undisturbed));
  return mean.value_or(1);
}

Measured measure_from_load(const SettlementCase& facts, const ResourceReview& review, const Server& server,
                           ContractService& service) {
  const CaseResource& resource = server.resource;
  const AvailabilityRules& rules = review.type.availability;
  const Slots slots = slots_of(rules);
  const PeriodSet awarded = awarded_periods(resource.awards);
  const TimeSpan window{server.span.start,
                        std::min(server.span.end, duty_end(review, service).value_or(server.span.end))};
  CountedTime counted(review.calendar, window, exclusions(facts, review, server, slots));
  if (!resource.load.spells.empty()) {
    const double awarded_hours = in_hours(review.calendar.time_in(awarded, server.span));
    excuse_notified(resource, slots, from_hours(rules.notified_share * awarded_hours), counted);
  }
  Measured measured;
  for (const std::size_t period : awarded) measured.hours[period] = in_hours(counted.within(period, window));
  const std::vector<TimeSpan> lapses =
      is_judged_by_export(review) ? generator_lapses(review, resource) : std::vector<TimeSpan>{};
  for (const TimeSpan lapse : lapses) {
    if (const Seconds time = counted.within(awarded, lapse); time > Seconds(0)) {
      review.record(
          service.findings,
          arithmetic("unavailable for {0} h from {1} to {2}, after a failure or while it exported",
                     {in_hours(time), lapse.start, lapse.end}, "availability.judges_generators_by_export"));
    }
    counted.exclude(lapse);
  }
  const std::vector<TimeSpan> runs = disturbed_runs(resource.load.spells, slots);
  for (const std::size_t period : awarded) {
    const double outside_lapses =
        ratio_or(in_hours(counted.within(period, window)), measured.hours[period], 1);
    measured.factor[period] = outside_lapses * mean_available(review, resource, period, runs, counted);
  }
  return measured;
}

/// Stated exclusions are the term's, so each contract period bears its share of them.
Measured take_as_stated(const PeriodCalendar& calendar, const Server& server) {
  const StatedAvailability& stated = *server.resource.stated_availability;
  const TimeSpan served =
      server.resource.participation ? server.resource.participation->days.span() : calendar.span();
  Measured measured;
  for (const std::size_t period : awarded_periods(server.resource.awards)) {
    const double excluded_share = ratio_or(stated.excluded_hours[period], calendar.hours(period, served), 0);
    double hours = calendar.hours(period, server.span);
    for (const TimeSpan away : server.away) hours -= calendar.hours(period, away);
    measured.hours[period] = hours * std::max(0.0, 1 - excluded_share);
    measured.factor[period] = stated.factor[period];
  }
  return measured;
}

/// The resource itself comes first.
std::vector<Server> servers_in(const CaseResource& resource, TimeSpan contract) {
  const auto served = [contract](const CaseResource& one) {
    return one.participation ? overlap(contract, one.participation->days.span()) : contract;
  };
  std::vector<Server> servers{{resource, served(resource)}};
  for (const CaseResource& substitute : resource.substitutes) {
    if (substitute.disallowed) continue;
    servers.front().away.push_back(served(substitute));
    servers.push_back({substitute, served(substitute)});
  }
  return servers;
}

}  // namespace

void measure_availability(const SettlementCase& facts, const ResourceReview& resource,
                          ContractService& service) {
  for (const Server& server : servers_in(resource.facts, resource.contracts[service.contract_period].span)) {
    const Measured measured = server.resource.stated_availability
                                  ? take_as_stated(resource.calendar, server)
                                  : measure_from_load(facts, resource, server, service);
    for (const std::size_t period : awarded_periods(resource.facts.awards)) {
      service.counted_hours[period] += measured.hours[period];
      const double share = &server.resource == &resource.facts
                               ? 1
                               : ratio_or(measured.hours[period], service.counted_hours[period], 0);
      service.measured_availability[period] +=
          share * (measured.factor[period] - service.measured_availability[period]);
    }
  }
  for (double& measured : service.measured_availability) measured = std::max(0.0, measured);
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
