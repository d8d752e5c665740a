#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace ersim {

/// The paths from `first` up to, but not including, `end`.
struct PathRange {
  std::uint64_t first = 0;
  std::uint64_t end = 0;

  std::uint64_t size() const { return end - first; }
};

/// One of `count` equal parts of a run, counted from 0. A whole run is shard 0 of 1.
struct Shard {
  std::uint64_t index = 0;
  std::uint64_t count = 1;

  bool operator==(const Shard&) const = default;
};

/// What a result was made from.
struct RunInfo {
  std::string scenario_name;
  std::string scenario_yaml;  ///< Fully resolved.
  std::uint64_t seed = 0;
  std::uint64_t paths = 0;  ///< Of all shards together.
  Shard shard;
  /// `ersim run` with the scenario and the flags that change it, other than --paths and --seed.
  std::string command;
  std::string program_version;
  std::string model_version;
  std::vector<std::string> input_files;
  std::vector<std::string> input_digests;  ///< Of each file's contents.
};

/// The paths that fall to the run's shard.
PathRange own_paths(const RunInfo& run);

/// The same run with another number of paths, in its scenario too.
RunInfo with_paths(RunInfo run, std::uint64_t paths);

/// The command that gives the whole run's numbers again, lacking only --out.
std::string reproducing_command(const RunInfo& run);

/// Why a path of `found` may differ from the same path of `wanted`, such as "another seed (7, not 1)".
std::optional<std::string> foreign_origin(const RunInfo& found, const RunInfo& wanted);

}  // namespace ersim
