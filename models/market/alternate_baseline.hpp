#pragma once

#include "models/market/market.hpp"

namespace ersim {

/// Puts the population's loads that the rules bar from the alternate baseline on a default one.
/// A load keeps its baseline from term to term, so it goes by the type that it offers in `first_term`.
void apply_alternate_baseline_test(Market& market, Term first_term);

}  // namespace ersim
