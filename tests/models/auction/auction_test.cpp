#include "models/auction/auction.hpp"

#include <catch2/catch.hpp>

#include "io/formats/rules/rule_file.hpp"
#include "io/text/text_file.hpp"
#include "models/auction/spending.hpp"

namespace ersim {
namespace {

constexpr Term summer{make_day(2013, 6, 1), make_day(2013, 9, 30)};
enum Period : std::size_t { bh1, bh2, bh3, nbh, whp };
constexpr double bh2_hours = 252;

Offer standard(std::size_t resource, double mw, double price, std::size_t period = bh2) {
  return {.resource = resource, .name = std::to_string(resource), .period = period, .mw = mw, .price = price};
}

template <class Value>
Offer with(Offer offer, Value Offer::*field, std::type_identity_t<Value> value) {
  offer.*field = value;
  return offer;
}

Offer homes(std::size_t resource, double mw, double price, std::size_t period = bh2) {
  return with(standard(resource, mw, price, period), &Offer::type, 1);
}

Offer growing(Offer offer, double initial_sites, double projected_sites) {
  return with(with(offer, &Offer::initial_sites, initial_sites), &Offer::projected_sites, projected_sites);
}

AuctionDemand budget(double usd = 1e9) {
  AuctionDemand demand;
  demand.limit_usd.fill(usd);
  return demand;
}

AuctionResult held(const std::string& name, const std::vector<Offer>& offers,
                   const AuctionDemand& demand = budget(), Term term = summer) {
  const RuleSet rules = load_rules(name);
  return hold_auctions(offers, rules, calendar_of(rules, term), demand, {1});
}

std::vector<double> awards(const AuctionResult& result) {
  std::vector<double> mw;
  for (const OfferOutcome& outcome : result.outcomes) mw.push_back(outcome.awarded_mw);
  return mw;
}

Rejection rejection_of(const std::string& name, const Offer& offer) {
  return held(name, {offer}).outcomes[0].rejection;
}

std::vector<Offer> random_offers(const RuleSet& rules, Stream& random) {
  std::vector<Offer> offers;
  for (std::size_t resource = 0; resource < 40; ++resource) {
    const std::size_t type = random.pick(rules.types.size());
    for (const std::size_t period : rules.types[type].periods) {
      Offer offer = standard(resource, from_kw(to_kw(random.uniform(0, 9))),
                             std::round(random.uniform(0, 17)) * 5, period);
      offer.type = type;
      offer.self_provided = random.chance(0.1);
      offer.may_prorate = random.chance(0.5);
      offer.least_mw = random.uniform(0, offer.mw);
      offers.push_back(offer);
    }
  }
  return offers;
}

TEST_CASE("Spending limits match ERCOT's for February to May 2012") {
  RuleSet rules = load_rules("pay-as-bid");
  rules.funds.risk_weights["summer"] = {{"BH2", 10}, {"BH3", 10}};
  const ByPeriod<double> limits = spending_limits_usd(rules, term_around(rules, make_day(2012, 2, 1)));
  CHECK(limits[bh1] == Approx(1527423).epsilon(0).margin(0.5));
  CHECK(limits[bh2] == Approx(916454).epsilon(0).margin(0.5));
  CHECK(limits[bh3] == Approx(1221938).epsilon(0).margin(0.5));
  CHECK(limits[nbh] == Approx(6646064).epsilon(0).margin(0.5));
}

TEST_CASE("The pilot costs what its governing document estimates") {
  const auto [mw, price, usd] = GENERATE(table<double, double, double>(
      {{2.5, 16, 34160}, {2.5, 40.59, 86659.65}, {30, 16, 409920}, {30, 40.59, 1039915.80}}));
  const AuctionResult result =
      held("pilot", {homes(0, mw, price, bh2), homes(0, mw, price, bh3), homes(0, mw, price, whp)});
  CHECK(to_cents(result.spending_usd) == to_cents(usd));
}

TEST_CASE("The limit counts each offer's own price as bid, and the highest under a clearing price") {
  const std::vector offers{standard(0, 10, 10), standard(1, 10, 20)};
  CHECK(awards(held("pay-as-bid", offers, budget(300 * bh2_hours))) == std::vector<double>{10, 10});
  CHECK(awards(held("pay-as-bid", offers, budget(300 * bh2_hours - 0.01))) == std::vector<double>{10, 9.999});
  const AuctionResult cleared = held("clearing-price", offers, budget(300 * bh2_hours));
  CHECK(awards(cleared) == std::vector<double>{10, 5});
  CHECK(cleared.outcomes[0].price == 20);
  CHECK(cleared.outcomes[1].rejection == Rejection::spending_limit);
}

TEST_CASE("Self-provided MW count at the highest price, or as bid at the mean") {
  const std::vector offers{standard(0, 10, 10), standard(1, 10, 20),
                           with(standard(2, 4, 0), &Offer::self_provided, true)};
  CHECK(held("pay-as-bid", offers).spending_usd == Approx(24 * 15 * bh2_hours));
  CHECK(awards(held("clearing-price", offers, budget(300 * bh2_hours))) == std::vector<double>{10, 1, 4});
}

TEST_CASE("An offer that cannot be prorated far enough is rejected, and the next is tried") {
  const auto after = [](const Offer& first, double room_mw) {
    return awards(held("pay-as-bid", {first, standard(1, 1, 20)}, budget(room_mw * 10 * bh2_hours)));
  };
  CHECK(after(with(standard(0, 10, 10), &Offer::least_mw, 5), 5) == std::vector<double>{5, 0});
  CHECK(after(with(standard(0, 10, 10), &Offer::least_mw, 5.001), 5) == std::vector<double>{0, 1});
  CHECK(after(with(standard(0, 10, 10), &Offer::may_prorate, false), 5) == std::vector<double>{0, 1});
  CHECK(after(standard(0, 10, 10), 0.1) == std::vector<double>{0.1, 0});
  CHECK(after(standard(0, 10, 10), 0.099) == std::vector<double>{0, 0});
}

TEST_CASE("Offers must meet the minimum and stay within the price cap") {
  CHECK(rejection_of("pay-as-bid", standard(0, 0.1, 80)) == Rejection::none);
  CHECK(rejection_of("pay-as-bid", standard(0, 0.1, 80.01)) == Rejection::above_price_cap);
  CHECK(rejection_of("pay-as-bid", standard(0, 0.099, 5)) == Rejection::below_minimum);
  CHECK(rejection_of("nprr505", homes(0, 0.5, 5)) == Rejection::none);
  CHECK(rejection_of("nprr505", homes(0, 0.499, 5)) == Rejection::below_minimum);
  CHECK(rejection_of("pilot", homes(0, 0.1, 5)) == Rejection::none);
  CHECK(rejection_of("eils", standard(0, 1, 5)) == Rejection::none);
  CHECK(rejection_of("eils", standard(0, 0.999, 5)) == Rejection::below_minimum);
}

TEST_CASE("Offers that the rules bar are rejected with their reason") {
  CHECK(rejection_of("pilot", with(homes(0, 1, 5), &Offer::self_provided, true)) ==
        Rejection::no_self_provision);
  CHECK(rejection_of("pilot", with(homes(0, 1, 5), &Offer::in_other_program, true)) ==
        Rejection::other_program);
  CHECK(rejection_of("nprr505", with(homes(0, 1, 5), &Offer::self_provided, true)) == Rejection::none);
  CHECK(rejection_of("nprr505", homes(0, 1, 5, bh1)) == Rejection::period_not_served);
  CHECK(rejection_of("nprr505", with(standard(0, 1, 5), &Offer::suspended, true)) == Rejection::suspended);
  CHECK(rejection_of("nprr505", with(homes(0, 1, 5), &Offer::qualified, false)) == Rejection::not_qualified);
  const Term spring{make_day(2013, 2, 1), make_day(2013, 5, 31)};
  CHECK(held("nprr505", {homes(0, 1, 5)}, budget(), spring).outcomes[0].rejection ==
        Rejection::type_not_bought);
}

TEST_CASE("An aggregation may add its initial sites, or those that carry 2 MW") {
  CHECK(rejection_of("nprr505", growing(homes(0, 10, 5), 5000, 10000)) == Rejection::none);
  CHECK(rejection_of("nprr505", growing(homes(0, 10, 5), 4999, 10000)) == Rejection::growth_limit);
  CHECK(rejection_of("pilot", growing(homes(0, 2.5, 5), 500, 2500)) == Rejection::none);
  CHECK(rejection_of("pilot", growing(homes(0, 2.5, 5), 499, 2500)) == Rejection::growth_limit);
}

TEST_CASE("A load that also serves other periods keeps a fixed population") {
  const Offer grows = growing(homes(0, 1, 5), 900, 1000);
  const Offer fixed = growing(homes(0, 1, 5), 1000, 1000);
  const Offer mornings = standard(0, 1, 5, bh1);
  CHECK(held("nprr505", {grows, mornings}).outcomes[0].rejection == Rejection::population_not_fixed);
  CHECK(held("pilot", {grows, mornings}).outcomes[1].rejection == Rejection::population_not_fixed);
  CHECK(awards(held("nprr505", {fixed, mornings})) == std::vector<double>{1, 1});
  CHECK(awards(held("pilot", {fixed, mornings})) == std::vector<double>{1, 1});
}

TEST_CASE("A weather-sensitive offer shuts out its load's standard offer only if it enters the auction") {
  const auto with_sites = [](double initial_sites) {
    return awards(held("nprr505", {growing(homes(0, 10, 5), initial_sites, 10000), standard(0, 3, 5)}));
  };
  CHECK(with_sites(5000) == std::vector<double>{10, 0});
  CHECK(with_sites(4999) == std::vector<double>{0, 3});
}

TEST_CASE("The pilot is bought first, and takes its loads and its cost out of the standard auction") {
  const AuctionResult result =
      held("pilot", {homes(0, 2, 50, whp), standard(0, 2, 1, nbh), standard(1, 99, 10, nbh)},
           budget(2 * 50 * 266 + 7 * 10 * 1920));
  CHECK(awards(result) == std::vector<double>{2, 0, 7});
  CHECK(result.outcomes[1].rejection == Rejection::already_committed);
}

TEST_CASE("Above 30 MW the pilot's awards shrink in proportion, and one under its minimum drops out") {
  CHECK(awards(held("pilot", {homes(0, 20, 5), homes(1, 10, 9)})) == std::vector<double>{20, 10});
  const auto with_minimum = [](double mw) {
    return held("pilot", {homes(0, 24, 5), homes(1, 12, 7), with(homes(2, 4, 9), &Offer::least_mw, mw)});
  };
  CHECK(awards(with_minimum(3)) == std::vector<double>{18, 9, 3});
  CHECK(with_minimum(3).outcomes[0].price == 9);
  CHECK(awards(with_minimum(3.001)) == std::vector<double>{20, 10, 0});
  CHECK(with_minimum(3.001).outcomes[0].price == 7);
  CHECK(with_minimum(3.001).outcomes[2].rejection == Rejection::shrunk_below_minimum);
  CHECK(held("pilot", {homes(0, 11, 5), homes(1, 13, 5), homes(2, 17, 5)}).stacks[1].result.awarded_kw ==
        30000);
}

TEST_CASE("Types that share an auction share its clearing price") {
  CHECK(held("nprr505-clearing-price", {homes(0, 1, 5), standard(1, 1, 9)}).outcomes[0].price == 9);
  CHECK(held("ers-2026", {homes(0, 40, 5, 3), standard(1, 1, 9, 3)}).spending_usd == Approx(41 * 9 * 252));
}

TEST_CASE("A fixed demand, or the 1,000 MW of EILS, stops the buying") {
  const std::vector offers{standard(0, 600, 5), standard(1, 600, 9)};
  CHECK(awards(held("eils", offers)) == std::vector<double>{600, 400});
  AuctionDemand demand;
  demand.fixed_mw.emplace().fill(700);
  CHECK(awards(held("pay-as-bid", offers, demand)) == std::vector<double>{600, 100});
  CHECK(held("pay-as-bid", offers, demand).outcomes[1].rejection == Rejection::capacity_limit);
  CHECK(awards(held("pilot", {homes(0, 20, 50), standard(1, 900, 5)}, demand)) ==
        std::vector<double>{20, 680});
}

TEST_CASE("Ties go either way, by the seed") {
  const RuleSet rules = load_rules("pay-as-bid");
  const PeriodCalendar calendar = calendar_of(rules, summer);
  const std::vector offers{standard(0, 1, 10), standard(1, 1, 10)};
  double first_wins = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    first_wins += awards(hold_auctions(offers, rules, calendar, budget(10 * bh2_hours), {seed}))[0];
  }
  CHECK(first_wins == Approx(200).margin(40));  // The margin is four standard errors of 400 fair coins.
}

TEST_CASE("In any auction, spending is within its limit, each MW is accounted for, and order is irrelevant") {
  for (const std::string& name : builtin_names("rules")) {
    const RuleSet rules = load_rules(name);
    const PeriodCalendar calendar = calendar_of(rules, summer);
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
      INFO(name << ", seed " << seed);
      Stream random({seed}, "offers", "test");
      const std::vector<Offer> offers = random_offers(rules, random);
      const double limit_usd = random.uniform(0, 2e6);
      const AuctionResult result = hold_auctions(offers, rules, calendar, budget(limit_usd), {seed});
      const std::vector backwards(offers.rbegin(), offers.rend());
      const auto again = awards(hold_auctions(backwards, rules, calendar, budget(limit_usd), {seed}));
      REQUIRE(std::vector(again.rbegin(), again.rend()) == awards(result));

      ByPeriod<double> paid_usd{};
      for (std::size_t i = 0; i < offers.size(); ++i) {
        const auto& [awarded_mw, price, rejection] = result.outcomes[i];
        const std::size_t period = offers[i].period;
        paid_usd[rules.periods[period].within.value_or(period)] +=
            awarded_mw * price * calendar.hours(period);
        REQUIRE((rejection == Rejection::none ? awarded_mw == offers[i].mw
                                              : awarded_mw >= 0 && awarded_mw < offers[i].mw + 1e-9));
        REQUIRE((awarded_mw == 0 || offers[i].self_provided || price >= offers[i].price));
      }
      // Each of four types' costs may be rounded down by half a cent.
      const double rounding_usd = rules.auctions[0].rounds_cost_by_type ? 0.02 : 1e-6;
      REQUIRE(std::ranges::max(paid_usd) <= limit_usd + rounding_usd);
    }
  }
}

}  // namespace
}  // namespace ersim
