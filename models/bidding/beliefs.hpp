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

/// One market that bidders think possible.
struct MarketSample {
  std::vector<CandidateOffer> prospects;  ///< Of every QSE, self-provision included.
  AuctionDemand demand;
};

/// Gives the same market for the same index, from streams that no path uses. Bidders know how markets are
/// drawn and their own costs, and nothing else: whatever differs between samples is a surprise to them.
using MarketSampler = std::function<MarketSample(std::size_t index)>;

struct BeliefSettings {
  int samples = 600;  ///< Markets to solve on. Half as many again are drawn to measure the result.
  std::uint64_t seed = 0;
};

/// How a QSE prices its offers in one lot.
struct QsePlan {
  PriceSchedule schedule;
  std::optional<PortfolioBelief> portfolio;  ///< With market power, this replaces the schedule.
  Propensities practised;                    ///< Of a learner.
  /// With market power, this replaces the lot's `measured`.
  std::optional<PortfolioBelief> measured_portfolio;
};

/// A lot is one auction in one time period.
struct LotBeliefs {
  std::string period;
  double hours = 0;
  double price_cap = 0;
  double at_cost_price = 0;  ///< The mean clearing price if all offered at cost, whatever the pricing.
  std::vector<QsePlan> qses;
  /// What all the plans really leave for one offer, on markets that no plan was solved on.
  PriceBelief measured;

  /// In whole cents, for a QSE's offers in rising break-even price. `target` is a learner's, else 0.
  std::vector<double> prices_for(std::size_t qse, std::span<const Unpriced> offers, double target) const;
  /// What a learner could hope to earn, in $/MW/h: the yardstick of its rewards.
  double margin_at_stake(const RothErevSettings& settings, double break_even) const;
};

/// What the bidders of one variant bring to one term. No path changes it.
struct Beliefs {
  std::vector<Strategy> strategies;  ///< By QSE.
  std::vector<LotBeliefs> lots;
  std::vector<std::size_t> first_lot_of_type;

  std::size_t lot_of(std::size_t type, std::size_t period) const { return first_lot_of_type[type] + period; }
};

/// Finds offers that are best responses to the marginal prices which those same offers bring about,
/// beside whatever the other strategies offer. `strategies` has one for each QSE.
Beliefs form_beliefs(const RuleSet& rules, const PeriodCalendar& calendar, std::vector<Strategy> strategies,
                     const MarketSampler& sampler, const BeliefSettings& settings = {});

}  // namespace ersim
