#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "models/grid/trigger.hpp"

namespace ersim::test {

inline constexpr Day grid_day = make_day(2013, 8, 7);
inline constexpr double ample_mw = 20'000;

/// The day has 60,000 MW of load, the given margins from midnight, and ample ones after. Offers are $30, and
/// the price climbs from 3,300 MW of reserves to a cap of $5,030 at 2,300: it is 30 + 5,000 * ((3,300 - MW) /
/// 1,000)^2.
struct TinyGrid {
  GridModel model;
  GridWorld world{{grid_day, grid_day}, Term{grid_day, grid_day}.span(), std::vector<double>(24, 60'000)};
  EnergyPriceRules prices{.offer_cap_usd_per_mwh = 5030};
  RuleSet rules;
  DispatchRules dispatch;

  explicit TinyGrid(std::vector<double> margins_mw, GridSpec spec = {.operations = {.recall_outlook = {}}})
      : model(with_round_prices(std::move(spec)), std::make_shared<Timeline>(Term{grid_day, grid_day})) {
    margins_mw.resize(96, ample_mw);
    world.margins = Margins(margins_mw);
    world.offers.points = {{0, 30}};
  }

  static GridSpec with_round_prices(GridSpec spec) {
    spec.scarcity = {3300, 2300};
    spec.gas_usd_per_mmbtu = 3;
    return spec;
  }

  /// ERS of `ers_mw` answers EEA2 at once, and snaps back for one interval after recall.
  GridOperator run(double ers_mw = 0, double snapback_mw = 0) const {
    GridOperator grid(model, world, rules, prices);
    const Trigger trigger(dispatch, grid, {});
    bool deployed = false;
    while (const auto time = grid.next_interval_to_open()) {
      grid.open_interval(*time);
      const bool recalled = deployed && trigger.signal().can_recall;
      deployed = ers_mw > 0 && !recalled && (deployed || trigger.signal().calls);
      grid.close_interval(deployed ? ErsRelief{ers_mw, true} : ErsRelief{recalled ? -snapback_mw : 0});
    }
    return grid;
  }
};

}  // namespace ersim::test
