#include "analysis/offer_search/search.hpp"

#include <catch2/catch.hpp>

#include "tests/support/sandbox.hpp"

using namespace ersim;
using Catch::Contains;

namespace {

const SearchSpace two_blocks{
    .prices = {{0, 8, 10, 12}, {0, 18, 20, 22}}, .price_caps = {80, 80}, .may_offer_more = true};

/// Block 0 is awarded up to $10 and block 1 up to $22. Each earns its price on up to 1.4 MW, and costs $1 a
/// MW. In one path of twenty, each MW above 1 is fined $40.
OfferOutcomes toy_trial(const TrialOffer& offer) {
  OfferOutcomes outcomes{.profit_usd = PathValues(20), .blocks = std::vector<BlockOutcomes>(2)};
  for (std::size_t block = 0; block < 2; ++block) {
    const auto [price, mw] = offer.blocks[block];
    for (std::size_t path = 0; path < 20; ++path) {
      const double fine = path == 0 ? 40 * std::max(0.0, mw - 1) : 0;
      const double profit = price <= (block == 0 ? 10 : 22) ? price * std::min(mw, 1.4) - mw - fine : 0;
      outcomes.blocks[block].profit_usd.push_back(profit);
      outcomes.profit_usd[path] += profit;
    }
  }
  return outcomes;
}

const std::string small_scenario = R"(version: 1
extends: summer-2013
paths: 6
variants: [nprr505]
market: {rehearsals: 2, belief_samples: 20}
)";

/// The mill never fails, and half of the other resources sit out.
const std::string own_mill = R"(version: 1
extends: summer-2013
paths: 12
variants: [pay-as-bid]
market:
  rehearsals: 0
  belief_samples: 20
  participation: 0.5
  resource_kinds:
    mill:
      cost_usd_per_mw_h: 2
      term_cost_spread: 0
      deployment_cost_usd_per_mwh: 0
      reliability: {outages: {per_year: 0}, shutdowns: {per_year: 0}}
      performance: {failure_chance: 0, delivery_deviation: 0, response_share_of_ramp: 0, baseline_error: 0}
  qses:
    us:
      as_stated: true
      strategy: {kind: file, file: offer.csv}
      resources: {mill: {total_mw: 12}}
operations: {voice: {failure_chance: 0}}
)";

/// Returns the number that follows `lead` in a CSV file.
double number_after(const std::string& csv, const std::string& lead) {
  const std::size_t at = csv.find(lead);
  REQUIRE(at != std::string::npos);
  return std::stod(csv.substr(at + lead.size()));
}

}  // namespace

TEST_CASE("The search gives each block its own best price and MW", "[offer search]") {
  const SearchResult result = search_offers(two_blocks, {}, toy_trial);
  CHECK(result.best.offer.blocks == std::vector<TrialOffer::Terms>{{10, 1.4}, {22, 1.4}});
  CHECK(result.best.mean_profit_usd == Approx(1.4 * (9 + 21) - 2 * 16.0 / 20));
  CHECK(static_cast<int>(result.tried.size()) <= most_trials(two_blocks));
}

TEST_CASE("A limit on tail loss gives up mean profit to keep within it", "[offer search]") {
  const SearchResult result = search_offers(two_blocks, {.most_tail_loss_usd = -22}, toy_trial);
  CHECK(result.best.tail_mean_usd >= 22);
  // An offer of 1 MW in each block earns $30 with no fine, and the best with no limit earns $40.40.
  CHECK(result.best.mean_profit_usd > 30);
  CHECK(result.best.mean_profit_usd < 40.4 - 1e-6);
}

TEST_CASE("Under a limit that nothing meets, the search comes as near as it can", "[offer search]") {
  CHECK(search_offers(two_blocks, {.most_tail_loss_usd = -1000}, toy_trial).best.tail_mean_usd == Approx(30));
}

TEST_CASE("optimize reports on the paths of a run, and its offer file gives the same profit",
          "[offer search][slow]") {
  const test::Sandbox sandbox;
  sandbox.write("scenario.yaml", small_scenario);
  // At cost, rivals do not respond to the file, and as bid the present offer earns next to nothing.
  const std::string flags = "scenario.yaml --set market.strategy=at-cost --set market.rehearsals=0 ";
  const test::Ran ran = sandbox.shell("ersim optimize " + flags + "--qse concho --search-paths 3 --out a");
  REQUIRE(ran.exit_code == 0);
  CHECK_THAT(ran.out, Contains("The searched offer earns more"));

  REQUIRE(sandbox.shell("ersim run " + flags + "--out b").exit_code == 0);
  const std::string from_file =
      "--set 'market.qses.concho.strategy={kind: file, file: a/optimize-offer-nprr505.csv}'";
  REQUIRE(sandbox.shell("ersim run " + flags + from_file + " --out c").exit_code == 0);
  const std::string summary = sandbox.read("a/optimize-summary.csv");
  CHECK(number_after(summary, "present,profit_usd,") ==
        Approx(number_after(sandbox.read("b/summary.csv"), "qse_concho_profit_usd,")).margin(1));
  CHECK(number_after(summary, "searched,profit_usd,") ==
        Approx(number_after(sandbox.read("c/summary.csv"), "qse_concho_profit_usd,")).margin(1));
}

TEST_CASE("optimize refuses an unknown QSE, and keeps earlier results", "[offer search][slow]") {
  const test::Sandbox sandbox;
  sandbox.write("scenario.yaml", small_scenario);
  const test::Ran misspelt = sandbox.shell("ersim optimize scenario.yaml --qse conco --out a");
  CHECK(misspelt.exit_code == 2);
  CHECK_THAT(misspelt.err, Contains("did you mean concho"));
  CHECK_FALSE(sandbox.has("a"));

  const std::string command = "ersim optimize scenario.yaml --qse concho --search-paths 0 --out a";
  REQUIRE(sandbox.shell(command + " --workers 1").exit_code == 0);
  const std::string first = sandbox.read("a/optimize-paths.csv");
  CHECK(sandbox.shell(command).exit_code == 2);
  REQUIRE(sandbox.shell(command + " --force --workers 3").exit_code == 0);
  CHECK(sandbox.read("a/optimize-paths.csv") == first);
}

TEST_CASE("A search's files are marked for Excel where a name goes beyond ASCII", "[offer search]") {
  const test::Sandbox sandbox;
  sandbox.write("scenario.yaml", small_scenario);
  const std::string flags = "--search-paths 0 --set 'variants=[{name: Señor, rules: nprr505}]' --out a";
  REQUIRE(sandbox.shell("ersim optimize scenario.yaml --qse concho " + flags).exit_code == 0);
  CHECK(sandbox.read("a/optimize-summary.csv").starts_with("\uFEFFvariant,"));
}

TEST_CASE("A QSE as stated offers in every term, at the cost that it states", "[offer search]") {
  const test::Sandbox sandbox;
  sandbox.write("scenario.yaml", own_mill);
  sandbox.write("offer.csv", "resource,price,offer_mw\nus-mill-1,5,10\n");
  const std::string command = "ersim optimize scenario.yaml --qse us --search-paths 0 ";
  CHECK_THAT(sandbox.shell(command + "--out a").err, !Contains("as_stated"));
  // 10 MW earn $5 less $2 in each of the term's 2,928 hours.
  CHECK(number_after(sandbox.read("a/optimize-summary.csv"), "present,tail_mean_usd,") ==
        Approx(10 * 3 * 2928));
  CHECK_THAT(sandbox.shell(command + "--set market.qses.us.as_stated=false --out b").err,
             Contains("set market.qses.us.as_stated"));
  CHECK(number_after(sandbox.read("b/optimize-summary.csv"), "present,award_chance,") < 1);
}

TEST_CASE("optimize says why an offer is not awarded", "[offer search]") {
  const test::Sandbox sandbox;
  sandbox.write("scenario.yaml", own_mill);
  sandbox.write("offer.csv", "time_period,price\nBH1,95\nBH2,5\n");
  CHECK_THAT(sandbox.shell("ersim optimize scenario.yaml --qse us --search-paths 0 --out a").out,
             Contains("BH1  in 100% of paths, its price is above the cap") && !Contains("BH2  in"));
  CHECK_THAT(sandbox.read("a/optimize-periods.csv"), Contains("its price is above the cap,1\n"));
  CHECK_THAT(sandbox.read("a/optimize.html"), Contains("its price is above the cap"));
}

TEST_CASE("The search may raise a standard resource's offer to its capacity, and no further",
          "[offer search][slow]") {
  const test::Sandbox sandbox;
  sandbox.write("scenario.yaml", own_mill);
  sandbox.write("offer.csv", "resource,price,offer_mw\nus-mill-1,5,8\n");
  REQUIRE(
      sandbox.shell("ersim optimize scenario.yaml --qse us --search-paths 3 --paths 2 --out a").exit_code ==
      0);
  CHECK_THAT(sandbox.read("a/optimize-offer-pay-as-bid.csv"), Contains(",12.000,"));
}

TEST_CASE("Regression check: the shipped scenarios' bidders forgo under 3% of their expected profit",
          "[bidding][regression][slow]") {
  const test::Sandbox sandbox;
  const std::string scenario = GENERATE("summer-2013", "fixed-mw");
  const std::string flags = " --paths 4 --set market.rehearsals=2 --set market.belief_samples=600 --out a";
  REQUIRE(sandbox.shell("ersim run " + scenario + flags).exit_code == 0);
  for (const char* const variant : {"pay-as-bid", "clearing-price", "nprr505", "pilot"}) {
    CHECK(number_after(sandbox.read("a/summary.csv"), std::string(variant) + ",best_response_gap,") < 0.03);
  }
}
