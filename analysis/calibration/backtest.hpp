#pragma once

#include <string>
#include <vector>

#include "io/formats/world/calibration_file.hpp"
#include "models/calendar/series.hpp"

namespace ersim {

/// Hourly expected load over `days`. `temperature_f` has a value for each of their hours.
Series expected_load_under(const SystemLoadModel& model, const Series& temperature_f, Term days);

struct LoadComparison {
  Day day;  ///< For a month, its first day in the backtest.
  double expected_mw = 0;
  double actual_mw = 0;

  double error() const { return expected_mw / actual_mw - 1; }
};

/// Over the hours in which the real load is known.
struct BacktestErrors {
  std::size_t hours = 0;
  double mean_absolute_error = 0;  ///< As a share of each hour's load, as is the bias.
  double bias = 0;
  std::vector<LoadComparison> monthly_means;
  /// The ten days of highest real peak, highest first, each with the model's peak of the same day.
  std::vector<LoadComparison> top_peaks;
  /// The mean of the model's own ten highest daily peaks, and of the real ones.
  LoadComparison mean_top_peak;
};

/// Fails if the two share no hour.
BacktestErrors compare_load(const Series& expected_mw, const Series& actual_mw);

/// "2012, 2013, 2015"
std::string fitted_years_text(const SystemLoadModel& model);
/// What the errors over `days` rest on: the model's weather station, and whether its fit saw those years.
std::string sample_text(const Calibration& model, Term days);

std::string errors_text(const BacktestErrors& errors);
/// Each month's mean and peak, for when there is no real load to compare with.
std::string monthly_load_text(const Series& expected_mw);

}  // namespace ersim
