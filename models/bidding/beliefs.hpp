#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "models/bidding/candidate_offer.hpp"
#include "models/bidding/portfolio_belief.hpp"
#include "models/bidding/roth_erev.hpp"
#include "models/bidding/strategy.hpp"

namespace ersim {

/// A sample is one market that bidders think possible.
struct MarketSample {
  std::vector<CandidateOffer> candidates;  ///< It holds every QSE's offers, self-provision included.
  AuctionDemand demand;
};

/// A sampler gives the same market for the same index, from streams that no path uses. Bidders know only how
/// markets are drawn and their own costs, so they cannot foresee whatever differs between samples.
using MarketSampler = std::function<MarketSample(std::size_t index)>;

struct BeliefSettings {
  int samples = 600;  ///< The solver uses this many markets, and half as many again to measure its result.
  std::uint64_t seed = 0;
};

/// A plan says how one QSE prices its offers in one stack.
struct QsePlan {
  PriceSchedule schedule;
  std::optional<PortfolioBelief> portfolio;  ///< With market power, this replaces the schedule.
  Propensities
      initial_propensities;  ///< A learner starts each path with these, as its practice auctions left them.
                             /// With market power, this replaces the stack's `held_out_belief`.
  std::optional<PortfolioBelief> held_out_portfolio;
};

/// These are the bidders' beliefs about one stack, which is one auction in one time period. A kind of
/// resource that the auction treats apart has beliefs of its own.
struct StackBeliefs {
  std::string period;
  double hours = 0;
  double price_cap = 0;
  /// This is the mean clearing price if all offer at cost, whatever the pricing rule.
  double at_cost_price = 0;
  /// This is the mean clearing price that awards are paid, which is 0 as bid. Other kinds may set it above
  /// the cap on these offers.
  double mean_clearing_price = 0;
  std::vector<QsePlan> qses;
  /// This is what one offer really faces under all the plans, in markets that no plan was solved on.
  PriceBelief held_out_belief;

  /// Returns prices in whole cents for a QSE's offers, which must be in rising break-even price. `target` is
  /// a learner's target price, and 0 for any other QSE.
  std::vector<double> prices_for(std::size_t qse, std::span<const UnpricedOffer> offers, double target) const;
  /// Returns the most that a learner could hope to earn, in $/MW/h. Its rewards are shares of this.
  double potential_margin(const RothErevSettings& settings, double break_even) const;
};

/// These are the beliefs that one variant's bidders bring to one term. No path changes them.
struct Beliefs {
  std::vector<Strategy> strategies;  ///< Each QSE has one.
  std::vector<StackBeliefs> stacks;
  std::vector<std::size_t> first_stack_of_type;

  /// A kind that is treated apart has its stacks here, in place of those that its type shares.
  struct KindStacks {
    Tag kind;
    std::size_t first_shared_stack = 0;
    std::size_t first_stack = 0;
  };
  std::vector<KindStacks> kinds;

  std::size_t stack_of(std::size_t type, std::size_t period, Tag kind) const {
    const std::size_t shared = first_stack_of_type[type];
    for (const KindStacks& own : kinds) {
      if (own.kind.hash == kind.hash && own.first_shared_stack == shared) return own.first_stack + period;
    }
    return shared + period;
  }
};

/// Finds offers that are best responses to the marginal prices that they themselves bring about, given what
/// the other strategies offer. `strategies` has one entry for each QSE.
Beliefs form_beliefs(const RuleSet& rules, const PeriodCalendar& calendar, std::vector<Strategy> strategies,
                     const MarketSampler& sampler, const BeliefSettings& settings = {});

}  // namespace ersim
