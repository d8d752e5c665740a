#pragma once

#include "io/formats/scenario/scenario_file.hpp"
#include "sim/runner/run.hpp"

namespace ersim {

/// Describes a whole run of the scenario that `request` loaded.
RunInfo run_info(const ScenarioRequest& request, const LoadedScenario& scenario);

/// Returns the metrics that a run would record, and refuses a headline that names none of them.
std::vector<Column> checked_metrics(const LoadedScenario& scenario);

Job simulation_job(const LoadedScenario& scenario, int cores);

}  // namespace ersim
