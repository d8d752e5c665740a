#pragma once

#include <optional>
#include <string>

#include "models/baseline/accuracy.hpp"

namespace ersim {

struct BaselineApplicant {
  bool residential = false;
  bool weather_sensitive = false;
};

/// Why a load may not use a method, as a sentence, or nothing if it may (NPRR505 8.1.3.1.5.1).
/// The regression itself refuses a history that is too short.
std::optional<std::string> why_ineligible(BaselineMethod method, BaselineApplicant applicant);

/// Whether a non-residential load counts as weather-sensitive.
bool qualifies_as_weather_sensitive(const RegressionFit& fit);

}  // namespace ersim
