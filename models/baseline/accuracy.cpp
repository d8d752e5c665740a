#include "models/baseline/accuracy.hpp"

#include <algorithm>
#include <optional>

#include "models/baseline/regression.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

class ErrorTally {
 public:
  void add_day(std::span<const double> estimated_kwh, std::span<const double> actual_kwh) {
    WeightedMean day_error;
    for (std::size_t i = 0; i < actual_kwh.size(); ++i) {
      const double actual_kw = intervals_per_hour * actual_kwh[i];
      const double error_kw = intervals_per_hour * estimated_kwh[i] - actual_kw;
      actual_.add(actual_kw);
      actual_squared_.add(actual_kw * actual_kw);
      day_error.add(error_kw);
      error_.add(error_kw);
      absolute_.add(std::abs(error_kw));
      squared_.add(error_kw * error_kw);
      if (actual_kw > 0) relative_.add(std::abs(error_kw) / actual_kw);
    }
    day_squared_.add(std::pow(day_error.value_or(0), 2));
  }

  RegressionFit fit() const {
    const double mean_kw = actual_.value_or(0);
    const double variance = actual_squared_.value_or(0) - mean_kw * mean_kw;
    const bool varies = variance > 1e-12 * mean_kw * mean_kw;
    return {relative_.value_or(0), varies ? 1 - squared_.value_or(0) / variance : 0};
  }

  BaselineAccuracy result(int days_skipped) const {
    return {.days = static_cast<int>(day_squared_.weight()),
            .days_skipped = days_skipped,
            .mean_kw = actual_.value_or(0),
            .bias_kw = error_.value_or(0),
            .mean_absolute_error_kw = absolute_.value_or(0),
            .root_mean_square_error_kw = std::sqrt(squared_.value_or(0)),
            .event_error_kw = std::sqrt(day_squared_.value_or(0))};
  }

 private:
  WeightedMean actual_, actual_squared_, error_, absolute_, squared_, relative_, day_squared_;
};

/// Adds one pretend deployment to the tally, or returns false if the data cannot give it.
bool try_day(BaselineInputs inputs, const BaselineTrial& trial, std::span<const double> temp_f, Day day,
             std::optional<LoadRegression>& regression, ErrorTally& tally) {
  const std::optional<ClockReading> dispatch = instants_at(day + trial.dispatched_at);
  if (!dispatch) return false;
  const TimeSpan span{dispatch->first, dispatch->first + trial.length};
  const std::vector<double> actual = read_meter(inputs.meter, span);
  if (std::ranges::any_of(actual, [](double kwh) { return std::isnan(kwh); })) return false;
  try {
    if (trial.method == BaselineMethod::regression) {
      regression =
          LoadRegression(inputs.timeline, inputs.meter, temp_f, day, inputs.deployment_days, inputs.rules);
      inputs.regression = &*regression;
      inputs.regression_scale = 1;
    }
    tally.add_day(estimate_baseline(inputs, {trial.method, span.start, span, trial.adjust}).kwh, actual);
    return true;
  } catch (const NoBaseline&) {
    return false;
  }
}

/// Compares the unadjusted regression with every interval that it was fitted to, as the test of weather
/// sensitivity asks.
RegressionFit regression_fit(const Timeline& timeline, const Meter& meter, const LoadRegression& regression) {
  ErrorTally tally;
  for (const std::size_t date : regression.fitted_dates()) {
    DayProfile estimated{};
    for (std::size_t slot = 0; slot < slots_per_day; ++slot) estimated[slot] = regression.kwh(date, slot);
    tally.add_day(estimated, read_day(meter, timeline, date).kwh);
  }
  return tally.fit();
}

}  // namespace

BaselineAccuracy score_baseline(const BaselineInputs& inputs, const BaselineTrial& trial,
                                std::span<const double> temp_f) {
  ErrorTally tally;
  std::optional<LoadRegression> regression;
  int skipped = 0;
  for (const Timeline::Date& date : inputs.timeline.dates()) {
    const bool wanted = trial.days.contains(date.day) && (date.business || !trial.business_days_only) &&
                        !is_one_of_days(date.day, inputs.deployment_days);
    if (wanted && !try_day(inputs, trial, temp_f, date.day, regression, tally)) ++skipped;
  }
  BaselineAccuracy accuracy = tally.result(skipped);
  if (regression) accuracy.fit = regression_fit(inputs.timeline, inputs.meter, *regression);
  return accuracy;
}

}  // namespace ersim
