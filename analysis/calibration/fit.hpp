#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "models/scenario/scenario.hpp"

namespace ersim {

// Series are hourly, except prices. Each fit refuses data that leave it too little to go on.

Climate fit_climate(const Series& temperature_f);

/// Hours far from the fit, such as those of a blackout or a hurricane, are left out of it.
SystemLoadModel fit_system_load(const Series& load_mw, const Series& temperature_f);

/// An asset is fitted to these real series.
struct AssetHistory {
  Series output_mw;
  std::optional<Series> installed_mw;  ///< If it is empty, the fit estimates capacity from the output.
  Series temperature_f;
};

/// Sets the asset's member `fitted`. Each asset that has one defines `fit_model` in a file of its own.
template <class Asset>
void fit_asset(Asset& asset, const AssetHistory& history) {
  void fit_model(Asset&, const AssetHistory&);  // The linker finds this overload in that file.
  fit_model(asset, history);
}

/// Real reserves are not public, so this matches distributions: the price that real intervals exceed some
/// share of the time goes with the reserves that `world` falls short of as often. `world` replays the real
/// series that are known for the days of the prices, and its models stand in for the rest.
PiecewiseLinear fit_offer_stack(const Series& price_usd_per_mwh, const WorldSpec& world);

// The rest are steps that the fits share.

/// Returns the memory whose correlations come nearest to those of `scores`, a series of mean 0 with NaN for
/// gaps. `slow` is given, and correlations are read out to the time over which it fades.
/// Each pair of scores counts by the weight of its later one; no weights means equal ones.
Persistence fit_persistence(std::span<const double> scores, double slow,
                            std::span<const double> weights = {});

// Below, `values` is indexed as the timeline's hours, and may have gaps.

/// Fails unless every calendar month has ten days' worth of hours with a value. `what` names the data.
void require_every_month(const Timeline& timeline, const std::vector<double>& values,
                         const std::string& what);

/// An hour of a month that has no values gets a mean of 0.
ByMonthAndHour means_by_month_and_hour(const Timeline& timeline, const std::vector<double>& values);

}  // namespace ersim
