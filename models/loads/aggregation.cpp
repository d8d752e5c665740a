#include "models/loads/aggregation.hpp"

#include <algorithm>
#include <stdexcept>

#include "models/baseline/baseline.hpp"
#include "models/core/numbers.hpp"
#include "models/loads/group_meter.hpp"
#include "models/loads/groups.hpp"

namespace ersim {
namespace {

constexpr double kw_per_mw = 1000;

/// These draws are keyed by the day, so that variants that call at different times of it stay paired.
struct SignalDraws {
  double reach = 0;
  /// It says, in standard errors, which sites happen to be reached and to stay.
  double response_score = 0;
};

SignalDraws draw_signal(const AggregationSpec& spec, PathKey key, Day day) {
  Stream stream(key, spec.name, "signal", day.time_since_epoch().count());
  const bool failed = stream.chance(spec.signal.failure_chance);
  const double reach = std::clamp(stream.normal(spec.signal.reach, spec.signal.reach_deviation), 0.0, 1.0);
  return {failed ? 0 : reach, stream.normal()};
}

}  // namespace

struct Aggregation::Deployed {
  const AggregationSpec& spec;
  const StockLoad& load;
  DeploymentCall call;
  GroupAssignment groups;
  SignalDraws draws;
  Curtailment curtailment;
  Instant snapback_end = Instant::max();

  GroupMeter meter(const SiteGroup& group, const NoisePool& noise) const {
    const auto sites = static_cast<double>(group.sites);
    // The size is lognormal, so that even a handful of sites has a positive load.
    const double spread = std::sqrt(std::log1p(ratio_or(std::pow(curtailment.load_spread(), 2), sites, 0)));
    return {load, noise, {spec.name, group.name, sites, std::exp(spread * (group.size_score - spread / 2))}};
  }

  /// Larger sites give more, so part of the noise in the reduction is the group's own size.
  double relief_kw(TimeSpan span) {
    const TimeSpan affected{span.start, std::min(span.end, snapback_end)};
    if (affected.empty()) return 0;
    const SiteReduction site = curtailment.reduction_kw(affected);
    const double noise_kw =
        site.with_load * groups.dispatched.size_score + site.apart_from_load * draws.response_score;
    const auto sites = static_cast<double>(groups.dispatched.sites);
    return (sites * site.mean + std::sqrt(sites) * noise_kw) * in_hours(affected.length()) /
           in_hours(span.length());
  }

  /// The load that is shed takes its share of the on-and-off noise with it.
  double reduction_kwh(const GroupMeter& meter, Instant interval) {
    const double kw = relief_kw({interval, interval + interval_length});
    const double unit_kw = meter.group().sites * load.unit_kw(load.timeline().hour_index(interval));
    return kw * interval_hours +
           std::clamp(ratio_or(kw, unit_kw, 0), 0.0, 1.0) * meter.cycling_noise_kwh(interval);
  }
};

Aggregation::Aggregation(const AggregationSpec& spec, const SiteWorld& world, const BaselineRules& rules)
    : spec_(&spec), world_(&world), rules_(rules), roster_(spec, world.key()) {}

Aggregation::Aggregation(Aggregation&&) noexcept = default;
Aggregation& Aggregation::operator=(Aggregation&&) noexcept = default;
Aggregation::~Aggregation() = default;

void Aggregation::deploy(const DeploymentCall& call, std::optional<int> half) {
  const StockLoad& load = world_->load_of(spec_->stock);
  const SignalDraws draws = draw_signal(*spec_, world_->key(), load.timeline().date_at(call.dispatched).day);
  const Instant signal = signal_time(spec_->control, call);
  const StockSnapshot snapshot = load.snapshot(signal);
  latest_ = std::make_unique<Deployed>(Deployed{
      *spec_, load, call, assign_groups(*spec_, world_->key(), roster_.enrolled(), deployments_++, half),
      draws, Curtailment(*spec_, load.classes(), snapshot, signal, draws.reach * roster_.active_share())});
}

double Aggregation::relief_mw(TimeSpan span) const {
  return latest_ ? latest_->relief_kw(span) / kw_per_mw : 0;
}

AggregationResponse Aggregation::finish(Instant recalled) {
  if (!latest_ || latest_->snapback_end != Instant::max())
    throw std::logic_error("no deployment of " + spec_->name + " is running");
  Deployed& deployed = *latest_;
  deployed.curtailment.recall(recalled);
  deployed.snapback_end = recalled + snapback_length;

  const Timeline& timeline = deployed.load.timeline();
  const TimeSpan sustained = overlap({deployed.call.sustained_from(), recalled}, timeline.span());
  const auto on_timeline = [&](Instant time) { return std::min(time, timeline.span().end - Seconds(1)); };
  const std::size_t middle = timeline.hour_index(on_timeline(sustained.start + sustained.length() / 2));
  const Discomfort discomfort = deployed.curtailment.discomfort_until(recalled);
  AggregationResponse response{.metered = sustained.empty() ? MeteredResponse{} : measure(sustained),
                               .sites_dispatched = deployed.groups.dispatched.sites,
                               .temp_f = deployed.load.conditions()[middle].outdoor_f,
                               .clock_hour = timeline.hours()[middle].clock_hour,
                               .degree_hours_per_site = discomfort.degree_hours,
                               .opted_out_share = discomfort.opted_out_share};

  const Day last_day = timeline.date_at(on_timeline(recalled)).day;
  for (Day day = timeline.date_at(deployed.call.dispatched).day; day <= last_day; ++day)
    deployment_days_.push_back(day);
  const double called =
      static_cast<double>(response.sites_dispatched) / static_cast<double>(roster_.enrolled());
  const double reached = signal_time(spec_->control, deployed.call) < recalled ? deployed.draws.reach : 0;
  roster_.record_deployment(deployed.call.dispatched, called * reached, called * discomfort.degree_hours);
  return response;
}

MeteredResponse Aggregation::measure(TimeSpan sustained) const {
  Deployed& deployed = *latest_;
  const Timeline& timeline = deployed.load.timeline();
  const GroupMeter meter = deployed.meter(deployed.groups.dispatched, world_->noise());
  const GroupMeter control = deployed.meter(deployed.groups.held_back, world_->noise());
  BaselineInputs inputs{.timeline = timeline,
                        .meter = meter,
                        .deployment_days = deployment_days_,
                        .rules = rules_,
                        .regression_scale = meter.group().sites * meter.group().relative_size,
                        .control = &control,
                        .control_sites = control.group().sites,
                        .sites = meter.group().sites};
  if (spec_->baseline == BaselineMethod::regression) {
    inputs.regression = &deployed.load.regression(
        roster_.term_start().value_or(timeline.date_at(deployed.call.dispatched).day));
  }
  MeteredResponse metered{
      estimate_baseline(inputs, {spec_->baseline, deployed.call.dispatched, sustained}).kwh,
      read_meter(meter, sustained)};
  metered.true_reduction_mwh.resize(metered.actual_mwh.size());
  Instant interval = interval_start(sustained.start);
  for (std::size_t i = 0; i < metered.actual_mwh.size(); ++i, interval += interval_length) {
    const double undisturbed_kwh = metered.actual_mwh[i];
    const double reduction_kwh = std::min(undisturbed_kwh, deployed.reduction_kwh(meter, interval));
    metered.baseline_mwh[i] /= kw_per_mw;
    metered.actual_mwh[i] = (undisturbed_kwh - reduction_kwh) / kw_per_mw;
    metered.true_reduction_mwh[i] = reduction_kwh / kw_per_mw;
  }
  return metered;
}

std::vector<LowSpell> Aggregation::spells_below(double threshold_mw, TimeSpan span) const {
  const StockLoad& load = world_->load_of(spec_->stock);
  const Timeline& timeline = load.timeline();
  const double mw_per_site_kw = static_cast<double>(roster_.enrolled()) / kw_per_mw;
  const double threshold_kw = threshold_mw / mw_per_site_kw;
  span = overlap(span, timeline.span());
  std::vector<LowSpell> spells;
  if (span.empty()) return spells;
  const std::size_t end = timeline.hour_index(span.end - Seconds(1)) + 1;
  for (std::size_t hour = timeline.hour_index(span.start); hour < end; ++hour) {
    const std::size_t first = hour;
    WeightedMean kw;
    for (; hour < end && load.mean_kw(hour) < threshold_kw; ++hour) kw.add(load.mean_kw(hour));
    if (hour == first) continue;
    const TimeSpan low = overlap(span, {timeline.hour_start(first), timeline.hour_start(hour)});
    spells.push_back({low.start, low.end, mw_per_site_kw * kw.value_or(0)});
  }
  return spells;
}

}  // namespace ersim
