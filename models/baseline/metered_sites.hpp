#pragma once

#include <numeric>
#include <span>
#include <string>
#include <vector>

#include "models/baseline/accuracy.hpp"

namespace ersim {

struct MeasuredDeployment {
  BaselineEstimate baseline;
  /// The readings cover the baseline's intervals, with `Series::gap` where the meter has none.
  std::vector<double> actual_kwh;

  double total_baseline_kwh() const { return std::accumulate(baseline.kwh.begin(), baseline.kwh.end(), 0.0); }
  double total_actual_kwh() const { return std::accumulate(actual_kwh.begin(), actual_kwh.end(), 0.0); }
};

struct MethodScore {
  BaselineMethod method = BaselineMethod::middle_8_of_10;
  bool adjusted = false;
  BaselineAccuracy accuracy;
};

/// Applies the simulation's baseline code to a user's own meter readings, summed over their sites.
struct MeteredSites {
  Series meter_kwh;
  Series control_kwh;  ///< It is empty if there is no control group.
  int sites = 1;
  int control_sites = 1;
  std::vector<double> temp_f;  ///< It is indexed as the timeline's hours are, and may have gaps.
  Timeline timeline;           ///< It runs from the meter's first day to its last.
  double alternate_kw = 0;
  std::vector<Day> deployment_days;

  Term days() const { return meter_kwh.days(); }
  /// Returns the kWh of each interval that the span touches, with `Series::gap` where there is no reading.
  std::vector<double> readings(TimeSpan span) const { return read_meter(SeriesMeter(meter_kwh), span); }
  /// Returns a sentence for the user, since a file that holds a sum does not show how many sites are in it.
  std::string control_group_scaling() const;

  /// Throws NoBaseline where the data lacks what the method needs.
  MeasuredDeployment measure(const BaselineRequest& request) const;
  /// Scores each method without the event-day adjustment, and also with it if `trial.adjust` is set and the
  /// method has one. A score that covers no day is left out.
  std::vector<MethodScore> score(std::span<const BaselineMethod> methods, BaselineTrial trial) const;
};

}  // namespace ersim
