#include "models/loads/aggregation.hpp"

#include <catch2/catch.hpp>

#include "models/loads/groups.hpp"
#include "models/loads/planning.hpp"
#include "tests/support/made_up_weather.hpp"
#include "tests/support/model_comparison.hpp"

using namespace ersim;
using namespace ersim::test;

namespace {

constexpr Day day = make_day(2013, 8, 7);
const std::vector aggregation_baselines{BaselineMethod::regression, BaselineMethod::control_group,
                                        BaselineMethod::middle_8_of_10, BaselineMethod::matching_day_pair};

/// These million copies of one house all obey at once. The house floats at the outdoor temperature.
AggregationSpec identical_homes(ControlMethod method) {
  return {.name = "homes",
          .initial_sites = 1'000'000,
          .stock = {.size_spread = 0,
                    .base_load_kw = 0,
                    .time_constant_hours = 10,
                    .insulation_spread = 0,
                    .internal_gain_f = 0,
                    .solar_gain_f = 0,
                    .unseen_weather_f = 0,
                    .cooling_setpoint_f = 75,
                    .setpoint_spread_f = 0,
                    .cooling_kw = 4,
                    .cooling_lift_f = 25,
                    .capacity_spread = 0,
                    .heating_setpoint_f = 65,
                    .electric_heat_share = 0.5,
                    .heating_kw = 10,
                    .heating_lift_f = 50},
          .control = {.method = method},
          .signal = {.reach = 1, .reach_deviation = 0, .mean_delay = {}, .failure_chance = 0},
          .opt_out = {.rate_per_hour = 0}};
}

/// These homes are called at 12:00, with no ramp.
struct Afternoon {
  Afternoon(AggregationSpec homes_spec, std::vector<double> weather)
      : spec(std::move(homes_spec)), temp_f(std::move(weather)) {
    homes.deploy({noon, {}, noon});
  }
  Afternoon(AggregationSpec homes_spec, double constant_f)
      : Afternoon(std::move(homes_spec), std::vector(summer_timeline().hours().size(), constant_f)) {}
  Afternoon(ControlMethod method, double constant_f) : Afternoon(identical_homes(method), constant_f) {}

  double relief_kw(double from_hour, double to_hour) const {
    return 1000 * homes.relief_mw({noon + from_hours(from_hour), noon + from_hours(to_hour)}) /
           static_cast<double>(spec.initial_sites);
  }

  Instant noon = at_clock(day, 12);
  AggregationSpec spec;
  std::vector<double> temp_f;
  SiteWorld world{{1, 0}, summer_timeline(), temp_f};
  Aggregation homes{spec, world};
};

auto within_a_percent(double value) { return Approx(value).epsilon(0.01).margin(0.002); }

}  // namespace

// At 95 F the house needs 20 of its 25 F of lift: a duty of 0.8, and 3.2 kW.

TEST_CASE("A shed saves the whole cooling load while the house warms towards the outdoors", "[loads]") {
  Afternoon test(ControlMethod::shed, 95);
  const AggregationResponse response = test.homes.finish(test.noon + Hours(2));
  CHECK(true_reduction_kw(response) == within_a_percent(3.2));
  CHECK(measured_reduction_kw(response) == within_a_percent(3.2));
  CHECK(response.metered.actual_mwh.size() == 8);
  CHECK(response.degree_hours_per_site == within_a_percent(20 * (2 - 10 * (1 - std::exp(-0.2)))));
}

TEST_CASE("After recall the units run flat out until the house is cool again", "[loads]") {
  Afternoon test(ControlMethod::shed, 95);
  test.homes.finish(test.noon + Hours(1));
  CHECK(test.relief_kw(1, 3) == within_a_percent(3.2 - 4));
  // 1.9 F too warm, and heading for 5 F too cool, it takes 10 ln(6.9 / 5) = 3.2 hours.
  CHECK(test.relief_kw(5.5, 7) == within_a_percent(0));
  CHECK(test.relief_kw(7, 8) == 0);
}

TEST_CASE("Cycling fades to the duty beyond what it allows, and to nothing on a mild day", "[loads]") {
  CHECK(Afternoon(ControlMethod::cycling, 95).relief_kw(1, 2) == within_a_percent(4 * (0.8 - 0.5)));
  const Afternoon mild(ControlMethod::cycling, 80);
  // At 80 F the duty is 0.2, and cycling at first saves 0.1 of it. Thermostats call twice as often once the
  // house is 0.09 F warmer, which saves 0.09 / 25. Each five-minute step leaves 0.765 of the gap to that.
  const double running_kw = 4 * (1 - 15 * 0.008);
  const double first_duty = std::lerp(0.09 / 25, 0.1, (1 + 0.765 + 0.765 * 0.765) / 3);
  CHECK(mild.relief_kw(0, 0.25) == within_a_percent(running_kw * first_duty));
  CHECK(mild.relief_kw(3, 4) == within_a_percent(running_kw * 0.09 / 25));
}

TEST_CASE("A setback saves everything until the house has warmed, and then only the smaller loss",
          "[loads]") {
  const Afternoon test(ControlMethod::setback, 95);
  CHECK(test.relief_kw(0, 1.5) == within_a_percent(3.2));
  CHECK(test.relief_kw(4, 5) == within_a_percent(4 * 4 / 25.0));
}

TEST_CASE("Cooling saturates on the hottest days, and electric heat drives winter", "[loads]") {
  CHECK(Afternoon(ControlMethod::shed, 110).relief_kw(0, 1) == within_a_percent(4 * (1 + 15 * 0.008)));
  CHECK(Afternoon(ControlMethod::shed, 25).relief_kw(0, 1) == within_a_percent(0.5 * 10 * 40 / 50));
  CHECK(Afternoon(ControlMethod::shed, 70).relief_kw(0, 1) == 0);
}

TEST_CASE("Signals arrive late, or not at all", "[loads]") {
  AggregationSpec spec = identical_homes(ControlMethod::shed);
  SECTION("late") {
    spec.signal.mean_delay = Minutes(15);
    CHECK(Afternoon(spec, 95).relief_kw(0, 0.25) == within_a_percent(3.2 * std::exp(-1)));
  }
  SECTION("at some sites") {
    spec.signal.reach = 0.75;
    CHECK(Afternoon(spec, 95).relief_kw(0, 1) == within_a_percent(0.75 * 3.2));
  }
  SECTION("at none") {
    spec.signal.failure_chance = 1;
    CHECK(Afternoon(spec, 95).relief_kw(0, 1) == 0);
  }
}

TEST_CASE("The QSE signals a lead before the ramp ends, or when the instruction reaches it", "[loads]") {
  Afternoon test(ControlMethod::shed, 95);
  test.homes.deploy({test.noon, Minutes(30), test.noon});
  CHECK(test.relief_kw(0, 0.25) == 0);
  CHECK(test.relief_kw(0.25, 0.5) == within_a_percent(3.2));
  test.homes.deploy({test.noon, Minutes(30), test.noon + Minutes(42)});
  CHECK(test.relief_kw(0.5, 0.75) == within_a_percent(3.2 * 3 / 15));
  test.homes.deploy({test.noon, Minutes(30), Instant::max()});
  CHECK(true_reduction_kw(test.homes.finish(test.noon + Hours(1))) == 0);
}

TEST_CASE("Customers opt out more as an event gets longer and hotter", "[loads]") {
  AggregationSpec spec = identical_homes(ControlMethod::shed);
  spec.opt_out = {.rate_per_hour = 0.1, .outdoor_doubling_f = 10, .indoor_doubling_f = 1000};
  const auto opted_out = [&](double temp_f, int hours) {
    Afternoon test(spec, temp_f);
    return test.homes.finish(test.noon + Hours(hours)).opted_out_share;
  };
  CHECK(opted_out(95, 1) == within_a_percent(1 - std::exp(-0.1)));
  CHECK(opted_out(95, 3) == within_a_percent(1 - std::exp(-0.3)));
  CHECK(opted_out(105, 1) == within_a_percent(1 - std::exp(-0.2)));
  spec.opt_out.indoor_doubling_f = 2;
  // Two hours bring 3.75 degree-hours.
  CHECK(opted_out(95, 2) == Approx(1 - std::exp(-0.1 * (2 + 3.75 / 2))).epsilon(0.03));
}

TEST_CASE("Looking ahead at a running event, or another variant's reading first, changes no number",
          "[loads]") {
  const auto method = GENERATE(from_range(aggregation_baselines));
  const AggregationSpec spec{.name = "homes", .baseline = method};
  Afternoon alone(spec, seasonal_temp_f(summer_timeline()));
  Afternoon watched(spec, seasonal_temp_f(summer_timeline()));
  Aggregation other_variant(spec, watched.world);
  other_variant.deploy({watched.noon - Hours(20), {}, watched.noon - Hours(20)});
  other_variant.finish(watched.noon + Hours(3));
  watched.relief_kw(0, 5);

  const MeteredResponse expected = alone.homes.finish(alone.noon + Minutes(67)).metered;
  const MeteredResponse metered = watched.homes.finish(watched.noon + Minutes(67)).metered;
  CHECK(metered.actual_mwh.size() == 5);
  CHECK(metered.baseline_mwh == expected.baseline_mwh);
  CHECK(metered.actual_mwh == expected.actual_mwh);
  CHECK(watched.relief_kw(1, 3) == alone.relief_kw(1, 3));
}

TEST_CASE("A recall within the ramp leaves nothing to score", "[loads]") {
  Afternoon test({.name = "homes"}, 95);
  test.homes.deploy({test.noon, Minutes(30), test.noon});
  CHECK(test.homes.finish(test.noon + Minutes(20)).metered.baseline_mwh.empty());
}

TEST_CASE("Two homes, deployed up to the timeline's end, give finite readings that are never negative",
          "[loads]") {
  const auto method = GENERATE(from_range(aggregation_baselines));
  Afternoon test({.name = "homes", .initial_sites = 2, .baseline = method},
                 seasonal_temp_f(summer_timeline()));
  const Instant end = summer_timeline().span().end;
  test.homes.deploy({end - Hours(28), Minutes(10), end - Hours(28)}, 1);
  const MeteredResponse metered = test.homes.finish(end).metered;
  REQUIRE(metered.actual_mwh.size() == 112);
  for (std::size_t i = 0; i < 112; ++i) {
    REQUIRE((metered.actual_mwh[i] >= 0 && metered.baseline_mwh[i] >= 0 &&
             std::isfinite(metered.true_reduction_mwh[i])));
  }
  CHECK(std::isfinite(test.homes.relief_mw({end, end + Hours(1)})));
}

TEST_CASE("A test calls one half, and control groups take turns", "[loads]") {
  AggregationSpec spec{.name = "homes", .control_group_sites = 300};
  CHECK(assign_groups(spec, {}, 1001, 0, std::nullopt).dispatched.sites == 1001);
  CHECK(assign_groups(spec, {}, 1001, 0, 0).dispatched.sites == 501);
  CHECK(assign_groups(spec, {}, 1001, 0, 1).dispatched.sites == 500);

  spec.baseline = BaselineMethod::control_group;
  const auto held_back = [&](int turn) { return assign_groups(spec, {}, 1001, turn, 0).held_back; };
  CHECK(held_back(0).sites == 300);
  CHECK(held_back(1).size_score != held_back(0).size_score);
  CHECK(held_back(3).size_score == held_back(0).size_score);
  CHECK(dispatchable_sites(spec, 1001) == 701);
  CHECK(dispatchable_sites(spec, 400) == 200);
}

TEST_CASE("Homes on standard terms are short whenever the weather is mild", "[loads]") {
  std::vector temp_f(summer_timeline().hours().size(), 95.0);
  const std::size_t midnight = summer_timeline().hour_index(start_of(day));
  std::fill_n(temp_f.begin() + static_cast<std::ptrdiff_t>(midnight), 24, 70.0);
  const Afternoon test(identical_homes(ControlMethod::shed), temp_f);
  const TimeSpan week{start_of(day - Days(3)), start_of(day + Days(4))};
  // The house sinks to about 70 F, and takes some three hours of the next day to warm to its setpoint.
  const std::vector<LowSpell> spells = test.homes.spells_below(1500, week);
  REQUIRE(spells.size() == 1);
  CHECK(spells[0].from == start_of(day));
  CHECK(in_hours(spells[0].to - start_of(day + Days(1))) == Approx(3).margin(1));
  // Only the first two hours, at under 700 MW each, and the last, under 1,500 MW, draw much of the 27.
  CHECK(spells[0].mw < 100);
  CHECK(test.homes.spells_below(3300, week).at(0).to == week.end);
}

TEST_CASE("A plan foresees the mean deployment, and the weather factor is the ratio of plans", "[loads]") {
  AggregationSpec spec{
      .name = "homes", .initial_sites = 1'000'000, .control = {.method = ControlMethod::setback}};
  spec.stock.unseen_weather_f = 0;
  spec.signal.reach_deviation = 0;
  spec.signal.failure_chance = 0;
  Afternoon test(spec, repeating_temp_f(summer_timeline(), 100));
  test.homes.deploy({at_clock(day, 15, 30), Minutes(30), at_clock(day, 15, 30)});
  const AggregationResponse response = test.homes.finish(at_clock(day, 17));
  const ReductionTable table(spec);
  const ReductionPlanner planner(spec);
  CHECK(response.temp_f == 100);
  CHECK(response.clock_hour == 16);
  CHECK(table.reduction_kw(100, 16) == within_a_percent(true_reduction_kw(response)));
  CHECK(table.weather_factor(91, 104, 16) ==
        within_a_percent(planner.reduction_kw({104}) / planner.reduction_kw({91})));
  CHECK(table.weather_factor(104, 104, 16) == 1);
}
