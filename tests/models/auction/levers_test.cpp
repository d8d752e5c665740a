#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <string>
#include <vector>

#include "tests/support/auctions.hpp"
#include "tests/support/refusal.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;

// All offers are for BH2, which has 252 hours in this term.
constexpr Term summer_2013{make_day(2013, 6, 1), make_day(2013, 9, 30)};

struct KindOffer {
  std::string kind;
  double mw = 0;
  double price = 0;
  bool may_prorate = true;
  bool self_provided = false;
};

AuctionResult sold_under(const std::string& base, const std::string& keys,
                         const std::vector<KindOffer>& rows) {
  std::vector<Offer> offers;
  for (const KindOffer& row : rows) {
    offers.push_back({.resource = offers.size(),
                      .name = std::to_string(offers.size()),
                      .period = 1,
                      .mw = row.mw,
                      .price = row.price,
                      .self_provided = row.self_provided,
                      .may_prorate = row.may_prorate,
                      .kind = row.kind});
  }
  return cleared_under(rules_over(base, keys), offers, summer_2013);
}

std::string for_mines(const std::string& keys) {
  return "auctions: {main: {kinds: {mine: {" + keys + "}}}}\n";
}
std::string buying_mw(double mw) { return fmt::format("demand: {{fixed_mw: {}}}\n", mw); }
std::string spending_each_hour(double usd) {
  return fmt::format("funds: {{limits_usd: {{summer: {{BH2: {}}}}}}}\n", 252 * usd);
}

/// It pays $30 up to 10 MW, and a dollar less for each further MW down to $10 at 30 MW.
const std::string sloped_curve = "[{mw: 10, price_usd_per_mw_h: 30}, {mw: 30, price_usd_per_mw_h: 10}]";
const std::string along_the_curve = "demand: {demand_curve: " + sloped_curve + "}\n";

TEST_CASE("A demand curve buys an offer as far as its price lies under the curve") {
  const std::string base = GENERATE("pay-as-bid", "clearing-price");
  const auto second_at = [&](double price) {
    return awarded_mw(sold_under(base, along_the_curve, {{"", 12, 5}, {"", 8, price}}))[1];
  };
  CHECK(second_at(20) == 8);
  CHECK(second_at(20.01) == 7.99);
  CHECK(second_at(27.9) == 0.1);
  CHECK(second_at(27.91) == 0);  // Only 0.09 MW would fit, which is under the minimum.
  CHECK(awarded_mw(sold_under(base, along_the_curve, {{"", 50, 30}})) == Megawatts{10});
  CHECK(awarded_mw(sold_under(base, along_the_curve, {{"", 50, 30.01}})) == Megawatts{0});
  const AuctionResult past_the_end = sold_under(base, along_the_curve, {{"", 50, 1}, {"", 4, 0, true, true}});
  CHECK(awarded_mw(past_the_end) == Megawatts{26, 4});
  CHECK(past_the_end.outcomes[0].price == 1);
  CHECK(past_the_end.outcomes[0].rejection == Rejection::demand_curve);
}

TEST_CASE("A curve for one period leaves the others to the funds, which bind a curve only if asked") {
  const auto bought = [](const std::string& demand) {
    return awarded_mw(
        sold_under("pay-as-bid", spending_each_hour(100) + "demand: " + demand, {{"", 50, 10}}))[0];
  };
  CHECK(bought("{demand_curve_by_period: {BH2: " + sloped_curve + "}}") == 30);
  CHECK(bought("{demand_curve_by_period: {BH3: " + sloped_curve + "}}") == 10);
  CHECK(bought("{fixed_mw: 5, demand_curve_by_period: {BH2: " + sloped_curve + "}}") == 30);
  CHECK(bought("{within_funds: true, demand_curve: " + sloped_curve + "}") == 10);
  CHECK(bought("{fixed_mw: 11}") == 11);
  CHECK(bought("{fixed_mw: 11, within_funds: true}") == 10);
  CHECK(bought("{fixed_mw: 9, within_funds: true}") == 9);
}

TEST_CASE("What an earlier auction buys counts along the demand curve") {
  const std::vector<Offer> offers{
      {.resource = 0, .name = "homes", .type = 1, .period = 1, .mw = 8, .price = 5},
      {.resource = 1, .name = "mill", .period = 1, .mw = 50, .price = 20}};
  CHECK(awarded_mw(cleared_under(rules_over("pilot", along_the_curve), offers, summer_2013)) ==
        Megawatts{8, 12});
}

TEST_CASE("A kind may be barred, or have its own cap on offers") {
  const auto rejection = [](const std::string& keys, const KindOffer& offer) {
    return sold_under("pay-as-bid", for_mines(keys), {offer}).outcomes[0].rejection;
  };
  CHECK(rejection("eligible: false", {"mine", 1, 5}) == Rejection::kind_not_eligible);
  CHECK(rejection("eligible: false", {"mine", 1, 0, true, true}) == Rejection::kind_not_eligible);
  CHECK(rejection("eligible: false", {"mill", 1, 5}) == Rejection::none);
  CHECK(rejection("price_cap_usd_per_mw_h: 5", {"mine", 1, 5}) == Rejection::none);
  CHECK(rejection("price_cap_usd_per_mw_h: 5", {"mine", 1, 5.01}) == Rejection::above_price_cap);
  CHECK(rejection("price_cap_usd_per_mw_h: 5", {"mill", 1, 5.01}) == Rejection::none);
  CHECK(rejection("price_cap_usd_per_mw_h: 90", {"mine", 1, 90}) == Rejection::none);
}

TEST_CASE("A cap on a kind's MW hands the rest to dearer kinds, and counts its self-provision") {
  const std::string rules = buying_mw(30) + for_mines("most_mw: 10");
  CHECK(awarded_mw(sold_under("pay-as-bid", rules, {{"mine", 10, 1}, {"mill", 40, 9}})) == Megawatts{10, 20});
  const AuctionResult over = sold_under("pay-as-bid", rules, {{"mine", 10.001, 1}, {"mill", 40, 9}});
  CHECK(awarded_mw(over) == Megawatts{10, 20});
  CHECK(over.outcomes[0].rejection == Rejection::kind_limit);
  CHECK(awarded_mw(sold_under("pay-as-bid", rules, {{"mine", 11, 1, false}, {"mill", 40, 9}})) ==
        Megawatts{0, 30});
  CHECK(awarded_mw(sold_under("pay-as-bid", rules, {{"mine", 10, 1}, {"mine", 4, 0, true, true}})) ==
        Megawatts{6, 4});
}

TEST_CASE("A floor takes a kind's cheapest offers first, and they may set the clearing price") {
  const std::vector<KindOffer> offers{{"mill", 40, 5}, {"mine", 4, 2}, {"mine", 20, 10}};
  const auto with_floor = [&](const std::string& demand, const std::string& mw) {
    return sold_under("clearing-price", demand + for_mines("least_mw: " + mw), offers);
  };
  // $200 an hour buy 40 MW at $5, or 20 MW at $10.
  CHECK(awarded_mw(with_floor(spending_each_hour(200), "4")) == Megawatts{36, 4, 0});
  CHECK(awarded_mw(with_floor(spending_each_hour(200), "5")) == Megawatts{15, 4, 1});
  CHECK(with_floor(spending_each_hour(200), "5").outcomes[0].price == 10);
  CHECK(awarded_mw(with_floor(spending_each_hour(200), "24")) == Megawatts{0, 4, 16});
  // The floor needs 0.05 MW of the dear offer, whose least award is 0.1.
  CHECK(awarded_mw(with_floor(buying_mw(30), "4.05")) == Megawatts{25.9, 4, 0.1});
  CHECK(awarded_mw(sold_under("pay-as-bid", along_the_curve + for_mines("least_mw: 3"), {{"mine", 9, 50}})) ==
        Megawatts{3});
}

TEST_CASE("A share is of what is bought in the end") {
  const auto bought = [](const std::string& rules, const std::vector<KindOffer>& offers) {
    return awarded_mw(sold_under("clearing-price", rules, offers));
  };
  const std::string at_most = for_mines("most_share: 25%");
  CHECK(bought(buying_mw(40) + at_most, {{"mine", 10, 1}, {"mill", 50, 5}}) == Megawatts{10, 30});
  CHECK(bought(buying_mw(40) + at_most, {{"mine", 11, 1}, {"mill", 50, 5}}) == Megawatts{10, 30});
  // Beside 15 MW of others, a quarter is 5 MW.
  CHECK(bought(buying_mw(40) + at_most, {{"mine", 50, 1}, {"mill", 15, 5}}) == Megawatts{5, 15});
  CHECK(bought(buying_mw(40) + at_most, {{"mine", 50, 1}}) == Megawatts{0});
  // $100 an hour would buy 100 MW of mines. With the mill, they buy 20 MW at $5.
  CHECK(bought(spending_each_hour(100) + at_most, {{"mine", 100, 1}, {"mill", 50, 5}}) == Megawatts{5, 15});

  const std::string at_least = for_mines("least_share: 25%");
  CHECK(bought(buying_mw(40) + at_least, {{"mine", 50, 9}, {"mill", 50, 5}}) == Megawatts{10, 30});
  CHECK(bought(buying_mw(40) + at_least, {{"mine", 50, 4}, {"mill", 50, 5}}) == Megawatts{40, 0});
  CHECK(bought(buying_mw(40) + at_least, {{"mine", 2, 9}, {"mill", 50, 5}}) == Megawatts{2, 38});
  CHECK(bought(spending_each_hour(100) + at_least, {{"mine", 50, 10}, {"mill", 50, 5}}) ==
        Megawatts{2.5, 7.5});
  // At $1, the 5 cheap MW can be a quarter of 20 MW. Going on to $10 would buy only 10 MW in all.
  CHECK(bought(spending_each_hour(100) + at_least, {{"mine", 5, 1}, {"mine", 50, 10}, {"mill", 90, 1}}) ==
        Megawatts{5, 0, 15});
}

TEST_CASE("A kind with its own price is paid it, and leaves more of the funds to the others") {
  const std::vector<KindOffer> offers{
      {"mine", 5, 1}, {"mine", 5, 2}, {"mine", 2, 0, true, true}, {"mill", 4, 6}, {"mill", 50, 8}};
  // Under one price, $200 an hour buy 25 MW at $8. Apart, the mines cost 12 x $2, and $176 buy 22 MW.
  CHECK(awarded_mw(sold_under("clearing-price", spending_each_hour(200), offers)) ==
        Megawatts{5, 5, 2, 4, 9});
  const std::string apart = spending_each_hour(200) + for_mines("own_price: true");
  const AuctionResult result = sold_under("clearing-price", apart, offers);
  CHECK(awarded_mw(result) == Megawatts{5, 5, 2, 4, 18});
  CHECK(result.outcomes[0].price == 2);
  CHECK(result.outcomes[2].price == 2);
  CHECK(result.outcomes[3].price == 8);
  CHECK(result.spending_usd == Approx(200 * 252));
  // As bid, the first mill costs $24, which leaves $152 for 19 MW.
  const AuctionResult as_bid = sold_under("pay-as-bid", apart, offers);
  CHECK(awarded_mw(as_bid) == Megawatts{5, 5, 2, 4, 19});
  CHECK(as_bid.outcomes[0].price == 2);
}

TEST_CASE("Demand and rules by kind that contradict themselves are refused") {
  const auto refusal = [](const std::string& keys) { return refusal_of([&] { rules_over("pilot", keys); }); };
  CHECK_THAT(refusal("demand: {fixed_mw: 5, demand_curve: " + sloped_curve + "}"),
             Contains("mine.yaml:2") && Contains("keep one"));
  CHECK_THAT(
      refusal("demand: {demand_curve: [{mw: 1, price_usd_per_mw_h: 1}, {mw: 2, price_usd_per_mw_h: 2}]}"),
      Contains("never rises"));
  CHECK_THAT(
      refusal("demand: {demand_curve: [{mw: 2, price_usd_per_mw_h: 1}, {mw: 1, price_usd_per_mw_h: 1}]}"),
      Contains("rising MW"));
  CHECK_THAT(refusal("demand: {demand_curve_by_period: {BH2: []}}"), Contains("at least one point"));
  CHECK_THAT(refusal("demand: {fixed_mw: 5, fixed_mw_by_period: {BH9: 1}}"), Contains("no time period"));
  CHECK_THAT(refusal("funds: {limits_usd: {summer: {WHP: 1}}}"), Contains("no funds of its own"));
  CHECK_THAT(refusal(for_mines("least_mw: 2, most_mw: 1")), Contains("more than most_mw"));
  CHECK_THAT(refusal("auctions: {main: {kinds: {a: {least_share: 0.6}, b: {least_share: 0.5}}}}"),
             Contains("sum to 1.1"));
}

}  // namespace
}  // namespace ersim::test
