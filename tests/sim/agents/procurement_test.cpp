#include <catch2/catch.hpp>
#include <string>
#include <vector>

#include "models/auction/spending.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/simulated_terms.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;

const std::string under_todays_rules = "variants=[ers-2026]";
const std::string summer_of_2026 = "terms=[{start: 2026-06-01, end: 2026-09-30}]";

TermRecord procured(std::vector<std::string> settings) {
  settings.emplace_back("market.resource_kinds={cheap: {prorating_share: 1}, dear: {prorating_share: 1}}");
  return simulate(tiny_scenario(settings)).at(0);
}

/// Returns each resource's award in the second time period. The cheap one comes first.
std::vector<double> second_period_mw(const TermRecord& record) {
  std::vector<double> mw;
  for (const CaseResource& resource : record.facts.resources) mw.push_back(resource.awards[1].mw);
  return mw;
}

std::string rules_by_kind(const std::string& kinds) { return "rules.auctions.main.kinds={" + kinds + "}"; }

TEST_CASE("A simulated auction follows the scenario's demand curve") {
  // The curve wants 16 MW at $9.
  const TermRecord record =
      procured({"procurement={fixed_mw: null, demand_curve: [{mw: 0, price_usd_per_mw_h: 25}, {mw: 25, "
                "price_usd_per_mw_h: 0}]}",
                "market.rehearsals=1"});
  CHECK(second_period_mw(record) == std::vector<double>{10, 6});
}

TEST_CASE("A simulated auction caps, floors and bars kinds of resource") {
  const auto [kinds, cheap_mw, dear_mw] =
      GENERATE(table<std::string, double, double>({{"", 10, 2},
                                                   {"cheap: {most_mw: 4}", 4, 8},
                                                   {"cheap: {most_share: 50%}", 6, 6},
                                                   {"dear: {least_mw: 7}", 5, 7},
                                                   {"dear: {least_share: 25%}", 9, 3},
                                                   {"cheap: {eligible: false}", 0, 10},
                                                   {"dear: {price_cap_usd_per_mw_h: 8.99}", 10, 0}}));
  CHECK(second_period_mw(procured({"procurement.fixed_mw=12", rules_by_kind(kinds)})) ==
        std::vector<double>{cheap_mw, dear_mw});
}

TEST_CASE("A simulated kind with its own price is settled at what the auction reckoned") {
  const TermRecord record =
      procured({"variants=[clearing-price]", rules_by_kind("cheap: {own_price: true}")});
  // The term has 2,928 hours.
  CHECK(record.auction.spending_usd == Approx((10 * 5 + 10 * 9) * 2928));
  CHECK(record.settlement.qses[0].payment_usd == Approx(10 * 5 * 2928));
  CHECK(record.facts.resources[0].kind == "cheap");
  CHECK(record.facts.resources[1].kind.empty());
}

TEST_CASE("Simulated bidders raise their offers when a floor shields them") {
  const auto dear_price = [](const std::string& kinds) {
    const TermRecord record =
        procured({"procurement.fixed_mw=10", "market.strategy=best-response", rules_by_kind(kinds)});
    return record.offers.back().price;
  };
  // Alone in its kind, it is bought at any price up to the cap of $80.
  CHECK(dear_price("") < 20);
  CHECK(dear_price("dear: {least_mw: 10}") == 80);
}

TEST_CASE("Under today's rules simulated homes offer in each term's own periods, and never as standard") {
  const auto periods_offered = [](const std::string& term, const std::string& setting = "seed=1") {
    const TermRecord record = procured({under_todays_rules, "terms=[{" + term + "}]", setting,
                                        "market.qses.b.aggregations={homes: {sites: 3000, offer_mw: 1}}"});
    std::string periods;
    for (const Offer& offer : record.offers) {
      if (offer.resource == 2) periods += std::to_string(offer.period + 1);
    }
    return periods;
  };
  CHECK(periods_offered("start: 2026-08-03, end: 2026-08-16") == "457");
  CHECK(periods_offered("start: 2027-01-04, end: 2027-01-17") == "145");
  CHECK(periods_offered("start: 2026-10-01, end: 2026-10-14").empty());
  CHECK(periods_offered("start: 2026-10-01, end: 2026-10-14",
                        "procurement.weather_sensitive_periods.fall=[TP4]") == "4");
  CHECK(periods_offered("start: 2026-08-03, end: 2026-08-16", "variants=[no-weather-sensitive]").empty());
}

TEST_CASE("A scenario's procurement is laid over what its rules buy") {
  const auto demand = [](const std::string& rules, const std::string& procurement) {
    const LoadedScenario scenario =
        tiny_scenario({"variants=[set-mw]", summer_of_2026, "rules=" + rules, "procurement.fixed_mw=null",
                       "procurement=" + procurement});
    return demand_in(scenario.variants[0].market.rules, scenario.schedule.listed[0]);
  };
  CHECK((*demand("{}", "{}").fixed_mw)[0] == 1867);
  CHECK((*demand("{demand: {fixed_mw_by_period: {TP1: 5}}}", "{fixed_mw: 7}").fixed_mw)[0] == 7);
  CHECK_FALSE(demand("{}", "{demand_curve: [{mw: 9, price_usd_per_mw_h: 9}]}").fixed_mw);
  CHECK(demand("{}", "{within_funds: true}").spends_to_limit(0));
  // The scenario's entry for every summer beats the rules' for this one, and its own dated entry beats both.
  const std::string dated = "{funds: {limits_usd: {2026-06-01: {TP1: 1, TP2: 2, TP3: 3}}}}";
  const ByPeriod<double> limits =
      demand(dated, "{limits_usd: {summer: {TP2: 20, TP3: 30}, 2026-06-01: {TP3: 300}}}").limit_usd;
  CHECK(std::vector(limits.begin(), limits.begin() + 3) == std::vector<double>{1, 20, 300});
  CHECK_THAT(refusal_of([&] { demand("{}", "{limits_usd: {2026-06-02: 5}}"); }),
             Contains("no rule set starts a term"));
  CHECK_THAT(refusal_of([&] { demand("{}", "{weather_sensitive_periods: {summer: [TP9]}}"); }),
             Contains("no rule set has a time period"));
}

TEST_CASE("A stated limit is what a simulated term may spend, whatever earlier terms left") {
  const std::vector<TermRecord> terms = simulate(
      tiny_scenario({under_todays_rules,
                     "terms=[{start: 2026-04-01, end: 2026-05-31}, {start: 2026-06-01, end: 2026-09-30}]",
                     "procurement={fixed_mw: null, limits_usd: {2026-06-01: {TP2: 10320}}}"}));
  // $10,320 buy 6 MW at $5 for 344 hours.
  CHECK(second_period_mw(terms.at(1)) == std::vector<double>{6, 0});
}

TEST_CASE("Bidders of a later year know what is set for its date") {
  const std::vector<TermRecord> terms =
      simulate(tiny_scenario({under_todays_rules, "terms=[{start: 2026-10-01, end: 2026-10-14}]", "years=2",
                              "procurement.weather_sensitive_periods={2027-10-01: [TP4]}",
                              "market.qses.b.aggregations={homes: {sites: 3000, offer_mw: 1}}"}));
  CHECK(terms.at(0).facts.resources[2].awards[3].mw == 0);
  CHECK(terms.at(1).facts.resources[2].awards[3].mw == 1);
}

}  // namespace
}  // namespace ersim::test
