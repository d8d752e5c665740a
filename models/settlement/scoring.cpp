#include "models/settlement/scoring.hpp"

#include <cmath>
#include <functional>
#include <stdexcept>

namespace ersim {
namespace {

void check_counts(const CaseResource& resource, const Deployment& deployment, TimeSpan response) {
  const std::size_t count = touched_interval_count(response);
  const bool needs_baseline = resource.metering == Metering::default_baseline;
  if (deployment.actual_mwh.size() != count || (needs_baseline && deployment.baseline_mwh.size() != count)) {
    throw std::invalid_argument("the readings of " + resource.name + " do not match its deployment at " +
                                iso(deployment.dispatched));
  }
}

void take_reading(ScoredInterval& interval, const CaseResource& resource, const Deployment& deployment,
                  std::size_t index) {
  const double declared_mwh =
      server_of(resource, deployment).declared_mw[interval.period] / intervals_per_hour;
  interval.actual_mwh = deployment.actual_mwh[index];
  switch (resource.metering) {
    case Metering::default_baseline:
      interval.baseline_mwh = deployment.baseline_mwh[index];
      break;
    case Metering::alternate_baseline:
      interval.baseline_mwh = interval.owed_mwh + declared_mwh;
      break;
    case Metering::generator:
      interval.baseline_mwh = interval.actual_mwh;
      interval.actual_mwh = declared_mwh;
      break;
  }
}

/// Protocols 8.1.3.1.4(3)(c)(ii): a whole interval's reading says little of a level kept for a part of it.
void take_partial_first_interval(ScoredDeployment& scored, const CaseResource& resource,
                                 const Deployment& deployment, FindingRecorder record) {
  constexpr std::string_view rule = "performance.partial_first_interval_on_default";
  ScoredInterval& first = scored.intervals.front();
  const double base_mwh = server_of(resource, deployment).declared_mw[first.period] / intervals_per_hour;
  Finding is_below = deployment.started_below_base_load
                         ? ask("partial first interval below the base load", true, rule, "as the case states")
                         : ask_below("partial first interval below the base load", first.actual_mwh, base_mwh,
                                     rule, "{value} MWh, against {limit}");
  if (record(scored.findings, is_below.with_effect("its baseline is set to give an EIPF of 1"))) {
    first.baseline_mwh = first.actual_mwh + due_mwh(first);
  } else if (!deployment.baseline_mwh.empty()) {
    first.baseline_mwh = deployment.baseline_mwh.front();
    record(scored.findings,
           arithmetic("it is scored on a default baseline of {0} MWh", {first.baseline_mwh}, rule));
  }
}

/// Returns the Sustained Response Period, as far as the resource owed it.
TimeSpan owed_response(const CaseResource& resource, std::size_t index, const RuleSet& rules,
                       const PeriodCalendar& calendar) {
  const ServiceType& type = rules.types[resource.type];
  const Deployment& deployment = resource.deployments[index];
  if (!type.obligation.excuses.exhaustion || deployment.kind == DeploymentKind::test)
    return deployment.response(type.dispatch.ramp);
  const Instant end = replayed_obligation(resource, rules, calendar, index)
                          .duty_end(deployment.dispatched, deployment.recalled);
  return sustained_response(deployment.dispatched, end, type.dispatch.ramp);
}

/// NPRR505 8.1.3.1.5.3(2): a test owes only the share of the sites that it called. An event owes all.
void count_sites(ScoredDeployment& scored, const CaseResource& resource, const Deployment& deployment,
                 const WeatherSensitiveRules& rules, const PeriodCalendar& calendar) {
  const int month = calendar.term().month_index(calendar.day_at(deployment.dispatched));
  scored.sites_enrolled = resource.monthly_sites[static_cast<std::size_t>(month)];
  scored.sites_dispatched = deployment.sites_dispatched.value_or(scored.sites_enrolled);
  scored.weather_factor =
      std::clamp(deployment.weather_factor, rules.least_weather_factor, rules.most_weather_factor);
  if (scored.kind != DeploymentKind::test || rules.tests_owe_whole_award || scored.sites_dispatched <= 0)
    return;
  const double called_share = ratio_or(scored.sites_dispatched, scored.sites_enrolled, 1);
  for (ScoredInterval& interval : scored.intervals) interval.owed_mwh *= called_share;
}

double eipf_of(const ScoredInterval& interval, const ScoredDeployment& deployment, Averaging averaging,
               double scale) {
  const double weather = averaging.weather_in_eipf ? deployment.weather_factor : 1;
  const double eipf = cut_mwh(interval, scale) * weather / due_mwh(interval);
  return averaging.capped ? std::min(1.0, eipf) : eipf;
}

/// The first and later full intervals are compared by their capped EIPFs, whatever the rules pay on.
void compare_full_intervals(ScoredDeployment& scored) {
  const auto first = std::ranges::find_if(scored.intervals, is_full);
  WeightedMean later;
  for (auto next = first + 1; next != scored.intervals.end(); ++next)
    later.add(eipf_of(*next, scored, {}, 1));
  scored.first_full_eipf = eipf_of(*first, scored, {}, 1);
  scored.later_full_eipf = later.value_or(scored.first_full_eipf);
}

WeightedMean weigh_eipfs(std::span<const ScoredDeployment> deployments, Averaging averaging,
                         std::optional<double> scale) {
  WeightedMean mean;
  for (const ScoredDeployment& deployment : deployments) {
    const double own_scale = scale.value_or(deployment.baseline_scale);
    const double weather = averaging.weather_in_weights ? deployment.weather_factor : 1;
    for (const ScoredInterval& interval : deployment.intervals) {
      const double delivery = averaging.by_delivery ? cut_mwh(interval, own_scale) * weather : 1;
      mean.add(eipf_of(interval, deployment, averaging, own_scale), interval.fraction * delivery);
    }
  }
  return mean;
}

/// Returns the multipliers under `ceiling` at which an EIPF reaches 0 or leaves its cap, from high to low.
std::vector<double> kinks(std::span<const ScoredDeployment> deployments, bool capped, double ceiling) {
  std::vector<double> scales{0};
  const auto add = [&](double scale) {
    if (scale > 0 && scale < ceiling) scales.push_back(scale);
  };
  for (const ScoredDeployment& deployment : deployments) {
    for (const ScoredInterval& interval : deployment.intervals) {
      add(ratio_or(interval.actual_mwh, interval.baseline_mwh, 0));
      if (capped) add(ratio_or(interval.actual_mwh + due_mwh(interval), interval.baseline_mwh, 0));
    }
  }
  std::ranges::sort(scales, std::greater());
  return scales;
}

/// Finds the first zero in 0..1 of the parabola through three evenly spaced values, the first positive.
std::optional<double> first_zero(double start, double middle, double end) {
  const double curve = 2 * (start - 2 * middle + end);
  const double slope = end - start - curve;
  const double discriminant = slope * slope - 4 * curve * start;
  if (discriminant < 0) return std::nullopt;
  const double divisor = std::sqrt(discriminant) - slope;
  return divisor >= 2 * start ? std::optional(2 * start / divisor) : std::nullopt;
}

}  // namespace

std::vector<ScoredInterval> owed_intervals(TimeSpan response, const ByPeriod<Award>& awards,
                                           const PeriodCalendar& calendar) {
  const PeriodSet awarded = awarded_periods(awards);
  std::vector<ScoredInterval> intervals;
  intervals.reserve(touched_interval_count(response));
  for (Instant start = interval_start(response.start); start + interval_length <= response.end;
       start += interval_length) {
    const auto period = calendar.period_at(start, awarded);
    if (!period) continue;
    const Seconds inside = overlap(response, {start, start + interval_length}).length();
    const double fraction = static_cast<double>(inside.count()) / interval_length.count();
    intervals.push_back({start, *period, fraction, awards[*period].mw / intervals_per_hour});
  }
  if (std::ranges::none_of(intervals, is_full)) intervals.clear();
  return intervals;
}

std::optional<ScoredDeployment> score_deployment(const CaseResource& resource, std::size_t index,
                                                 const RuleSet& rules, const PeriodCalendar& calendar,
                                                 FindingRecorder record) {
  const ServiceType& type = rules.types.at(resource.type);
  const Deployment& deployment = resource.deployments.at(index);
  const TimeSpan response = deployment.response(type.dispatch.ramp);
  check_counts(resource, deployment, response);
  const TimeSpan owed = owed_response(resource, index, rules, calendar);
  ScoredDeployment scored{index, deployment.kind, owed_intervals(owed, resource.awards, calendar)};
  if (scored.intervals.empty()) return std::nullopt;
  if (owed.end < response.end) {
    record(scored.findings, arithmetic("its hours were used at {0}, so later intervals are not scored",
                                       {owed.end}, "obligation.excuses.exhaustion"));
  }

  const Instant first = interval_start(response.start);
  for (ScoredInterval& interval : scored.intervals) {
    take_reading(interval, resource, deployment,
                 static_cast<std::size_t>((interval.start - first) / interval_length));
  }
  if (type.weather_sensitive) count_sites(scored, resource, deployment, type.scoring, calendar);
  if (resource.metering == Metering::alternate_baseline &&
      type.performance.partial_first_interval_on_default && !is_full(scored.intervals.front())) {
    take_partial_first_interval(scored, resource, deployment, record);
  }
  score_readings(scored, type, record);
  return scored;
}

void score_readings(ScoredDeployment& scored, const ServiceType& type, FindingRecorder record) {
  compare_full_intervals(scored);
  const Averaging averaging = type.weather_sensitive ? load_averaging(type.scoring) : Averaging{};
  for (ScoredInterval& interval : scored.intervals) interval.eipf = eipf_of(interval, scored, averaging, 1);
  scored.factor = scored.initial_factor = mean_eipf(alone(scored), averaging, 1);
  if (type.weather_sensitive) return;
  const PerformanceRules& rules = type.performance;
  const bool judges_first = is_event(scored) ? rules.judges_first_interval : rules.tests_judge_first_interval;
  scored.failed = record(scored.findings,
                         ask_failed(scored.factor, scored.first_full_eipf, judges_first, rules.pass_mark));
}

Averaging load_averaging(const WeatherSensitiveRules& rules) {
  const bool by_loads = rules.method == PortfolioMethod::load_factors;
  return {.capped = rules.caps_intervals,
          .by_delivery = !by_loads && rules.weights_by_delivery,
          .weather_in_weights = !by_loads && rules.pays_weather_adjusted,
          .weather_in_eipf = by_loads && rules.pays_weather_adjusted};
}

Finding ask_failed(double factor, double first_full_eipf, bool judges_first_interval, double pass_mark) {
  return ask_below(
      "failed", judges_first_interval ? std::min(factor, first_full_eipf) : factor, pass_mark,
      "performance.pass_mark", "{0} is {value}, against {limit}",
      {judges_first_interval ? "the lower of its factor and first full interval" : "its factor"});
}

double mean_eipf(std::span<const ScoredDeployment> deployments, Averaging averaging,
                 std::optional<double> scale) {
  return weigh_eipfs(deployments, averaging, scale).value_or(0);
}

// A mean weighted by delivery can rise as the baseline falls, so bisection could miss the largest answer.
// Between kinks, though, the weighted excess over the target is a parabola, which is solved exactly.
double baseline_scale_for(std::span<const ScoredDeployment> deployments, Averaging averaging, double target,
                          double ceiling) {
  const auto excess = [&](double scale) {
    const WeightedMean mean = weigh_eipfs(deployments, averaging, scale);
    return (mean.value_or(0) - target) * mean.weight();
  };
  double high = ceiling;
  double at_high = excess(high);
  for (const double low : kinks(deployments, averaging.capped, ceiling)) {
    if (at_high <= 0) break;
    const double at_low = excess(low);
    if (const auto along = first_zero(at_high, excess((high + low) / 2), at_low)) {
      return high - *along * (high - low);
    }
    high = low;
    at_high = at_low;
  }
  return high;
}

void lower_baseline(ScoredDeployment& deployment, Averaging averaging, double scale) {
  deployment.baseline_scale = scale;
  deployment.factor = mean_eipf(alone(deployment), averaging, scale);
  for (ScoredInterval& interval : deployment.intervals) {
    interval.lowered_eipf = eipf_of(interval, deployment, averaging, scale);
  }
}

TestRecord test_record(const ScoredDeployment& test, const PeriodCalendar& calendar) {
  return {calendar.day_at(test.intervals.front().start), test.initial_factor, !test.failed};
}

double scored_length(const ScoredDeployment& deployment) {
  double length = 0;
  for (const ScoredInterval& interval : deployment.intervals) length += interval.fraction;
  return length;
}

}  // namespace ersim
