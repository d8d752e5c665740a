#include <catch2/catch.hpp>
#include <numeric>
#include <string>
#include <vector>

#include "tests/support/auctions.hpp"
#include "tests/support/refusal.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;

enum TodaysPeriod : std::size_t { tp1, tp2, tp3, tp4, tp5, tp6, tp7, tp8 };

const RuleSet& todays_rules() {
  static const RuleSet rules = load_rules("ers-2026");
  return rules;
}

Offer offer_today(const std::string& type, std::size_t period, double mw, double price,
                  std::size_t resource = 0) {
  return {resource, std::to_string(resource), *find_type(todays_rules(), type), period, mw, price};
}

Offer aggregation(std::size_t period, double mw, double initial_sites, double projected_sites) {
  Offer offer = offer_today("weather-sensitive", period, mw, 1);
  offer.initial_sites = initial_sites;
  offer.projected_sites = projected_sites;
  return offer;
}

Rejection first_rejection(const std::vector<Offer>& offers) {
  return cleared_under(todays_rules(), offers).outcomes[0].rejection;
}

std::string periods_bought(const RuleSet& rules, Day day, const std::string& name = "weather-sensitive-10") {
  const ServiceType& type = rules.types[*find_type(rules, name)];
  const Term term = term_around(rules, day);
  std::string names;
  for (const std::size_t period : periods_served(rules, type, term)) names += rules.periods[period].name;
  return is_bought(rules, type, term) ? names : "";
}

TEST_CASE("A resource may offer several types, and wins the one with the most MW-hours") {
  const auto won = [](const std::vector<Offer>& offers) {
    return awarded_mw(cleared_under(todays_rules(), offers));
  };
  // TP1 has 344 hours and TP4 258, so 3 MW in the one equal 4 MW in the other.
  CHECK(won({offer_today("standard", tp1, 3.001, 1), offer_today("standard-30", tp4, 4, 1)}) ==
        Megawatts{3.001, 0});
  CHECK(won({offer_today("standard", tp1, 2.999, 1), offer_today("standard-30", tp4, 4, 1)}) ==
        Megawatts{0, 4});
  CHECK(first_rejection({offer_today("standard", tp4, 4, 2), offer_today("weather-sensitive", tp4, 4, 1)}) ==
        Rejection::other_type);
  // An offer that loses leaves the resource its other type, which the rules of 2013 did not.
  const RuleSet few_mw = rules_over("ers-2026", "demand: {fixed_mw: 5}");
  const AuctionResult result =
      cleared_under(few_mw, {offer_today("weather-sensitive", tp4, 4, 9), offer_today("standard", tp4, 2, 1),
                             offer_today("standard", tp4, 3, 2, 1)});
  CHECK(awarded_mw(result) == Megawatts{0, 2, 3});
}

TEST_CASE("The MW and the price of a type that a resource does not keep go back to the others") {
  const AuctionResult result =
      cleared_under(rules_over("ers-2026", "demand: {fixed_mw: 10}"),
                    {offer_today("standard", tp4, 5, 1), offer_today("standard-30", tp4, 5, 2),
                     offer_today("standard", tp4, 9, 3, 1)});
  CHECK(awarded_mw(result) == Megawatts{5, 0, 5});
  CHECK(result.outcomes[0].price == 3);
}

TEST_CASE("Growth goes by the largest MW in any period, and stops at 50,000 sites") {
  // It may add 2 MW x 2,500 sites / 2.5 MW, which is 2,000 sites. By its mean MW it could add far more.
  CHECK(first_rejection({aggregation(tp4, 0.5, 500, 2500), aggregation(tp5, 2.5, 500, 2500)}) ==
        Rejection::none);
  CHECK(first_rejection({aggregation(tp4, 0.5, 499, 2500), aggregation(tp5, 2.5, 499, 2500)}) ==
        Rejection::growth_limit);
  CHECK(first_rejection({aggregation(tp4, 40, 30'000, 50'000)}) == Rejection::none);
  CHECK(first_rejection({aggregation(tp4, 40, 30'000, 50'001)}) == Rejection::too_many_sites);
}

TEST_CASE(
    "Today any type may be self-provided, none may share another program, and homes are weather-sensitive") {
  for (const ServiceType& type : todays_rules().types) {
    const auto rejection_with = [&](bool Offer::*flag) {
      Offer offer = offer_today(type.name, tp4, 1, 1);
      offer.*flag = true;
      return first_rejection({offer});
    };
    CHECK(rejection_with(&Offer::self_provided) == Rejection::none);
    CHECK(rejection_with(&Offer::in_other_program) == Rejection::other_program);
    CHECK(rejection_with(&Offer::has_homes) ==
          (type.weather_sensitive ? Rejection::none : Rejection::homes_not_eligible));
  }
}

TEST_CASE("Proration keeps each type's minimum") {
  const auto prorated = [](const std::string& type, const std::string& mw) {
    return awarded_mw(cleared_under(rules_over("ers-2026", "demand: {fixed_mw: " + mw + "}"),
                                    {offer_today(type, tp4, 2, 1)}))[0];
  };
  CHECK(prorated("weather-sensitive", "0.5") == 0.5);
  CHECK(prorated("weather-sensitive", "0.499") == 0);
  CHECK(prorated("standard-30", "0.1") == 0.1);
  CHECK(prorated("standard-30", "0.099") == 0);
}

TEST_CASE("Weather-sensitive periods go by the term, and an overlay's list or terms act as written") {
  const Day winter = make_day(2027, 1, 5);
  const Day spring = make_day(2027, 4, 5);
  const Day summer = make_day(2027, 7, 5);
  CHECK(periods_bought(todays_rules(), winter) == "TP1TP4TP5");
  CHECK(periods_bought(todays_rules(), summer) == "TP4TP5TP7");
  CHECK(periods_bought(todays_rules(), spring).empty());
  const auto with = [](const std::string& keys) {
    return rules_over("ers-2026", "types: {weather-sensitive: {" + keys + "}}");
  };
  CHECK(periods_bought(with("time_periods: [TP3]"), winter) == "TP3");
  CHECK(periods_bought(with("terms: [summer]"), winter).empty());
  CHECK(periods_bought(with("terms: [spring]"), spring) == "TP4TP5TP7");
  const RuleSet dated = with("time_periods_in_term: {2027-04-01: [TP1], 2026-12-01: []}");
  CHECK(periods_bought(dated, spring) == "TP1");
  CHECK(periods_bought(dated, make_day(2028, 4, 5)).empty());
  CHECK(periods_bought(dated, winter).empty());
  CHECK(periods_bought(dated, make_day(2028, 1, 5)) == "TP1TP4TP5");
  CHECK_THAT(refusal_of([&] { with("time_periods_in_term: {2027-01-01: []}"); }),
             Contains("write 2026-12-01"));
  CHECK_THAT(refusal_of([&] { with("time_periods_in_term: {sumer: []}"); }),
             Contains("did you mean summer?"));
}

TEST_CASE("The proposal to end weather-sensitive service buys none in any term") {
  const RuleSet rules = load_rules("no-weather-sensitive");
  for (Day day = make_day(2024, 10, 1); day < make_day(2028, 1, 1); day += Days(45)) {
    CHECK(periods_bought(rules, day, "weather-sensitive").empty());
    CHECK(periods_bought(rules, day).empty());
  }
}

TEST_CASE("The proposal to buy a set MW does so whatever it costs") {
  // TP8's limit of under half a million dollars would buy 5 MW at this price.
  CHECK(awarded_mw(cleared_under(load_rules("set-mw"), {offer_today("standard", tp8, 2000, 80)})) ==
        Megawatts{1867});
}

TEST_CASE("A term's limits and weights may be stated, by its name or its date") {
  const auto limits = [](const std::string& funds, Term term = summer_2026) {
    return spending_limits_usd(rules_over("ers-2026", "funds: " + funds), term);
  };
  const ByPeriod<double> usual = limits("{}");
  const std::string by_period = "{limits_usd: {summer: {TP4: 258, TP5: 7}, 2026-06-01: {TP5: 9}}}";
  CHECK(limits(by_period)[tp4] == 258);
  CHECK(limits(by_period)[tp5] == 9);
  CHECK(limits(by_period)[tp3] == usual[tp3]);
  CHECK(limits(by_period, {make_day(2027, 6, 1), make_day(2027, 9, 30)})[tp5] == 7);
  // June has 22 business days, with 3 hours of TP4 each.
  CHECK(limits(by_period, {make_day(2026, 6, 1), make_day(2026, 6, 30)})[tp4] == Approx(66));

  // TP4 and TP5 have equal hours, and weights of 86 and 93.
  const ByPeriod<double> shared = limits("{limits_usd: {2026-06-01: 1e6}}");
  CHECK(std::accumulate(shared.begin(), shared.end(), 0.0) == Approx(1e6));
  CHECK(shared[tp4] / shared[tp5] == Approx(86.0 / 93));
  const ByPeriod<double> weighted = limits("{risk_weights: {2026-06-01: {TP4: 31}}}");
  CHECK(weighted[tp4] / weighted[tp5] == Approx(31.0 / 93));
  CHECK(limits("{risk_weights: {2027-06-01: {TP4: 31}}}") == usual);
}

TEST_CASE("Each type's cost is rounded to the cent before the sum is held against the limit") {
  // Each costs 1.001 MW x $1.13 x 258 h = $291.83154. Together they are $583.66308, or $583.66 type by type.
  const auto within = [](const std::string& usd) {
    return cleared_under(
        rules_over("ers-2026", "funds: {limits_usd: {summer: {TP4: " + usd + "}}}"),
        {offer_today("standard", tp4, 1.001, 1), offer_today("standard-30", tp4, 1.001, 1.13, 1)});
  };
  CHECK(awarded_mw(within("583.66")) == Megawatts{1.001, 1.001});
  CHECK(within("583.66").spending_usd == 583.66);
  CHECK(awarded_mw(within("583.65")) == Megawatts{1.001, 1});
}

}  // namespace
}  // namespace ersim::test
