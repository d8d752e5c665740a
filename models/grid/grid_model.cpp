#include "models/grid/grid_model.hpp"

#include <algorithm>

namespace ersim {
namespace {

/// Capacity keeps pace with the load of a summer peak hour, which is about this before growth.
double peak_regression_mw(const SystemLoadModel& model) {
  constexpr std::size_t peak_hour = 16;
  constexpr std::size_t august = 7;
  constexpr FeltTemperatures peak_weather_f{103, 99, 92};
  const HourlyLoadFit& fit = model.by_clock_hour[peak_hour];
  double load_mw = fit.season_mw[august];
  for (std::size_t i = 0; i < peak_weather_f.size(); ++i) {
    load_mw += KnotBlend(peak_weather_f[i]).of(fit.weather_mw[i]);
  }
  return load_mw;
}

void overlay_replay(const std::optional<Series>& replay, Instant start, std::vector<double>& hourly) {
  if (!replay) return;
  for (std::size_t hour = 0; hour < hourly.size(); ++hour) {
    hourly[hour] = replay->at(start + Hours(hour)).value_or(hourly[hour]);
  }
}

FleetExposure exposure_to_cold(const ColdFailures& cold, std::span<const double> temperatures_f, Term term) {
  FleetExposure exposure{static_cast<int>(temperatures_f.size()), term.first_day.time_since_epoch().count()};
  if (std::ranges::min(temperatures_f) >= cold.below_f) return exposure;
  exposure.wear_hours.push_back(0);
  for (const double temperature_f : temperatures_f) {
    const double rate = 1 + cold.extra_rate_per_f * std::max(0.0, cold.below_f - temperature_f);
    exposure.wear_hours.push_back(exposure.wear_hours.back() + rate);
  }
  return exposure;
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
  const TimeSpan out = overlap({outage.start, outage.start + outage.length}, world.span);
  if (out.empty()) return;
  for (Instant time = interval_start(out.start); time < out.end; time += interval_length) {
    const double mw = outage.mw * in_hours(overlap(out, {time, time + interval_length}).length());
    margins_mw[world.interval_at(time)] -= mw * intervals_per_hour;
  }
}

}  // namespace

std::vector<UnitGroup> default_fleet() {
  return {{"nuclear", 4, 1250, 4000, 120},       {"coal", 32, 600, 900, 60},
          {"combined cycle", 110, 280, 900, 45}, {"gas steam", 44, 270, 550, 55},
          {"gas turbine", 70, 65, 450, 35},      {"hydro and other", 20, 40, 1500, 50}};
}

GridModel::GridModel(GridSpec spec, std::shared_ptr<const Timeline> timeline)
    : spec_(std::move(spec)), timeline_(std::move(timeline)) {}

double GridModel::growth_since_capacity_year(Term term) const {
  if (!spec_.capacity_year) return 1;
  const auto peak_mw = [&](int year) {
    const LoadGrowth growth = load_growth_on(spec_.load, make_day(year, 8, 1));
    return std::max(1.0, growth.scale * peak_regression_mw(spec_.load) + growth.flat_mw);
  };
  return peak_mw(year_of(term.first_day + Days(term.days() / 2))) / peak_mw(*spec_.capacity_year);
}

double GridModel::capacity_mw(Term term) const {
  return spec_.capacity_mw.value_or(installed_mw(spec_.fleet)) * growth_since_capacity_year(term);
}

std::vector<double> GridModel::draw_wind_mw(PathKey key, Term term,
                                            std::span<const double> temperatures_f) const {
  std::vector<double> wind_mw = draw_wind_shares(spec_.wind, timeline(), temperatures_f, term, key);
  const double wind_capacity_mw = spec_.wind_capacity_mw * growth_since_capacity_year(term);
  for (double& share : wind_mw) share *= wind_capacity_mw;
  overlay_replay(spec_.replay_wind_mw, timeline().hour_start(hours_of(timeline(), term).first), wind_mw);
  return wind_mw;
}

std::vector<double> GridModel::draw_supply_mw(PathKey key, Term term,
                                              std::span<const double> temperatures_f) const {
  const HourRange hours = hours_of(timeline(), term);
  const FleetExposure exposure =
      exposure_to_cold(spec_.cold_failures, temperatures_f.subspan(hours.first, hours.count), term);
  std::vector<ForcedOutage> outages;
  draw_forced_outages(spec_.fleet, exposure, key, outages);
  const std::vector<double> units_out_mw = hourly_outage_mw(outages, exposure.hours);
  const std::vector<double> wind_mw = draw_wind_mw(key, term, temperatures_f);

  const double fleet_mw = capacity_mw(term);
  const double unit_scale = fleet_mw / installed_mw(spec_.fleet);
  std::vector<double> supply_mw(hours.count);
  for (Day day = term.first_day; day <= term.last_day; day += Days(1)) {
    const Timeline::Date& date = timeline().dates()[timeline().date_index(day)];
    const double in_service = 1 - MonthBlend(date.day_of_year).of(spec_.maintenance_share);
    const double imports_mw = Stream(key, "imports", "day", day.time_since_epoch().count())
                                  .uniform(spec_.imports.least_mw, spec_.imports.most_mw);
    for (std::size_t i = 0; i < date.hour_count; ++i) {
      const std::size_t hour = date.first_hour - hours.first + i;
      const double forced_out_mw = units_out_mw[hour] * (unit_scale * in_service);
      supply_mw[hour] = fleet_mw * in_service - forced_out_mw + wind_mw[hour] + imports_mw;
    }
  }
  return supply_mw;
}

GridWorld GridModel::draw(PathKey key, Term term, std::span<const double> temperatures_f) const {
  const HourRange hours = hours_of(timeline(), term);
  GridWorld world{term,
                  {timeline().hour_start(hours.first), timeline().hour_start(hours.first + hours.count)},
                  draw_load_mw(spec_.load, timeline(), temperatures_f, term, key)};
  overlay_replay(spec_.replay_load_mw, world.span.start, world.load_mw);
  for (double& mw : world.load_mw) mw *= spec_.load_factor;

  std::vector<double> hourly_margins_mw = draw_supply_mw(key, term, temperatures_f);
  for (std::size_t hour = 0; hour < hours.count; ++hour) hourly_margins_mw[hour] -= world.load_mw[hour];
  std::vector<double> margins_mw = by_interval(hourly_margins_mw);
  for (const ScriptedOutage& outage : spec_.outages) apply_outage(outage, world, margins_mw);
  world.margins = Margins(std::move(margins_mw));

  const double fleet_mw = capacity_mw(term);
  const double fuel_factor = gas_usd_per_mmbtu() / spec_.offers.gas_usd_per_mmbtu;
  for (const auto& [share, price] : spec_.offers.price_by_reserve_share.points) {
    world.offers.points.push_back({share * fleet_mw, price * fuel_factor});
  }
  return world;
}

}  // namespace ersim
