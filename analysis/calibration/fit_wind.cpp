#include <algorithm>
#include <map>

#include "analysis/calibration/fit.hpp"
#include "analysis/calibration/fit_persistence.hpp"
#include "analysis/calibration/observations.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

constexpr int wind_passes = 20;
constexpr double slow_wind_correlation = 0.99;
/// ERCOT's wind fleet peaks near this share of its capacity.
constexpr double usual_highest_share = 0.85;

struct WindHour {
  std::size_t index = 0;
  std::size_t month = 0;
  std::size_t clock_hour = 0;
  double temperature_f = 0;  ///< 0, and so no loss in heat, if not measured.
  double share = 0;
};

std::vector<double> shares_of_capacity(const Series& output_mw, const std::optional<Series>& capacity_mw,
                                       const Timeline& timeline) {
  std::vector<double> shares = on_timeline(output_mw, timeline);
  const auto year_at = [&](std::size_t hour) {
    return year_of(timeline.dates()[timeline.hours()[hour].date].day);
  };
  std::map<int, double> highest_mw;
  for (std::size_t hour = 0; hour < shares.size(); ++hour) {
    highest_mw[year_at(hour)] = std::fmax(highest_mw[year_at(hour)], shares[hour]);
  }
  for (std::size_t hour = 0; hour < shares.size(); ++hour) {
    const double installed_mw = capacity_mw ? capacity_mw->at(timeline.hour_start(hour)).value_or(0)
                                            : highest_mw[year_at(hour)] / usual_highest_share;
    shares[hour] = installed_mw > 0 ? std::clamp(shares[hour] / installed_mw, 0.0, 1.0) : Series::gap;
  }
  return shares;
}

double root_before_heat(const WindModel& model, const WindHour& hour) {
  return std::sqrt(hour.share / wind_heat_factor(model, hour.temperature_f));
}

double root_anomaly(const WindModel& model, const WindHour& hour) {
  return root_before_heat(model, hour) - model.mean_root[hour.month][hour.clock_hour];
}

void fit_means(const std::vector<WindHour>& hours, WindModel& model) {
  std::array<std::array<WeightedMean, hours_per_day>, months_per_year> means;
  for (const WindHour& hour : hours) means[hour.month][hour.clock_hour].add(root_before_heat(model, hour));
  for (std::size_t month = 0; month < months_per_year; ++month) {
    std::ranges::transform(means[month], model.mean_root[month].begin(),
                           [](const WeightedMean& mean) { return mean.value_or(0); });
  }
}

/// One Gauss-Newton step. The loss and the means depend on each other, so they are fitted by turns.
void improve_heat_loss(const std::vector<WindHour>& hours, WindModel& model) {
  double gradient = 0;
  double curvature = 0;
  for (const WindHour& hour : hours) {
    const double fall_per_loss =
        model.mean_root[hour.month][hour.clock_hour] * std::max(0.0, hour.temperature_f - 90) / 2;
    gradient -= fall_per_loss * root_anomaly(model, hour);
    curvature += fall_per_loss * fall_per_loss;
  }
  model.loss_per_f_above_90 =
      std::clamp(model.loss_per_f_above_90 + ratio_or(gradient, curvature, 0) / 2, 0.0, 0.1);
}

}  // namespace

WindModel fit_wind(const Series& output_mw, const std::optional<Series>& capacity_mw,
                   const Series& temperature_f) {
  const Timeline timeline(output_mw.days());
  std::vector<double> shares = shares_of_capacity(output_mw, capacity_mw, timeline);
  require_every_month(timeline, shares, "the wind data");
  std::vector<WindHour> hours;
  for (std::size_t i = 0; i < shares.size(); ++i) {
    if (std::isnan(shares[i])) continue;
    const auto [date, clock_hour] = timeline.hours()[i];
    hours.push_back({i, timeline.dates()[date].month - 1, static_cast<std::size_t>(clock_hour),
                     temperature_f.at(timeline.hour_start(i)).value_or(0), shares[i]});
  }
  WindModel model{.highest_share = std::ranges::max(hours, {}, &WindHour::share).share};
  for (int pass = 0; pass < wind_passes; ++pass) {
    fit_means(hours, model);
    improve_heat_loss(hours, model);
  }
  fit_means(hours, model);
  std::array<WeightedMean, months_per_year> squares;
  for (const WindHour& hour : hours)
    squares[hour.month].add(root_anomaly(model, hour) * root_anomaly(model, hour));
  std::ranges::transform(squares, model.root_deviation.begin(),
                         [](const WeightedMean& mean) { return std::sqrt(mean.value_or(0)); });
  std::vector<double> scores(shares.size(), Series::gap);
  for (const WindHour& hour : hours) {
    scores[hour.index] = ratio_or(root_anomaly(model, hour), model.root_deviation[hour.month], 0);
  }
  model.memory = fit_persistence(scores, slow_wind_correlation);
  return model;
}

}  // namespace ersim
