#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>
#include <cstdint>
#include <vector>

#include "models/bidding/offers.hpp"
#include "models/bidding/stack_sample.hpp"
#include "tests/models/bidding/toy_market.hpp"

namespace ersim::test {
namespace {

/// Its 120 sellers offer 3 MW for each dollar of price, and each kind 1 MW, so 60 MW clear at $20.
ToyMarket market_of_three_kinds(Pricing pricing, std::vector<KindRules> kinds = {}) {
  return {.pricing = pricing,
          .sellers = 120,
          .qses = 4,
          .highest_cost = 40,
          .fixed_mw = 60,
          .belief_samples = 150,
          .kinds = std::move(kinds)};
}

struct PricesByKind {
  double first_mw = 0;
  double first_price = 0;
  double others_price = 0;
};

PricesByKind best_responses_in(const ToyMarket& market) {
  const ToyTotals totals = simulate_auctions(market, toy_beliefs(market, Strategy{}), 150);
  return {totals.first_awarded_mw, totals.first_paid_usd / totals.first_awarded_mw,
          (totals.paid_usd - totals.first_paid_usd) / (totals.awarded_mw - totals.first_awarded_mw)};
}

TEST_CASE("Bidders paid as bid find the price at which supply meets a demand curve", "[theory]") {
  // Supply is 3P and demand is 90 - 3P, so 45 MW clear at $15. At cost, they would be paid half of that.
  ToyMarket market = market_of_three_kinds(Pricing::as_bid);
  market.curve = {{{0, 30}, {90, 0}}};
  const ToyTotals totals = simulate_auctions(market, toy_beliefs(market, Strategy{}), 150);
  CHECK(totals.awarded_mw == Approx(45).epsilon(0.04));
  CHECK(totals.paid_usd / totals.awarded_mw == Approx(15).epsilon(0.04));
}

TEST_CASE("Bidders paid as bid find each kind's own competitive price under a cap or a floor", "[theory]") {
  // The kind's q MW cost $q at the margin, and the others' 60 - q MW half a dollar each. With so few sellers
  // the first loser's cost, which sets the price as bid, is up to a dollar more.
  const auto [kind, mw] = GENERATE(table<KindRules, double>({{{.name = "first", .most_mw = 10}, 10},
                                                             {{.name = "first", .most_share = 1.0 / 6}, 10},
                                                             {{.name = "first", .least_mw = 30}, 30},
                                                             {{.name = "first", .most_mw = 100}, 20}}));
  const PricesByKind found = best_responses_in(market_of_three_kinds(Pricing::as_bid, {kind}));
  CHECK(found.first_mw == Approx(mw).margin(1.5));
  CHECK(found.first_price == Approx(mw).margin(1.5));
  CHECK(found.others_price == Approx((60 - mw) / 2).margin(1.5));
}

TEST_CASE("A kind with its own clearing price offers near cost, while the others shade their offers",
          "[theory]") {
  const PricesByKind found = best_responses_in(
      market_of_three_kinds(Pricing::as_bid, {{.name = "first", .own_price = true, .most_mw = 10}}));
  CHECK(found.first_price == Approx(10).margin(1.5));
  CHECK(found.others_price == Approx(25).margin(1.5));
}

TEST_CASE("Under a cap on its offers, a kind still enters if others set a clearing price that pays",
          "[theory]") {
  KindRules capped{.name = "first", .price_cap = 5};
  CHECK(best_responses_in(market_of_three_kinds(Pricing::clearing_price, {capped})).first_mw ==
        Approx(20).margin(1.5));
  // Paid no more than $5, only the 5 MW that cost less stay.
  capped.own_price = true;
  CHECK(best_responses_in(market_of_three_kinds(Pricing::clearing_price, {capped})).first_mw ==
        Approx(5).margin(1));
}

TEST_CASE("Pay besides the price lowers best responses by as much, down to nothing", "[theory]") {
  // Costs run from -$15 to $25, so the 60th of 120 is $5. From -$30 to $10 it is below 0.
  ToyMarket market = market_of_three_kinds(GENERATE(Pricing::as_bid, Pricing::clearing_price));
  const auto price_with = [&](double other_pay) {
    market.lowest_cost = -other_pay;
    market.highest_cost = 40 - other_pay;
    const ToyTotals totals = simulate_auctions(market, toy_beliefs(market, Strategy{}), 150);
    return totals.paid_usd / totals.awarded_mw;
  };
  CHECK(price_with(15) == Approx(5).margin(0.7));
  CHECK(price_with(30) == Approx(0).margin(0.05));
}

TEST_CASE("No strategy offers below nothing, or takes an award that it expects to lose on") {
  const Strategy strategy =
      GENERATE(Strategy{StrategyKind::at_cost}, Strategy{StrategyKind::markup}, Strategy{},
               Strategy{.market_power = true}, Strategy{.stated_belief = StatedBelief{}},
               Strategy{.kind = StrategyKind::roth_erev, .learning = {.practice_auctions = 20}},
               Strategy{.kind = StrategyKind::from_file, .offers = {{.at_least_cost = true}}});
  const Pricing pricing = GENERATE(Pricing::as_bid, Pricing::clearing_price);
  const Beliefs beliefs =
      toy_beliefs({.pricing = pricing, .belief_samples = 20, .lowest_cost = -20}, strategy);
  const auto offers_of = [&](double cost, double paid_share) {
    LearnerState learner;
    const std::vector<CandidateOffer> candidates{
        {.offer = {.mw = 1}, .cost = cost, .paid_share = paid_share}};
    return make_offers(beliefs, 0, candidates, learner, Stream({}, "qse", "offers"));
  };
  CHECK(offers_of(-3, 0.5).at(0).offer.price >= 0);
  CHECK(offers_of(-3, 0).at(0).offer.price == 0);
  CHECK(offers_of(3, 0).empty());
  CHECK(offers_of(3, -0.5).empty());
  // It must pay back half of the price, which as bid is its own $0. Others set a clearing price far above
  // $0.02.
  if (strategy.kind != StrategyKind::from_file)
    CHECK(offers_of(-0.01, -0.5).empty() == (pricing == Pricing::clearing_price));
}

/// Each of the kinds 0 and 1 draws a cap, a floor or neither, and perhaps its own price.
StackSample random_sample(Stream& random) {
  StackSample sample{.demand = {.pricing = random.chance(0.5) ? Pricing::as_bid : Pricing::clearing_price}};
  StackDemand& demand = sample.demand;
  const std::size_t form = random.pick(3);
  if (form == 0) demand.most_kw = 30'250;
  if (form == 1) demand.limit_usd = 900;
  if (form == 2) demand.curve = {{{10, 50}, {50, 0}}};
  for (int kind = 0; kind < 2; ++kind) {
    const std::size_t bound = random.pick(3);
    demand.kinds.push_back(
        {random.chance(0.4), bound == 0 ? 5'250 : unlimited_kw, bound == 1 ? 12'250 : 0, 1000});
  }
  demand.self_provided_kw = 3000;
  const std::vector<std::size_t> kinds{0, 1, unnamed_kind};
  sample.kind = kinds[random.pick(3)];
  sample.limits = limits_of(demand, {.kinds = {{}, {}}}, sample.kind);
  for (std::size_t i = 0; i < 60; ++i)
    sample.fixed_offers.push_back({to_cents(random.uniform(1, 40)), 1000, 1, i, i, kinds[i % 3]});
  sort_stack(sample.fixed_offers);
  return sample;
}

TEST_CASE("A bidder's cutoff is the real auction's under a demand curve and rules by kind") {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    Stream random({seed}, "stack", "test");
    const StackSample sample = random_sample(random);
    std::vector<RivalOffer> own_kind;
    for (const StackOffer& offer : sample.fixed_offers) {
      if (offer.kind == sample.kind) own_kind.push_back({from_cents(offer.price_cents), from_kw(offer.kw)});
    }
    const auto wins_half_at = [&](double price) {
      std::vector<StackOffer> stack = sample.fixed_offers;
      stack.push_back({to_cents(price), 1000, 1, 99, 99, sample.kind});
      sort_stack(stack);
      clear_stack(stack, sample.demand);
      return std::ranges::find(stack, 99U, &StackOffer::id)->awarded_kw >= 500;
    };
    const double cutoff = RivalStack(own_kind, sample.limits, other_kinds_in(sample)).cutoff(0.5);
    INFO("seed " << seed << ", cutoff " << cutoff);
    CHECK((cutoff < 0.02 || wins_half_at(cutoff - 0.02)));
    // Where kinds are priced apart, a dearer offer may get the money that another kind's could not use.
    const bool may_use_leftovers = std::isfinite(sample.demand.limit_usd) &&
                                   (sample.demand.has_own_price(0) || sample.demand.has_own_price(1));
    if (cutoff < sample.limits.price_cap && !may_use_leftovers)
      CHECK_FALSE(wins_half_at(std::max(0.0, cutoff + 0.02)));
  }
}

}  // namespace
}  // namespace ersim::test
