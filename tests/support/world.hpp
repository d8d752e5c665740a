#pragma once

#include "io/formats/world/world_input.hpp"
#include "io/yaml/document.hpp"

namespace ersim::test {

inline constexpr Term summer_2013{make_day(2013, 6, 1), make_day(2013, 9, 30)};

/// The world that these scenario keys describe.
inline WorldInput world_from(const std::string& keys, Term terms = summer_2013,
                             const std::string& file = "study.yaml") {
  WorldInput world;
  const Node scenario = parse_yaml(keys, file);
  yaml::record({{"calibration", describe_calibration_name(world)},
                {"weather", describe_weather(world)},
                {"grid", describe_grid(world)}})
      .read(scenario);
  load_world(world, terms, scenario);
  return world;
}

/// A tidy file with a row for each hour of the span for which `value` gives a number.
template <class Value>
std::string hourly_csv(const std::string& column, TimeSpan span, Value value) {
  std::string text = "interval_start," + column + "\n";
  for (Instant time = span.start; time < span.end; time += Hours(1)) {
    if (const double number = value(time); !std::isnan(number)) {
      text += iso(time) + "," + std::to_string(number) + "\n";
    }
  }
  return text;
}

}  // namespace ersim::test
