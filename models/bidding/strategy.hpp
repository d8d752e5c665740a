#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/core/random.hpp"

namespace ersim {

enum class StrategyKind {
  at_cost,        ///< It asks the break-even price.
  markup,         ///< It asks a fixed share above the break-even price.
  best_response,  ///< It asks the price with the greatest expected profit.
  roth_erev,      ///< It asks a target price that it learns from profit.
  from_file,      ///< It makes the user's own offers.
};

/// The user states this lognormal belief about the marginal price, right or wrong.
struct StatedBelief {
  double median_price = 16;  ///< The unit is $/MW/h.
  double log_deviation = 0.2;
};

/// A learner picks a target price for each auction and time period, and offers each resource at the target
/// or at its break-even price, whichever is higher.
struct RothErevSettings {
  int targets = 11;
  double lowest_target = 0.4;  ///< Targets are shares of the marginal price when all offer at cost.
  double highest_target = 1.4;
  double recency = 0.02;         ///< This share of every propensity is forgotten each term.
  double experimentation = 0.1;  ///< This share of a reward goes to the neighbouring targets.
  int practice_auctions = 2000;  ///< They are held before any path begins.
};

/// This is one row of a user's offers file. An empty name stands for all, and the more specific row wins.
struct OwnOffer {
  std::string resource;
  std::string period;
  double price = 0;          ///< The unit is $/MW/h.
  std::optional<double> mw;  ///< It replaces the candidate's MW. With 0 the resource stays out.
  std::optional<double> projected_sites;
  bool at_least_cost = false;  ///< If set, the resource asks its break-even price whenever that is higher.
  int line = 0;                ///< The row stands on this line of its file.
  Tag resource_tag = resource;
};

/// A strategy says how one QSE prices its offers. Each kind reads only its own fields.
struct Strategy {
  StrategyKind kind = StrategyKind::best_response;
  double markup = 0.15;

  /// If set, the QSE prices its whole portfolio together, and gives up marginal awards to raise what the rest
  /// earn. Otherwise each resource's owner sets its own price.
  bool market_power = false;
  std::optional<StatedBelief> stated_belief;  ///< It replaces the self-consistent belief.

  RothErevSettings learning;

  std::string offers_file;       ///< The path is in the form that `read_bytes` opens.
  std::vector<OwnOffer> offers;  ///< What no row covers is not offered.
};

inline bool has_market_power(const Strategy& strategy) {
  return strategy.kind == StrategyKind::best_response && strategy.market_power && !strategy.stated_belief;
}

/// Owners who best respond one resource at a time all face the same problem, and so share its answer.
inline bool follows_common_schedule(const Strategy& strategy) {
  return strategy.kind == StrategyKind::best_response && !strategy.market_power && !strategy.stated_belief;
}

/// Returns the row that covers a resource in a time period, or null if none does or the strategy has no file.
const OwnOffer* own_offer_for(const Strategy& strategy, Tag resource, std::string_view period);

}  // namespace ersim
