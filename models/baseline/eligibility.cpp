#include "models/baseline/eligibility.hpp"

#include "models/core/numbers.hpp"

namespace ersim {

std::optional<std::string> why_ineligible(BaselineMethod method, BaselineApplicant applicant) {
  const bool control_group = method == BaselineMethod::control_group;
  if (control_group && !applicant.residential)
    return "the control-group baseline is only for residential loads";
  if (!applicant.weather_sensitive) return std::nullopt;
  if (applicant.residential && !control_group && method != BaselineMethod::regression) {
    return "a residential weather-sensitive load must use the regression or control-group baseline";
  }
  if (method == BaselineMethod::alternate)
    return "a weather-sensitive load cannot use the alternate baseline";
  return std::nullopt;
}

bool qualifies_as_weather_sensitive(const RegressionFit& fit) {
  return (below(0.90, fit.r_squared) && below(fit.mape, 0.075)) ||
         (below(0.95, fit.r_squared) && below(fit.mape, 0.10));
}

}  // namespace ersim
