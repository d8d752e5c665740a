#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/core/random.hpp"

namespace ersim {

enum class StrategyKind {
  at_cost,        ///< The break-even price.
  markup,         ///< A fixed share above it.
  best_response,  ///< The price with the greatest expected profit.
  roth_erev,      ///< A target price, learned from profit.
  from_file,      ///< The user's own offers.
};

/// A lognormal belief about the marginal price that the user states, right or wrong.
struct StatedBelief {
  double median_price = 16;  ///< $/MW/h
  double log_deviation = 0.2;
};

/// A learner picks a target price for each auction and time period, and offers each resource at the target
/// or at its break-even price, whichever is higher.
struct RothErevSettings {
  int targets = 11;
  double lowest_target = 0.4;  ///< As a share of the marginal price when all offer at cost.
  double highest_target = 1.4;
  double recency = 0.02;         ///< The share of every propensity that is forgotten each term.
  double experimentation = 0.1;  ///< The share of a reward that goes to the neighbouring targets.
  int practice_auctions = 2000;  ///< Held before any path begins.
};

/// One row of a user's offers. An empty name stands for all, and a row that names more wins.
struct OwnOffer {
  std::string resource;
  std::string period;
  double price = 0;          ///< $/MW/h
  std::optional<double> mw;  ///< Replaces the prospect's. 0 stays out.
  std::optional<double> projected_sites;
  bool at_least_cost = false;  ///< Asks the break-even price instead, in a term when that is higher.
  int line = 0;                ///< In its file.
  Tag resource_tag = resource;
};

/// How one QSE prices its offers. Each kind reads only its own fields.
struct Strategy {
  StrategyKind kind = StrategyKind::best_response;
  double markup = 0.15;

  /// Prices the whole portfolio together, and so gives up awards at the margin to raise what the rest earn.
  /// Otherwise each resource's owner sets its own price.
  bool market_power = false;
  std::optional<StatedBelief> stated_belief;  ///< Replaces the self-consistent belief.

  RothErevSettings learning;

  std::string offers_file;       ///< As `read_bytes` opens it.
  std::vector<OwnOffer> offers;  ///< What no row covers is not offered.
};

inline bool has_market_power(const Strategy& strategy) {
  return strategy.kind == StrategyKind::best_response && strategy.market_power && !strategy.stated_belief;
}

/// Owners who best respond one resource at a time all face the same problem, and so share its answer.
inline bool follows_common_schedule(const Strategy& strategy) {
  return strategy.kind == StrategyKind::best_response && !strategy.market_power && !strategy.stated_belief;
}

/// The row that covers a resource in a time period. Null if there is none, or the strategy has no file.
const OwnOffer* own_offer_for(const Strategy& strategy, Tag resource, std::string_view period);

}  // namespace ersim
