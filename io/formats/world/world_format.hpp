#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/series/options.hpp"
#include "io/yaml/binding.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

inline constexpr const char* default_calibration = "ercot";

/// A scenario names these files, from which `load_world` reads its fitted models and replayed series.
struct WorldFiles {
  std::string calibration = default_calibration;
  std::optional<DataFiles> replay_weather;
  std::optional<DataFiles> replay_load;
  std::map<std::string, std::optional<DataFiles>> replay_supply;  ///< The key is an asset's name.
};

/// Returns a scenario's keys `calibration`, `weather` and `grid`. Leaving them all out gives ERCOT in 2013.
std::vector<yaml::Field> world_fields(WorldSpec& world, WorldFiles& files);

/// Binds the section `energy_prices`, which a variant may overlay.
yaml::Binding describe(EnergyPriceRules& rules);

/// Reads the files into `world`, and returns their names. It checks them and the scripted stresses against
/// `terms`, which runs from the first day of the first term to the last day of the last. Errors and warnings
/// name places in `scenario`, the map from which `world_fields` were read.
std::vector<std::string> load_world(WorldSpec& world, const WorldFiles& files, Term terms,
                                    const Node& scenario, std::vector<std::string>& warnings);

}  // namespace ersim
