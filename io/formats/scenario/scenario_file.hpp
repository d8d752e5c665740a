#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/formats/warnings/key_uses.hpp"
#include "io/yaml/node.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

inline constexpr std::int64_t max_paths = 100'000'000;

/// Names a scenario file, and what the command line changes in it.
struct ScenarioRequest {
  std::string file;                   ///< This is a path, or the name of a built-in scenario.
  std::vector<std::string> settings;  ///< Each is KEY=VALUE, as `--set` takes it.
  /// Each names one of the scenario's own variants, a rule set or a rule file. Empty keeps all of its own.
  std::vector<std::string> variants;
  // These two are nodes, as `flag_value` gives them, so that an error names the flag.
  std::optional<Node> paths;
  std::optional<Node> seed;
  bool first_term_only = false;  ///< The command simulates no later term, which the warnings must know.
};

/// Holds a checked scenario, with what its files say beyond the values. Whatever loads can be run.
struct LoadedScenario : Scenario {
  /// This scenario file extends nothing, and gives every key's value, with defaults and rule sets included.
  /// `paths` stands alone on a line that starts "paths:", and is the one key that changes no path's numbers.
  std::string resolved_yaml;
  /// These other files, such as replayed weather, change the results too. `read_bytes` opens each.
  std::vector<std::string> input_files;
  /// Each is a full line, for the command to print.
  std::vector<std::string> warnings;
  /// The warnings of keys that cannot act come from these, which a sweep joins over its cells.
  KeyUses key_uses;
  /// This holds each variant's rules under its name, as `resolve_rules` gives them.
  std::map<std::string, Node> resolved_rules;
  /// The key `headlines` is kept as it was written, so that an error can name its place.
  Node headlines_source;
};

LoadedScenario load_scenario(const ScenarioRequest& request);

/// Opens the `resolved_yaml` that a result stores. Messages call it `origin`, and `request.file` is not read.
LoadedScenario load_stored_scenario(const std::string& yaml, const std::string& origin,
                                    const ScenarioRequest& request = {});

/// Refuses a headline that names none of the metrics, or whose heading another has too.
void check_headlines(const LoadedScenario& scenario, const std::vector<std::string>& metrics);

}  // namespace ersim
