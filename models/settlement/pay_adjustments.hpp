#pragma once

#include "models/settlement/steps.hpp"

namespace ersim {

/// Adds energy payments and claw-backs to the pools, which must hold the pay for delivered MW.
/// Throws UnknownPrice.
void adjust_pay(const SettlementContext& context);

}  // namespace ersim
