#include "models/grid/grid_model.hpp"

#include <catch2/catch.hpp>
#include <cmath>

#include "models/core/numbers.hpp"
#include "models/grid/operator.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/world.hpp"

namespace ersim {
namespace {

using test::summer_2013;

struct Worlds {
  Term term;
  test::LoadedWorld spec;
  WeatherModel weather{spec.weather, term};
  GridModel grid{spec.grid, weather.shared_timeline()};

  explicit Worlds(const std::string& keys, Term days = summer_2013)
      : term(days), spec(test::world_from(keys, days)) {}

  GridWorld draw(std::uint64_t path) const {
    return grid.draw({1, path}, term, weather.draw_temperatures_f({1, path}));
  }
  double mean_alert_days(std::uint64_t paths) const {
    WeightedMean days;
    for (std::uint64_t path = 0; path < paths; ++path) {
      days.add(outcome_without_ers(grid, draw(path), {}, {}).alert_days);
    }
    return days.value_or(0);
  }
};

// The default capacity was tuned so that about a quarter of these summers reach EEA2.
TEST_CASE("Regression check: EEA2 comes in a minority of summers like 2013, on hot afternoons",
          "[regression]") {
  const Worlds worlds("{}");
  const Timeline& timeline = worlds.weather.timeline();
  WeightedMean emergency, temperature_f, afternoon;
  for (std::uint64_t path = 0; path < 500; ++path) {
    const GridWorld world = worlds.draw(path);
    const std::size_t first = world.margins.next_below(0, AlertThresholds{}.eea2_below_mw);
    emergency.add(first < world.margins.size() ? 1 : 0);
    if (first == world.margins.size()) continue;
    const std::size_t hour = timeline.hour_index(world.time_of(first));
    temperature_f.add(worlds.weather.draw_temperatures_f({1, path})[hour]);
    afternoon.add(timeline.clock_hour(hour) >= 13 && timeline.clock_hour(hour) < 19 ? 1 : 0);
  }
  CHECK(emergency.value_or(0) > 0.1);
  CHECK(emergency.value_or(0) < 0.4);
  CHECK(temperature_f.value_or(0) > 99);
  CHECK(afternoon.value_or(0) > 0.95);
}

TEST_CASE("the margin is the sum of the assets, each modelled or replayed, less the load") {
  const Term day{make_day(2013, 7, 1), make_day(2013, 7, 1)};
  Worlds worlds("grid: {imports: {most_mw: 600}}", day);
  GridSpec& grid = worlds.spec.grid;
  std::get<ThermalUnits>(grid.supply).fleet = {{"never fails", 1, 1, 1e12, 1}};
  grid.replay_load_mw = {day.span().start, Hours(24), {60'000}};
  grid.replay_supply_mw["wind"] = {day.span().start, Hours(24), {2000}};
  worlds.grid = {grid, worlds.weather.shared_timeline()};
  CHECK(worlds.draw(0).margins.mw() == std::vector<double>(96, 73'500 + 2000 + 600 - 60'000));
}

TEST_CASE("extreme cold takes out more units") {
  const Term february{make_day(2013, 2, 1), make_day(2013, 2, 28)};
  const std::string cold = "weather: {spells: [{first_day: 2013-02-10, days: 3, high_f: 15, low_f: 5}]}\n";
  const auto margin_mw = [&](const std::string& keys) {
    return Worlds(keys, february).draw(0).margins[96 * 12];
  };
  // Usually 5.9% of the fleet, or 4,000 MW, is out. At a mean of 10 F units fail ten times as often, so the
  // share heads for 39%, with a time constant of about 30 hours. After three days it has more than doubled.
  CHECK(margin_mw(cold + "grid: {cold_failures: {extra_rate_per_f: 0}}") - margin_mw(cold) > 4000);
}

TEST_CASE("a scripted outage lowers the margin for just its own minutes") {
  const GridWorld usual = Worlds("{}").draw(0);
  const GridWorld hit = Worlds("grid: {outages: [{start: 2013-06-01 01:05, hours: 0.5, mw: 900}]}").draw(0);
  const std::vector<double> lost_mw{0, 0, 0, 0, 600, 900, 300, 0};
  for (std::size_t i = 0; i < lost_mw.size(); ++i) {
    CHECK(usual.margins[i] - hit.margins[i] == Approx(lost_mw[i]).margin(1e-6));
  }
}

TEST_CASE("capacity keeps pace with load unless it is held fixed") {
  const Term later{make_day(2021, 6, 1), make_day(2021, 9, 30)};
  GridSpec spec{.load = {.years = {{2013}}, .growth_per_year = 0.02}};
  for (HourlyLoadFit& hour : spec.load.by_clock_hour) hour.season_mw.fill(60'000);
  CHECK(GridModel(spec, nullptr).thermal_capacity_mw(summer_2013) == 73'500);
  CHECK(GridModel(spec, nullptr).thermal_capacity_mw(later) == Approx(73'500 * std::pow(1.02, 8)));
  CHECK(Worlds("grid: {capacity_year: null}", later).grid.thermal_capacity_mw(later) == 73'500);
}

TEST_CASE("a term across a clock change has an interval for each quarter hour") {
  CHECK(Worlds("{}", {make_day(2013, 11, 3), make_day(2013, 11, 3)}).draw(0).margins.size() == 100);
  CHECK(Worlds("{}", {make_day(2013, 3, 10), make_day(2013, 3, 10)}).draw(0).margins.size() == 92);
}

// The real 2011 had at least seven alert days, which the model does not reach.
TEST_CASE("Regression check: replaying 2011 gives many alert days, and 2013 almost none", "[regression]") {
  const auto wind = test::real_data("supply/ercot_wind_hourly_2011-2014.csv");
  if (!wind) return;
  const auto replay = [&](int year, const std::string& capacity) {
    const std::string load = *test::real_data("load/ercot_load_" + std::to_string(year) + ".csv");
    return Worlds("grid: {" + capacity + ", replay: {load: '" + load + "', wind: '" + *wind + "'}}",
                  {make_day(year, 6, 1), make_day(year, 9, 30)});
  };
  CHECK(replay(2011, "capacity_mw: 72000, capacity_year: 2011").mean_alert_days(100) > 4);
  CHECK(replay(2013, "capacity_year: 2013").mean_alert_days(100) < 0.5);
}

}  // namespace
}  // namespace ersim
