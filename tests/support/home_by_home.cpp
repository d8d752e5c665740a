#include "tests/support/home_by_home.hpp"

#include <algorithm>

#include "models/baseline/baseline.hpp"
#include "models/loads/planning.hpp"
#include "models/loads/stock_load.hpp"

namespace ersim::test {
namespace {

using Home = HomeByHome::Home;

constexpr Seconds minute = Minutes(1);
constexpr double minute_hours = in_hours(minute);
constexpr Seconds cycling_period = Minutes(30);

struct Order {
  bool locked_out = false;
  double setback_f = 0;
};

/// Moves a home on by a minute, and returns the kWh of its unit.
inline double run_minute(Home& home, const SiteConditions& now, double deadband_f, Order order = {}) {
  const Unit& unit = now.cooling ? home.building.cooling : home.building.heating;
  const double too_far_f = (now.cooling ? 1 : -1) * (home.indoor_f - unit.setpoint_f) - order.setback_f;
  if (std::abs(too_far_f) > deadband_f / 2) home.calling = too_far_f > 0;
  const bool running = home.calling && !order.locked_out;
  home.indoor_f += home.gap_closed * (now.free_floating_f - home.indoor_f - (running ? unit.lift_f : 0));
  return running && (now.cooling || home.electric_heat) ? home.size * unit.kw * now.draw * minute_hours : 0;
}

Order order_of(const Control& control, Seconds into_cycle) {
  if (control.method == ControlMethod::setback) return {.setback_f = control.setback_f};
  return {.locked_out =
              control.method == ControlMethod::shed ||
              in_hours(into_cycle % cycling_period) < control.cycling_off_share * in_hours(cycling_period)};
}

std::size_t index_of(const Series& series, Instant time) {
  return static_cast<std::size_t>((time - series.start) / interval_length);
}

}  // namespace

HomeByHome::HomeByHome(const AggregationSpec& spec, const SiteWorld& world, std::span<const double> temp_f,
                       Instant start)
    : spec_(spec),
      key_(world.key()),
      weather_(world.load_of(spec.stock)),
      temp_f_(temp_f),
      dispatched_(static_cast<std::size_t>(dispatchable_sites(spec, spec.initial_sites))),
      meter_kwh_{start, interval_length},
      control_kwh_{start, interval_length} {
  Stream stream(key_, spec.name, "homes");
  for (std::int64_t i = 0; i < spec.initial_sites; ++i) homes_.push_back(draw_home(stream));
}

const SiteConditions& HomeByHome::conditions_at(Instant time) const {
  return weather_.conditions()[weather_.timeline().hour_index(time)];
}

Home HomeByHome::draw_home(Stream& stream) const {
  const BuildingStock& stock = spec_.stock;
  const std::array scores{stream.normal(), stream.normal(), stream.normal()};
  Home home{.building = building_at(stock, scores[0], scores[1], scores[2]),
            .size = stream.lognormal(1 / std::sqrt(mean_square_size(stock)), stock.size_spread),
            .electric_heat = stream.chance(stock.electric_heat_share),
            .wander = stream.normal()};
  home.gap_closed = -std::expm1(-minute_hours / home.building.time_constant_hours);
  const SiteConditions& now = conditions_at(meter_kwh_.start);
  const Unit& unit = now.cooling ? home.building.cooling : home.building.heating;
  const double duty = std::clamp((now.free_floating_f - unit.setpoint_f) / unit.lift_f, 0.0, 1.0);
  home.indoor_f = now.free_floating_f - duty * unit.lift_f + stock.deadband_f * stream.uniform(-0.5, 0.5);
  home.calling = stream.chance(duty);
  return home;
}

void HomeByHome::run_until(Instant time) {
  const BuildingStock& stock = spec_.stock;
  const double kept = std::exp(-in_hours(interval_length) / base_load_memory_hours);
  const double fresh = std::sqrt(1 - kept * kept);
  const double spread = std::sqrt(std::log1p(stock.base_load_noise * stock.base_load_noise));
  for (Instant start = meter_kwh_.span().end; start < time; start += interval_length) {
    const SiteConditions& now = conditions_at(start);
    Stream stream(key_, spec_.name, "appliances", interval_number(start));
    meter_kwh_.values.push_back(0);
    control_kwh_.values.push_back(0);
    for (std::size_t i = 0; i < homes_.size(); ++i) {
      Home& home = homes_[i];
      home.wander = kept * home.wander + fresh * stream.normal();
      double kwh =
          home.size * now.base_kw * std::exp(spread * (home.wander - spread / 2)) / intervals_per_hour;
      for (int step = 0; step < interval_length / minute; ++step)
        kwh += run_minute(home, now, stock.deadband_f);
      (i < dispatched_ ? meter_kwh_ : control_kwh_).values.back() += kwh;
    }
  }
}

/// Runs a copy of a home that gets the signal beside a twin that does not.
void HomeByHome::control_home(Home home, Stream stream, TimeSpan signal, AggregationResponse& totals) {
  Home twin = home;
  const Seconds delay = from_hours(stream.exponential(in_hours(spec_.signal.mean_delay)));
  const Seconds phase = minute * static_cast<std::int64_t>(stream.pick(cycling_period / minute));
  double hazard_left = stream.exponential(1);
  for (Instant time = reduction_kwh_.start; time < reduction_kwh_.span().end; time += minute) {
    const SiteConditions& now = conditions_at(time);
    const bool controlled =
        hazard_left > 0 && (now.cooling || home.electric_heat) && signal.contains(time + minute / 2 - delay);
    const Order order = controlled ? order_of(spec_.control, time.time_since_epoch() + phase) : Order{};
    reduction_kwh_.values[index_of(reduction_kwh_, time)] +=
        run_minute(twin, now, spec_.stock.deadband_f) - run_minute(home, now, spec_.stock.deadband_f, order);
    const double drift_f = (now.cooling ? 1 : -1) * (home.indoor_f - twin.indoor_f);
    if (time < signal.end) totals.degree_hours_per_site += drift_f * minute_hours;
    if (!controlled) continue;
    hazard_left -= opt_out_rate(spec_.opt_out, now) *
                   (1 + std::abs(drift_f) / spec_.opt_out.indoor_doubling_f) * minute_hours;
  }
  if (hazard_left <= 0) ++totals.opted_out_share;
}

std::vector<double> HomeByHome::baseline_kwh(const DeploymentCall& call, TimeSpan sustained) {
  const Timeline& timeline = weather_.timeline();
  const SeriesMeter meter(meter_kwh_);
  const SeriesMeter control(control_kwh_);
  if (spec_.baseline == BaselineMethod::regression && !regression_) {
    regression_.emplace(timeline, meter, temp_f_, timeline.date_at(call.dispatched).day);
  }
  const BaselineInputs inputs{.timeline = timeline,
                              .meter = meter,
                              .regression = regression_ ? &*regression_ : nullptr,
                              .control = &control,
                              .control_sites = static_cast<double>(homes_.size() - dispatched_),
                              .sites = static_cast<double>(dispatched_)};
  return estimate_baseline(inputs, {spec_.baseline, call.dispatched, sustained}).kwh;
}

AggregationResponse HomeByHome::deploy(const DeploymentCall& call, Instant recalled, Seconds after_recall) {
  const TimeSpan signal{signal_time(spec_.control, call), recalled};
  const TimeSpan followed =
      touched_intervals({std::min(call.dispatched, signal.start), recalled + after_recall});
  run_until(followed.start);
  reduction_kwh_ = {followed.start, interval_length,
                    std::vector<double>(static_cast<std::size_t>(followed.length() / interval_length))};

  Stream draws(key_, spec_.name, "signal to homes", interval_number(call.dispatched));
  const double reach = draws.chance(spec_.signal.failure_chance)
                           ? 0
                           : draws.normal(spec_.signal.reach, spec_.signal.reach_deviation);
  AggregationResponse response{.sites_dispatched = static_cast<std::int64_t>(dispatched_)};
  for (std::size_t i = 0; i < dispatched_; ++i) {
    if (!draws.chance(reach)) continue;
    control_home(homes_[i], Stream(key_, spec_.name, "home", static_cast<std::int64_t>(draws() >> 1)), signal,
                 response);
  }
  response.degree_hours_per_site /= static_cast<double>(dispatched_);
  response.opted_out_share /= static_cast<double>(dispatched_);

  run_until(followed.end);
  const TimeSpan sustained{call.sustained_from(), recalled};
  Instant interval = interval_start(sustained.start);
  for (const double baseline : baseline_kwh(call, sustained)) {
    const double reduction = reduction_kwh_.at(interval).value();
    response.metered.baseline_mwh.push_back(baseline / 1000);
    response.metered.actual_mwh.push_back((meter_kwh_.at(interval).value() - reduction) / 1000);
    response.metered.true_reduction_mwh.push_back(reduction / 1000);
    interval += interval_length;
  }
  return response;
}

}  // namespace ersim::test
