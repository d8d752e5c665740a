#include "models/grid/grid_model.hpp"

#include <algorithm>
#include <array>

namespace ersim {
namespace {

/// Capacity keeps pace with the load of a summer peak hour, which is about this before growth.
double peak_regression_mw(const SystemLoadModel& model) {
  constexpr std::size_t peak_hour = 16;
  constexpr std::size_t august = 7;
  constexpr SmoothedTemperatures peak_weather_f{103, 99, 92};
  const HourlyLoadFit& fit = model.by_clock_hour[peak_hour];
  return fit.with_weather_mw(fit.season_mw[august], peak_weather_f);
}

/// Adds up the assets in each hour of the term, each as modelled or replayed.
std::vector<double> draw_supply_mw(const GridSpec& grid, const SupplyConditions& conditions) {
  std::vector<double> total_mw;
  for_each_asset(grid.supply, [&](const auto& asset) {
    std::vector<double> mw = asset.draw_mw(conditions);
    if (const auto replay = grid.replay_supply_mw.find(asset.name); replay != grid.replay_supply_mw.end())
      overlay_replay(replay->second, conditions.timeline.hour_start(conditions.hours.first), mw);
    for (std::size_t hour = 0; hour < total_mw.size(); ++hour) mw[hour] += total_mw[hour];
    total_mw = std::move(mw);
  });
  return total_mw;
}

/// Hourly values are means, so each stands at the middle of its hour and intervals lie on the lines between.
std::vector<double> by_interval(const std::vector<double>& hourly) {
  constexpr std::array<double, intervals_per_hour> from_before{0.375, 0.125, 0, 0};
  constexpr std::array<double, intervals_per_hour> from_after{0, 0, 0.125, 0.375};
  std::vector<double> values(hourly.size() * intervals_per_hour);
  for (std::size_t hour = 0; hour < hourly.size(); ++hour) {
    const double now = hourly[hour];
    const double to_before = hourly[hour == 0 ? 0 : hour - 1] - now;
    const double to_after = hourly[std::min(hour + 1, hourly.size() - 1)] - now;
    for (std::size_t i = 0; i < intervals_per_hour; ++i) {
      values[hour * intervals_per_hour + i] = now + from_before[i] * to_before + from_after[i] * to_after;
    }
  }
  return values;
}

void apply_outage(const ScriptedOutage& outage, const GridWorld& world, std::vector<double>& margins_mw) {
  const TimeSpan out = overlap(outage.span(), world.span);
  if (out.empty()) return;
  for (Instant time = interval_start(out.start); time < out.end; time += interval_length) {
    const double mw = outage.mw * in_hours(overlap(out, {time, time + interval_length}).length());
    margins_mw[world.interval_at(time)] -= mw * intervals_per_hour;
  }
}

}  // namespace

double GridModel::capacity_growth(Term term) const {
  if (!spec_.capacity_year) return 1;
  const auto peak_mw = [&](int year) {
    const LoadGrowth growth = load_growth_on(spec_.load, make_day(year, 8, 1));
    return std::max(1.0, growth.scale * peak_regression_mw(spec_.load) + growth.flat_mw);
  };
  return peak_mw(year_of(term.first_day + Days(term.days() / 2))) / peak_mw(*spec_.capacity_year);
}

double GridModel::thermal_capacity_mw(Term term) const {
  return std::get<ThermalUnits>(spec_.supply).grown_capacity_mw(capacity_growth(term));
}

GridWorld GridModel::draw(PathKey key, Term term, std::span<const double> temperatures_f) const {
  const HourRange hours = timeline().hours_in(term);
  GridWorld world{term, term.span(), draw_load_mw(spec_.load, timeline(), temperatures_f, term, key)};
  if (spec_.replay_load_mw) overlay_replay(*spec_.replay_load_mw, world.span.start, world.load_mw);
  for (double& mw : world.load_mw) mw *= spec_.load_factor;

  const auto term_temperatures_f = temperatures_f.subspan(hours.first, hours.count);
  std::vector<double> hourly_margins_mw =
      draw_supply_mw(spec_, {key, term, timeline(), hours, term_temperatures_f, capacity_growth(term)});
  for (std::size_t hour = 0; hour < hours.count; ++hour) hourly_margins_mw[hour] -= world.load_mw[hour];
  std::vector<double> margins_mw = by_interval(hourly_margins_mw);
  for (const ScriptedOutage& outage : spec_.outages) apply_outage(outage, world, margins_mw);
  world.margins = Margins(std::move(margins_mw));

  const double fleet_mw = thermal_capacity_mw(term);
  const double fuel_factor = gas_usd_per_mmbtu() / spec_.offers.gas_usd_per_mmbtu;
  for (const auto& [share, price] : spec_.offers.price_by_reserve_share.points) {
    world.offers.points.push_back({share * fleet_mw, price * fuel_factor});
  }
  return world;
}

}  // namespace ersim
