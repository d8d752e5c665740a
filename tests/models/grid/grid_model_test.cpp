#include "models/grid/grid_model.hpp"

#include <catch2/catch.hpp>

#include "models/core/numbers.hpp"
#include "models/grid/operator.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/world.hpp"

namespace ersim {
namespace {

using test::summer_2013;

struct Worlds {
  Term term;
  WorldInput input;
  WeatherModel weather{input.weather, term};
  GridModel grid{input.grid, weather.shared_timeline()};

  explicit Worlds(const std::string& keys, Term days = summer_2013)
      : term(days), input(test::world_from(keys, days)) {}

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

TEST_CASE("in summers like 2013, EEA2 comes in a minority of paths, and on hot afternoons") {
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
    afternoon.add(timeline.hours()[hour].clock_hour >= 13 && timeline.hours()[hour].clock_hour < 19 ? 1 : 0);
  }
  CHECK(emergency.value_or(0) > 0.1);
  CHECK(emergency.value_or(0) < 0.4);
  CHECK(temperature_f.value_or(0) > 99);
  CHECK(afternoon.value_or(0) > 0.95);
}

TEST_CASE("wind is weaker on summer afternoons than at night, and weaker still in great heat") {
  const auto wind_shares = [](const std::string& keys) {
    const Worlds worlds(keys);
    return draw_wind_shares(worlds.input.grid.wind, worlds.weather.timeline(),
                            worlds.weather.draw_temperatures_f({1, 0}), summer_2013, {1, 0});
  };
  const std::vector<double> usual = wind_shares("{}");
  const std::vector<double> hot = wind_shares("weather: {warmer_by_f: 10}");
  WeightedMean night, afternoon, hot_afternoon;
  for (std::size_t midnight = 0; midnight < usual.size(); midnight += 24) {
    night.add(usual[midnight]);
    afternoon.add(usual[midnight + 15]);
    hot_afternoon.add(hot[midnight + 15]);
  }
  CHECK(afternoon.value_or(0) < 0.75 * night.value_or(0));
  CHECK(hot_afternoon.value_or(0) < 0.95 * afternoon.value_or(0));
}

TEST_CASE("extreme cold takes out more units") {
  const Term february{make_day(2013, 2, 1), make_day(2013, 2, 28)};
  const auto margin_mw = [&](const std::string& extra_rate) {
    const Worlds worlds(
        "{weather: {spells: [{first_day: 2013-02-10, days: 3, high_f: 15, low_f: 5}]}, "
        "grid: {cold_failures: {extra_rate_per_f: " +
            extra_rate + "}}}",
        february);
    return worlds.draw(0).margins[96 * 12];
  };
  // About 4,000 MW are usually out. At ten times the rate of failure, well over twice as many are.
  CHECK(margin_mw("0") - margin_mw("0.6") > 4000);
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
  CHECK(Worlds("{}").grid.capacity_mw(summer_2013) == 73'500);
  CHECK(Worlds("{}", later).grid.capacity_mw(later) > 1.1 * 73'500);
  CHECK(Worlds("grid: {capacity_year: null}", later).grid.capacity_mw(later) == 73'500);
}

TEST_CASE("a term across a clock change has an interval for each quarter hour") {
  CHECK(Worlds("{}", {make_day(2013, 11, 3), make_day(2013, 11, 3)}).draw(0).margins.size() == 100);
  CHECK(Worlds("{}", {make_day(2013, 3, 10), make_day(2013, 3, 10)}).draw(0).margins.size() == 92);
}

TEST_CASE("replaying 2011 gives many alert days, and 2013 almost none") {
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
