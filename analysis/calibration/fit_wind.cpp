#include <algorithm>
#include <cmath>
#include <map>

#include "analysis/calibration/fit.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

constexpr int wind_passes = 20;
constexpr double slow_wind_correlation = 0.99;
/// ERCOT's wind fleet peaks near this share of its capacity.
constexpr double usual_highest_share = 0.85;

/// Without `installed_mw`, each year's capacity is estimated from its highest output.
std::vector<double> shares_of_capacity(const AssetHistory& history, const Timeline& timeline) {
  std::vector<double> shares = on_timeline(history.output_mw, timeline);
  const auto year_at = [&](std::size_t hour) { return year_of(timeline.date_of_hour(hour).day); };
  std::map<int, double> highest_mw;
  for (std::size_t hour = 0; hour < shares.size(); ++hour) {
    highest_mw[year_at(hour)] = std::fmax(highest_mw[year_at(hour)], shares[hour]);
  }
  for (std::size_t hour = 0; hour < shares.size(); ++hour) {
    const double mw = history.installed_mw ? history.installed_mw->at(timeline.hour_start(hour)).value_or(0)
                                           : highest_mw[year_at(hour)] / usual_highest_share;
    shares[hour] = mw > 0 ? std::clamp(shares[hour] / mw, 0.0, 1.0) : Series::gap;
  }
  return shares;
}

/// Holds the real hours, and the model so far. Its vectors are indexed as the timeline's hours.
struct WindFit {
  const Timeline& timeline;
  std::vector<double> shares;
  std::vector<double> temperatures_f;  ///< A gap gives no loss in heat.
  WindModel model{.highest_share = 0};
  std::vector<double> roots =
      shares;  ///< These are the square roots of the shares before their loss in heat.

  std::size_t month(std::size_t hour) const { return timeline.date_of_hour(hour).month - 1; }
  double mean_root(std::size_t hour) const { return model.mean_root[month(hour)][timeline.clock_hour(hour)]; }
  double anomaly(std::size_t hour) const { return roots[hour] - mean_root(hour); }
};

void fit_means(WindFit& fit) {
  for (std::size_t hour = 0; hour < fit.roots.size(); ++hour)
    fit.roots[hour] = std::sqrt(fit.shares[hour] / fit.model.heat_factor(fit.temperatures_f[hour]));
  fit.model.mean_root = means_by_month_and_hour(fit.timeline, fit.roots);
}

/// Takes one Gauss-Newton step. The loss and the means depend on each other, so they are fitted by turns.
void improve_heat_loss(WindFit& fit) {
  double gradient = 0;
  double curvature = 0;
  for (std::size_t hour = 0; hour < fit.roots.size(); ++hour) {
    if (std::isnan(fit.roots[hour])) continue;
    const double fall_per_loss = fit.mean_root(hour) * std::max(0.0, fit.temperatures_f[hour] - 90) / 2;
    gradient -= fall_per_loss * fit.anomaly(hour);
    curvature += fall_per_loss * fall_per_loss;
  }
  double& loss = fit.model.loss_per_f_above_90;
  loss = std::clamp(loss + ratio_or(gradient, curvature, 0) / 2, 0.0, 0.1);
}

void fit_anomalies(WindFit& fit) {
  std::array<WeightedMean, months_per_year> squares;
  for (std::size_t hour = 0; hour < fit.roots.size(); ++hour) {
    if (!std::isnan(fit.roots[hour])) squares[fit.month(hour)].add(fit.anomaly(hour) * fit.anomaly(hour));
  }
  ByMonth& deviation = fit.model.root_deviation;
  for (std::size_t i = 0; i < months_per_year; ++i) deviation[i] = std::sqrt(squares[i].value_or(0));
  std::vector<double> scores = fit.roots;
  for (std::size_t hour = 0; hour < scores.size(); ++hour) {
    if (!std::isnan(scores[hour])) scores[hour] = ratio_or(fit.anomaly(hour), deviation[fit.month(hour)], 0);
  }
  fit.model.memory = fit_persistence(scores, slow_wind_correlation);
}

}  // namespace

void fit_model(Wind& wind, const AssetHistory& history) {
  const Timeline timeline(history.output_mw.days());
  WindFit fit{timeline, shares_of_capacity(history, timeline), on_timeline(history.temperature_f, timeline)};
  require_every_month(timeline, fit.shares, "the wind data");
  for (const double share : fit.shares) fit.model.highest_share = std::fmax(fit.model.highest_share, share);
  fit_means(fit);
  for (int pass = 0; pass < wind_passes; ++pass) {
    improve_heat_loss(fit);
    fit_means(fit);
  }
  fit_anomalies(fit);
  wind.fitted = fit.model;
}

}  // namespace ersim
