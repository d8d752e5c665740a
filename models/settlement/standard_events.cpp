#include <algorithm>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

bool belongs_to(TimeSpan event, const ScoredDeployment& deployment) {
  return is_event(deployment) && event.contains(deployment.intervals.back().start);
}

bool was_called(const CaseResource& resource, TimeSpan event) {
  return std::ranges::any_of(resource.deployments, [event](const Deployment& deployment) {
    return deployment.kind == DeploymentKind::event && deployment.dispatched < event.end &&
           deployment.recalled > event.start;
  });
}

bool is_obligated(const ResourceReview& resource, Instant time) {
  return std::ranges::any_of(resource.settled.services, [&](const ContractService& service) {
    return resource.contracts[service.contract_period].span.contains(time) && !service.awaits_renewal &&
           (!service.exhausted_at || time < *service.exhausted_at);
  });
}

/// This sums one event of one portfolio by clock interval.
class EventSums {
 public:
  explicit EventSums(TimeSpan event)
      : first_(interval_start(event.start)), sums_(touched_interval_count(event)) {}

  void add(const ScoredDeployment& deployment) {
    for (const ScoredInterval& interval : deployment.intervals) {
      PortfolioInterval& sum = sum_at(interval.start);
      sum.start = interval.start;
      sum.period = interval.period;
      sum.delivered_mwh += reduction_mwh(interval, deployment.baseline_scale);
      sum.owed_mwh += due_mwh(interval);
      passed_.add(deployment.failed ? 0 : 1, due_mwh(interval));
    }
    const ScoredInterval& first = *std::ranges::find_if(deployment.intervals, is_full);
    first_full_.add(deployment.first_full_eipf, first.owed_mwh);
    first_full_reduction_mwh_ += reduction_mwh(first, deployment.baseline_scale);
  }

  /// NPRR505 8.1.3.3.1(1)(c)(iii): a resource that was not called has met its obligation.
  void add_uncalled(std::vector<ScoredInterval> intervals) {
    for (ScoredInterval& interval : intervals) {
      interval.baseline_mwh = due_mwh(interval);
      uncalled_mwh_ += interval.baseline_mwh;
    }
    if (!intervals.empty()) add({.intervals = std::move(intervals)});
  }

  /// Technical Requirements 11: a supplemental resource owes nothing, and counts up to the MW that it
  /// declared. The portfolio's own resources must have been added.
  void add_supplemental(const ScoredDeployment& deployment, TimeSpan event) {
    const auto first_full = std::ranges::find_if(deployment.intervals, is_full);
    for (const ScoredInterval& interval : deployment.intervals) {
      if (!touched_intervals(event).contains(interval.start) || sum_at(interval.start).owed_mwh == 0)
        continue;
      const double mwh = std::min(reduction_mwh(interval), due_mwh(interval));
      sum_at(interval.start).delivered_mwh += mwh;
      supplemental_mwh_ += mwh;
      if (interval.start == first_full->start) first_full_reduction_mwh_ += mwh;
    }
  }

  /// Over-delivery offsets under-delivery within an interval, and never between intervals.
  std::vector<PortfolioInterval> intervals() const {
    std::vector<PortfolioInterval> scored;
    for (PortfolioInterval sum : sums_) {
      if (sum.owed_mwh == 0) continue;
      sum.weight = sum.owed_mwh;
      sum.eipf = std::clamp(sum.delivered_mwh / sum.owed_mwh, 0.0, 1.0);
      scored.push_back(sum);
    }
    return scored;
  }

  /// Sums up the event before any rounding or finding.
  PortfolioEvent summary(TimeSpan span, bool nets_first_interval) const {
    const double netted = std::clamp(ratio_or(first_full_reduction_mwh_, first_full_.weight(), 1), 0.0, 1.0);
    return {.span = span,
            .uncalled_mwh = uncalled_mwh_,
            .supplemental_mwh = supplemental_mwh_,
            .passed_share = passed_.value_or(1),
            .first_full_eipf = nets_first_interval ? netted : first_full_.value_or(1)};
  }

 private:
  PortfolioInterval& sum_at(Instant start) {
    return sums_[static_cast<std::size_t>((start - first_) / interval_length)];
  }

  Instant first_;
  std::vector<PortfolioInterval> sums_;
  WeightedMean first_full_;
  WeightedMean passed_;
  double first_full_reduction_mwh_ = 0;
  double uncalled_mwh_ = 0;
  double supplemental_mwh_ = 0;
};

EventSums sum_event(const SettlementContext& context, const Portfolio& portfolio, TimeSpan event) {
  const TimeSpan response =
      sustained_response(event.start, event.end, context.type_of(portfolio).dispatch.ramp);
  EventSums sums(event);
  for (const std::size_t index : portfolio.resources) {
    const ResourceReview resource = context.resource(index);
    for (const ScoredDeployment& deployment : resource.settled.deployments) {
      if (belongs_to(event, deployment)) sums.add(deployment);
    }
    if (!was_called(resource.facts, event) && is_obligated(resource, response.start) &&
        !is_excused_at(resource.facts, event, resource.type)) {
      sums.add_uncalled(owed_intervals(response, resource.facts.awards, context.calendar));
    }
  }
  for (const std::size_t index : portfolio.supplemental) {
    for (const ScoredDeployment& deployment : context.result.supplemental[index].deployments) {
      if (is_event(deployment)) sums.add_supplemental(deployment, event);
    }
  }
  return sums;
}

/// Protocols 8.1.3.3.1: penalties lower the baseline until the factor meets its target.
/// Returns whether they cost the resource anything.
bool penalise_event(const SettlementContext& context, std::size_t index, ScoredDeployment& event) {
  const ResourceReview resource = context.resource(index);
  const double target = apply_deployment_penalties(resource, event, event.initial_factor);
  if (target >= event.initial_factor) return false;
  if (!event.joint) {
    lower_baseline(event, {}, baseline_scale_for(alone(event), {}, target));
  } else if (!is_lowered(event)) {
    ScoredDeployment& partner = joint_partner(context, index, event);
    resource.facts.metering == Metering::generator ? lower_jointly(event, partner, target)
                                                   : lower_jointly(partner, event, target);
  }
  const char* const lowered = resource.facts.metering == Metering::generator ? "injection" : "baseline";
  const std::string_view text = event.joint ? "{0} multiplied by k = {1}; the injection is cut first, then "
                                              "the baseline, until the pair's factor is {2}"
                                            : "{0} multiplied by k = {1}, which lowers the factor to {2}";
  resource.record(event.findings, arithmetic(text, {lowered, event.baseline_scale, event.factor},
                                             "performance.cuts_failing_resources")
                                      .with_note("event factor cut"));
  resource.settled.penalties.event_cut = true;
  return true;
}

void score_event(const SettlementContext& context, Portfolio& portfolio, TimeSpan span) {
  const PerformanceRules& rules = context.type_of(portfolio).performance;
  const EventSums sums = sum_event(context, portfolio, span);
  std::vector<PortfolioInterval> intervals = sums.intervals();
  if (intervals.empty()) return;
  PortfolioEvent event = sums.summary(span, rules.nets_first_interval);
  event.initial_factor = rounded_factor(portfolio_factor(intervals), rules.decimals);
  event.first_full_eipf = rounded_factor(event.first_full_eipf, rules.decimals);
  const bool failed =
      rules.cuts_failing_resources &&
      context.record(event.findings, ask_failed(event.initial_factor, event.first_full_eipf,
                                                rules.judges_first_interval, rules.pass_mark));
  bool cut = false;
  for (const std::size_t index : portfolio.resources) {
    for (ScoredDeployment& deployment : context.result.resources[index].deployments) {
      if (!belongs_to(span, deployment)) continue;
      deployment.portfolio_failed = failed;
      cut |= penalise_event(context, index, deployment);
    }
  }
  if (cut) intervals = sum_event(context, portfolio, span).intervals();
  portfolio.events.push_back(std::move(event));
  portfolio.intervals.insert(portfolio.intervals.end(), intervals.begin(), intervals.end());
}

void set_own_event_factor(ResourceSettlement& settled) {
  WeightedMean mean;
  for (const ScoredDeployment& deployment : settled.deployments) {
    if (is_event(deployment)) mean.add(deployment.factor, scored_length(deployment));
  }
  settled.event_factor = mean.value_or(1);
}

}  // namespace

std::vector<TimeSpan> events_of_type(const SettlementContext& context, std::size_t type) {
  std::vector<TimeSpan> spans;
  for (std::size_t index = 0; index < context.facts.resources.size(); ++index) {
    const CaseResource& resource = context.facts.resources[index];
    if (resource.type != type) continue;
    for (const ScoredDeployment& scored : context.result.resources[index].deployments) {
      if (is_event(scored)) spans.push_back(resource.deployments[scored.index].span());
    }
    for (const ExcusedDeployment& excused : context.result.resources[index].excused) {
      const Deployment& deployment = resource.deployments[excused.index];
      if (deployment.kind == DeploymentKind::event) spans.push_back(deployment.span());
    }
  }
  return merged(std::move(spans));
}

void score_standard_events(const SettlementContext& context, std::span<const TimeSpan> events,
                           Portfolio& portfolio) {
  for (const TimeSpan event : events) score_event(context, portfolio, event);
  const PerformanceRules& rules = context.type_of(portfolio).performance;
  portfolio.event_factor =
      rounded_and_recorded(context, portfolio.event_findings, portfolio_factor(portfolio.intervals),
                           rules.decimals, "performance.decimals");
  if (rules.by_time_period)
    set_event_factors_by_period(context, portfolio, rules.decimals, "performance.by_time_period");
  for (const std::size_t index : portfolio.resources) set_own_event_factor(context.result.resources[index]);
}

}  // namespace ersim
