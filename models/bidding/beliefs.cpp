#include "models/bidding/beliefs.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "models/auction/kinds.hpp"
#include "models/bidding/equilibrium.hpp"
#include "models/bidding/offers.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

/// Each kind that is treated apart responds to the others this many times, and they to it.
constexpr int rounds_between_kinds = 3;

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
  constexpr std::array ranked{Rejection::none,           Rejection::spending_limit,
                              Rejection::capacity_limit, Rejection::demand_curve,
                              Rejection::kind_limit,     Rejection::share_limit,
                              Rejection::shrunk,         Rejection::shrunk_below_minimum};
  return std::ranges::find(ranked, rejection) != ranked.end();
}

/// A kind's offers are priced as the others' are unless the rules bound them or pay them otherwise.
bool is_treated_apart(const KindRules& kind) {
  return kind.eligible && (kind.own_price || kind.price_cap || kind.most_mw || kind.least_mw ||
                           kind.most_share || kind.least_share);
}

/// These bidders share a problem: those of one kind in one auction, or of all the kinds not treated apart.
struct BidderGroup {
  std::size_t auction = 0;
  std::size_t kind = unnamed_kind;
  std::size_t first_stack = 0;
};

class BeliefSolver {
 public:
  BeliefSolver(Beliefs& beliefs, const PeriodCalendar& calendar, const MarketSampler& sampler,
               const BeliefSettings& settings)
      : beliefs_(beliefs), calendar_(calendar), sampler_(sampler), settings_(settings) {}

  /// Starts from the market as it would be if no kind were treated apart.
  void solve_auction(const RuleSet& rules, std::size_t auction) {
    const BidderGroup rest{auction, unnamed_kind, auction * rules.periods.size()};
    RuleSet pooled = rules;
    std::erase_if(pooled.auctions[auction].kinds, is_treated_apart);
    solve(pooled, rest);
    std::vector<BidderGroup> groups = set_kinds_apart(rules, rest);
    if (groups.empty()) return;
    groups.push_back(rest);
    for (int round = 0; round < rounds_between_kinds; ++round) {
      for (const BidderGroup& group : groups) solve(rules, group);
    }
  }

 private:
  std::vector<BidderGroup> set_kinds_apart(const RuleSet& rules, const BidderGroup& rest) {
    const AuctionRules& auction = rules.auctions[rest.auction];
    std::vector<BidderGroup> groups;
    for (std::size_t kind = 0; kind < auction.kinds.size(); ++kind) {
      if (!is_treated_apart(auction.kinds[kind])) continue;
      groups.push_back({rest.auction, kind, beliefs_.stacks.size()});
      beliefs_.kinds.push_back({auction.kinds[kind].name, rest.first_stack, beliefs_.stacks.size()});
      for (std::size_t period = 0; period < rules.periods.size(); ++period) {
        StackBeliefs own = beliefs_.stacks[rest.first_stack + period];
        own.price_cap = price_cap_for(auction, auction.kinds[kind].name);
        if (auction.kinds[kind].own_price) own.mean_clearing_price = 0;
        beliefs_.stacks.push_back(std::move(own));
      }
    }
    return groups;
  }

  static StackSample sample_of(const RuleSet& rules, const BidderGroup& group, const ClearedStack& stack,
                               std::span<const CandidateOffer> candidates, const AuctionResult& result) {
    const AuctionRules& auction = rules.auctions[group.auction];
    StackSample sample{
        .demand = stack.demand, .limits = limits_of(stack.demand, auction, group.kind), .kind = group.kind};
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      const Offer& offer = candidates[i].offer;
      const ServiceType& type = rules.types[offer.type];
      if (offer.period != stack.period || type.auction != group.auction) continue;
      if (offer.self_provided || !competed(result.outcomes[i].rejection)) continue;
      const double least_mw = offer.may_prorate ? std::max(offer.least_mw, type.offers.minimum_mw) : offer.mw;
      std::size_t kind = find_kind(auction, offer.kind);
      if (kind != unnamed_kind && !is_treated_apart(auction.kinds[kind])) kind = unnamed_kind;
      if (kind != group.kind || candidates[i].wants_no_price()) {
        sample.fixed_offers.push_back({to_cents(offer.price), to_kw(offer.mw), to_kw(least_mw), i, i, kind});
        continue;
      }
      const double break_even = std::min(candidates[i].break_even(), sample.limits.price_cap);
      sample.offers.push_back(
          {candidates[i].qse, break_even, candidates[i].paid_share, offer.mw, least_mw, offer.price});
    }
    std::ranges::stable_sort(sample.offers, {}, &SampledOffer::break_even);
    sort_stack(sample.fixed_offers);
    return sample;
  }

  /// Clears sampled markets under the present plans, to learn what demand the earlier auctions leave and
  /// which offers may enter. Then it gives the group new plans for each time period.
  void solve(const RuleSet& rules, const BidderGroup& group) {
    const auto solving = static_cast<std::size_t>(settings_.samples);
    std::vector<std::vector<StackSample>> by_period(rules.periods.size());
    ByPeriod<WeightedMean> clearing_prices;
    for (std::size_t index = 0; index < solving + (solving + 1) / 2; ++index) {
      const PathKey key{settings_.seed, index};
      const MarketSample market = sampler_(index);
      const std::vector<CandidateOffer> candidates = offers_of_all(beliefs_, market.candidates, key);
      std::vector<Offer> offers;
      offers.reserve(candidates.size());
      for (const CandidateOffer& candidate : candidates) offers.push_back(candidate.offer);
      const AuctionResult result = hold_auctions(offers, rules, calendar_, market.demand, key);
      for (const ClearedStack& stack : result.stacks) {
        if (stack.auction != group.auction) continue;
        by_period[stack.period].emplace_back(sample_of(rules, group, stack, candidates, result)).key = key;
        // As bid, an offer of nothing is paid nothing.
        clearing_prices[stack.period].add(price_paid({.kind = group.kind}, stack.demand, stack.result));
      }
    }
    for (std::size_t period = 0; period < by_period.size(); ++period) {
      const std::span<StackSample> samples = by_period[period];
      if (samples.empty()) continue;
      StackBeliefs& stack = beliefs_.stacks[group.first_stack + period];
      stack.mean_clearing_price = clearing_prices[period].value_or(0);
      solve_stack(stack, beliefs_.strategies, samples.first(solving), samples.subspan(solving));
    }
  }

  Beliefs& beliefs_;
  const PeriodCalendar& calendar_;
  const MarketSampler& sampler_;
  BeliefSettings settings_;
};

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
  for (double& price : prices) price = from_cents(to_cents(std::clamp(price, 0.0, price_cap)));
  return prices;
}

double StackBeliefs::potential_margin(const RothErevSettings& settings, double break_even) const {
  const double highest_target = std::min(price_cap, at_cost_price * std::max(1.0, settings.highest_target));
  return std::max(
      0.0, (below(price_cap, mean_clearing_price) ? mean_clearing_price : highest_target) - break_even);
}

Beliefs form_beliefs(const RuleSet& rules, const PeriodCalendar& calendar, std::vector<Strategy> strategies,
                     const MarketSampler& sampler, const BeliefSettings& settings) {
  Beliefs beliefs = beliefs_at_cost(rules, calendar, std::move(strategies));
  BeliefSolver solver(beliefs, calendar, sampler, settings);
  for (std::size_t auction = 0; auction < rules.auctions.size(); ++auction)
    solver.solve_auction(rules, auction);
  return beliefs;
}

}  // namespace ersim
