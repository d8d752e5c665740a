#include "models/grid/operator.hpp"

#include <catch2/catch.hpp>

#include "tests/support/tiny_grid.hpp"

namespace ersim {
namespace {

using enum AlertLevel;
using test::ample_mw;
using test::grid_day;
using test::TinyGrid;

std::vector<AlertLevel> levels(const GridOperator& grid) {
  std::vector<AlertLevel> seen;
  for (const EmergencyInterval& interval : grid.log()) seen.push_back(interval.level);
  return seen;
}

TEST_CASE("the operator opens no interval of a quiet term") {
  const TinyGrid day({});
  CHECK(day.run().log().empty());
  CHECK(day.run().outcome().peaker_net_margin_usd_per_mw == 0);
  CHECK(day.run().summary().median_price_usd_per_mwh == 30);
}

TEST_CASE("the operator climbs the levels as reserves fall, and comes down one at a time") {
  const TinyGrid day({ample_mw, 2400, 2200, 1700, 600, -200});
  CHECK(levels(day.run()) == std::vector{watch, eea1, eea2, eea2b, eea3, eea2b, eea2, eea1, watch, normal});
  CHECK(day.run().log().front().start == day.world.time_of(1));
  CHECK(day.run().outcome().alert_days == 1);
}

TEST_CASE("a level ends only when reserves clear its threshold by the hysteresis") {
  const TinyGrid day({2299, 2400, 2599, 2600, 2799, 2800});
  CHECK(levels(day.run()) == std::vector{eea1, eea1, eea1, watch, watch, normal});
}

TEST_CASE("firm load is shed last, and only as far as Load Resources and ERS fall short") {
  const TinyGrid day({-100, -900});
  const GridOutcome alone = outcome_without_ers(day.model, day.world, day.rules, day.prices);
  CHECK(alone.unserved_mwh == 800 / 4);  // 1,000 MW of reserves must stay, and Load Resources give 1,100.
  CHECK(alone.loss_of_load_hours == 0.25);
  CHECK(alone.unserved_value_usd == 200 * 6700);
  CHECK(day.run(500).outcome().unserved_mwh == 300 / 4);
  CHECK(day.run(800).outcome().loss_of_load_hours == 0);
}

TEST_CASE("ERS and Load Resources are recalled only when reserves would hold without either") {
  const TinyGrid day({1700, 2000, 2000, 2050});
  CHECK(day.run(500).outcome().load_resource_reversal.deployed_hours == 0.75);
  CHECK(day.run(500).outcome().reversal.deployed_hours == 0.75);
}

TEST_CASE("ERS stays deployed through a lull that is shorter than the recall outlook") {
  const std::vector<double> margins_mw{1700, 5000, 5000, 5000, 1700};
  CHECK(TinyGrid(margins_mw).run(500).outcome().event_reversals.size() == 2);
  CHECK(TinyGrid(margins_mw, {}).run(500).outcome().event_reversals.size() == 1);
}

TEST_CASE("snapback lowers reserves, and can bring an alert back") {
  const TinyGrid day({1700, 2100});
  CHECK(day.run(500).log()[1].level == eea1);
  CHECK(day.run(500, 400).log()[1].level == eea2);
}

TEST_CASE("reversal is the fall in price that ERS causes, with Load Resources' part kept apart") {
  // Reserves are 1,600 with neither, 2,700 with Load Resources, and 3,200 with both.
  const TinyGrid day({1600});
  const GridOperator grid = day.run(500);
  CHECK(grid.log()[0].price_without_either_usd_per_mwh == 5030);
  CHECK(grid.log()[0].price_without_ers_usd_per_mwh == 1830);
  CHECK(grid.price_usd_per_mwh(day.world.span.start + Minutes(7)) == 80);
  const GridOutcome outcome = grid.outcome();
  CHECK(outcome.reversal.mean_usd_per_mwh == 1750);
  CHECK(outcome.reversal.reversed_hours == 0.25);
  CHECK(outcome.reversal.revenue_moved_usd == 1750 * (60'000 - 1100 - 500) / 4);
  CHECK(outcome.load_resource_reversal.mean_usd_per_mwh == 3200);
  CHECK(outcome.peaker_net_margin_usd_per_mw == 50.0 / 4);
  CHECK(outcome.peaker_margin_lost_to_ers_usd_per_mw == 1750.0 / 4);
  CHECK(outcome.peaker_margin_lost_to_load_resources_usd_per_mw == 3200.0 / 4);
  CHECK(day.run().outcome().reversal.mean_usd_per_mwh == 0);
}

TEST_CASE("the floor and the adder each remove reversal") {
  TinyGrid day({1600, 1900});
  day.prices.treatments = {GENERATE(PriceTreatment::floor, PriceTreatment::adder)};
  const GridOutcome outcome = day.run(500).outcome();
  CHECK(outcome.reversal.deployed_hours == 0.5);
  CHECK_FALSE(outcome.reversal.reversed());
  CHECK(day.run(500).log()[0].price_usd_per_mwh == 5030);
}

TEST_CASE("the adder fades in a straight line over ten hours after recall") {
  std::vector<double> margins_mw(96, 3600);
  margins_mw[0] = 1600;
  TinyGrid day(margins_mw);
  day.prices.treatments = {PriceTreatment::adder};
  const Instant recall = day.world.time_of(1);
  // Half of 1,600 MW is added back, which leaves 2,800.
  CHECK(day.run(500).price_usd_per_mwh(recall + Hours(5)) == 1280);
  CHECK(day.run(500).log().back().start < recall + Hours(10));
}

TEST_CASE("spans of high prices join logged and quiet intervals") {
  const TinyGrid day({ample_mw, 2600, 2400, 2600, 2700, 2600});
  const auto at = [&](std::size_t interval) { return day.world.time_of(interval); };
  CHECK(day.run().spans_priced_at_or_above(2000) == std::vector<TimeSpan>{{at(1), at(4)}, {at(5), at(6)}});
  CHECK(day.run().outcome().hours_at_or_above_1000_usd == 1.25);
  CHECK(day.run().spans_priced_at_or_above(5031).empty());
  CHECK(day.run().spans_priced_at_or_above(30) == std::vector{day.world.span});
}

TEST_CASE("a scripted alert reaches its level under any thresholds") {
  const AlertLevel level = GENERATE(watch, eea1, eea2, eea2b, eea3);
  TinyGrid day({}, {.alerts = {{start_of(grid_day) + Hours(15), Hours(1), level}}});
  day.rules.alerts = GENERATE(AlertThresholds{}, AlertThresholds{3000, 2500, 2000, 1500});
  CHECK(day.run().log()[0].start == start_of(grid_day) + Hours(15));
  CHECK(day.run().log()[3].level == level);
}

TEST_CASE("the reserve demand curve pays the value of lost load times the chance of losing load") {
  const ReserveDemandCurve curve{.error_deviation_mw = 1000, .offline_reserves_mw = 293};
  // Both tails stand one deviation out, where the normal law leaves 15.8655%.
  CHECK(reserve_adder_usd_per_mwh(curve, 1000, 2707) == Approx(8000 * 0.158655).epsilon(1e-5));
  CHECK(reserve_adder_usd_per_mwh(curve, 1000, 1700) == 8000);
  CHECK(reserve_adder_usd_per_mwh(curve, 9500, 1700) == 0);
  TinyGrid day({-500});
  day.prices.treatments = {PriceTreatment::reserve_demand_curve};
  CHECK(day.run().log()[0].price_usd_per_mwh == 9000);
}

TEST_CASE("the rule set's adder applies unless the scenario names other treatments") {
  using enum PriceTreatment;
  const PriceAdderRule in_rules{true, AddedBack::contracted_mw, Minutes(270)};
  CHECK(adder_in_force({}, in_rules).fade == Minutes(270));
  CHECK(adder_in_force({.adder_fade = Hours(2)}, in_rules).fade == Hours(2));
  CHECK(adder_in_force({.treatments = {rules, floor}}, in_rules).applies);
  CHECK_FALSE(adder_in_force({}, {}).applies);
  CHECK_FALSE(adder_in_force({.treatments = {none}}, in_rules).applies);
  CHECK_FALSE(adder_in_force({.treatments = {floor}}, in_rules).applies);
  const PriceAdderRule of_nprr626 = adder_in_force({.treatments = {adder}}, in_rules);
  CHECK(of_nprr626.adds_back == AddedBack::delivered_mw);
  CHECK(of_nprr626.fade == Hours(10));
}

TEST_CASE("an adder of contracted MW ignores what was delivered") {
  TinyGrid day({2400});
  day.rules.price_adder = {.applies = true, .adds_back = AddedBack::contracted_mw};
  GridOperator grid(day.model, day.world, day.rules, day.prices);
  grid.open_interval(day.world.span.start);
  grid.close_interval({.mw = 700, .deployed = true, .contracted_mw = 300});
  CHECK(grid.log()[0].price_usd_per_mwh == 1280);  // 2,400 + 700 - 300 leaves 2,800 MW.
}

TEST_CASE("deployed loads that bid are added back only as far as the price stays under their bids") {
  const PriceAdderRule adder{.applies = true, .load_bids = LoadBids{300, 700}};
  const EnergyPricer pricer({{{0, 30}}}, {3300, 2300}, {.offer_cap_usd_per_mwh = 5030}, adder, grid_day);
  const auto price = [&](double reserves_mw) {
    return pricer.price_usd_per_mwh(reserves_mw, {true, 0, 1000});
  };
  CHECK(price(4100) == 230);  // All 1,000 MW come back, and leave 3,100.
  CHECK(price(3550) == 480);  // 550 MW come back and leave 3,000. The last of them bids 700 - 0.55 * 400.
  CHECK(price(2900) == 830);  // The price is above every bid, so none comes back.
}

TEST_CASE("the reserve demand curve and the adder add up, as far as the value of lost load, over a floor") {
  using enum PriceTreatment;
  EnergyPriceRules prices{.treatments = {adder, reserve_demand_curve},
                          .offer_cap_usd_per_mwh = 5030,
                          .reserve_demand_curve = {9030, 3300, 200, 1000, 100}};
  const auto price = [&](double add_back_mw, bool deployed = true) {
    return EnergyPricer({{{0, 30}}}, {3300, 2300}, prices, {}, grid_day)
        .price_usd_per_mwh(3400, {deployed, add_back_mw});
  };
  // At 3,400 MW energy is $30, and both of the curve's tails stand at their means: it adds 9,000 / 2.
  CHECK(price(0) == 4530);
  CHECK(price(600) == 4530 + 1250);  // Priced again at 2,800 MW, energy is $1,280.
  CHECK(price(1100) == 9030);        // At 2,300 MW it is $5,030, and 9,530 would pass the value of lost load.
  prices.treatments.push_back(floor);
  prices.floor_usd_per_mwh = 5000;
  CHECK(price(0) == 5000);
  CHECK(price(0, false) == 4530);
  CHECK(price(600) == 5780);
}

TEST_CASE("early curtailment ramps in below its limit, and the adder restores it over an hour") {
  TinyGrid day({3099, 3099, 3099, 3400, 3400, 3400, 3400, 3400});
  day.rules.early_curtailment.mw = 800;
  std::vector<double> curtailed_mw;
  const GridOperator grid = day.run();
  for (const EmergencyInterval& interval : grid.log()) curtailed_mw.push_back(interval.early_curtailment_mw);
  CHECK(curtailed_mw == std::vector<double>{200, 600, 800, 0, 0, 0, 0});
  CHECK(grid.log()[2].reserves_mw == 3899);
  CHECK(grid.log()[2].price_usd_per_mwh == 30);
  day.rules.price_adder.applies = true;
  // After the recall, 7/8 and 5/8 of the 800 MW are added back, which leaves 2,700 and 2,900.
  CHECK(day.run().log()[3].price_usd_per_mwh == 1830);
  CHECK(day.run().log()[4].price_usd_per_mwh == 830);
}

TEST_CASE("loads that follow prices see the price with early curtailment in place") {
  // As above, 2,700 MW of reserves cost $1,830/MWh and 2,900 cost $830. The ramp gives 200 MW, then 600.
  TinyGrid day({2700, 2700, 2700, 2700});
  const auto dear_time = [&] {
    return GridOperator(day.model, day.world, day.rules, day.prices)
        .spans_priced_at_or_above(800)
        .at(0)
        .length();
  };
  CHECK(dear_time() == Hours(1));
  day.rules.early_curtailment.mw = 800;
  CHECK(dear_time() == interval_length);
}

TEST_CASE("early curtailment is not called at its limit, or for a dip that ends within its wait") {
  TinyGrid day(GENERATE(std::vector<double>{3100, 3100, 3100}, std::vector<double>{3099, 3099}));
  day.rules.early_curtailment.mw = 800;
  CHECK(day.run().log().empty());
}

TEST_CASE("the offer cap is the one in force on the day") {
  CHECK(historical_offer_cap_usd_per_mwh(make_day(2012, 7, 31)) == 3000);
  CHECK(historical_offer_cap_usd_per_mwh(make_day(2012, 8, 1)) == 4500);
  CHECK(historical_offer_cap_usd_per_mwh(make_day(2013, 6, 1)) == 5000);
  CHECK(historical_offer_cap_usd_per_mwh(make_day(2021, 12, 31)) == 9000);
  CHECK(historical_offer_cap_usd_per_mwh(make_day(2022, 1, 1)) == 5000);
}

}  // namespace
}  // namespace ersim
