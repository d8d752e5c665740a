#pragma once

#include <string>

#include "cli/run_flags.hpp"

namespace ersim {

struct CheckedRun {
  LoadedScenario scenario;
  RunInfo run;
};

CheckedRun check_run(const ScenarioRequest& request, const RunFlags& flags);

/// Simulates what the folder lacks, under a progress bar that starts with `lead`, and writes all its files.
RunSummary run_into(const OutputFolder& folder, const CheckedRun& checked, const RunFlags& flags,
                    const std::string& lead);

/// Prints the table to standard output, and the names of the folder's files to standard error.
void print_results(const std::string& table, const std::string& folder);

}  // namespace ersim
