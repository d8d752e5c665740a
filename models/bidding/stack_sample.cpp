#include "models/bidding/stack_sample.hpp"

#include <algorithm>
#include <cstdint>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

/// Sums the spending on awards that are priced together.
struct PricePool {
  bool clearing_price = true;
  double self_provided_mw = 0;
  double mw = 0;
  double highest_price = 0;
  double usd_as_bid = 0;

  double usd_per_hour() const {
    return (clearing_price ? highest_price : ratio_or(usd_as_bid, mw, 0)) * (mw + self_provided_mw);
  }
  /// Returns what the offer adds to the spending.
  double add(const OtherKindOffer& offer) {
    const double before = usd_per_hour();
    mw += offer.mw;
    highest_price = std::max(highest_price, offer.price);
    usd_as_bid += offer.price * offer.mw;
    return usd_per_hour() - before;
  }
};

/// Fills in what each offer that does not share the bidder's price costs, in the order of their award.
void add_costs_apart(std::vector<OtherKindOffer>& offers, const std::vector<std::size_t>& kinds,
                     const StackSample& sample) {
  const StackDemand& demand = sample.demand;
  std::vector<PricePool> own_pools;
  for (const KindDemand& kind : demand.kinds) own_pools.push_back({true, from_kw(kind.self_provided_kw)});
  PricePool common{demand.pricing == Pricing::clearing_price,
                   from_kw(demand.self_provided_kw_priced_with(unnamed_kind))};
  for (const bool reserved : {true, false}) {
    for (std::size_t i = 0; i < offers.size(); ++i) {
      const bool has_own_price = demand.has_own_price(kinds[i]);
      if (offers[i].reserved != reserved || !(has_own_price || demand.has_own_price(sample.kind))) continue;
      offers[i].apart_usd_per_hour = (has_own_price ? own_pools[kinds[i]] : common).add(offers[i]);
    }
  }
}

}  // namespace

ProcurementLimits limits_of(const StackDemand& demand, const AuctionRules& auction, std::size_t kind) {
  const std::int64_t most_kw = std::min(demand.most_kw, demand.most_kw_for_shares);
  const double self_provided_mw = from_kw(demand.self_provided_kw);
  ProcurementLimits limits{.clearing_price = demand.pricing == Pricing::clearing_price,
                           .price_cap = auction.price_cap,
                           .mw = from_kw(most_kw - demand.self_provided_kw),
                           .usd_per_hour = demand.hours > 0 ? demand.limit_usd / demand.hours : 0,
                           .self_provided_mw = from_kw(demand.self_provided_kw_priced_with(kind)),
                           .curve = demand.curve.after(self_provided_mw)};
  if (auction.shrinks_all && auction.most_mw && most_kw >= to_kw(*auction.most_mw)) {
    limits.mw = ProcurementLimits::unlimited;
    limits.shrink_to_mw = std::max(from_kw(1), *auction.most_mw - self_provided_mw);
  }
  if (kind == unnamed_kind) return limits;
  const KindDemand& own = demand.kinds[kind];
  limits.price_cap = auction.kinds[kind].price_cap.value_or(auction.price_cap);
  limits.kind_most_mw = from_kw(own.most_kw - own.self_provided_kw);
  limits.kind_least_mw = from_kw(own.least_kw - own.self_provided_kw);
  limits.clearing_price = limits.clearing_price || own.own_price;
  return limits;
}

std::vector<OtherKindOffer> other_kinds_in(const StackSample& sample) {
  std::vector<std::int64_t> held_kw;
  for (const KindDemand& kind : sample.demand.kinds) held_kw.push_back(kind.self_provided_kw);
  std::vector<OtherKindOffer> offers;
  std::vector<std::size_t> kinds;
  for (const StackOffer& offer : sample.fixed_offers) {
    if (offer.kind == sample.kind) continue;
    std::int64_t kw = offer.kw;
    std::int64_t reserved_kw = 0;
    if (offer.kind != unnamed_kind) {
      const KindDemand& kind = sample.demand.kinds[offer.kind];
      kw = std::clamp<std::int64_t>(kind.most_kw - held_kw[offer.kind], 0, kw);
      reserved_kw = std::clamp<std::int64_t>(kind.least_kw - held_kw[offer.kind], 0, kw);
      held_kw[offer.kind] += kw;
    }
    if (reserved_kw > 0) offers.push_back({from_cents(offer.price_cents), from_kw(reserved_kw), true});
    if (kw > reserved_kw) offers.push_back({from_cents(offer.price_cents), from_kw(kw - reserved_kw)});
    kinds.resize(offers.size(), offer.kind);
  }
  add_costs_apart(offers, kinds, sample);
  return offers;
}

std::vector<std::size_t> draw_targets(const StackBeliefs& stack, Stream stream) {
  std::vector<std::size_t> targets;
  targets.reserve(stack.qses.size());
  for (const QsePlan& plan : stack.qses) targets.push_back(choose_target(plan.initial_propensities, stream));
  return targets;
}

void set_prices(StackSample& sample, const StackBeliefs& stack, std::span<const Strategy> strategies,
                std::span<const std::size_t> targets) {
  std::vector<std::vector<UnpricedOffer>> unpriced(strategies.size());
  for (auto& own : unpriced) own.reserve(2 * sample.offers.size() / strategies.size());
  for (const SampledOffer& offer : sample.offers) unpriced[offer.qse].push_back({offer.break_even, offer.mw});

  std::vector<std::vector<double>> prices;
  for (std::size_t qse = 0; qse < strategies.size(); ++qse) {
    const bool learns = strategies[qse].kind == StrategyKind::roth_erev;
    const double share = learns ? target_share(strategies[qse].learning, targets[qse]) : 0;
    prices.push_back(stack.prices_for(qse, unpriced[qse], share * stack.at_cost_price));
  }
  std::vector<std::size_t> next(strategies.size());
  for (SampledOffer& offer : sample.offers) {
    if (strategies[offer.qse].kind == StrategyKind::from_file) continue;
    offer.price = prices[offer.qse][next[offer.qse]++];
  }
}

}  // namespace ersim
