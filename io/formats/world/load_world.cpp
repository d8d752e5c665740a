#include <fmt/core.h>

#include "io/formats/world/calibration_file.hpp"
#include "io/formats/world/hourly_data.hpp"
#include "io/formats/world/world_format.hpp"

namespace ersim {
namespace {

template <class Scripted>
void check_within(const std::vector<Scripted>& scripts, Term terms, const Node& list) {
  for (std::size_t i = 0; i < scripts.size(); ++i) {
    if (!overlap(scripts[i].span(), terms.span()).empty()) continue;
    (i < list.children.size() ? list.children[i] : list)
        .fail("lies outside the simulated days, " + iso(terms));
  }
}

/// A scenario often inherits `warmer_by_f` from the one that it extends, and its author does not see it.
void warn_about_replays(const WorldSpec& world, Term terms, const Node& scenario, DataWarnings& warnings) {
  const auto warn = [&](const char* key, fmt::string_view note, const auto& value) {
    warnings.push_back(message_at(scenario.nearest(key).where, fmt::format(fmt::runtime(note), value)));
  };
  const Day year_before = terms.first_day - Days(365);
  if (world.weather.replay_f && world.weather.replay_f->start > start_of(year_before)) {
    warn("weather.replay", "baselines read weather from {}; it is generated until the file begins",
         iso(year_before));
  }
  if (world.weather.warmer_by_f == 0) return;
  if (world.weather.replay_f) {
    warn("weather.replay",
         "weather.warmer_by_f adds {} F to these temperatures; set it to 0 for the real ones",
         world.weather.warmer_by_f);
  }
  if (world.grid.replay_load_mw) {
    warn("grid.replay.load", "weather.warmer_by_f ({}) does not move a replayed load; grid.load_factor does",
         world.weather.warmer_by_f);
  }
}

}  // namespace

std::vector<std::string> load_world(WorldSpec& world, const WorldFiles& files, Term terms,
                                    const Node& scenario, DataWarnings& warnings) {
  check_within(world.weather.spells, terms, scenario.nearest("weather.spells"));
  check_within(world.grid.outages, terms, scenario.nearest("grid.outages"));
  check_within(world.grid.alerts, terms, scenario.nearest("grid.alerts"));
  const bool is_builtin = files.calibration == default_calibration;
  std::vector<std::string> names{is_builtin ? builtin_calibration_file : files.calibration};
  world = read_calibration(names.front(), world).world;
  const auto read = [&](const DataFiles& source, Quantity quantity, const std::string& key) {
    names.insert(names.end(), source.files.begin(), source.files.end());
    return bridged_over(read_hourly(source, quantity, warnings), terms.span(), scenario.nearest(key).where,
                        warnings);
  };
  if (files.replay_weather)
    world.weather.replay_f = read(*files.replay_weather, Quantity::temperature, "weather.replay");
  if (files.replay_load)
    world.grid.replay_load_mw = read(*files.replay_load, Quantity::load, "grid.replay.load");
  for (const auto& [asset, source] : files.replay_supply)
    if (source) world.grid.replay_supply_mw[asset] = read(*source, output_of(asset), "grid.replay." + asset);
  warn_about_replays(world, terms, scenario, warnings);
  return names;
}

}  // namespace ersim
