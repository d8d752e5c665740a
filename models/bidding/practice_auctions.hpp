#pragma once

#include <span>

#include "models/bidding/stack_sample.hpp"

namespace ersim {

/// Clears the samples in turn, as the practice auctions numbered from `first` up to but not including `end`.
/// A learner stops learning once it has had its own `practice_auctions`.
void hold_practice_auctions(StackBeliefs& stack, std::span<const Strategy> strategies,
                            std::span<StackSample> samples, int first, int end);

}  // namespace ersim
