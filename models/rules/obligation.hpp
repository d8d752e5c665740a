#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "models/rules/rule_set.hpp"

namespace ersim {

enum class DeploymentKind { event, test };

/// The Sustained Response Period runs from the ramp's end to the recall, and is empty if the recall came
/// first.
constexpr TimeSpan sustained_response(Instant dispatched, Instant recalled, Seconds ramp) {
  return {dispatched + ramp, recalled > dispatched + ramp ? recalled : dispatched + ramp};
}

/// This counts what a resource has served since the term began, or since its last renewal.
struct ObligationUse {
  std::optional<Seconds> time_limit;
  std::optional<int> event_limit;
  Seconds time{0};
  int events = 0;

  bool time_spent() const { return time_limit && time >= *time_limit; }
  bool events_spent() const { return event_limit && events >= *event_limit; }
};

/// An obligation tracks what one awarded resource still owes in a term. The simulation's ERCOT keeps one for
/// each, and settlement replays the same deployments through another. The rules and calendar must outlive it.
class Obligation {
 public:
  Obligation(const RuleSet& rules, std::size_t type, const PeriodCalendar& calendar, PeriodSet awarded);

  /// A resource may be called for an event or a test if it has an award at the end of its ramp (and now, if
  /// the rules ask that), and is neither recovering nor exhausted. The caller knows whether it is deployed
  /// already.
  bool may_call(Instant now) const;
  /// A deployment must be recalled when its awarded hours end, or its longest response does, or its remaining
  /// time and the overrun are spent.
  Instant recall_deadline(Instant dispatched) const;
  /// Returns when the resource stops owing anything in a deployment that has not been recorded yet.
  Instant duty_end(Instant dispatched, Instant recalled) const;
  /// The caller records each recall, in order of time.
  void record(DeploymentKind kind, Instant dispatched, Instant recalled);

  const ObligationUse& use() const { return use_; }
  bool exhausted() const { return exhaustions_.size() > renewal_starts_.size(); }
  /// Returns the recalls that exhausted it. While it is exhausted, they are one more than `renewals()`.
  const std::vector<Instant>& exhaustions() const { return exhaustions_; }

  /// A renewal starts at the midnight after the exhausting recall. Returns nothing if the resource is not
  /// exhausted, if its type cannot be renewed, or if the term ends first.
  std::optional<Instant> renewal_start() const;
  /// Gives it a whole new obligation from `renewal_start()`, which must not be empty, or from a later time.
  /// It is paid again for the rest of the term: see `award_value_usd`.
  void renew(Instant not_before = {});
  int renewals() const { return static_cast<int>(renewal_starts_.size()); }
  const std::vector<Instant>& renewal_starts() const { return renewal_starts_; }

 private:
  const ServiceType* type_;
  const PeriodCalendar* calendar_;
  PeriodSet awarded_;
  ObligationUse use_;
  std::vector<Instant> renewal_starts_;
  Instant obligated_from_;
  Instant ready_at_;
  std::vector<Instant> exhaustions_;
};

struct ContractPeriod {
  TimeSpan span;
  /// Load ratio shares stop here: with the hour of the first exhausting recall, or else with `span`.
  Instant shares_end;
};

/// These are the times, in any order, that divide one type's term into contract periods.
struct ContractBreaks {
  std::vector<Instant> exhausting_recalls;  ///< The day of each ends a contract period.
  std::vector<TimeSpan>
      events;  ///< One that is still running then extends the period to its own day of recall.
  std::vector<Instant> late_renewals;  ///< Each starts a contract period.
};

std::vector<ContractPeriod> contract_periods(const PeriodCalendar& calendar, ContractBreaks breaks);

}  // namespace ersim
