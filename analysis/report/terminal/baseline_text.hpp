#pragma once

#include <string>
#include <vector>

#include "models/baseline/metered_sites.hpp"

namespace ersim {

/// Writes the columns interval_start, baseline_kwh and actual_kwh.
std::string deployment_csv(const MeasuredDeployment& measured);
/// Writes the same figures for a terminal, with the reduction, the days chosen and the adjustment.
std::string deployment_text(const MeasuredDeployment& measured, const BaselineRequest& request);

std::string scores_csv(const std::vector<MethodScore>& scores);
/// Adds the verdict on weather sensitivity, if the regression was scored.
std::string scores_text(const std::vector<MethodScore>& scores, const BaselineTrial& trial);

}  // namespace ersim
