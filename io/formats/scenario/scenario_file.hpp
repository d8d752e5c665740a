#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/yaml/node.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

inline constexpr std::int64_t most_paths = 100'000'000;

/// A scenario file, and what the command line changes in it.
struct ScenarioRequest {
  std::string file;                   ///< A path, or the name of a built-in scenario.
  std::vector<std::string> settings;  ///< Each KEY=VALUE, as `--set` takes it.
  std::vector<std::string> variants;  ///< Its own, or rule sets or files, in this order. Empty keeps all.
  std::optional<Node> paths;          ///< As `flag_value` gives it.
  std::optional<Node> seed;
};

/// A checked scenario, with what its files say beyond the values. Whatever loads can be run.
struct LoadedScenario : Scenario {
  /// Every key with its value, defaults and rule sets included: a scenario file that extends nothing.
  /// `paths` stands alone on a line that starts "paths:", and is the one key that changes no path's numbers.
  std::string resolved_yaml;
  /// The other files whose contents change the results, such as replayed weather. `read_bytes` opens each.
  std::vector<std::string> input_files;
  /// Each a full line, for the command to print.
  std::vector<std::string> warnings;
  /// Each variant's rules, by its name, as `resolve_rules` gives them.
  std::map<std::string, Node> resolved_rules;
  /// The key `headlines` as it was written, so that an error can name its place.
  Node headlines_source;
};

LoadedScenario load_scenario(const ScenarioRequest& request);

/// Opens the `resolved_yaml` that a result stores. Messages call it `origin`, and `request.file` is not read.
LoadedScenario load_stored_scenario(const std::string& yaml, const std::string& origin,
                                    const ScenarioRequest& request = {});

/// Refuses a headline that names none of the metrics, or whose heading another has too.
void check_headlines(const LoadedScenario& scenario, const std::vector<std::string>& metrics);

}  // namespace ersim
