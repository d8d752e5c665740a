#pragma once

#include <span>

#include "models/bidding/stack_sample.hpp"

namespace ersim {

/// Gives every QSE its plan for one stack, which is solved on `samples` and evaluated on `held_out`.
/// docs/bidding.md gives the equations.
void solve_stack(StackBeliefs& stack, std::span<const Strategy> strategies, std::span<StackSample> samples,
                 std::span<StackSample> held_out);

}  // namespace ersim
