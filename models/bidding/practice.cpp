#include "models/bidding/practice.hpp"

#include <cmath>

namespace ersim {
namespace {

/// Each QSE's expected profit, in $/h.
std::vector<double> profits_from_clearing(const LotSample& sample, Stream ties) {
  std::vector<StackOffer> stack;
  stack.reserve(sample.entrants.size());
  for (const SampledOffer& entrant : sample.entrants) {
    stack.push_back(
        {to_cents(entrant.price), to_kw(entrant.mw), to_kw(entrant.least_mw), ties(), stack.size()});
  }
  sort_stack(stack);
  if (std::isfinite(sample.appetite.shrink_to_mw)) shrink_stack(stack, to_kw(sample.appetite.shrink_to_mw));
  const StackResult result = clear_stack(stack, sample.demand);

  std::vector<double> profits;
  for (const StackOffer& offer : stack) {
    const SampledOffer& entrant = sample.entrants[offer.id];
    const double price =
        sample.appetite.clearing_price ? from_cents(result.highest_price_cents) : entrant.price;
    if (profits.size() <= entrant.qse) profits.resize(entrant.qse + 1);
    profits[entrant.qse] += from_kw(offer.awarded_kw) * entrant.paid_share * (price - entrant.break_even);
  }
  return profits;
}

}  // namespace

void practise(LotBeliefs& lot, std::span<const Strategy> strategies, std::span<LotSample> samples, int first,
              int end) {
  for (int round = first; round < end; ++round) {
    LotSample& sample = samples[static_cast<std::size_t>(round) % samples.size()];
    const auto targets = draw_targets(lot, Stream(sample.key, lot.period, "practice target", round));
    price_entrants(sample, lot, strategies, targets);
    const auto profits =
        profits_from_clearing(sample, Stream(sample.key, lot.period, "practice ties", round));

    std::vector<double> stakes(strategies.size());
    for (const SampledOffer& entrant : sample.entrants) {
      stakes[entrant.qse] += entrant.mw * entrant.paid_share *
                             lot.margin_at_stake(strategies[entrant.qse].learning, entrant.break_even);
    }
    for (std::size_t qse = 0; qse < strategies.size(); ++qse) {
      const RothErevSettings& settings = strategies[qse].learning;
      const bool learns =
          strategies[qse].kind == StrategyKind::roth_erev && round < settings.practice_auctions;
      if (!learns || stakes[qse] <= 0) continue;
      reinforce(lot.qses[qse].practised, settings, targets[qse], profits[qse] / stakes[qse]);
    }
  }
}

}  // namespace ersim
