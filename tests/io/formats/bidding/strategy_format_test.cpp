#include "io/formats/bidding/strategy_format.hpp"

#include <catch2/catch.hpp>

#include "io/formats/bidding/own_offers_file.hpp"
#include "io/yaml/document.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;
using Catch::Contains;

namespace {

Strategy read_strategy(const std::string& yaml, const std::string& file = "study.yaml") {
  Strategy strategy;
  describe(strategy).read(*parse_yaml("strategy: " + yaml, file).find("strategy"));
  return strategy;
}

Strategy read_offers(const std::string& table) {
  const test::Sandbox sandbox;
  sandbox.write("offers.csv", table);
  return read_strategy("{kind: file, file: offers.csv}", sandbox.path("study.yaml"));
}

}  // namespace

TEST_CASE("A strategy is a name, or a map with its settings", "[bidding]") {
  CHECK(read_strategy("at-cost").kind == StrategyKind::at_cost);
  CHECK(read_strategy("{kind: markup, markup: 20%}").markup == Approx(0.2));
  CHECK(read_strategy("{price_belief: {median_usd_per_mw_h: 12}}").stated_belief->median_price == 12);
}

TEST_CASE("A strategy that cannot be followed is refused with its cause", "[bidding]") {
  CHECK_THROWS_WITH(read_strategy("at-cots"), Contains("study.yaml:1") && Contains("at-cost"));
  CHECK_THROWS_WITH(read_strategy("file"), Contains("name the offers"));
  CHECK_THROWS_WITH(read_strategy("{file: offers.csv}"), Contains("needs `kind: file`"));
  CHECK_THROWS_WITH(read_strategy("{markup: 20%}"), Contains("needs `kind: markup`"));
  CHECK_THROWS_WITH(read_strategy("{learning: {targets: 5}}"), Contains("needs `kind: roth-erev`"));
  CHECK_THROWS_WITH(read_strategy("{kind: roth-erev, learning: {lowest_target: 2}}"),
                    Contains("below highest_target"));
  CHECK_THROWS_WITH(read_strategy("{market_power: true, price_belief: {median_usd_per_mw_h: 9}}"),
                    Contains("drop one"));
}

TEST_CASE("An offers file gives prices, and MW and sites where it has them", "[bidding]") {
  const Strategy strategy = read_offers(
      "Resource,Time Period,Price,Offer MW,Projected Sites\nhomes,BH2,$14.50,2.5,\"3,000\"\n,,9,,\n");
  REQUIRE(strategy.offers.size() == 2);
  CHECK(strategy.offers[0].price == 14.5);
  CHECK(strategy.offers[0].mw == 2.5);
  CHECK(strategy.offers[0].projected_sites == 3000);
  CHECK(strategy.offers[1].resource.empty());
  CHECK_FALSE(strategy.offers[1].mw);
}

TEST_CASE("An offers file may have the headings of the offer search's page", "[bidding]") {
  const Strategy strategy = read_offers("Resource,\"Price, $/MW/h\",MW offered\nhomes,14.5,2.5\n");
  CHECK(strategy.offers.at(0).price == 14.5);
  CHECK(strategy.offers.at(0).mw == 2.5);
}

TEST_CASE("Remarks beside offers are passed over, but not numbers under an unknown name", "[bidding]") {
  CHECK(read_offers("resource,price,Remarks\na,5,as in 2012\n").offers.size() == 1);
  CHECK_THROWS_WITH(read_offers("resource,price,size\na,5,1.5\n"), Contains("unknown column"));
}

TEST_CASE("A faulty offers file is refused at its line", "[bidding]") {
  CHECK_THROWS_WITH(read_offers("resource,price\na,5\na,6\n"),
                    Contains("offers.csv:3") && Contains("line 2"));
  CHECK_THROWS_WITH(read_offers("resource,price\na,-5\n"), Contains("offers.csv:2"));
  CHECK_THROWS_WITH(read_offers("resource,price,offer_mv\na,5,1\n"), Contains("did you mean offer_mw"));
  CHECK_THROWS_WITH(read_offers("price,offer_mw\n5,1\n"), Contains("must name its resource"));
  const Strategy strategy = read_offers("resource,time_period,price\nhomes,BH2,5\n");
  CHECK_THROWS_WITH(check_own_offers(strategy, {"home"}, {"BH2"}),
                    Contains("offers.csv:2") && Contains("home?"));
  CHECK_THROWS_WITH(check_own_offers(strategy, {"homes"}, {"TP1"}), Contains("not a time period"));
}
