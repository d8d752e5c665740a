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
    return resource.contracts[service.contract_period].span.contains(time) &&
           (!service.exhausted_at || time < *service.exhausted_at);
  });
}

/// This sums one event of one portfolio by clock interval.
class EventSums {
 public:
  explicit EventSums(TimeSpan event)
      : first_(interval_start(event.start)), sums_(touched_interval_count(event)) {}

  void add(std::span<const ScoredInterval> intervals, double scale, double first_full_eipf) {
    for (const ScoredInterval& interval : intervals) {
      PortfolioInterval& sum = sums_[static_cast<std::size_t>((interval.start - first_) / interval_length)];
      sum.start = interval.start;
      sum.delivered_mwh += reduction_mwh(interval, scale);
      sum.owed_mwh += due_mwh(interval);
    }
    first_full_.add(first_full_eipf, std::ranges::find_if(intervals, is_full)->owed_mwh);
  }

  /// NPRR505 8.1.3.3.1(1)(c)(iii): a resource that was not called has met its obligation.
  void add_uncalled(std::vector<ScoredInterval> intervals) {
    for (ScoredInterval& interval : intervals) {
      interval.baseline_mwh = due_mwh(interval);
      uncalled_mwh_ += interval.baseline_mwh;
    }
    if (!intervals.empty()) add(intervals, 1, 1);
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

  double first_full_eipf() const { return first_full_.value_or(1); }
  double uncalled_mwh() const { return uncalled_mwh_; }

 private:
  Instant first_;
  std::vector<PortfolioInterval> sums_;
  WeightedMean first_full_;
  double uncalled_mwh_ = 0;
};

EventSums sum_event(const SettlementContext& context, const Portfolio& portfolio, TimeSpan event) {
  const TimeSpan response =
      sustained_response(event.start, event.end, context.type_of(portfolio).dispatch.ramp);
  EventSums sums(event);
  for (const std::size_t index : portfolio.resources) {
    const ResourceReview resource = context.resource(index);
    for (const ScoredDeployment& deployment : resource.settled.deployments) {
      if (!belongs_to(event, deployment)) continue;
      sums.add(deployment.intervals, deployment.baseline_scale, deployment.first_full_eipf);
    }
    if (!was_called(resource.facts, event) && is_obligated(resource, response.start)) {
      sums.add_uncalled(owed_intervals(response, resource.facts.awards, context.calendar));
    }
  }
  return sums;
}

/// Protocols 8.1.3.3.1: penalties lower the baseline until the factor meets its target.
/// Returns whether they cost the resource anything.
bool penalise_event(const ResourceReview& resource, ScoredDeployment& event) {
  const double target = apply_deployment_penalties(resource, event, event.initial_factor);
  if (target >= event.initial_factor) return false;
  lower_baseline(event, {}, baseline_scale_for(alone(event), {}, target));
  resource.record(event.findings, arithmetic("baseline multiplied by k = {0}, which lowers the factor to {1}",
                                             {event.baseline_scale, event.factor})
                                      .with_note("event factor cut"));
  resource.settled.penalties.event_cut = true;
  return true;
}

void score_event(const SettlementContext& context, Portfolio& portfolio, TimeSpan span) {
  const PerformanceRules& rules = context.type_of(portfolio).performance;
  const EventSums sums = sum_event(context, portfolio, span);
  std::vector<PortfolioInterval> intervals = sums.intervals();
  if (intervals.empty()) return;
  PortfolioEvent event{span, sums.uncalled_mwh(), portfolio_factor(intervals), sums.first_full_eipf()};
  const bool failed =
      rules.cuts_failing_resources &&
      context.record(event.findings, ask_failed(event.initial_factor, event.first_full_eipf,
                                                rules.judges_first_interval, rules.pass_mark));
  bool cut = false;
  for (const std::size_t index : portfolio.resources) {
    for (ScoredDeployment& deployment : context.result.resources[index].deployments) {
      if (!belongs_to(span, deployment)) continue;
      deployment.portfolio_failed = failed;
      cut |= penalise_event(context.resource(index), deployment);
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

double portfolio_factor(std::span<const PortfolioInterval> intervals) {
  WeightedMean mean;
  for (const PortfolioInterval& interval : intervals) mean.add(interval.eipf, interval.weight);
  return mean.value_or(intervals.empty() ? 1 : 0);
}

std::vector<TimeSpan> events_of_type(const SettlementContext& context, std::size_t type) {
  std::vector<TimeSpan> spans;
  for (std::size_t index = 0; index < context.facts.resources.size(); ++index) {
    const CaseResource& resource = context.facts.resources[index];
    if (resource.type != type) continue;
    for (const ScoredDeployment& scored : context.result.resources[index].deployments) {
      if (is_event(scored)) spans.push_back(resource.deployments[scored.index].span());
    }
  }
  return merged(std::move(spans));
}

void score_standard_events(const SettlementContext& context, std::span<const TimeSpan> events,
                           Portfolio& portfolio) {
  for (const TimeSpan event : events) score_event(context, portfolio, event);
  portfolio.event_factor = portfolio_factor(portfolio.intervals);
  for (const std::size_t index : portfolio.resources) set_own_event_factor(context.result.resources[index]);
}

}  // namespace ersim
