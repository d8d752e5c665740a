#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "analysis/statistics/precision.hpp"
#include "cli/command.hpp"
#include "io/formats/scenario/scenario_file.hpp"
#include "io/results/output_folder.hpp"

namespace ersim {

/// Returns SCENARIO and the flags that change it, --out, --resume and --force, and then a command's own
/// parameters.
std::vector<Parameter> with_scenario_flags(const std::vector<Parameter>& own);
/// Returns the same, with the flags that say how paths are run here: --workers, --shard and --precision.
std::vector<Parameter> with_run_flags(const std::vector<Parameter>& own);

ScenarioRequest scenario_request(const Arguments& arguments);

/// Returns --out, or else results/NAME and the suffix, where NAME is that of the scenario's file.
std::string out_folder(const Arguments& arguments, const std::string& suffix = "");

struct RunFlags {
  IfOccupied if_occupied = IfOccupied::refuse;
  int workers = 1;
  Shard shard;
  std::optional<PrecisionGoal> precision;
  /// The scenario's number of paths is raised to this, which gives --precision its ceiling.
  std::uint64_t raise_paths_to = 0;
};

RunFlags run_flags(const Arguments& arguments);

/// Reads a flag's whole number, from 1 to `most`.
std::int64_t count_flag(const Arguments& arguments, const std::string& flag, std::int64_t most);

/// Refuses more shards than paths.
void check_shard_count(const std::string& flag, std::uint64_t shards, std::uint64_t paths);

}  // namespace ersim
