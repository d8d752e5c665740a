#include <fmt/core.h>

#include "io/formats/world/calibration_file.hpp"
#include "io/formats/world/hourly_data.hpp"
#include "io/formats/world/world_input.hpp"

namespace ersim {
namespace {

void check_within(TimeSpan scripted, Term terms, const Node& list, std::size_t index) {
  if (!overlap(scripted, terms.span()).empty()) return;
  (index < list.children.size() ? list.children[index] : list)
      .fail("lies outside the simulated days, " + iso(terms));
}

template <class Scripted>
void check_all_within(const std::vector<Scripted>& scripts, Term terms, const Node& list) {
  for (std::size_t i = 0; i < scripts.size(); ++i) {
    check_within({scripts[i].start, scripts[i].start + scripts[i].length}, terms, list, i);
  }
}

std::optional<Series> load_replay(const std::optional<DataFiles>& replay, Quantity quantity, Term terms,
                                  const Node& node, WorldInput& world) {
  if (!replay) return std::nullopt;
  world.input_files.insert(world.input_files.end(), replay->files.begin(), replay->files.end());
  const Series hourly = read_hourly(replay->files, quantity, replay->options, world.warnings);
  return bridged_over(hourly, terms.span(), node.where, world.warnings);
}

void check_scripts(const WorldInput& world, Term terms, const Node& scenario) {
  for (std::size_t i = 0; i < world.weather.spells.size(); ++i) {
    const WeatherSpell& spell = world.weather.spells[i];
    check_within(Term{spell.first_day, spell.first_day + Days(spell.days - 1)}.span(), terms,
                 scenario.nearest("weather.spells"), i);
  }
  check_all_within(world.grid.outages, terms, scenario.nearest("grid.outages"));
  check_all_within(world.grid.alerts, terms, scenario.nearest("grid.alerts"));
}

void load_calibration(WorldInput& world) {
  world.input_files = {world.calibration == default_calibration ? builtin_calibration_file
                                                                : world.calibration};
  Calibration calibration = read_calibration(world.input_files.front());
  world.weather.climate = calibration.climate;
  world.grid.load = std::move(calibration.load);
  world.grid.wind = calibration.wind;
  world.grid.offers = std::move(calibration.offers);
}

/// A scenario often inherits `warmer_by_f` from the one that it extends, and its author does not see it.
void warn_about_replays(WorldInput& world, Term terms, const Node& scenario) {
  const auto warn = [&](const char* key, const std::string& note) {
    world.warnings.push_back(message_at(scenario.nearest(key).where, note));
  };
  const Day year_before = terms.first_day - Days(365);
  if (world.weather.replay_f && world.weather.replay_f->start > start_of(year_before)) {
    warn("weather.replay",
         fmt::format("baselines read weather from {}; it is generated until the file begins",
                     iso(year_before)));
  }
  const double warmer_by_f = world.weather.warmer_by_f;
  if (warmer_by_f == 0) return;
  if (world.weather.replay_f) {
    warn("weather.replay",
         fmt::format("weather.warmer_by_f adds {} F to these temperatures; set it to 0 for the real ones",
                     warmer_by_f));
  }
  if (world.grid.replay_load_mw) {
    warn("grid.replay.load",
         fmt::format("weather.warmer_by_f ({}) does not move a replayed load; grid.load_factor does",
                     warmer_by_f));
  }
}

}  // namespace

void load_world(WorldInput& world, Term terms, const Node& scenario) {
  check_scripts(world, terms, scenario);
  load_calibration(world);
  world.weather.replay_f = load_replay(world.replay_temperature, Quantity::temperature, terms,
                                       scenario.nearest("weather.replay"), world);
  world.grid.replay_load_mw =
      load_replay(world.replay_load, Quantity::load, terms, scenario.nearest("grid.replay.load"), world);
  world.grid.replay_wind_mw =
      load_replay(world.replay_wind, Quantity::wind, terms, scenario.nearest("grid.replay.wind"), world);
  warn_about_replays(world, terms, scenario);
}

}  // namespace ersim
