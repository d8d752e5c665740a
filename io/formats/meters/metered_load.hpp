#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/series/series_file.hpp"
#include "models/baseline/accuracy.hpp"

namespace ersim {

/// What a user brings for a baseline. Only `meter` is always needed.
struct MeterSources {
  DataFiles meter;
  DataFiles weather;
  DataFiles control;
  /// The sites behind each file, where it holds their sum. By default, the sites that it names.
  std::optional<int> sites;
  std::optional<int> control_sites;
  double alternate_kw = 0;
  std::vector<Day> deployment_days;
};

struct MeasuredDeployment {
  BaselineEstimate baseline;
  std::vector<double> actual_kwh;  ///< For the same intervals. `Series::gap` where the meter has none.
};

/// A user's meter files, summed over their sites, under the baseline code that the simulation uses.
class MeteredLoad {
 public:
  MeteredLoad(MeterSources sources, DataWarnings& warnings, const BaselineRules& rules = {},
              const Holidays& holidays = {});

  /// From the meter's first day to its last.
  Term days() const { return {timeline_.dates().front().day, timeline_.dates().back().day}; }

  /// In kWh, for each interval that the span touches, with `Series::gap` where there is none.
  std::vector<double> readings(TimeSpan span) const { return read_meter(SeriesMeter(meter_.series), span); }

  /// A sentence for the user, since a file that holds a sum does not show how many sites are in it.
  std::string control_group_scaling() const;

  /// Throws NoBaseline where the files lack what the method needs.
  MeasuredDeployment measure(const BaselineRequest& request) const;
  BaselineAccuracy score(const BaselineTrial& trial) const;

 private:
  BaselineInputs inputs(const Meter& meter, const Meter& control) const;

  MeterSources sources_;
  BaselineRules rules_;
  SeriesData meter_;
  SeriesData control_;
  Timeline timeline_;
  std::vector<double> temp_f_;
};

}  // namespace ersim
