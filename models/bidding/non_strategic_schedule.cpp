#include "models/bidding/non_strategic_schedule.hpp"

#include <algorithm>
#include <boost/math/distributions/normal.hpp>
#include <cmath>
#include <utility>

#include "models/bidding/price_belief.hpp"

namespace ersim {
namespace {

constexpr int stated_outcomes = 1000;

PriceBelief belief_from(const StatedBelief& stated, double price_cap, bool clearing_price) {
  std::vector<MarginalPrices> outcomes;
  for (int i = 0; i < stated_outcomes; ++i) {
    const double deviations = quantile(boost::math::normal(), (i + 0.5) / stated_outcomes);
    const double price =
        std::min(price_cap, stated.median_price * std::exp(stated.log_deviation * deviations));
    outcomes.push_back({.cutoff = price, .floor = clearing_price ? price : 0});
  }
  return PriceBelief(std::move(outcomes));
}

}  // namespace

PriceSchedule non_strategic_schedule(const Strategy& strategy, const std::vector<double>& break_evens,
                                     bool clearing_price) {
  const double price_cap = break_evens.back();
  if (strategy.kind == StrategyKind::markup) return {{0, price_cap}, {0, price_cap * (1 + strategy.markup)}};
  if (strategy.kind == StrategyKind::best_response && strategy.stated_belief) {
    return belief_from(*strategy.stated_belief, price_cap, clearing_price).best_prices(break_evens);
  }
  return {break_evens, break_evens};
}

}  // namespace ersim
