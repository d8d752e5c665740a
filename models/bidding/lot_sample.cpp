#include "models/bidding/lot_sample.hpp"

namespace ersim {

std::vector<std::size_t> draw_targets(const LotBeliefs& lot, Stream stream) {
  std::vector<std::size_t> targets;
  targets.reserve(lot.qses.size());
  for (const QsePlan& plan : lot.qses) targets.push_back(choose_target(plan.practised, stream));
  return targets;
}

void price_entrants(LotSample& sample, const LotBeliefs& lot, std::span<const Strategy> strategies,
                    std::span<const std::size_t> targets) {
  std::vector<std::vector<Unpriced>> offers(strategies.size());
  for (auto& own : offers) own.reserve(2 * sample.entrants.size() / strategies.size());
  for (const SampledOffer& entrant : sample.entrants)
    offers[entrant.qse].push_back({entrant.break_even, entrant.mw});

  std::vector<std::vector<double>> prices;
  for (std::size_t qse = 0; qse < strategies.size(); ++qse) {
    const bool learns = strategies[qse].kind == StrategyKind::roth_erev;
    const double share = learns ? target_share(strategies[qse].learning, targets[qse]) : 0;
    prices.push_back(lot.prices_for(qse, offers[qse], share * lot.at_cost_price));
  }
  std::vector<std::size_t> next(strategies.size());
  for (SampledOffer& entrant : sample.entrants) {
    if (strategies[entrant.qse].kind == StrategyKind::from_file) continue;
    entrant.price = prices[entrant.qse][next[entrant.qse]++];
  }
}

}  // namespace ersim
