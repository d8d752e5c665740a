#pragma once

#include <cstddef>
#include <vector>

#include "models/calendar/series.hpp"
#include "models/grid/system_load.hpp"

namespace ersim {

/// Returns the hourly expected load over `days`. `temperature_f` has a value for each of their hours.
Series expected_load_under(const SystemLoadModel& model, const Series& temperature_f, Term days);

/// Returns whether the model was fitted to none of the years that `days` touches.
bool is_out_of_sample(const SystemLoadModel& model, Term days);

struct MonthlyLoad {
  Day first_day;
  double mean_mw = 0;
  double peak_mw = 0;
};

/// `load_mw` is hourly, covers whole days and has no gaps.
std::vector<MonthlyLoad> monthly_loads(const Series& load_mw);

struct LoadComparison {
  Day day;  ///< A month goes by its first day in the backtest.
  double expected_mw = 0;
  double actual_mw = 0;

  double error() const { return expected_mw / actual_mw - 1; }
};

/// These cover the hours in which the real load is known.
struct BacktestErrors {
  std::size_t hours = 0;
  double mean_absolute_error = 0;  ///< This and the bias are shares of each hour's load.
  double bias = 0;
  std::vector<LoadComparison> monthly_means;
  /// These are the ten days of highest real peak, highest first, each with the model's peak of the same day.
  std::vector<LoadComparison> top_peaks;
  /// This compares the mean of the model's own ten highest daily peaks with that of the real ones.
  LoadComparison mean_top_peak;
};

/// Fails if the two share no hour.
BacktestErrors compare_load(const Series& expected_mw, const Series& actual_mw);

}  // namespace ersim
