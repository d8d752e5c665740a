#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "models/bidding/beliefs.hpp"
#include "models/bidding/rival_stack.hpp"

namespace ersim {

/// An offer that the auction would consider.
struct SampledOffer {
  std::size_t qse = 0;
  double break_even = 0;
  double paid_share = 1;
  double mw = 0;
  double least_mw = 0;
  double price = 0;
};

/// One lot of one sampled market.
struct LotSample {
  PathKey key;  ///< For the draws that belong to this sample.
  StackDemand demand;
  ProcurementLimits appetite;
  std::vector<SampledOffer> entrants;  ///< In rising break-even price.
};

/// Each learner's target, drawn as it has practised, and 0 for the other QSEs.
std::vector<std::size_t> draw_targets(const LotBeliefs& lot, Stream stream);

/// Sets each entrant's price as its QSE now plans to. Offers from a file keep theirs.
void price_entrants(LotSample& sample, const LotBeliefs& lot, std::span<const Strategy> strategies,
                    std::span<const std::size_t> targets);

/// The indices of the entrants that `wanted` picks, in rising price.
template <class Wanted>
std::vector<std::size_t> by_price(const LotSample& sample, Wanted wanted) {
  std::vector<std::size_t> order;
  for (std::size_t i = 0; i < sample.entrants.size(); ++i) {
    if (wanted(sample.entrants[i])) order.push_back(i);
  }
  const auto cheaper = [&](std::size_t a, std::size_t b) {
    return sample.entrants[a].price < sample.entrants[b].price;
  };
  if (!std::is_sorted(order.begin(), order.end(), cheaper))
    std::stable_sort(order.begin(), order.end(), cheaper);
  return order;
}

/// The stack of the entrants in `order`, but for those that `left_out` picks.
template <class LeftOut>
RivalStack stack_without(const LotSample& sample, const std::vector<std::size_t>& order, LeftOut left_out) {
  std::vector<RivalOffer> rivals;
  rivals.reserve(order.size());
  for (const std::size_t i : order) {
    const SampledOffer& entrant = sample.entrants[i];
    if (!left_out(entrant)) rivals.push_back({entrant.price, entrant.mw});
  }
  return {rivals, sample.appetite};
}

/// The entrant that holds a random MW of those that `wanted` picks. Null if there is none.
template <class Wanted>
const SampledOffer* typical_entrant(const LotSample& sample, Wanted wanted) {
  double total_mw = 0;
  for (const SampledOffer& entrant : sample.entrants) total_mw += wanted(entrant) ? entrant.mw : 0;
  double rest_mw = total_mw * Stream(sample.key, "bidders", "typical entrant").uniform();
  for (const SampledOffer& entrant : sample.entrants) {
    if (!wanted(entrant)) continue;
    rest_mw -= entrant.mw;
    if (rest_mw <= 0) return &entrant;
  }
  return nullptr;
}

}  // namespace ersim
