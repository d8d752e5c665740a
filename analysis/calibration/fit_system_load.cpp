#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <map>

#include "analysis/calibration/fit.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

constexpr int passes = 6;
constexpr double outlier_share = 0.2;
constexpr double slow_hourly_correlation = 0.996;
constexpr double least_hours_for_a_level = 24 * 20;
constexpr double least_hours_for_a_flat_part = 24 * 300;
/// Few years give a rough trend, so it leans towards ERCOT's long-run growth. The weight is in squared years:
/// two years in a row weigh 0.5, and five weigh 10.
constexpr double usual_growth = 0.02;
constexpr double usual_growth_weight = 0.25;

// These index the coefficients, of which the months come first.
constexpr std::size_t saturday = months_per_year;
constexpr std::size_t sunday = saturday + 1;
constexpr std::size_t first_knot = sunday + 1;
constexpr std::size_t coefficient_count = first_knot + load_memory_hours.size() * load_knot_count;

// Each penalty weighs as much as this many samples.
constexpr double bend_penalty = 1;
constexpr double month_step_penalty = 4;
constexpr double size_penalty = 1e-4;

/// A sample is one hour of real load, with growth taken out.
struct LoadSample {
  int day_of_year = 0;
  LoadDayType type = LoadDayType::business;
  SmoothedTemperatures smoothed_f{};
  double load_mw = 0;
};

struct Entry {
  std::size_t coefficient;
  double value;
};

struct NormalEquations {
  Eigen::MatrixXd products = Eigen::MatrixXd::Zero(coefficient_count, coefficient_count);
  Eigen::VectorXd targets = Eigen::VectorXd::Zero(coefficient_count);

  void add(const std::vector<Entry>& row, double target, double weight = 1) {
    for (const Entry& a : row) {
      const auto i = static_cast<Eigen::Index>(a.coefficient);
      targets(i) += weight * a.value * target;
      for (const auto [j, value] : row) products(i, static_cast<Eigen::Index>(j)) += weight * a.value * value;
    }
  }
};

std::vector<Entry> row_of(const LoadSample& sample) {
  const MonthBlend season(sample.day_of_year);
  std::vector<Entry> row{{season.earlier, 1 - season.later_weight}, {season.later, season.later_weight}};
  if (sample.type != LoadDayType::business) {
    row.push_back({sample.type == LoadDayType::saturday ? saturday : sunday, 1});
  }
  for (std::size_t memory = 0; memory < sample.smoothed_f.size(); ++memory) {
    const KnotBlend knot(sample.smoothed_f[memory]);
    const std::size_t lower = first_knot + memory * load_knot_count + knot.lower;
    row.push_back({lower, 1 - knot.upper_weight});
    row.push_back({lower + 1, knot.upper_weight});
  }
  return row;
}

void add_penalties(NormalEquations& equations) {
  for (std::size_t month = 0; month < months_per_year; ++month) {
    equations.add({{month, 1}, {(month + 1) % months_per_year, -1}}, 0, month_step_penalty);
  }
  for (std::size_t i = saturday; i < coefficient_count; ++i) equations.add({{i, 1}}, 0, size_penalty);
  for (std::size_t first = first_knot; first < coefficient_count; first += load_knot_count) {
    for (std::size_t i = first + 1; i + 1 < first + load_knot_count; ++i) {
      equations.add({{i - 1, 1}, {i, -2}, {i + 1, 1}}, 0, bend_penalty);
    }
  }
}

/// Fits one hour of the clock by least squares. A light penalty on bends and on steps between months carries
/// the fit across temperatures that the samples lack.
HourlyLoadFit regress_load(std::span<const LoadSample> samples) {
  NormalEquations equations;
  for (const LoadSample& sample : samples) equations.add(row_of(sample), sample.load_mw);
  add_penalties(equations);
  const Eigen::VectorXd solution = equations.products.ldlt().solve(equations.targets);
  const std::span<const double> values(solution.data(), coefficient_count);
  HourlyLoadFit fit{.saturday_mw = values[saturday], .sunday_or_holiday_mw = values[sunday]};
  std::ranges::copy(values.first(months_per_year), fit.season_mw.begin());
  for (std::size_t memory = 0; memory < fit.weather_mw.size(); ++memory) {
    std::ranges::copy(values.subspan(first_knot + memory * load_knot_count, load_knot_count),
                      fit.weather_mw[memory].begin());
  }
  return fit;
}

struct LoadHistory {
  Term days;
  Timeline timeline;
  std::vector<double> temperatures_f;  ///< It has no gaps.
  std::vector<double> load_mw;  ///< It has a gap wherever the load or the temperature was not measured.

  std::vector<double> expected_mw(const SystemLoadModel& model) const {
    return expected_load_mw(model, timeline, temperatures_f, days);
  }
};

LoadHistory align(const Series& load_mw, const Series& temperature_f) {
  LoadHistory history{temperature_f.days(), Timeline(temperature_f.days())};
  history.load_mw = on_timeline(load_mw, history.timeline);
  const std::vector<double> measured_f = on_timeline(temperature_f, history.timeline);
  for (std::size_t hour = 0; hour < measured_f.size(); ++hour) {
    if (history.load_mw[hour] <= 0 || std::isnan(measured_f[hour])) history.load_mw[hour] = Series::gap;
  }
  require_every_month(history.timeline, history.load_mw, "the load and the temperatures together");
  history.temperatures_f = with_gaps_held(on_timeline(with_gaps_bridged(temperature_f), history.timeline));
  return history;
}

void fit_hours(const LoadHistory& history, const std::vector<double>& kept_mw, SystemLoadModel& model) {
  const std::vector<SmoothedTemperatures> smoothed_f =
      smoothed_temperatures(history.temperatures_f, {0, kept_mw.size()});
  std::array<std::vector<LoadSample>, hours_per_day> samples;
  for (const Timeline::Date& date : history.timeline.dates()) {
    const LoadGrowth growth = load_growth_on(model, date.day);
    for (std::size_t hour = date.first_hour; hour < date.first_hour + date.hour_count; ++hour) {
      if (std::isnan(kept_mw[hour])) continue;
      const double mw = (kept_mw[hour] - growth.flat_mw) / growth.scale;
      samples[history.timeline.clock_hour(hour)].push_back(
          {date.day_of_year, load_day_type(date), smoothed_f[hour], mw});
    }
  }
  std::ranges::transform(samples, model.by_clock_hour.begin(), regress_load);
}

/// Industry adds load that ignores the weather, so a whole year gets a flat part beside its scale.
void fit_years(const LoadHistory& history, const std::vector<double>& kept_mw, SystemLoadModel& model) {
  const std::vector<double> before_growth_mw = history.expected_mw({model.by_clock_hour, {LoadYear{}}});
  std::map<int, LineFit> lines;
  for (std::size_t hour = 0; hour < kept_mw.size(); ++hour) {
    if (std::isnan(kept_mw[hour])) continue;
    lines[year_of(history.timeline.date_of_hour(hour).day)].add(before_growth_mw[hour], kept_mw[hour]);
  }
  std::vector<LoadYear> years;
  LineFit trend;
  double flat_mw = 0;
  for (const auto& [year, line] : lines) {
    if (line.count() < least_hours_for_a_level) continue;
    const double level = ratio_or(line.mean_y(), line.mean_x(), 1);
    if (line.count() >= least_hours_for_a_flat_part && std::abs(line.slope() / level - 1) < 0.5) {
      flat_mw = line.at(0);
    }
    years.push_back({year, ratio_or(line.mean_y() - flat_mw, line.mean_x(), 1), flat_mw});
    trend.add(year, std::log(level));
  }
  if (years.empty()) return;
  model.years = years;
  model.growth_per_year =
      (trend.spread_x() * std::expm1(trend.slope()) + usual_growth_weight * usual_growth) /
      (trend.spread_x() + usual_growth_weight);
}

std::vector<double> without_outliers(const LoadHistory& history, const SystemLoadModel& model) {
  std::vector<double> kept_mw = history.expected_mw(model);
  std::ranges::transform(history.load_mw, kept_mw, kept_mw.begin(), [](double actual, double expected) {
    return std::abs(actual - expected) < outlier_share * expected ? actual : Series::gap;
  });
  return kept_mw;
}

/// Hot, dry afternoons are far easier to predict than stormy ones, and they are the ones that matter.
void fit_residuals(const LoadHistory& history, const std::vector<double>& kept_mw, SystemLoadModel& model) {
  constexpr double band_f = 5;
  constexpr double least_hours_per_band = 50;
  std::vector<double> residuals = history.expected_mw(model);
  std::map<double, WeightedMean> squares;
  WeightedMean all_squares;
  for (std::size_t hour = 0; hour < residuals.size(); ++hour) {
    residuals[hour] = kept_mw[hour] / residuals[hour] - 1;
    if (std::isnan(residuals[hour])) continue;
    const double square = residuals[hour] * residuals[hour];
    squares[band_f * std::round(history.temperatures_f[hour] / band_f)].add(square);
    all_squares.add(square);
  }
  auto& points = model.residual_deviation.points;
  for (const auto& [temperature_f, mean] : squares) {
    if (mean.weight() >= least_hours_per_band) points.push_back({temperature_f, std::sqrt(mean.value_or(0))});
  }
  if (points.empty()) points.push_back({0, std::sqrt(all_squares.value_or(0))});
  for (std::size_t hour = 0; hour < residuals.size(); ++hour) {
    residuals[hour] /= std::max(1e-9, model.residual_deviation.at(history.temperatures_f[hour]));
  }
  model.residual_memory = fit_persistence(residuals, slow_hourly_correlation);
}

}  // namespace

SystemLoadModel fit_system_load(const Series& load_mw, const Series& temperature_f) {
  const LoadHistory history = align(load_mw, temperature_f);
  SystemLoadModel model{.years = {{year_of(history.days.first_day)}}};
  std::vector<double> kept_mw = history.load_mw;
  for (int pass = 0; pass < passes; ++pass) {
    fit_hours(history, kept_mw, model);
    fit_years(history, kept_mw, model);
    kept_mw = without_outliers(history, model);
  }
  require_every_month(history.timeline, kept_mw, "the hours of load that follow the weather");
  fit_hours(history, kept_mw, model);
  fit_residuals(history, kept_mw, model);
  return model;
}

}  // namespace ersim
