#pragma once

#include <optional>
#include <string>

#include "models/baseline/accuracy.hpp"

namespace ersim {

struct BaselineApplicant {
  bool residential = false;
  bool weather_sensitive = false;
};

/// Returns a sentence that says why a load may not use a method, or nothing if it may (NPRR505 8.1.3.1.5.1).
/// The regression itself refuses a history that is too short.
std::optional<std::string> why_ineligible(BaselineMethod method, BaselineApplicant applicant);

/// Tells whether a non-residential load counts as weather-sensitive.
bool qualifies_as_weather_sensitive(const RegressionFit& fit);

}  // namespace ersim
