#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "models/bidding/beliefs.hpp"
#include "models/bidding/rival_stack.hpp"

namespace ersim {

/// This is a valid competitive offer in a sampled auction.
struct SampledOffer {
  std::size_t qse = 0;
  double break_even = 0;
  double paid_share = 1;
  double mw = 0;
  double least_mw = 0;
  double price = 0;
};

/// This is one stack of one sampled market, as the bidders of one kind of resource see it.
struct StackSample {
  PathKey key;  ///< It keys the random draws that belong to this sample.
  StackDemand demand;
  ProcurementLimits limits;
  std::vector<SampledOffer> offers;  ///< They are in rising break-even price.
  std::size_t kind = unnamed_kind;   ///< The offers are of this kind.
  /// These keep their prices, and are in rising price. They are of other kinds, or want no price.
  std::vector<StackOffer> fixed_offers;
};

/// Returns the limits that one kind of resource meets in a stack.
ProcurementLimits limits_of(const StackDemand& demand, const AuctionRules& auction, std::size_t kind);

/// Returns the fixed offers of other kinds.
std::vector<OtherKindOffer> other_kinds_in(const StackSample& sample);

/// Draws each learner's target from its initial propensities. The other QSEs get 0.
std::vector<std::size_t> draw_targets(const StackBeliefs& stack, Stream stream);

/// Sets each offer's price by its QSE's present plan. Offers from a file keep theirs.
void set_prices(StackSample& sample, const StackBeliefs& stack, std::span<const Strategy> strategies,
                std::span<const std::size_t> targets);

}  // namespace ersim
