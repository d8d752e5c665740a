#include "models/bidding/roth_erev.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ersim {
namespace {

/// The first propensities add up to this many full rewards. The sum does not grow with the number of targets,
/// so neither does the time that a learner takes to start moving.
constexpr double initial_propensity_sum = 10;
/// Keeps every target possible, however long it has earned nothing.
constexpr double least_propensity = 1e-6;

}  // namespace

Propensities even_propensities(const RothErevSettings& settings) {
  return Propensities(static_cast<std::size_t>(settings.targets), initial_propensity_sum / settings.targets);
}

double target_share(const RothErevSettings& settings, std::size_t target) {
  return std::lerp(settings.lowest_target, settings.highest_target,
                   static_cast<double>(target) / (settings.targets - 1));
}

std::size_t choose_target(const Propensities& propensities, Stream& stream) {
  double rest = stream.uniform() * std::accumulate(propensities.begin(), propensities.end(), 0.0);
  std::size_t target = 0;
  while (target + 1 < propensities.size() && rest >= propensities[target]) rest -= propensities[target++];
  return target;
}

// This is Roth and Erev's own rule, with local experimentation. The variant that AMES uses grows every
// untried action by experimentation / (actions - 1) a round, which on a small grid outruns the profitable
// one.
void reinforce(Propensities& propensities, const RothErevSettings& settings, std::size_t chosen,
               double reward) {
  for (double& propensity : propensities) {
    propensity = std::max(least_propensity, propensity * (1 - settings.recency));
  }
  const double earned = std::max(0.0, reward);
  const double to_each_neighbour = earned * settings.experimentation / 2;
  propensities[chosen] += earned - 2 * to_each_neighbour;
  propensities[chosen == 0 ? chosen : chosen - 1] += to_each_neighbour;
  propensities[std::min(chosen + 1, propensities.size() - 1)] += to_each_neighbour;
}

}  // namespace ersim
