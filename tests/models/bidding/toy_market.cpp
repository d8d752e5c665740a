#include "tests/models/bidding/toy_market.hpp"

#include <algorithm>
#include <array>
#include <boost/math/special_functions/beta.hpp>
#include <cmath>
#include <string>

#include "models/core/numbers.hpp"

namespace ersim::test {
namespace {

constexpr std::uint64_t belief_seed = 11;
constexpr std::uint64_t auction_seed = 12;
constexpr Term one_day{make_day(2013, 6, 3), make_day(2013, 6, 3)};

RuleSet rules_of(const ToyMarket& market) {
  RuleSet rules{
      .terms = {{"year", 1, 12}},
      .periods = {{.name = "all", .days = PeriodDays::rest}},
      .auctions = {{.pricing = market.pricing, .price_cap = market.price_cap, .kinds = market.kinds}},
      .types = {{.name = "standard"}}};
  rules.types[0].periods.add(0);
  return rules;
}

MarketSample draw(const ToyMarket& market, PathKey key) {
  constexpr std::array<Tag, 3> kinds{"first", "second", "third"};
  MarketSample sample;
  Stream stream(key, "sellers", "costs and sizes");
  for (std::size_t i = 0; i < market.sellers; ++i) {
    const double mw = from_kw(to_kw(1 + market.size_spread * stream.uniform(-1, 1)));
    sample.candidates.push_back(
        {.offer = {.resource = i, .name = std::to_string(i), .mw = mw, .kind = kinds[i % 3]},
         .qse = i % market.qses,
         .cost = market.lowest_cost + (market.highest_cost - market.lowest_cost) * stream.uniform()});
  }
  sample.demand.limit_usd[0] = 24 * market.usd_per_hour;
  if (market.usd_per_hour == 0) sample.demand.fixed_mw = ByPeriod<double>{market.fixed_mw};
  sample.demand.curves[0] = market.curve;
  return sample;
}

/// Calls `count` with each offer and its outcome, auction after auction. Returns the gaps by QSE.
std::vector<ResponseGap> hold_many(
    const ToyMarket& market, const Beliefs& beliefs, int auctions, const Repricing& reprice,
    const std::function<void(const CandidateOffer&, const OfferOutcome&)>& count) {
  const RuleSet rules = rules_of(market);
  const PeriodCalendar calendar = calendar_of(rules, one_day);
  std::vector<ResponseGap> gaps(market.qses);
  for (int auction = 0; auction < auctions; ++auction) {
    const PathKey key{auction_seed, static_cast<std::uint64_t>(auction)};
    const MarketSample sample = draw(market, key);
    std::vector<CandidateOffer> made = offers_of_all(beliefs, sample.candidates, key);
    std::vector<Offer> offers;
    for (CandidateOffer& candidate : made) {
      if (reprice) candidate.offer.price = reprice(candidate);
      offers.push_back(candidate.offer);
    }
    for (auto first = made.begin(); first != made.end();) {
      const auto end =
          std::find_if(first, made.end(), [&](const CandidateOffer& p) { return p.qse != first->qse; });
      gaps[first->qse] += response_gap(beliefs, first->qse, {first, end});
      first = end;
    }
    const AuctionResult result = hold_auctions(offers, rules, calendar, sample.demand, key);
    for (std::size_t i = 0; i < made.size(); ++i) count(made[i], result.outcomes[i]);
  }
  return gaps;
}

}  // namespace

double forgone_share(const ResponseGap& gap) { return ratio_or(gap.forgone_usd(), gap.best_usd, 0); }

Beliefs toy_beliefs(const ToyMarket& market, const std::vector<Strategy>& strategies) {
  const RuleSet rules = rules_of(market);
  const auto sampler = [&](std::size_t index) { return draw(market, {belief_seed, index}); };
  return form_beliefs(rules, calendar_of(rules, one_day), strategies, sampler,
                      {market.belief_samples, belief_seed});
}

Beliefs toy_beliefs(const ToyMarket& market, const Strategy& strategy) {
  return toy_beliefs(market, std::vector<Strategy>(market.qses, strategy));
}

ToyTotals simulate_auctions(const ToyMarket& market, const Beliefs& beliefs, int auctions,
                            const Repricing& reprice) {
  ToyTotals totals;
  const auto count = [&](const CandidateOffer& own, const OfferOutcome& outcome) {
    const double mw = outcome.awarded_mw / auctions;
    totals.awarded_mw += mw;
    totals.paid_usd += mw * outcome.price;
    if (own.offer.resource % 3 != 0) return;
    totals.first_awarded_mw += mw;
    totals.first_paid_usd += mw * outcome.price;
  };
  totals.gaps = hold_many(market, beliefs, auctions, reprice, count);
  return totals;
}

double best_gain_from_deviating(const ToyMarket& market, const Beliefs& beliefs, int auctions) {
  const auto profit = [&](double price_scale, double margin_scale) {
    const auto reprice = [&](const CandidateOffer& own) {
      if (own.offer.resource != 0) return own.offer.price;
      const double price = price_scale * std::lerp(own.cost, own.offer.price, margin_scale);
      return std::clamp(price, own.cost, market.price_cap);
    };
    double sum = 0;
    hold_many(market, beliefs, auctions, reprice,
              [&](const CandidateOffer& own, const OfferOutcome& outcome) {
                if (own.offer.resource == 0) sum += outcome.awarded_mw * (outcome.price - own.cost);
              });
    return sum;
  };
  const double best = std::max({profit(0.98, 1), profit(1.02, 1), profit(0.9, 1), profit(1.1, 1),
                                profit(1.5, 1), profit(1, 0.5), profit(1, 1.5)});
  return best / profit(1, 1) - 1;
}

double equilibrium_offer(Pricing pricing, double cost, int n, int k) {
  if (pricing == Pricing::clearing_price) return cost + (1 - cost) / (n - k + 1);
  return k * boost::math::ibeta(n - k, k + 1, 1 - cost) / boost::math::ibeta(n - k, k, 1 - cost) / n;
}

}  // namespace ersim::test
