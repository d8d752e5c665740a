#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/series/options.hpp"
#include "io/yaml/binding.hpp"
#include "models/grid/grid_spec.hpp"
#include "models/weather/weather.hpp"

namespace ersim {

inline constexpr const char* default_calibration = "ercot";

/// A scenario's world. Bind its three keys, read them, then call `load_world`:
///
///     {"calibration", describe_calibration_name(world), "..."},
///     {"weather", describe_weather(world), "..."},
///     {"grid", describe_grid(world), "..."},
///     ...
///     load_world(world, terms, document);
///     const WeatherModel weather(world.weather, terms);
///     const GridModel grid(world.grid, weather.shared_timeline());
///
/// All three keys may be left out, which gives ERCOT in 2013.
struct WorldInput {
  std::string calibration = default_calibration;
  std::optional<DataFiles> replay_temperature;
  std::optional<DataFiles> replay_load;
  std::optional<DataFiles> replay_wind;

  /// Their fitted models and replayed series are empty until `load_world`.
  WeatherSpec weather;
  GridSpec grid;

  // Filled by `load_world`.
  std::vector<std::string> input_files;  ///< The calibration and every replayed file, for `read_bytes`.
  std::vector<std::string> warnings;     ///< Each a full line.
};

yaml::Binding describe_calibration_name(WorldInput& world);
yaml::Binding describe_weather(WorldInput& world);
yaml::Binding describe_grid(WorldInput& world);

/// The section `energy_prices`, which a variant may overlay.
yaml::Binding describe(EnergyPriceRules& rules);

/// Reads the calibration and the replayed files, and checks them and the scripted stresses against `terms`,
/// which runs from the first day of the first term to the last day of the last.
/// `scenario` is the map that holds the three keys, for the places that errors name.
void load_world(WorldInput& world, Term terms, const Node& scenario);

}  // namespace ersim
