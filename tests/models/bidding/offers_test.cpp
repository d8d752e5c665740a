#include "models/bidding/offers.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "tests/models/bidding/toy_market.hpp"

using namespace ersim;
using namespace ersim::test;

namespace {

CandidateOffer candidate(const char* name, double cost, double paid_share = 1) {
  return {.offer = {.name = name, .mw = 2}, .cost = cost, .paid_share = paid_share};
}

std::vector<CandidateOffer> offers_under(const Strategy& strategy,
                                         const std::vector<CandidateOffer>& candidates,
                                         const ToyMarket& market = {}) {
  LearnerState learner;
  return make_offers(toy_beliefs(market, strategy), 0, candidates, learner, Stream({}, "qse", "offers"));
}

/// Returns the share of its choices that a learner gives the second target, which earns twice any other.
double share_of_best(int targets) {
  const RothErevSettings settings{.targets = targets};
  Propensities propensities = even_propensities(settings);
  Stream stream({5, 0}, "learner", "choice");
  int best_chosen = 0;
  for (int round = 0; round < 3000; ++round) {
    const std::size_t chosen = choose_target(propensities, stream);
    reinforce(propensities, settings, chosen, chosen == 1 ? 0.6 : 0.3);
    if (round >= 1000 && chosen == 1) ++best_chosen;
  }
  return best_chosen / 2000.0;
}

}  // namespace

TEST_CASE("Offering at cost covers the expected penalties, and a markup adds to that", "[bidding]") {
  CHECK(offers_under({.kind = StrategyKind::at_cost}, {candidate("a", 8, 0.8)})[0].offer.price == 10);
  const auto marked_up = offers_under({.kind = StrategyKind::markup, .markup = 0.25},
                                      {candidate("a", 8, 0.8), candidate("b", 90)});
  CHECK(marked_up[0].offer.price == 12.5);
  CHECK(marked_up[1].offer.price == 100);
}

TEST_CASE("A resource that cannot break even under the cap stays out, unless self-provided", "[bidding]") {
  const Strategy strategy{.kind = GENERATE(StrategyKind::at_cost, StrategyKind::markup,
                                           StrategyKind::best_response, StrategyKind::roth_erev)};
  std::vector candidates{candidate("penalised", 60, 0.5), candidate("unpaid", 1, 0), candidate("own", 500)};
  candidates[2].offer.self_provided = true;
  const auto offers = offers_under(strategy, candidates);
  REQUIRE(offers.size() == 1);
  CHECK(offers[0].offer.self_provided);
}

TEST_CASE("A stated belief sets the price as bid, and leaves it at cost under a clearing price",
          "[bidding]") {
  const Strategy sure{.stated_belief = StatedBelief{.median_price = 30, .log_deviation = 0}};
  CHECK(offers_under(sure, {candidate("a", 10)})[0].offer.price == 30);
  CHECK(offers_under(sure, {candidate("a", 10)}, {.pricing = Pricing::clearing_price})[0].offer.price == 10);
}

TEST_CASE("A file's most precise row wins, and what no row covers is not offered", "[bidding]") {
  const Strategy strategy{.kind = StrategyKind::from_file,
                          .offers = {{"a", "all", 7, 1.5, 900}, {"a", "", 9}, {"b", "", 3}, {"c", "", 3, 0}}};
  std::vector candidates{candidate("a", 20), candidate("b", 20), candidate("c", 20), candidate("d", 20)};
  candidates[0].offer.projected_sites = 1000;
  const auto offers = offers_under(strategy, candidates);
  REQUIRE(offers.size() == 2);
  CHECK(offers[0].offer.price == 7);
  CHECK(offers[0].offer.mw == 1.5);
  CHECK(offers[0].offer.projected_sites == 900);
  CHECK(offers[1].offer.price == 3);
  CHECK(offers[1].offer.mw == 2);
}

TEST_CASE("A file's projected sites do not reach an offer on standard terms", "[bidding]") {
  const Strategy strategy{.kind = StrategyKind::from_file, .offers = {{"a", "", 7, 1.5, 900}}};
  CHECK(offers_under(strategy, {candidate("a", 5)}).at(0).offer.projected_sites == 0);
}

TEST_CASE("Offers that expect a loss forgo all the profit there was, and no more", "[bidding]") {
  CHECK(ResponseGap{.offered_usd = -3, .best_usd = 10}.forgone_usd() == 10);
}

TEST_CASE("Offering at cost as bid forgoes all the profit there was", "[bidding]") {
  const ToyMarket market;
  const ToyTotals totals =
      simulate_auctions(market, toy_beliefs(market, Strategy{.kind = StrategyKind::at_cost}), 200);
  // Rounding to whole cents leaves at most half a cent of profit, and a best response earns several dollars.
  CHECK(forgone_share(totals.gaps[0]) == Approx(1).margin(0.01));
}

TEST_CASE("Where every offer is taken, best responses rise to the cap", "[bidding]") {
  const ToyMarket market{
      .pricing = GENERATE(Pricing::as_bid, Pricing::clearing_price), .highest_cost = 30, .fixed_mw = 50};
  CHECK(simulate_auctions(market, toy_beliefs(market, Strategy{}), 200).paid_usd ==
        Approx(10 * 100).epsilon(0.01));
}

TEST_CASE("Bidders cope with a market that buys nothing or has no one in it", "[bidding]") {
  const Strategy strategy =
      GENERATE(Strategy{}, Strategy{.market_power = true}, Strategy{StrategyKind::roth_erev});
  const ToyMarket market = GENERATE(ToyMarket{.fixed_mw = 0, .belief_samples = 20}, ToyMarket{.sellers = 0});
  const ToyTotals totals = simulate_auctions(market, toy_beliefs(market, strategy), 5);
  CHECK(totals.paid_usd == 0);
  CHECK(forgone_share(totals.gaps[0]) == 0);
}

// In the long run, each propensity is in proportion to the rewards that reach it. A target keeps 90% of its
// reward and passes 5% to each side, so the shares are the leading eigenvector of that flow. With rewards of
// 2 and 1, the eigenvalue L is the mean reward, and the best target's share is L - 1. With two targets,
// (L - 1.9)(L - 0.95) = 0.005. With a neighbour on each side, (L - 1.8)(L - 0.95) = 0.01, and further targets
// change that little.
TEST_CASE("Roth-Erev gives the best target the share of choices that its flow of rewards implies",
          "[bidding]") {
  const int targets = GENERATE(2, 3, 5, 11);
  // The share of 2,000 choices has a standard error of 0.009, which feedback doubles. This allows three.
  CHECK(share_of_best(targets) == Approx(targets == 2 ? 0.905 : 0.812).margin(0.055));
}

TEST_CASE("Regression check: practice auctions halve the profit that learners forgo",
          "[bidding][regression]") {
  const ToyMarket market{
      .sellers = 120, .qses = 6, .highest_cost = 40, .fixed_mw = 60, .belief_samples = 300};
  const auto distance = [&](int auctions) {
    const Strategy learner{.kind = StrategyKind::roth_erev, .learning = {.practice_auctions = auctions}};
    ResponseGap all;
    for (const ResponseGap& gap : simulate_auctions(market, toy_beliefs(market, learner), 200).gaps)
      all += gap;
    return forgone_share(all);
  };
  CHECK(distance(2000) < distance(0) / 2);
}

TEST_CASE("Learners' targets lie around the competitive price, under a spending limit too", "[bidding]") {
  // 120 MW with costs uniform up to $40 supply 60 MW at $20, which is $1,200 an hour. One auction's price has
  // a deviation under $1.80, so 3% is three standard errors of the mean of 100.
  const ToyMarket market{.sellers = 120, .highest_cost = 40, .usd_per_hour = 1200, .belief_samples = 200};
  CHECK(toy_beliefs(market, Strategy{StrategyKind::at_cost}).stacks[0].at_cost_price ==
        Approx(20).epsilon(0.03));
}

TEST_CASE("A term's profit reinforces the chosen target in that path alone", "[bidding]") {
  const Strategy roth_erev{.kind = StrategyKind::roth_erev, .learning = {.practice_auctions = 0}};
  const Beliefs beliefs = toy_beliefs({}, roth_erev);
  LearnerState learner;
  make_offers(beliefs, 0, std::vector{candidate("a", 5)}, learner, Stream({}, "qse", "offers"));
  learn(beliefs, 0, std::vector<Earning>{{.profit_usd = 500}}, learner);

  const LearnerState::Stack& stack = learner.stacks[0];
  CHECK(stack.propensities[stack.chosen] == *std::ranges::max_element(stack.propensities));
  CHECK(stack.propensities[stack.chosen] > even_propensities(roth_erev.learning)[0]);
  CHECK(beliefs.stacks[0].qses[0].initial_propensities == even_propensities(roth_erev.learning));
}
