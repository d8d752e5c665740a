#include "models/grid/supply/thermal_units.hpp"

#include <algorithm>

namespace ersim {
namespace {

FleetExposure exposure_to_cold(const ColdFailures& cold, const SupplyConditions& conditions) {
  FleetExposure exposure{static_cast<int>(conditions.hours.count), day_number(conditions.term.first_day)};
  if (std::ranges::min(conditions.temperatures_f) >= cold.below_f) return exposure;
  exposure.wear_hours.push_back(0);
  for (const double temperature_f : conditions.temperatures_f) {
    const double rate = 1 + cold.extra_rate_per_f * std::max(0.0, cold.below_f - temperature_f);
    exposure.wear_hours.push_back(exposure.wear_hours.back() + rate);
  }
  return exposure;
}

}  // namespace

std::vector<double> ThermalUnits::draw_mw(const SupplyConditions& conditions) const {
  const FleetExposure exposure = exposure_to_cold(cold_failures, conditions);
  std::vector<ForcedOutage> outages;
  draw_forced_outages(fleet, exposure, conditions.key, outages);
  const double fleet_mw = grown_capacity_mw(conditions.capacity_growth);
  const double unit_scale = fleet_mw / installed_mw(fleet);
  // Each hour's MW on forced outage are replaced by its MW that are up.
  std::vector<double> hourly_mw = hourly_outage_mw(outages, exposure.hours);
  for (const Timeline::Date& date : conditions.timeline.dates_in(conditions.term)) {
    const double in_service = 1 - MonthBlend(date.day_of_year).of(maintenance_share);
    for (double& mw : std::span(hourly_mw).subspan(date.first_hour - conditions.hours.first, date.hour_count))
      mw = fleet_mw * in_service - mw * (unit_scale * in_service);
  }
  return hourly_mw;
}

}  // namespace ersim
