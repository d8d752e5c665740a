#include <catch2/catch.hpp>
#include <cmath>
#include <numeric>

#include "io/formats/rules/rule_file.hpp"
#include "models/core/numbers.hpp"
#include "models/market/candidate_offers.hpp"
#include "models/market/load_shares.hpp"
#include "models/market/test_times.hpp"
#include "tests/support/simulated_terms.hpp"

using namespace ersim;
using ersim::test::at;

namespace {

const Term summer{make_day(2013, 6, 1), make_day(2013, 9, 30)};
const Term winter{make_day(2013, 10, 1), make_day(2014, 1, 31)};

double total_usd(const AuctionDemand& demand) {
  return std::accumulate(demand.limit_usd.begin(), demand.limit_usd.end(), 0.0);
}

}  // namespace

TEST_CASE("A group's resources add up to its MW, and their costs are lognormal about its median",
          "[market]") {
  MarketSpec spec;
  spec.resource_kinds["mills"].economics = {.standby_cost = 8, .cost_spread = 0.5};
  spec.qses["a"].resources["mills"] = {"mills", 4000, 8000};
  double mw = 0;
  WeightedMean within_one_deviation;
  for (const Resource& resource : draw_population(spec).resources) {
    mw += resource.standard->capacity_mw;
    within_one_deviation.add(std::abs(std::log(resource.economics.standby_cost / 8)) < 0.5 ? 1 : 0);
  }
  CHECK(mw == Approx(8000).margin(0.1));
  CHECK(within_one_deviation.value_or(0) == Approx(0.6827).margin(0.022));  // This is three standard errors.

  const double cost = draw_population(spec).resources.back().economics.standby_cost;
  spec.qses["A"].resources["mills"] = {"mills", 7, 10};
  CHECK(draw_population(spec).resources.back().economics.standby_cost == cost);
}

TEST_CASE("What a term leaves of its funds goes to the rest of its year, and no further", "[market]") {
  const RuleSet rules = load_rules("pay-as-bid");
  constexpr double usd_per_hour = 50e6 / 8760;
  YearlyFunds funds;
  const double summer_usd = total_usd(funds.open_term(budget_for(rules, summer)));
  CHECK(summer_usd == Approx(2928 * usd_per_hour));
  funds.commit(summer_usd - 1e6);
  CHECK(total_usd(funds.open_term(budget_for(rules, winter))) == Approx(2953 * usd_per_hour + 1e6));
  const Term next_summer{make_day(2014, 6, 1), make_day(2014, 9, 30)};
  CHECK(total_usd(funds.open_term(budget_for(rules, next_summer))) == Approx(2928 * usd_per_hour));
}

TEST_CASE("Renewals draw on their own fund and then on the year's, until both are spent", "[market]") {
  RuleSet rules = load_rules("pay-as-bid");
  rules.funds.renewals_usd = 1e6;
  YearlyFunds funds;
  funds.commit(total_usd(funds.open_term(budget_for(rules, summer))));
  CHECK(funds.try_to_renew(3e6));
  const double winter_usd = total_usd(funds.open_term(budget_for(rules, winter)));
  CHECK(winter_usd == Approx(2953 * 50e6 / 8760 - 2e6));
  funds.commit(winter_usd);
  CHECK_FALSE(funds.try_to_renew(1));
}

TEST_CASE("With two channels an instruction is missed only when both fail", "[market]") {
  const Operations operations{.voice = {Seconds(0), 0.2}, .xml = {Seconds(0), 0.5}};
  const Instant call = at("2013-08-07 15:00");
  WeightedMean missed_by_voice;
  WeightedMean missed_by_both;
  for (std::uint64_t path = 0; path < 10'000; ++path) {
    const Stream stream({1, path}, "a", "channels");
    missed_by_voice.add(time_instructed(operations, call, false, stream) > call ? 1 : 0);
    missed_by_both.add(time_instructed(operations, call, true, stream) > call ? 1 : 0);
  }
  CHECK(missed_by_voice.value_or(0) == Approx(0.2).margin(0.012));  // Each margin is three standard errors.
  CHECK(missed_by_both.value_or(0) == Approx(0.1).margin(0.009));
}

TEST_CASE("A test goes in the hottest of its choices", "[market]") {
  // If the temperature rises evenly, the best of four uniform times lies on average 4/5 of the way.
  const RuleSet rules = load_rules("pay-as-bid");
  const PeriodCalendar calendar = calendar_of(rules, summer);
  const auto way = [&](Instant time) { return in_hours(time - calendar.span().start) / 2928; };
  const TestSlot slot{calendar.span(), rules.types[0].periods, Minutes(40)};
  WeightedMean mean;
  for (std::uint64_t path = 0; path < 2500; ++path) {
    mean.add(way(*pick_test_time(calendar, slot, 4, [&](Instant time) { return 70 + way(time); },
                                 {{1, path}, "a", "test"})));
  }
  CHECK(mean.value_or(0) == Approx(0.8).margin(0.01));  // This is three standard errors.
}

TEST_CASE("A QSE whose load swings more pays a larger share of the peak", "[market]") {
  const RuleSet rules = load_rules("pay-as-bid");
  const Term wednesday{make_day(2013, 8, 7), make_day(2013, 8, 7)};
  std::vector<double> load_mw(24, 100);
  load_mw[13] = load_mw[14] = load_mw[15] = 180;  // The mean is 110.
  const std::vector<Qse> qses{{"flat", 0.5, 0}, {"peaky", 0.5, 2}};
  SettlementCase facts{wednesday, {{}, {}}};
  set_load_shares(facts, qses, calendar_of(rules, wednesday), load_mw);
  CHECK(facts.qses[0].load_ratio_share[*find_period(rules, "BH2")] == Approx(55.0 / 180));
  CHECK(facts.qses[0].load_ratio_share[*find_period(rules, "NBH")] == Approx(0.55));
}

TEST_CASE("A QSE's projection stays within the growth limit", "[market]") {
  const AggregationSpec spec{.recruitment = {.sites_per_month = 0}, .churn = {0, 0, 0, 0}};
  CHECK(projected_sites(spec, {1, 1.5}, {}, 5000, 4, 1) == 7500);
  CHECK(projected_sites(spec, {1, 3}, {}, 5000, 4, 1) == 10'000);
  CHECK(projected_sites(spec, {1, 10}, {}, 500, 4, 1) == 2500);  // 2 MW is 2,000 sites of 1 kW.
}

TEST_CASE("A resource offers the quickest type that allows its ramp", "[market]") {
  const RuleSet today = load_rules("ers-2026");
  const auto ramp = [&](Seconds preferred) {
    return today.types[*type_to_offer(today, summer, false, preferred)].dispatch.ramp;
  };
  CHECK(ramp(Minutes(10)) == Minutes(10));
  CHECK(ramp(Minutes(11)) == Minutes(30));
  CHECK(ramp(Minutes(60)) == Minutes(30));
  CHECK_FALSE(type_to_offer(load_rules("pilot"), winter, true, Minutes(30)));
}
