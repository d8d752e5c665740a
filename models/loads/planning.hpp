#pragma once

#include <cstdint>
#include <vector>

#include "models/loads/aggregation_spec.hpp"

namespace ersim {

/// A deployment on a business day of typical shape that reaches `temp_f` at `clock_hour`.
struct PlannedDeployment {
  double temp_f = 100;
  int clock_hour = 16;
  Seconds ramp = Minutes(30);
  Seconds length = Hours(1);  ///< Of the Sustained Response Period.
};

/// What a QSE expects of one dispatched site: the mean over the Sustained Response Period, and over sites
/// that respond and sites that do not. It runs the thermal model; `SitePlans` is the quick way.
double planned_reduction_kw(const AggregationSpec& spec, const PlannedDeployment& deployment);

/// `planned_reduction_kw` for the default ramp and length, tabulated by temperature and hour.
class SitePlans {
 public:
  explicit SitePlans(const AggregationSpec& spec);

  double reduction_kw(double temp_f, int clock_hour) const;

  /// The modelled reduction at normal peak weather over that at the actual weather. It is held within
  /// 0.01 to 100; the rule set's own bounds are for the caller to apply.
  double weather_factor(double temp_f, double normal_peak_f, int clock_hour) const;

 private:
  std::vector<double> table_kw_;
};

/// An honest projection: the most sites that a QSE can expect in a term of so many calendar months.
double expected_peak_sites(const AggregationSpec& spec, std::int64_t initial_sites, int months);

/// The sites that a full deployment calls: all but any control group.
std::int64_t dispatchable_sites(const AggregationSpec& spec, std::int64_t enrolled);

}  // namespace ersim
