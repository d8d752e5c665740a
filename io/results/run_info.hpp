#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace ersim {

/// The range runs from `first` up to, but not including, `end`.
struct PathRange {
  std::uint64_t first = 0;
  std::uint64_t end = 0;

  std::uint64_t size() const { return end - first; }
};

/// A shard is one of `count` equal parts of a run, counted from 0. A whole run is shard 0 of 1.
struct Shard {
  std::uint64_t index = 0;
  std::uint64_t count = 1;

  bool operator==(const Shard&) const = default;
};

/// This records what a result was made from.
struct RunInfo {
  std::string scenario_name;
  std::string scenario_yaml;  ///< Every default and rule is written out.
  std::uint64_t seed = 0;
  std::uint64_t paths = 0;  ///< This counts the paths of all shards together.
  Shard shard;
  /// The command is `ersim run` with the scenario and the flags that change it, other than --paths and
  /// --seed.
  std::string command;
  std::string program_version;
  std::string model_version;
  std::vector<std::string> input_files;
  std::vector<std::string> input_digests;  ///< Each is a digest of one input file's contents.
  std::vector<std::string> warnings;       ///< These are what reading the scenario printed.
};

PathRange shard_paths(const RunInfo& run);

/// Returns the same run with another number of paths, in its scenario too.
RunInfo with_paths(RunInfo run, std::uint64_t paths);

/// Returns the command that gives the whole run's numbers again, lacking only --out.
std::string reproducing_command(const RunInfo& run);

/// Says why a path of `found` may differ from the same path of `wanted`, such as "another seed (7, not 1)".
std::optional<std::string> why_paths_differ(const RunInfo& found, const RunInfo& wanted);

}  // namespace ersim
