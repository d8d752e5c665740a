#pragma once

#include <optional>

#include "io/formats/world/calibration_file.hpp"
#include "models/calendar/series.hpp"

namespace ersim {

// Series are hourly, except prices. Each fit refuses data that leave it too little to go on.

Climate fit_climate(const Series& temperature_f);

/// Hours far from the fit, such as those of a blackout or a hurricane, are left out of it.
SystemLoadModel fit_system_load(const Series& load_mw, const Series& temperature_f);

/// Without `capacity_mw`, each year's capacity is estimated from its highest output.
WindModel fit_wind(const Series& output_mw, const std::optional<Series>& capacity_mw,
                   const Series& temperature_f);

/// The real series that set reserves on the days of the prices. The models stand in for what they lack.
struct RealConditions {
  Series temperature_f;
  Series load_mw;
  std::optional<Series> wind_mw;
};

/// Real reserves are not public, so this matches distributions: the price that real intervals exceed some
/// share of the time goes with the reserves that the default fleet falls short of as often.
PiecewiseLinear fit_offer_stack(const Series& price_usd_per_mwh, const RealConditions& real,
                                const Calibration& fitted);

}  // namespace ersim
