#pragma once

#include <cmath>

#include "io/formats/world/world_format.hpp"
#include "io/yaml/document.hpp"

namespace ersim::test {

inline constexpr Term summer_2013{make_day(2013, 6, 1), make_day(2013, 9, 30)};

struct LoadedWorld : WorldSpec {
  WorldFiles files;
  std::vector<std::string> input_files;
  std::vector<std::string> warnings;
};

/// Loads the world that these scenario keys describe.
inline LoadedWorld world_from(const std::string& keys, Term terms = summer_2013,
                              const std::string& file = "study.yaml") {
  LoadedWorld world;
  const Node scenario = parse_yaml(keys, file);
  yaml::record(world_fields(world, world.files)).read(scenario);
  world.input_files = load_world(world, world.files, terms, scenario, world.warnings);
  return world;
}

/// Writes a tidy table with a row for each hour of the span for which `value` gives a number.
std::string hourly_csv(const std::string& column, TimeSpan span, auto value) {
  std::string text = "interval_start," + column + "\n";
  for (Instant time = span.start; time < span.end; time += Hours(1)) {
    if (!std::isnan(value(time))) text += iso(time) + "," + std::to_string(value(time)) + "\n";
  }
  return text;
}

}  // namespace ersim::test
