#pragma once

#include <cstddef>
#include <vector>

#include "models/bidding/strategy.hpp"
#include "models/core/random.hpp"

namespace ersim {

/// A learner picks each target price of a stack in proportion to its propensity.
using Propensities = std::vector<double>;

Propensities even_propensities(const RothErevSettings& settings);
/// Returns a target price as a share of the marginal price when all offer at cost.
double target_share(const RothErevSettings& settings, std::size_t target);
std::size_t choose_target(const Propensities& propensities, Stream& stream);
/// `reward` is profit as a share of the potential profit, so it is about 0 to 1 for a QSE of any size.
void reinforce(Propensities& propensities, const RothErevSettings& settings, std::size_t chosen,
               double reward);

}  // namespace ersim
