#pragma once

#include <vector>

#include "cli/command.hpp"
#include "io/formats/meters/meter_files.hpp"

/// These functions turn the flags of `ersim baseline` into values, and refuse flags that do not go together.
namespace ersim {

/// Returns the method asked for, or else every method whose inputs the flags provide.
std::vector<BaselineMethod> baseline_methods_of(const Arguments& arguments);
MeterSources meter_sources_of(const Arguments& arguments);
BaselineRequest baseline_request_of(const Arguments& arguments);
/// Keeps the trial within `days`, which the meter covers.
BaselineTrial baseline_trial_of(const Arguments& arguments, Term days);
void refuse_flags(const Arguments& arguments, const std::vector<std::string>& flags, std::string_view cause);

}  // namespace ersim
