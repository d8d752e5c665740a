#pragma once

#include <string>
#include <vector>

#include "analysis/report/pages/html.hpp"
#include "io/results/run_info.hpp"
#include "io/results/stored_scenario.hpp"

// These say what a page was made from. They use what the result stores, and no other file.
namespace ersim::report {

/// Returns phrases such as "2013-06-01 to 2013-09-30" and "seed 2013".
std::vector<std::string> scenario_facts(const RunInfo& run, const StoredScenario& scenario);

/// Sets each variant's rules and settings against those of the first. `coloured` is the page's `variants`.
Html variant_differences(const StoredScenario& scenario, const std::vector<std::string>& coloured);
Html assumptions(const RunInfo& run, const StoredScenario& scenario);
Html reproduction(const RunInfo& run, const std::string& command);

/// Puts another command in the place of `run` in an `ersim run` line.
std::string as_command(const std::string& name, const std::string& run_line);

}  // namespace ersim::report
