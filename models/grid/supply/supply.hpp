#pragma once

#include <tuple>

#include "models/grid/supply/imports.hpp"
#include "models/grid/supply/thermal_units.hpp"
#include "models/grid/supply/wind.hpp"

namespace ersim {

/// Supply is the sum of these assets. Add a new one at the end, since the order of a sum sets its rounding.
/// An asset is a struct of its parameters, with:
/// - a static `name`, which its replay, its section of a calibration and its flag of `calibrate` go by;
/// - `draw_mw(const SupplyConditions&) const`, which returns its MW in each hour of the term;
/// - a member `fitted`, only if `ersim calibrate` fits it.
using Supply = std::tuple<ThermalUnits, Wind, Imports>;

/// Calls `visit` with each asset of a `Supply`, in order.
void for_each_asset(auto& supply, auto visit) {
  std::apply([&](auto&... assets) { (visit(assets), ...); }, supply);
}

}  // namespace ersim
