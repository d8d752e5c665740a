#include "models/bidding/stack_sample.hpp"

namespace ersim {

std::vector<std::size_t> draw_targets(const StackBeliefs& stack, Stream stream) {
  std::vector<std::size_t> targets;
  targets.reserve(stack.qses.size());
  for (const QsePlan& plan : stack.qses) targets.push_back(choose_target(plan.initial_propensities, stream));
  return targets;
}

void set_prices(StackSample& sample, const StackBeliefs& stack, std::span<const Strategy> strategies,
                std::span<const std::size_t> targets) {
  std::vector<std::vector<UnpricedOffer>> unpriced(strategies.size());
  for (auto& own : unpriced) own.reserve(2 * sample.offers.size() / strategies.size());
  for (const SampledOffer& offer : sample.offers) unpriced[offer.qse].push_back({offer.break_even, offer.mw});

  std::vector<std::vector<double>> prices;
  for (std::size_t qse = 0; qse < strategies.size(); ++qse) {
    const bool learns = strategies[qse].kind == StrategyKind::roth_erev;
    const double share = learns ? target_share(strategies[qse].learning, targets[qse]) : 0;
    prices.push_back(stack.prices_for(qse, unpriced[qse], share * stack.at_cost_price));
  }
  std::vector<std::size_t> next(strategies.size());
  for (SampledOffer& offer : sample.offers) {
    if (strategies[offer.qse].kind == StrategyKind::from_file) continue;
    offer.price = prices[offer.qse][next[offer.qse]++];
  }
}

}  // namespace ersim
