#include "models/loads/planning.hpp"

#include <algorithm>
#include <numbers>

#include "models/loads/curtailment.hpp"
#include "models/loads/roster.hpp"

namespace ersim {
namespace {

constexpr int hours_per_day = 24;
constexpr double coldest_f = -10;
constexpr double table_step_f = 2.5;
constexpr std::size_t table_temperatures = 54;

/// A typical day swings 9 F either side of its mean, and is hottest at 16:00.
double typical_swing_f(int clock_hour) {
  return 9 * std::cos(2 * std::numbers::pi * (clock_hour - 16) / hours_per_day);
}

std::vector<SiteConditions> conditions_from_day_before(const BuildingStock& stock,
                                                       const PlannedDeployment& deployment) {
  const double mean_f = deployment.temp_f - typical_swing_f(deployment.clock_hour);
  SiteClimate climate(stock, mean_f);
  std::vector<SiteConditions> hours;
  for (int hour = 0; hour <= hours_per_day + deployment.length / Hours(1); ++hour) {
    const int clock_hour = (deployment.clock_hour + hour) % hours_per_day;
    hours.push_back(climate.next_hour(mean_f + typical_swing_f(clock_hour), 0, clock_hour, true));
  }
  return hours;
}

}  // namespace

ReductionPlanner::ReductionPlanner(const AggregationSpec& spec)
    : spec_(spec), hourly_classes_(spec.stock, Hours(1)), fine_classes_(spec.stock, curtailment_step) {}

double ReductionPlanner::reduction_kw(const PlannedDeployment& deployment) const {
  const Instant day_before{};
  const Instant sustained_from = day_before + Hours(hours_per_day);
  const Instant dispatched = sustained_from - deployment.ramp;
  const Instant signal =
      std::max(day_before, signal_time(spec_.control, {dispatched, deployment.ramp, dispatched}));
  const std::vector<SiteConditions> hours = conditions_from_day_before(spec_.stock, deployment);

  const auto signal_hour = static_cast<std::size_t>((signal - day_before) / Hours(1));
  StockSnapshot snapshot{day_before + Hours(signal_hour), hourly_classes_.steady_state(hours.front()),
                         std::span(hours).subspan(signal_hour)};
  for (std::size_t hour = 0; hour < signal_hour; ++hour)
    hourly_classes_.advance(snapshot.indoor_f, hours[hour]);
  Curtailment curtailment(spec_, fine_classes_, snapshot, signal,
                          spec_.signal.reach * (1 - spec_.signal.failure_chance));
  return curtailment.reduction_kw({sustained_from, sustained_from + deployment.length}).mean;
}

ReductionTable::ReductionTable(const AggregationSpec& spec) {
  const ReductionPlanner planner(spec);
  for (int hour = 0; hour < hours_per_day; ++hour) {
    for (std::size_t i = 0; i < table_temperatures; ++i) {
      table_kw_.push_back(planner.reduction_kw({coldest_f + table_step_f * static_cast<double>(i), hour}));
    }
  }
}

double ReductionTable::reduction_kw(double temp_f, int clock_hour) const {
  const double place = std::clamp((temp_f - coldest_f) / table_step_f, 0.0, table_temperatures - 1.0);
  const std::size_t colder = std::min(static_cast<std::size_t>(place), table_temperatures - 2);
  const double share = place - static_cast<double>(colder);
  const std::size_t index = static_cast<std::size_t>(clock_hour) * table_temperatures + colder;
  return std::lerp(table_kw_[index], table_kw_[index + 1], share);
}

double ReductionTable::weather_factor(double temp_f, double normal_peak_f, int clock_hour) const {
  constexpr double next_to_nothing_kw = 1e-6;
  const auto positive_kw = [&](double at_f) {
    return std::max(next_to_nothing_kw, reduction_kw(at_f, clock_hour));
  };
  return std::clamp(positive_kw(normal_peak_f) / positive_kw(temp_f), 0.01, 100.0);
}

double expected_peak_sites(const AggregationSpec& spec, std::int64_t initial_sites, int months) {
  // Each customer has about one test a month.
  const double staying = (1 - spec.churn.share_per_month) * (1 - spec.churn.share_per_event);
  auto sites = static_cast<double>(initial_sites);
  double peak = sites;
  for (int month = 1; month < months; ++month) {
    sites = sites * staying + eligible_recruits_per_month(spec);
    peak = std::max(peak, sites);
  }
  return peak;
}

std::int64_t dispatchable_sites(const AggregationSpec& spec, std::int64_t enrolled) {
  if (spec.baseline != BaselineMethod::control_group) return enrolled;
  return enrolled - std::min(spec.control_group_sites, enrolled / 2);
}

}  // namespace ersim
