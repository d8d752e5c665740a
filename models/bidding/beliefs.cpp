#include "models/bidding/beliefs.hpp"

#include <algorithm>
#include <utility>

#include "models/bidding/equilibrium.hpp"
#include "models/bidding/offers.hpp"

namespace ersim {
namespace {

Beliefs beliefs_at_cost(const RuleSet& rules, const PeriodCalendar& calendar,
                        std::vector<Strategy> strategies) {
  Beliefs beliefs{.strategies = std::move(strategies)};
  for (const AuctionRules& auction : rules.auctions) {
    for (std::size_t period = 0; period < rules.periods.size(); ++period) {
      beliefs.stacks.push_back({.period = rules.periods[period].name,
                                .hours = calendar.hours(period),
                                .price_cap = auction.price_cap,
                                .qses = std::vector<QsePlan>(beliefs.strategies.size())});
    }
  }
  for (const ServiceType& type : rules.types) {
    beliefs.first_stack_of_type.push_back(type.auction * rules.periods.size());
  }
  return beliefs;
}

/// Tells whether the auction ranked the offer against others, and did not refuse it as invalid.
bool competed(Rejection rejection) {
  return rejection == Rejection::none || rejection == Rejection::spending_limit ||
         rejection == Rejection::capacity_limit || rejection == Rejection::shrunk ||
         rejection == Rejection::shrunk_below_minimum;
}

ProcurementLimits limits_of(const StackDemand& demand, const AuctionRules& auction) {
  ProcurementLimits limits{.clearing_price = demand.pricing == Pricing::clearing_price,
                           .price_cap = auction.price_cap,
                           .mw = from_kw(demand.most_kw - demand.self_provided_kw),
                           .usd_per_hour = demand.hours > 0 ? demand.limit_usd / demand.hours : 0,
                           .self_provided_mw = from_kw(demand.self_provided_kw)};
  if (auction.shrinks_all && auction.most_mw && demand.most_kw >= to_kw(*auction.most_mw)) {
    limits.mw = ProcurementLimits::unlimited;
    limits.shrink_to_mw = std::max(from_kw(1), *auction.most_mw - limits.self_provided_mw);
  }
  return limits;
}

/// Clears a sampled market, to learn what demand the earlier auctions leave for `auction` and which offers
/// may enter it. Adds a sample to each time period that it buys.
void add_samples(std::vector<std::vector<StackSample>>& by_period, const Beliefs& beliefs,
                 std::size_t auction, const RuleSet& rules, const PeriodCalendar& calendar,
                 const MarketSample& market, PathKey key) {
  const std::vector<CandidateOffer> candidates = offers_of_all(beliefs, market.candidates, key);
  std::vector<Offer> offers;
  offers.reserve(candidates.size());
  for (const CandidateOffer& candidate : candidates) offers.push_back(candidate.offer);
  const AuctionResult result = hold_auctions(offers, rules, calendar, market.demand, key);

  for (const ClearedStack& stack : result.stacks) {
    if (stack.auction != auction) continue;
    StackSample sample{key, stack.demand, limits_of(stack.demand, rules.auctions[auction])};
    for (std::size_t i = 0; i < offers.size(); ++i) {
      const Offer& offer = offers[i];
      const ServiceType& type = rules.types[offer.type];
      if (offer.period != stack.period || type.auction != auction) continue;
      if (offer.self_provided || !competed(result.outcomes[i].rejection)) continue;
      const double least_mw = offer.may_prorate ? std::max(offer.least_mw, type.offers.minimum_mw) : offer.mw;
      const double break_even = std::min(candidates[i].break_even(), sample.limits.price_cap);
      sample.offers.push_back(
          {candidates[i].qse, break_even, candidates[i].paid_share, offer.mw, least_mw, offer.price});
    }
    std::ranges::stable_sort(sample.offers, {}, &SampledOffer::break_even);
    by_period[stack.period].push_back(std::move(sample));
  }
}

}  // namespace

std::vector<double> StackBeliefs::prices_for(std::size_t qse, std::span<const UnpricedOffer> offers,
                                             double target) const {
  const QsePlan& plan = qses[qse];
  std::vector<double> prices;
  if (plan.portfolio) {
    prices = plan.portfolio->best_prices(offers);
  } else {
    prices.reserve(offers.size());
    for (const UnpricedOffer& offer : offers)
      prices.push_back(std::max(target, plan.schedule.price_at(offer.break_even)));
  }
  for (double& price : prices) price = from_cents(to_cents(std::min(price, price_cap)));
  return prices;
}

double StackBeliefs::potential_margin(const RothErevSettings& settings, double break_even) const {
  return std::max(0.0,
                  std::min(price_cap, at_cost_price * std::max(1.0, settings.highest_target)) - break_even);
}

Beliefs form_beliefs(const RuleSet& rules, const PeriodCalendar& calendar, std::vector<Strategy> strategies,
                     const MarketSampler& sampler, const BeliefSettings& settings) {
  Beliefs beliefs = beliefs_at_cost(rules, calendar, std::move(strategies));
  const auto solving = static_cast<std::size_t>(settings.samples);
  for (std::size_t auction = 0; auction < rules.auctions.size(); ++auction) {
    std::vector<std::vector<StackSample>> by_period(rules.periods.size());
    for (std::size_t index = 0; index < solving + (solving + 1) / 2; ++index) {
      add_samples(by_period, beliefs, auction, rules, calendar, sampler(index), {settings.seed, index});
    }
    for (std::size_t period = 0; period < by_period.size(); ++period) {
      const std::span<StackSample> samples = by_period[period];
      if (samples.empty()) continue;
      solve_stack(beliefs.stacks[auction * by_period.size() + period], beliefs.strategies,
                  samples.first(solving), samples.subspan(solving));
    }
  }
  return beliefs;
}

}  // namespace ersim
