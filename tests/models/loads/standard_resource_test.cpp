#include "models/loads/standard_resource.hpp"

#include <catch2/catch.hpp>

#include "tests/support/made_up_weather.hpp"

using namespace ersim;

namespace {

Instant at(int hour, int minute = 0) { return test::at_clock(make_day(2013, 8, 7), hour, minute); }

/// It draws 6 MW, never less than 1, and sheds its award between 5 and 10 minutes after its instruction.
StandardSpec plant(StandardKind kind = StandardKind::default_baseline_load) {
  return {.name = "plant",
          .kind = kind,
          .capacity_mw = 4,
          .headroom = 0.25,
          .base_load_share = 0.25,
          .performance = {.failure_chance = 0,
                          .mean_delivery = 1,
                          .delivery_deviation = 0,
                          .response_share_of_ramp = 1,
                          .response_spread = 0,
                          .baseline_error = 0}};
}

MeteredResponse half_hour_test(const StandardSpec& spec, const std::vector<LowSpell>& spells = {},
                               Seconds late = {}) {
  return StandardDeployment(spec, {}, spells, 4, {at(15, 50), Minutes(10), at(15, 50) + late})
      .finish(at(16, 30));
}

}  // namespace

TEST_CASE("A load on a default baseline sheds its award", "[loads]") {
  const MeteredResponse response = half_hour_test(plant());
  CHECK_THAT(response.baseline_mwh, Catch::Approx<double>({1.5, 1.5}));
  CHECK_THAT(response.actual_mwh, Catch::Approx<double>({0.5, 0.5}));
  CHECK_THAT(response.true_reduction_mwh, Catch::Approx<double>({1, 1}));
}

TEST_CASE("A load on the alternate baseline drops to its base, and is credited only its award", "[loads]") {
  const MeteredResponse response = half_hour_test(plant(StandardKind::alternate_baseline_load));
  CHECK_THAT(response.baseline_mwh, Catch::Approx<double>({1.25, 1.25}));
  CHECK_THAT(response.actual_mwh, Catch::Approx<double>({0.25, 0.25}));
  CHECK_THAT(response.true_reduction_mwh, Catch::Approx<double>({1.25, 1.25}));
}

TEST_CASE("A generator injects its award, or the capacity that it has left", "[loads]") {
  const MeteredResponse response = half_hour_test(plant(StandardKind::generator), {{at(16, 15), at(20), 2}});
  CHECK_THAT(response.baseline_mwh, Catch::Approx<double>({0, 0}));
  CHECK_THAT(response.actual_mwh, Catch::Approx<double>({-1, -0.5}));
}

TEST_CASE("A late instruction costs the first interval, and one that never comes costs all", "[loads]") {
  CHECK_THAT(half_hour_test(plant(), {}, Minutes(10)).true_reduction_mwh, Catch::Approx<double>({0.5, 1}));
  CHECK_THAT(half_hour_test(plant(), {}, Hours(1)).true_reduction_mwh, Catch::Approx<double>({0, 0}));
}

TEST_CASE("A load that is already down gives nothing, and only a recent drop is credited", "[loads]") {
  const MeteredResponse long_down = half_hour_test(plant(), {{at(8), at(20), 1}});
  CHECK_THAT(long_down.baseline_mwh, Catch::Approx(long_down.actual_mwh));
  const MeteredResponse just_down = half_hour_test(plant(), {{at(15), at(20), 1}});
  CHECK_THAT(just_down.true_reduction_mwh, Catch::Approx<double>({0, 0}));
  CHECK(just_down.baseline_mwh[0] - just_down.actual_mwh[0] == Approx(1.25));
}

TEST_CASE("A default baseline is adjusted to the hours that the scenario's baseline rules name", "[loads]") {
  const StandardSpec spec = plant();
  const std::vector<LowSpell> morning{{at(9), at(13), 2}};
  StandardDeployment deployment(spec, {}, morning, 4, {at(16), {}, at(16)},
                                {.adjustment_starts_before = Hours(6)});
  CHECK(deployment.finish(at(17)).baseline_mwh[0] == Approx(0.5));
}

TEST_CASE("Relief holds while an event runs, and fades after recall", "[loads]") {
  const StandardSpec spec = plant();
  StandardDeployment deployment(spec, {}, {}, 4, {at(15), Minutes(10), at(15)});
  CHECK(deployment.relief_mw({at(15), at(15, 15)}) == Approx(2));
  CHECK(deployment.relief_mw({at(20), at(21)}) == Approx(4));
  deployment.finish(at(17));
  CHECK(deployment.relief_mw({at(17), at(18)}) == Approx(3));
  CHECK(deployment.relief_mw({at(20), at(21)}) == Approx(0).margin(1e-9));
}

TEST_CASE("Failures come at their stated rate, within four standard errors", "[loads]") {
  StandardSpec spec = plant();
  spec.performance.failure_chance = 0.1;
  int failures = 0;
  for (std::uint64_t path = 0; path < 4000; ++path) {
    failures +=
        StandardDeployment(spec, {1, path}, {}, 4, {at(15), {}, at(15)}).relief_mw({at(16), at(17)}) == 0;
  }
  CHECK(failures == Approx(400).margin(4 * std::sqrt(4000 * 0.1 * 0.9)));
}

TEST_CASE("Spells are in order and apart, and take their expected share of the time", "[loads]") {
  StandardSpec spec = plant();
  spec.reliability = {.outages = {.per_year = 87.6, .mean_hours = 25, .remaining_share = 0.4},
                      .shutdowns = {.per_year = 8.76, .mean_hours = 250}};
  // Each cause takes a fifth of the time.
  const TimeSpan span{at(0), at(0) + Hours(1000)};
  double hours_at_base = 0;
  double hours_low = 0;
  bool ordered = true;
  for (std::uint64_t path = 0; path < 4000; ++path) {
    Instant free_from = span.start;
    for (const LowSpell& spell : draw_low_spells(spec, {1, path}, span)) {
      ordered = ordered && free_from <= spell.from && spell.from < spell.to && spell.to <= span.end;
      free_from = spell.to;
      (spell.mw == 1 ? hours_at_base : hours_low) += in_hours(spell.to - spell.from) / 4000;
    }
  }
  CHECK(ordered);
  // As two-state Markov chains, these have standard errors of 3.6 and 1.3 hours. Each margin is about four.
  CHECK(hours_at_base == Approx(200).margin(15));
  CHECK(hours_low == Approx(160).margin(6));
}

TEST_CASE("A price-responsive load sheds to its base while prices are high", "[loads]") {
  StandardSpec spec = plant();
  const std::vector<LowSpell> outage{{at(10), at(18), 3, true}};
  const std::vector<TimeSpan> high_prices{{at(15), at(16)}};
  CHECK(with_price_response(spec, {}, outage, high_prices).size() == 1);
  spec.price_response_chance = 1;
  const std::vector<LowSpell> spells = with_price_response(spec, {}, outage, high_prices);
  REQUIRE(spells.size() == 3);
  CHECK(spells[0].to == at(15));
  CHECK((spells[1].mw == 1 && !spells[1].notified));
  CHECK((spells[2].from == at(16) && spells[2].mw == 3 && spells[2].notified));
}
