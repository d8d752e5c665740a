#include <algorithm>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

// Protocols 8.1.3.1.3.2(2) says when a generator is unavailable, though nothing is wrong with it.
namespace ersim {
namespace {

const ScoredDeployment* score_of(const ResourceReview& resource, const Deployment& deployment) {
  const std::vector<ScoredDeployment>& scored = resource.settled.deployments;
  const auto found = std::ranges::find_if(scored, [&](const ScoredDeployment& one) {
    return &resource.facts.deployments[one.index] == &deployment;
  });
  return found == scored.end() ? nullptr : &*found;
}

/// Returns the start of a deployment's first interval that injects `needed_mw`, or meets a joint obligation.
std::optional<Instant> first_in_full(const ResourceReview& resource, const Deployment& deployment,
                                     double needed_mw) {
  if (const ScoredDeployment* const scored = score_of(resource, deployment);
      scored != nullptr && scored->joint) {
    const auto met = std::ranges::find_if(
        scored->intervals, [](const ScoredInterval& one) { return is_full(one) && at_least(one.eipf, 1); });
    return met == scored->intervals.end() ? std::nullopt : std::optional(met->start);
  }
  const auto met = std::ranges::find_if(
      deployment.actual_mwh, [=](double mwh) { return at_least(mwh * intervals_per_hour, needed_mw); });
  if (met == deployment.actual_mwh.end()) return std::nullopt;
  return interval_start(deployment.response(resource.type.dispatch.ramp).start) +
         (met - deployment.actual_mwh.begin()) * interval_length;
}

/// Returns the start of the first whole interval after a failure that injects all that was owed in it.
Instant restored_at(const ResourceReview& resource, const CaseResource& server, const Deployment& failed) {
  const std::size_t period = std::ranges::find_if(score_of(resource, failed)->intervals, is_full)->period;
  const double needed_mw = server.awards[period].mw + server.declared_mw[period];
  Instant restored = resource.calendar.span().end;
  for (const Deployment& later : resource.facts.deployments) {
    if (later.dispatched < failed.recalled || &server_of(resource.facts, later) != &server) continue;
    restored = std::min(restored, first_in_full(resource, later, needed_mw).value_or(restored));
  }
  for (const LoadSpell& run : server.load.runs) {
    const Instant start =
        interval_start(std::max(run.span.start, failed.recalled) + interval_length - Seconds(1));
    if (start + interval_length <= run.span.end && at_least(run.mw, needed_mw))
      restored = std::min(restored, start);
  }
  return restored;
}

}  // namespace

bool has_failed(const ResourceReview& resource, const Deployment& deployment) {
  const ScoredDeployment* const scored = score_of(resource, deployment);
  // Technical Requirements 11: a supplemental generator is held only to what it has shown.
  return scored != nullptr && scored->failed && !resource.facts.supplemental;
}

std::vector<TimeSpan> generator_lapses(const ResourceReview& resource, const CaseResource& server) {
  std::vector<TimeSpan> lapses;
  for (const Deployment& deployment : resource.facts.deployments) {
    if (&server_of(resource.facts, deployment) != &server || !has_failed(resource, deployment)) continue;
    const Instant recovered = deployment.recalled + resource.type.dispatch.recovery;
    lapses.push_back(touched_intervals(
        {deployment.dispatched, std::max(recovered, restored_at(resource, server, deployment))}));
  }
  const PeriodSet awarded = awarded_periods(server.awards);
  for (const LoadSpell& run : server.load.runs) {
    const TimeSpan touched = touched_intervals(overlap(run.span, resource.calendar.span()));
    for (Instant start = touched.start; start < touched.end; start += interval_length) {
      const TimeSpan interval{start, start + interval_length};
      const double mw = run.mw * in_hours(overlap(run.span, interval).length()) / interval_hours;
      const auto period = resource.calendar.period_at(start, awarded);
      if (period && below(server.declared_mw[*period], mw)) lapses.push_back(interval);
    }
  }
  return merged(std::move(lapses));
}

}  // namespace ersim
