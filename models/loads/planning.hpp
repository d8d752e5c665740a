#pragma once

#include <cstdint>
#include <vector>

#include "models/loads/building_classes.hpp"

namespace ersim {

/// A QSE plans for a business day of typical shape that reaches `temp_f` at `clock_hour`.
struct PlannedDeployment {
  double temp_f = 100;
  int clock_hour = 16;
  Seconds ramp = Minutes(30);
  Seconds length = Hours(1);  ///< This is the length of the Sustained Response Period.
};

/// Runs the thermal model to find what a QSE expects of one dispatched site. The spec must outlive it.
class ReductionPlanner {
 public:
  explicit ReductionPlanner(const AggregationSpec& spec);

  /// Returns the mean over the Sustained Response Period, and over sites that respond and sites that do not.
  double reduction_kw(const PlannedDeployment& deployment) const;

 private:
  const AggregationSpec& spec_;
  BuildingClasses hourly_classes_;
  BuildingClasses fine_classes_;
};

/// Tabulates the planned reduction by temperature and hour, for the default ramp and length.
class ReductionTable {
 public:
  explicit ReductionTable(const AggregationSpec& spec);

  double reduction_kw(double temp_f, int clock_hour) const;

  /// Returns the modelled reduction at normal peak weather over that at the actual weather. The ratio is held
  /// within 0.01 to 100, and the caller applies the rule set's own bounds.
  double weather_factor(double temp_f, double normal_peak_f, int clock_hour) const;

 private:
  std::vector<double> table_kw_;
};

/// Returns the honest projection, which is the most sites that a QSE can expect in a term of so many months.
double expected_peak_sites(const AggregationSpec& spec, std::int64_t initial_sites, int months);

/// Returns the sites that a full deployment calls, which are all but any control group.
std::int64_t dispatchable_sites(const AggregationSpec& spec, std::int64_t enrolled);

}  // namespace ersim
