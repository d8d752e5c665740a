#include "analysis/calibration/calibrate.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fmt/core.h>

#include "analysis/calibration/fit.hpp"
#include "analysis/calibration/observations.hpp"
#include "io/formats/world/hourly_data.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

std::string origin(std::string_view part, const DataFiles& source, Term days) {
  std::string names;
  for (const std::string& file : source.files) {
    names += (names.empty() ? "" : ", ") + std::filesystem::path(file).filename().string();
  }
  return fmt::format("{} from {} ({})", part, names, iso(days));
}

/// The days on which load can be fitted.
Term shared_days(const RealConditions& real) {
  const Term load = real.load_mw.days();
  const Term weather = real.temperature_f.days();
  const Term both{std::max(load.first_day, weather.first_day), std::min(load.last_day, weather.last_day)};
  if (both.first_day <= both.last_day) return both;
  throw InputError(
      fmt::format("the load ({}) and the temperatures ({}) share no day", iso(load), iso(weather)));
}

/// Warns if `needed` lacks more than a few of the times of `series`. `warning` takes their percentage.
void warn_if_unmatched(const Series& series, const Series& needed, fmt::format_string<double> warning,
                       DataWarnings& warnings) {
  constexpr double few = 0.05;
  WeightedMean unmatched;
  for (std::size_t i = 0; i < series.values.size(); ++i) {
    if (!std::isnan(series.values[i])) unmatched.add(needed.at(series.time_of(i)) ? 0 : 1);
  }
  if (unmatched.value_or(0) > few) warnings.push_back(fmt::format(warning, 100 * unmatched.value_or(0)));
}

/// Empty unless the files have a column of installed capacity.
std::optional<Series> read_wind_capacity(DataFiles wind, DataWarnings& warnings) {
  wind.options.column.clear();
  try {
    DataWarnings repeated;
    return read_hourly(wind.files, Quantity::wind_capacity, wind.options, repeated);
  } catch (const InputError&) {
    warnings.push_back(wind.files.front() +
                       ": has no readable column of installed capacity, so that is estimated from each "
                       "year's highest output");
    return std::nullopt;
  }
}

}  // namespace

Calibration calibrate(const CalibrationRequest& request, DataWarnings& warnings) {
  const auto& [load, weather, wind, prices, gas_usd_per_mmbtu] = request;
  RealConditions real{read_stations(weather.files, weather.options, warnings),
                      read_hourly(load.files, Quantity::load, load.options, warnings)};
  const Term load_days = shared_days(real);
  warn_if_unmatched(real.load_mw, real.temperature_f,
                    "--load: {:.0f}% of its hours have no temperature, and are left out of the fit",
                    warnings);
  Calibration fitted;
  if (wind.files.empty() || prices.files.empty()) fitted = read_calibration(builtin_calibration_file);
  fitted.climate = fit_climate(real.temperature_f);
  fitted.load = fit_system_load(real.load_mw, real.temperature_f);
  fitted.fitted_to = {origin("weather", weather, real.temperature_f.days()), origin("load", load, load_days)};

  if (wind.files.empty()) {
    fitted.fitted_to.emplace_back("wind from the built-in calibration");
  } else {
    real.wind_mw = read_hourly(wind.files, Quantity::wind, wind.options, warnings);
    warn_if_unmatched(*real.wind_mw, real.temperature_f,
                      "--wind: {:.0f}% of its hours have no temperature, and are fitted with no loss in heat",
                      warnings);
    fitted.wind = fit_wind(*real.wind_mw, read_wind_capacity(wind, warnings), real.temperature_f);
    fitted.fitted_to.push_back(origin("wind", wind, real.wind_mw->days()));
  }

  if (prices.files.empty()) {
    fitted.fitted_to.emplace_back("offers from the built-in calibration");
  } else {
    const SeriesData data = read_series(prices, Quantity::price, warnings);
    warn_if_unmatched(data.series, real.load_mw,
                      "--prices: {:.0f}% of its hours have no real load, so the load model stands in",
                      warnings);
    fitted.offers = {fit_offer_stack(data.series, real, fitted), gas_usd_per_mmbtu};
    fitted.fitted_to.push_back(fmt::format("{}, with gas at ${:.2f}/MMBtu",
                                           origin("offers", prices, data.series.days()), gas_usd_per_mmbtu));
  }
  return fitted;
}

}  // namespace ersim
