#include <catch2/catch.hpp>

#include "tests/models/bidding/toy_market.hpp"

using namespace ersim;
using namespace ersim::test;

// Unless a test says otherwise, ten one-unit sellers have costs uniform on 0 to 1, and four units are bought.
// Prices are multiplied by 100, so that whole cents are fine enough. Every expected value comes from theory.
// Where no sampling error is given, the tolerance is the accuracy that docs/bidding.md promises of the
// solver.
namespace {

constexpr int sellers = 10;
constexpr int bought = 4;
constexpr double equilibrium_total = 100.0 * bought * (bought + 1) / (sellers + 1);
/// One auction's total has a deviation of at most 60, so the mean of these has a standard error under 0.43.
constexpr int auctions = 20'000;
constexpr double three_standard_errors = 1.3;

const Strategy at_cost{.kind = StrategyKind::at_cost};

}  // namespace

TEST_CASE("The textbook's equilibrium offers cost k(k+1)/(n+1) in the real auction", "[theory]") {
  const ToyMarket market{.pricing = GENERATE(Pricing::as_bid, Pricing::clearing_price)};
  const auto formula = [&](const CandidateOffer& seller) {
    return 100 * equilibrium_offer(market.pricing, seller.cost / 100, sellers, bought);
  };
  const ToyTotals totals = simulate_auctions(market, toy_beliefs(market, at_cost), auctions, formula);
  CHECK(totals.paid_usd == Approx(equilibrium_total).margin(three_standard_errors));
  CHECK(totals.awarded_mw == Approx(bought));
}

TEST_CASE("Offering at cost under a clearing price pays k^2/(n+1), a false saving", "[theory]") {
  const ToyMarket market{.pricing = Pricing::clearing_price};
  CHECK(simulate_auctions(market, toy_beliefs(market, at_cost), auctions).paid_usd ==
        Approx(145.45).margin(three_standard_errors));
}

TEST_CASE("The default bidders come within 3% of the equilibrium total under both rules", "[theory]") {
  const ToyMarket market{.pricing = GENERATE(Pricing::as_bid, Pricing::clearing_price)};
  CHECK(simulate_auctions(market, toy_beliefs(market, Strategy{}), auctions).paid_usd ==
        Approx(equilibrium_total).epsilon(0.03));
}

TEST_CASE("With many samples, best responses trace the textbook's offers at every cost", "[theory]") {
  const ToyMarket market{.pricing = GENERATE(Pricing::as_bid, Pricing::clearing_price),
                         .belief_samples = 10'000};
  const PriceSchedule schedule = toy_beliefs(market, Strategy{}).stacks[0].qses[0].schedule;
  for (const double cost : {0.05, 0.2, 0.35, 0.5, 0.65}) {
    CAPTURE(cost);
    CHECK(schedule.price_at(100 * cost) ==
          Approx(100 * equilibrium_offer(market.pricing, cost, sellers, bought)).margin(2));
  }
}

TEST_CASE("A large market pays the competitive price under both rules, for fixed MW or a limit", "[theory]") {
  // 240 MW with costs uniform up to $40 supply 120 MW at $20, which is $2,400 an hour. The price has a
  // deviation of 7%. With 600 samples and 500 auctions, three standard errors are 1.3%.
  const ToyMarket market{.pricing = GENERATE(Pricing::as_bid, Pricing::clearing_price),
                         .sellers = 240,
                         .qses = 12,
                         .highest_cost = 40,
                         .size_spread = 0.8,
                         .fixed_mw = 120,
                         .usd_per_hour = GENERATE(0.0, 2400.0)};
  const ToyTotals totals = simulate_auctions(market, toy_beliefs(market, Strategy{}), 500);
  CHECK(totals.paid_usd / totals.awarded_mw == Approx(20).epsilon(0.015));
  CHECK(forgone_share(totals.gaps[0]) < 0.03);
}

TEST_CASE("No bidder who best responds gains 2% by deviating in the real auction", "[theory][slow]") {
  const ToyMarket market{.pricing = GENERATE(Pricing::as_bid, Pricing::clearing_price)};
  std::vector<Strategy> strategies(GENERATE(1U, 5U, 10U));
  strategies.resize(sellers, at_cost);
  CHECK(best_gain_from_deviating(market, toy_beliefs(market, strategies), 5000) < 0.02);
}

TEST_CASE("A bidder at cost does gain by deviating when the last accepted offer sets the price", "[theory]") {
  const ToyMarket market{.pricing = Pricing::clearing_price};
  CHECK(best_gain_from_deviating(market, toy_beliefs(market, at_cost), 5000) > 0.02);
}

TEST_CASE("Market power adds the Cournot markup to a clearing price", "[theory]") {
  // A third of the supply, 2P MW at price P, faces the rest of 120 MW: q = 120 - 4P. It offers where
  // P - q/2 = q/4, so P = 22.5. With 200 samples and 300 auctions, three standard errors are about 2%.
  const ToyMarket market{.pricing = Pricing::clearing_price,
                         .sellers = 240,
                         .qses = 3,
                         .highest_cost = 40,
                         .fixed_mw = 120,
                         .belief_samples = 200};
  const ToyTotals totals =
      simulate_auctions(market, toy_beliefs(market, {{.market_power = true}, {}, {}}), 300);
  CHECK(totals.paid_usd / totals.awarded_mw == Approx(22.5).epsilon(0.02));
}
