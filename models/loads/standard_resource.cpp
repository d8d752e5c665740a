#include "models/loads/standard_resource.hpp"

#include <algorithm>

namespace ersim {
namespace {

/// Counts days that change at 06:00 UTC, which is about midnight in Texas and needs no time zone.
std::int64_t day_number(Instant time) {
  return std::chrono::floor<Days>(time - Hours(6)).time_since_epoch().count();
}

/// Returns a share that climbs evenly from 0 to 1 over `ramp`.
double share_at(TimeSpan ramp, Instant time) {
  if (time <= ramp.start) return 0;
  return time >= ramp.end ? 1 : in_hours(time - ramp.start) / in_hours(ramp.length());
}

/// Integrates `share_at` up to `time`.
double share_hours_until(TimeSpan ramp, Instant time) {
  if (time <= ramp.start) return 0;
  if (time >= ramp.end) return in_hours(ramp.length()) / 2 + in_hours(time - ramp.end);
  return share_at(ramp, time) * in_hours(time - ramp.start) / 2;
}

double mean_mw(const StandardSpec& spec, std::span<const LowSpell> spells, TimeSpan span) {
  double mw = normal_mw(spec);
  for (const LowSpell& spell : spells) {
    if (spell.to <= span.start) continue;
    if (spell.from >= span.end) break;
    mw -= (normal_mw(spec) - spell.mw) * in_hours(overlap({spell.from, spell.to}, span).length()) /
          in_hours(span.length());
  }
  return std::max(0.0, mw);
}

}  // namespace

StandardDeployment::StandardDeployment(const StandardSpec& spec, PathKey key,
                                       std::span<const LowSpell> spells, double award_mw,
                                       const DeploymentCall& call, const BaselineRules& rules)
    : spec_(&spec), spells_(spells), award_mw_(award_mw), call_(call) {
  adjustment_.start = call.dispatched - rules.adjustment_starts_before;
  adjustment_.end = adjustment_.start + rules.adjustment_intervals * interval_length;
  const Performance& performance = spec.performance;
  Stream stream(key, spec.name, "response", day_number(call.dispatched));
  failed_ = stream.chance(performance.failure_chance);
  target_mw_ =
      award_mw * std::max(0.0, stream.normal(performance.mean_delivery, performance.delivery_deviation));
  baseline_error_ = stream.normal(0, performance.baseline_error);
  const Seconds taken = from_hours(in_hours(call.ramp) * stream.lognormal(performance.response_share_of_ramp,
                                                                          performance.response_spread));
  // An instruction that never comes may stand at the end of time, where nothing can be added.
  const Instant instructed = std::min(call.instructed, call.dispatched + Days(366));
  ramping_ = {instructed + taken / 2, instructed + taken};
}

double StandardDeployment::response_share(TimeSpan span) const {
  const auto hours_until = [&](Instant time) {
    if (!recalled_ || time <= *recalled_) return share_hours_until(ramping_, time);
    const Seconds return_time =
        spec_->kind == StandardKind::generator ? Seconds(0) : spec_->performance.return_time;
    const double fading_hours =
        in_hours(time - *recalled_) - share_hours_until({*recalled_, *recalled_ + return_time}, time);
    return share_hours_until(ramping_, *recalled_) + share_at(ramping_, *recalled_) * fading_hours;
  };
  return std::clamp((hours_until(span.end) - hours_until(span.start)) / in_hours(span.length()), 0.0, 1.0);
}

double StandardDeployment::relief_mw(TimeSpan span) const {
  if (failed_ || span.empty()) return 0;
  const double load_mw = mean_mw(*spec_, spells_, span);
  // On the alternate baseline a load aims at a level, and otherwise at an amount.
  const double aim_mw = spec_->kind == StandardKind::alternate_baseline_load
                            ? std::max(0.0, base_load_mw(*spec_) + award_mw_ - target_mw_)
                            : std::max(base_load_mw(*spec_), load_mw - target_mw_);
  return std::max(0.0, load_mw - aim_mw) * response_share(span);
}

double StandardDeployment::baseline_mw() const {
  if (spec_->kind == StandardKind::generator) return 0;
  if (spec_->kind == StandardKind::alternate_baseline_load) return award_mw_ + base_load_mw(*spec_);
  return default_baseline_mw();
}

/// The event-day adjustment ties a default baseline to the load of the hours before dispatch.
double StandardDeployment::default_baseline_mw() const {
  return mean_mw(*spec_, spells_, adjustment_) * std::max(0.0, 1 + baseline_error_);
}

MeteredResponse StandardDeployment::finish(Instant recalled) {
  recalled_ = recalled;
  const TimeSpan intervals = touched_intervals({call_.sustained_from(), recalled});
  const auto count = touched_interval_count(intervals);
  MeteredResponse metered{std::vector(count, baseline_mw() * interval_hours)};
  metered.actual_mwh.reserve(count);
  metered.true_reduction_mwh.reserve(count);
  for (Instant start = intervals.start; start < intervals.end; start += interval_length) {
    const TimeSpan interval{start, start + interval_length};
    const double undisturbed_mw =
        spec_->kind == StandardKind::generator ? 0 : mean_mw(*spec_, spells_, interval);
    const double cut_mw = relief_mw(interval);
    metered.actual_mwh.push_back((undisturbed_mw - cut_mw) * interval_hours);
    metered.true_reduction_mwh.push_back(cut_mw * interval_hours);
  }
  return metered;
}

}  // namespace ersim
