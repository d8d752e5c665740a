#pragma once

#include <optional>
#include <span>

#include "models/baseline/baseline.hpp"

namespace ersim {

struct RegressionFit {
  double mape = 0;  ///< This is the mean of absolute error over reading, where the reading is positive.
  double r_squared = 0;
};

/// These figures say how far estimates lay from readings, over intervals. An error is estimate less reading.
struct BaselineAccuracy {
  int days = 0;
  int days_skipped = 0;  ///< A day is skipped for a gap, or for too little history.
  double mean_kw = 0;    ///< This is the mean reading.
  double bias_kw = 0;
  double mean_absolute_error_kw = 0;
  double root_mean_square_error_kw = 0;
  /// This is the root mean square of each day's mean error, and so of one event's measured reduction.
  double event_error_kw = 0;
  /// For `regression`, this says how well the last fit matched its own history.
  std::optional<RegressionFit> fit;
};

/// A trial holds one pretend deployment a day.
struct BaselineTrial {
  BaselineMethod method = BaselineMethod::middle_8_of_10;
  Term days;
  bool business_days_only = true;
  /// Each deployment starts this long after midnight, by the clock.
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
