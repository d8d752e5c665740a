#pragma once

#include <span>
#include <vector>

#include "models/baseline/meter.hpp"
#include "models/baseline/method.hpp"
#include "models/calendar/timeline.hpp"

namespace ersim {

class LoadRegression;

/// The inputs are what is known of a load. Only the chosen method's fields are read.
struct BaselineInputs {
  /// The timeline must cover the deployment and the history to be used.
  const Timeline& timeline;
  const Meter& meter;
  /// No method learns from these days, which had another deployment or test. They may be in any order.
  std::span<const Day> deployment_days;
  BaselineRules rules;

  /// The `regression` method needs this fit (models/baseline/regression.hpp).
  const LoadRegression* regression = nullptr;
  /// The scale multiplies the regression, where that was fitted per site and the meter sums many.
  double regression_scale = 1;

  /// The `control-group` method needs the sum over the control group, and the sites that each meter sums.
  const Meter* control = nullptr;
  double control_sites = 1;
  double sites = 1;

  /// The `alternate` method needs the award plus the declared maximum base load.
  double alternate_kw = 0;
};

struct BaselineRequest {
  BaselineMethod method = BaselineMethod::middle_8_of_10;
  Instant dispatched;
  /// The estimate covers each interval that this touches. It usually runs from the end of the ramp to recall.
  TimeSpan span;
  /// If this is set, the event-day adjustment applies to a method that has one.
  bool adjust = true;
};

struct BaselineEstimate {
  Instant start;            ///< The first interval starts here.
  std::vector<double> kwh;  ///< These include the adjustment, and never have a gap.
  double adjustment = 1;
  /// The two methods that choose days averaged these for the day of dispatch. The latest comes first.
  std::vector<Day> days;
};

/// Throws NoBaseline where history is too short, or lacks a reading or temperature that is needed.
BaselineEstimate estimate_baseline(const BaselineInputs& inputs, const BaselineRequest& request);

}  // namespace ersim
