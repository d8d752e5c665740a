#include "analysis/calibration/calibrate.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

#include "analysis/calibration/fit.hpp"
#include "io/formats/world/hourly_data.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

void for_each_fitted_asset(Supply& supply, auto visit) {
  for_each_asset(supply, [&](auto& asset) {
    if constexpr (requires { asset.fitted; }) visit(asset);
  });
}

/// Returns the days on which load can be fitted.
Term shared_days(Term load, Term weather) {
  const Term both{std::max(load.first_day, weather.first_day), std::min(load.last_day, weather.last_day)};
  if (both.first_day <= both.last_day) return both;
  throw InputError(
      fmt::format("the load ({}) and the temperatures ({}) share no day", iso(load), iso(weather)));
}

/// Warns if `needed` lacks more than a few of the times of `series`, which was given as `--flag`.
void warn_if_unmatched(const std::string& flag, const Series& series, const Series& needed, const char* lack,
                       DataWarnings& warnings) {
  constexpr double few = 0.05;
  WeightedMean unmatched;
  for (std::size_t i = 0; i < series.values.size(); ++i) {
    if (!std::isnan(series.values[i])) unmatched.add(needed.at(series.time_of(i)) ? 0 : 1);
  }
  if (const double share = unmatched.value_or(0); share > few)
    warnings.push_back(fmt::format("--{}: {:.0f}% of its hours have no {}", flag, 100 * share, lack));
}

// Each of these two fits one part of a world that replays real weather and load, and returns its line of
// `fitted_to`.

std::string calibrate_asset(auto& asset, const CalibrationRequest& request, WorldSpec& world,
                            DataWarnings& warnings) {
  const std::string name = asset.name;
  const DataFiles& source = request.output.at(name);
  if (source.files.empty()) return name + " from the built-in calibration";
  const Series output_mw = read_hourly(source, output_of(name), warnings);
  const Series& temperature_f = *world.weather.replay_f;
  warn_if_unmatched(name, output_mw, temperature_f, "temperature, and are fitted with no loss in heat",
                    warnings);
  fit_asset(asset, {output_mw, read_installed_mw(source, name, warnings), temperature_f});
  world.grid.replay_supply_mw[name] = output_mw;
  return fitted_to_line(name, source.files, output_mw.days());
}

std::string calibrate_offers(const CalibrationRequest& request, WorldSpec& world, DataWarnings& warnings) {
  if (request.prices.files.empty()) return "offers from the built-in calibration";
  const Series prices = read_series(request.prices, Quantity::price, warnings).series;
  warn_if_unmatched("prices", prices, *world.grid.replay_load_mw, "real load, so the load model stands in",
                    warnings);
  world.grid.offers = {fit_offer_stack(prices, world), request.gas_usd_per_mmbtu};
  return fitted_to_line("offers", request.prices.files, prices.days()) +
         fmt::format(", with gas at ${:.2f}/MMBtu", request.gas_usd_per_mmbtu);
}

}  // namespace

std::vector<std::string> fitted_asset_names() {
  std::vector<std::string> names;
  Supply supply;
  for_each_fitted_asset(supply, [&](const auto& asset) { names.emplace_back(asset.name); });
  return names;
}

Calibration calibrate(const CalibrationRequest& request, DataWarnings& warnings) {
  WorldSpec world = read_calibration(builtin_calibration_file).world;
  const Series& temperature_f = world.weather.replay_f.emplace(read_stations(request.weather, warnings));
  const Series& load_mw =
      world.grid.replay_load_mw.emplace(read_hourly(request.load, Quantity::load, warnings));
  std::vector<std::string> fitted_to{
      fitted_to_line("weather", request.weather.files, temperature_f.days()),
      fitted_to_line("load", request.load.files, shared_days(load_mw.days(), temperature_f.days()))};
  warn_if_unmatched("load", load_mw, temperature_f, "temperature, and are left out of the fit", warnings);
  world.weather.climate = fit_climate(temperature_f);
  world.grid.load = fit_system_load(load_mw, temperature_f);
  for_each_fitted_asset(world.grid.supply, [&](auto& asset) {
    fitted_to.push_back(calibrate_asset(asset, request, world, warnings));
  });
  fitted_to.push_back(calibrate_offers(request, world, warnings));
  return {fitted_to, world};
}

}  // namespace ersim
