#pragma once

#include <span>
#include <vector>

#include "models/baseline/meter.hpp"
#include "models/baseline/method.hpp"
#include "models/calendar/timeline.hpp"

namespace ersim {

class LoadRegression;

/// What is known of a load. Only the chosen method's fields are read.
struct BaselineInputs {
  /// Covers the deployment and the history to be used. For a file: the meter's first day to its last.
  const Timeline& timeline;
  const Meter& meter;
  /// Days with another deployment or test, which no method learns from. In any order.
  std::span<const Day> deployment_days;
  BaselineRules rules;

  /// For `regression` (models/baseline/regression.hpp).
  const LoadRegression* regression = nullptr;
  /// Multiplies the regression, where that was fitted per site and the meter sums many.
  double regression_scale = 1;

  /// For `control-group`: the sum over the control group, and the sites that each meter sums.
  const Meter* control = nullptr;
  double control_sites = 1;
  double sites = 1;

  /// For `alternate`: the award plus the declared maximum base load.
  double alternate_kw = 0;
};

struct BaselineRequest {
  BaselineMethod method = BaselineMethod::middle_8_of_10;
  Instant dispatched;
  /// The estimate covers each interval that this touches: usually dispatch plus ramp, to recall.
  TimeSpan span;
  /// Apply the event-day adjustment, if the method has one.
  bool adjust = true;
};

struct BaselineEstimate {
  Instant start;            ///< Of the first interval.
  std::vector<double> kwh;  ///< Never a gap. The adjustment is included.
  double adjustment = 1;
  /// The days averaged for the day of dispatch, by the two methods that choose days. Latest first.
  std::vector<Day> days;
};

/// Throws NoBaseline where history is too short, or lacks a reading or temperature that is needed.
BaselineEstimate estimate_baseline(const BaselineInputs& inputs, const BaselineRequest& request);

}  // namespace ersim
