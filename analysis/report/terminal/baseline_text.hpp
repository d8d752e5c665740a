#pragma once

#include <string>
#include <vector>

#include "io/formats/meters/metered_load.hpp"

namespace ersim {

/// Columns interval_start, baseline_kwh and actual_kwh.
std::string deployment_csv(const MeasuredDeployment& measured);
/// The same for a terminal, with the reduction, the days chosen and the adjustment.
std::string deployment_text(const MeasuredDeployment& measured, const BaselineRequest& request);

struct MethodScore {
  BaselineMethod method = BaselineMethod::middle_8_of_10;
  bool adjusted = false;
  BaselineAccuracy accuracy;
};

std::string scores_csv(const std::vector<MethodScore>& scores);
/// With the verdict on weather sensitivity, if the regression was scored.
std::string scores_text(const std::vector<MethodScore>& scores, const BaselineTrial& trial);

}  // namespace ersim
