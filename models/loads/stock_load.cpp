#include "models/loads/stock_load.hpp"

#include <algorithm>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

/// Draws what the thermometer misses in each hour, in standard deviations. A path's stocks share it.
std::vector<double> draw_unseen_weather(PathKey key, std::size_t hours) {
  constexpr int hours_between_draws = 4;
  constexpr double memory_hours = 18;
  const double kept = std::exp(-hours_between_draws / memory_hours);
  Stream stream(key, "sites", "unseen weather");
  std::vector<double> unseen;
  unseen.reserve(hours + hours_between_draws);
  for (double to = stream.normal(); unseen.size() < hours;) {
    const double from = to;
    to = kept * from + std::sqrt(1 - kept * kept) * stream.normal();
    for (int hour = 0; hour < hours_between_draws; ++hour)
      unseen.push_back(from + (to - from) * hour / hours_between_draws);
  }
  return unseen;
}

std::vector<SiteConditions> conditions_on(const BuildingStock& stock, PathKey key, const Timeline& timeline,
                                          std::span<const double> temp_f) {
  const std::vector<double> unseen = draw_unseen_weather(key, timeline.hours().size());
  SiteClimate climate(stock, temp_f.front());
  std::vector<SiteConditions> conditions(timeline.hours().size());
  for (std::size_t i = 0; i < conditions.size(); ++i) {
    const Timeline::Hour& hour = timeline.hours()[i];
    conditions[i] =
        climate.next_hour(temp_f[i], unseen[i], hour.clock_hour, timeline.dates()[hour.date].business);
  }
  return conditions;
}

}  // namespace

StockLoad::StockLoad(const BuildingStock& stock, PathKey key, const Timeline& timeline,
                     std::span<const double> temp_f)
    : stock_(stock),
      timeline_(timeline),
      temp_f_(temp_f),
      hourly_classes_(stock, Hours(1)),
      fine_classes_(stock, curtailment_step),
      conditions_(conditions_on(stock, key, timeline, temp_f)),
      unit_kw_(conditions_.size()),
      stored_per_kw_(stock.time_constant_hours * stock.deadband_f * std::sqrt(mean_square_size(stock) / 12)) {
  indoor_at_midnight_f_.reserve(timeline.dates().size());
  ByClass indoor_f = hourly_classes_.steady_state(conditions_.front());
  for (const Timeline::Date& date : timeline.dates()) {
    indoor_at_midnight_f_.push_back(indoor_f);
    for (std::size_t hour = date.first_hour; hour < date.first_hour + date.hour_count; ++hour) {
      const SiteConditions& now = conditions_[hour];
      unit_kw_[hour] =
          static_cast<float>(electric_share(stock, now)) * mean_of(hourly_classes_.advance(indoor_f, now));
    }
  }
}

void StockLoad::read(Instant start, std::span<double> kwh) const {
  // Before the timeline this wraps round to a number beyond its end.
  auto interval = static_cast<std::size_t>((start - timeline_.span().start) / interval_length);
  for (double& value : kwh) {
    const std::size_t hour = interval++ / intervals_per_hour;
    value = hour < unit_kw_.size() ? mean_kw(hour) / intervals_per_hour : Series::gap;
  }
}

double StockLoad::cycling_deviation_kwh(std::size_t hour) const {
  const SiteConditions& now = conditions_[hour];
  const double running_kw = now.draw * (now.cooling ? stock_.cooling_kw : stock_.heating_kw);
  const double lift_f = now.cooling ? stock_.cooling_lift_f : stock_.heating_lift_f;
  const double electric = electric_share(stock_, now);
  const double duty = std::min(1.0, ratio_or(unit_kw_[hour], electric * running_kw, 0));
  // Units that always run, or never do, do not cycle.
  const double cycling_share = electric * 4 * duty * (1 - duty);
  return running_kw * stored_per_kw_ / lift_f * std::sqrt(cycling_share);
}

StockSnapshot StockLoad::snapshot(Instant time) const {
  const std::size_t hour = timeline_.hour_index(std::min(time, timeline_.span().end - Seconds(1)));
  const std::size_t date = timeline_.hours()[hour].date;
  StockSnapshot snapshot{timeline_.hour_start(hour), indoor_at_midnight_f_[date], conditions().subspan(hour)};
  for (std::size_t earlier = timeline_.dates()[date].first_hour; earlier < hour; ++earlier) {
    hourly_classes_.advance(snapshot.indoor_f, conditions_[earlier]);
  }
  return snapshot;
}

const LoadRegression& StockLoad::regression(Day before) const {
  return regressions_.try_emplace(before, timeline_, *this, temp_f_, before).first->second;
}

}  // namespace ersim
