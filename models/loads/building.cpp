#include "models/loads/building.hpp"

#include <algorithm>
#include <array>

namespace ersim {
namespace {

using ByHour = std::array<double, 24>;

constexpr ByHour with_mean_of_one(ByHour shape) {
  double sum = 0;
  for (const double value : shape) sum += value;
  for (double& value : shape) value *= 24 / sum;
  return shape;
}

constexpr ByHour home_activity =
    with_mean_of_one({8, 7, 6, 6, 6, 6, 7, 8, 9, 10, 10, 11, 11, 11, 11, 11, 12, 13, 14, 14, 14, 13, 12, 10});
constexpr ByHour shop_activity =
    with_mean_of_one({5, 5, 5, 5, 5, 5, 6, 8, 12, 14, 15, 15, 15, 15, 15, 15, 15, 14, 12, 10, 8, 6, 5, 5});
/// On a weekend or holiday, a shop keeps this share of the rise above its night level.
constexpr double shop_day_off_share = 0.5;

/// The sun's heat reaches the rooms in this shape, some hours after it falls on the roof.
constexpr ByHour solar_share{0.05, 0,    0,    0, 0,    0,   0,    0.05, 0.15, 0.3, 0.45, 0.6,
                             0.75, 0.88, 0.96, 1, 0.98, 0.9, 0.75, 0.58, 0.42, 0.3, 0.2,  0.1};

/// Half of the heat comes through a shell that closes this share of its gap to the air in an hour.
constexpr double shell_response = 0.25;
constexpr double draw_per_degree = 0.008;

double activity(SiteKind kind, std::size_t hour, bool business_day) {
  if (kind == SiteKind::homes) return home_activity[hour];
  const double night = shop_activity.front();
  return night + (business_day ? 1 : shop_day_off_share) * (shop_activity[hour] - night);
}

}  // namespace

BuildingStock typical_stock(SiteKind kind) {
  if (kind == SiteKind::homes) return {};
  return {.kind = kind,
          .size_spread = 0.6,
          .base_load_kw = 6,
          .base_load_noise = 0.25,
          .time_constant_hours = 6,
          .internal_gain_f = 7,
          .solar_gain_f = 5,
          .deadband_f = 1,
          .cooling_setpoint_f = 73,
          .setpoint_spread_f = 1.5,
          .cooling_kw = 11,
          .cooling_lift_f = 55,
          .electric_heat_share = 0.4,
          .heating_kw = 16};
}

Building building_at(const BuildingStock& stock, double leakiness, double setpoint, double capacity) {
  const double leak = std::exp(stock.insulation_spread * leakiness);
  const double unit_size = std::exp(stock.capacity_spread * capacity);
  const double draw = unit_size / std::exp(stock.capacity_spread * stock.capacity_spread / 2);
  const double warmer_f = stock.setpoint_spread_f * setpoint;
  return {
      stock.time_constant_hours / leak,
      {stock.cooling_setpoint_f + warmer_f, stock.cooling_lift_f * unit_size / leak, stock.cooling_kw * draw},
      {stock.heating_setpoint_f + warmer_f, -stock.heating_lift_f * unit_size / leak,
       stock.heating_kw * draw}};
}

SiteConditions SiteClimate::next_hour(double outdoor_f, double unseen, int clock_hour, bool business_day) {
  const auto hour = static_cast<std::size_t>(clock_hour);
  const double busy = activity(stock_.kind, hour, business_day);
  shell_f_ += shell_response * (outdoor_f - shell_f_);
  const double free_floating_f = (outdoor_f + shell_f_) / 2 + stock_.unseen_weather_f * unseen +
                                 stock_.internal_gain_f * busy + stock_.solar_gain_f * solar_share[hour];
  const bool cooling = free_floating_f > (stock_.cooling_setpoint_f + stock_.heating_setpoint_f) / 2;
  const double draw = cooling ? std::max(0.5, 1 + draw_per_degree * (outdoor_f - 95)) : 1;
  return {static_cast<float>(outdoor_f), static_cast<float>(free_floating_f),
          static_cast<float>(stock_.base_load_kw * busy), static_cast<float>(draw), cooling};
}

double opt_out_rate(const OptOut& opt_out, const SiteConditions& conditions) {
  const double harsher_f = conditions.cooling ? conditions.outdoor_f - 95 : 30 - conditions.outdoor_f;
  return opt_out.rate_per_hour * std::exp2(std::min(harsher_f / opt_out.outdoor_doubling_f, 20.0));
}

}  // namespace ersim
