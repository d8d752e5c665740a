#pragma once

#include <optional>
#include <span>

#include "models/baseline/baseline.hpp"

namespace ersim {

struct RegressionFit {
  double mape = 0;  ///< The mean of absolute error over reading, where the reading is positive.
  double r_squared = 0;
};

/// How far estimates lay from readings, over intervals. Errors are estimate less reading.
struct BaselineAccuracy {
  int days = 0;
  int days_skipped = 0;  ///< For a gap, or for want of history.
  double mean_kw = 0;    ///< Of the readings.
  double bias_kw = 0;
  double mean_absolute_error_kw = 0;
  double root_mean_square_error_kw = 0;
  /// Of each day's mean error over the window: the error in the reduction that one event would measure.
  double event_error_kw = 0;
  /// For `regression`: how well the last fit matched its own history.
  std::optional<RegressionFit> fit;
};

/// Pretend deployments, one a day.
struct BaselineTrial {
  BaselineMethod method = BaselineMethod::middle_8_of_10;
  Term days;
  bool business_days_only = true;
  /// After midnight by the clock.
  Seconds dispatched_at = Hours(16);
  Seconds length = Hours(2);
  bool adjust = true;
};

/// Scores a method on days with no deployment, where the right answer is the reading. With no day scored,
/// `days` and all else are 0. For `regression`, `inputs.regression` is ignored: each day gets its own fit to
/// the days before it, from `temp_f` (indexed as the timeline's hours are).
BaselineAccuracy score_baseline(const BaselineInputs& inputs, const BaselineTrial& trial,
                                std::span<const double> temp_f = {});

}  // namespace ersim
