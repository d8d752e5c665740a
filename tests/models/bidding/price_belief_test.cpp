#include "models/bidding/price_belief.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "models/auction/stack.hpp"
#include "models/bidding/portfolio_belief.hpp"
#include "models/core/random.hpp"

using namespace ersim;

namespace {

/// Tells whether the real auction awards a whole MW at this price against the rivals.
bool is_awarded(double price, const std::vector<RivalOffer>& rivals, const StackDemand& demand) {
  std::vector<StackOffer> stack{{to_cents(price), 1000, 1000, 1, 1}};
  for (const RivalOffer& rival : rivals) stack.push_back({to_cents(rival.price), to_kw(rival.mw), 1});
  sort_stack(stack);
  clear_stack(stack, demand);
  return std::ranges::find(stack, 1U, &StackOffer::id)->awarded_kw > 0;
}

}  // namespace

TEST_CASE("As bid, the best price trades the chance of an award against the margin", "[bidding]") {
  const PriceBelief belief({{12}, {15}, {24}, {-1}});
  CHECK(belief.chance_of_award(15) == 0.5);
  CHECK(belief.expected_profit(15, 5) == 5);
  // At 12, 15 and 24 the profits are 3(12 - c), 2(15 - c) and 24 - c quarters.
  CHECK(belief.best_price(5) == 12);
  CHECK(belief.best_price(7) == 24);
  CHECK(belief.best_price(35) == 35);
}

TEST_CASE("A bidder who never sets the clearing price offers at cost", "[bidding]") {
  const PriceBelief belief({{10, 10}, {20, 20}});
  CHECK(belief.expected_profit(5, 5) == 10);
  CHECK(belief.best_prices({5, 15}).prices == std::vector<double>{5, 15});
}

TEST_CASE("A portfolio's prices rise with its costs, even where its first MW could ask more", "[bidding]") {
  // The first MW alone could have $30, but both are taken only at $20.
  const PortfolioBelief belief({{{30}}, {{20}}}, 1, {.price_cap = 80});
  const std::vector<UnpricedOffer> cheap{{1, 1}, {2, 1}};
  CHECK(belief.best_prices(cheap) == std::vector<double>{20, 20});
  const std::vector<UnpricedOffer> dear{{1, 1}, {15, 1}};
  CHECK(belief.best_prices(dear) == std::vector<double>{30, 30});
}

TEST_CASE("A bidder's cutoff is where the real auction stops taking its offer", "[bidding]") {
  const Pricing pricing = GENERATE(Pricing::as_bid, Pricing::clearing_price);
  const bool fixed_mw = GENERATE(false, true);
  Stream stream({1, 0}, "rivals", "offers", GENERATE(range(0, 10)));
  std::vector<RivalOffer> rivals;
  double price = 1;
  for (int i = 0; i < 30; ++i) {
    price += from_cents(to_cents(stream.uniform(0.1, 2)));
    rivals.push_back({price, from_kw(to_kw(stream.uniform(0.2, 2)))});
  }
  StackDemand demand{.pricing = pricing, .self_provided_kw = 3000};
  ProcurementLimits limits{
      .clearing_price = pricing == Pricing::clearing_price, .price_cap = 80, .self_provided_mw = 3};
  if (fixed_mw) {
    demand.most_kw = 18'000;
    limits.mw = 15;
  } else {
    demand.limit_usd = limits.usd_per_hour = 200;
  }
  const double cutoff = RivalStack(rivals, limits).cutoff(1);
  CHECK(is_awarded(cutoff - 0.02, rivals, demand));
  CHECK_FALSE(is_awarded(cutoff + 0.02, rivals, demand));
}
