#include "models/bidding/practice_auctions.hpp"

#include <algorithm>
#include <cmath>

namespace ersim {
namespace {

/// Returns each QSE's expected profit, in $/h.
std::vector<double> profits_from_clearing(const StackSample& sample, Stream ties) {
  std::vector<StackOffer> stack;
  stack.reserve(sample.offers.size());
  for (const SampledOffer& offer : sample.offers) {
    stack.push_back(
        {to_cents(offer.price), to_kw(offer.mw), to_kw(offer.least_mw), ties(), stack.size(), sample.kind});
  }
  for (StackOffer offer : sample.fixed_offers) {
    offer.tie_break = ties();
    offer.id = stack.size();
    stack.push_back(offer);
  }
  sort_stack(stack);
  if (std::isfinite(sample.limits.shrink_to_mw)) shrink_stack(stack, to_kw(sample.limits.shrink_to_mw));
  const StackResult result = clear_stack(stack, sample.demand);

  std::vector<double> profits;
  for (const StackOffer& cleared : stack) {
    if (cleared.id >= sample.offers.size()) continue;
    const SampledOffer& offer = sample.offers[cleared.id];
    const double price = price_paid(cleared, sample.demand, result);
    if (profits.size() <= offer.qse) profits.resize(offer.qse + 1);
    profits[offer.qse] += from_kw(cleared.awarded_kw) * offer.paid_share * (price - offer.break_even);
  }
  return profits;
}

}  // namespace

void hold_practice_auctions(StackBeliefs& stack, std::span<const Strategy> strategies,
                            std::span<StackSample> samples, int first, int end) {
  for (int round = first; round < end; ++round) {
    StackSample& sample = samples[static_cast<std::size_t>(round) % samples.size()];
    const auto targets = draw_targets(stack, Stream(sample.key, stack.period, "practice target", round));
    set_prices(sample, stack, strategies, targets);
    const auto profits =
        profits_from_clearing(sample, Stream(sample.key, stack.period, "practice ties", round));

    std::vector<double> potential_profits(strategies.size());
    for (const SampledOffer& offer : sample.offers) {
      potential_profits[offer.qse] +=
          offer.mw * std::max(0.0, offer.paid_share) *
          stack.potential_margin(strategies[offer.qse].learning, offer.break_even);
    }
    for (std::size_t qse = 0; qse < strategies.size(); ++qse) {
      const RothErevSettings& settings = strategies[qse].learning;
      const bool learns =
          strategies[qse].kind == StrategyKind::roth_erev && round < settings.practice_auctions;
      if (!learns || potential_profits[qse] <= 0) continue;
      reinforce(stack.qses[qse].initial_propensities, settings, targets[qse],
                profits[qse] / potential_profits[qse]);
    }
  }
}

}  // namespace ersim
