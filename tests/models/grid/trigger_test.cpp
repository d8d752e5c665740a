#include "models/grid/trigger.hpp"

#include <catch2/catch.hpp>
#include <cstdint>
#include <vector>

#include "tests/support/tiny_grid.hpp"

namespace ersim {
namespace {

using test::ample_mw;
using test::TinyGrid;

/// Returns the intervals from the trigger's first call to its recall, with ERS that gives nothing.
std::vector<std::size_t> deployed_intervals(std::vector<double> margins_mw, const DispatchRules& rules,
                                            ForecastError error = {}) {
  const TinyGrid day(std::move(margins_mw));
  GridOperator grid(day.model, day.world, day.rules, day.prices);
  const Trigger trigger(rules, grid, error);
  std::vector<std::size_t> intervals;
  bool deployed = false;
  for (std::size_t interval = 0; interval < day.world.margins.size(); ++interval) {
    const Instant now = day.world.time_of(interval);
    if (grid.next_interval_to_open() != now && trigger.next_interval_to_open() != now) continue;
    grid.open_interval(now);
    deployed = !trigger.signal().can_recall && (deployed || trigger.signal().calls);
    if (deployed) intervals.push_back(interval);
    grid.close_interval({.deployed = deployed});
  }
  return intervals;
}

using Intervals = std::vector<std::size_t>;

TEST_CASE("a type is called below its own level of reserves, and recalled clear of it") {
  const DispatchRules rules{.trigger = {.reserves_below_mw = 5000}};
  CHECK(deployed_intervals({5000, 4999, 5299, 5300}, rules) == Intervals{1, 2});
}

TEST_CASE("a level of reserves takes the alert level's place, and below EEA2 counts Load Resources") {
  const DispatchRules rules{.trigger = {.reserves_below_mw = 1500}};
  CHECK(deployed_intervals({400, 399}, rules) == Intervals{1});  // Load Resources give 1,100 MW.
}

TEST_CASE("a type is called at its price, or at its level of reserves if that comes first") {
  // The price is $1,280 at 2,800 MW, and $1,275 at 2,801.
  DispatchRules rules{.trigger = {.price_from_usd_per_mwh = 1280}};
  CHECK(deployed_intervals({2801, 2800, 3099, 3101}, rules) == Intervals{1, 2});
  rules.trigger.price_from_usd_per_mwh = 5031;
  CHECK(deployed_intervals({0}, rules).empty());
  rules.trigger.reserves_below_mw = 2000;
  CHECK(deployed_intervals({2000, 1999}, rules) == Intervals{1});
}

TEST_CASE("a dip that ends within the wait calls nothing, unless it is a worse emergency") {
  const DispatchRules rules{.called_at = AlertLevel::watch, .trigger = {.lasting = Minutes(30)}};
  CHECK(deployed_intervals({2499, 2499}, rules).empty());
  CHECK(deployed_intervals({2499, 2499, 2499}, rules) == Intervals{0, 1, 2});
  CHECK(deployed_intervals({2300}, rules).empty());
  CHECK(deployed_intervals({2299}, rules).at(0) == 0);
}

std::vector<double> one_dip(double mw) {
  std::vector<double> margins_mw(42, ample_mw);
  margins_mw[40] = margins_mw[41] = mw;
  return margins_mw;
}

TEST_CASE("on notice, the ramp ends as the forecast shortage begins") {
  const DispatchRules rules{.trigger = {.reserves_below_mw = 5000, .notice = Hours(4)}, .ramp = Minutes(30)};
  CHECK(deployed_intervals(one_dip(4999), rules) == Intervals{38, 39, 40, 41});
  CHECK(deployed_intervals(one_dip(5000), rules).empty());
}

TEST_CASE("a forecast misses shortages and raises false alarms as often as its error implies") {
  // Four hours ahead, the deviation is 500 * sqrt(4). The normal law leaves 15.9% beyond one deviation.
  const DispatchRules rules{.trigger = {.reserves_below_mw = 5000, .notice = Minutes(210)},
                            .ramp = Minutes(30)};
  constexpr std::uint64_t paths = 1000;
  double missed = 0;
  double false_alarms = 0;
  for (std::uint64_t path = 0; path < paths; ++path) {
    missed += deployed_intervals(one_dip(4000), rules, {{1, path}, 500}).empty() ? 1 : 0;
    false_alarms += deployed_intervals(one_dip(6000), rules, {{1, path}, 500}).size() == 4 ? 1 : 0;
  }
  CHECK(missed / paths == Approx(0.159).margin(0.04));
  CHECK(false_alarms / paths == Approx(0.159).margin(0.04));
}

}  // namespace
}  // namespace ersim
