#pragma once

#include <vector>

#include "models/loads/aggregation.hpp"

namespace ersim::test {

struct Moments {
  double mean = 0;
  double deviation = 0;
};
Moments moments_of(const std::vector<double>& sample);

// These are per dispatched site, as means over the Sustained Response Period.
double true_reduction_kw(const AggregationResponse& response);
double measured_reduction_kw(const AggregationResponse& response);

/// The moments are over many deployments, each of two hours from 15:30, with an award of what the QSE plans.
struct ModelOutcomes {
  Moments reduction_kw;
  Moments baseline_error_kw;
  Moments ersepf;
};

struct ModelComparison {
  ModelOutcomes home_by_home;
  ModelOutcomes fast;
};

/// Each trial draws new homes for one day that reaches `high_f`. The fast model gets 2,000 trials.
ModelComparison compare_on_one_day(const AggregationSpec& spec, double high_f, int trials);

/// Each path draws new homes and runs them for a year, and then deploys them on every day of July and August.
ModelComparison compare_after_a_year(const AggregationSpec& spec, int paths);

}  // namespace ersim::test
