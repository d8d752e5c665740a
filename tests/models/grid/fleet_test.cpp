#include "models/grid/fleet.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "analysis/statistics/estimate.hpp"
#include "models/grid/adequacy.hpp"

namespace ersim {
namespace {

void check_within_three_errors(const RunningMean& sample, double exact) {
  CHECK(sample.estimate().mean == Approx(exact).margin(3 * sample.estimate().standard_error));
}

TEST_CASE("two units against a level load lose what the binomial law says") {
  // Each is down a tenth of the time. One down is 50 MW short, and both are 150.
  AdequacyModel model({{"pair", 2, 100, 90, 10}}, std::vector<double>(100, 150));
  RunningMean hours;
  RunningMean mwh;
  for (std::uint64_t path = 0; path < 40'000; ++path) {
    const LostLoad lost = model.draw({1, path});
    hours.add(lost.hours);
    mwh.add(lost.mwh);
  }
  check_within_three_errors(hours, 100 * 0.19);
  check_within_three_errors(mwh, 100 * (0.18 * 50 + 0.01 * 150));
}

TEST_CASE("capacity that equals the load loses nothing") {
  AdequacyModel model({{"sure", 3, 0.7, 1e12, 1}}, std::vector<double>(50, 2.1));
  CHECK(model.draw({1, 0}).hours == 0);
}

TEST_CASE("skipping safe blocks of hours finds every loss that a plain scan finds") {
  const std::vector<UnitGroup> fleet{{"large", 3, 300, 200, 30}, {"small", 8, 50, 100, 3}};
  std::vector<double> load_mw;
  for (int hour = 0; hour < 500; ++hour) load_mw.push_back(500 + 25 * (hour % 24));
  AdequacyModel model(fleet, load_mw);
  std::vector<ForcedOutage> outages;
  for (std::uint64_t path = 0; path < 50; ++path) {
    draw_forced_outages(fleet, {500}, {1, path}, outages);
    const std::vector<double> out_mw = hourly_outage_mw(outages, 500);
    double mwh = 0;
    for (std::size_t hour = 0; hour < 500; ++hour) mwh += std::max(0.0, load_mw[hour] + out_mw[hour] - 1300);
    CHECK(model.draw({1, path}).mwh == mwh);
  }
}

TEST_CASE("a fleet starts in its steady state, and moves to a new one when units fail faster") {
  const std::vector<UnitGroup> fleet{{"many", 100, 1, 90, 10}};
  FleetExposure exposure{200, 0, {0}};
  for (int hour = 0; hour < 200; ++hour)
    exposure.wear_hours.push_back(exposure.wear_hours.back() + (hour < 50 ? 1 : 9));
  RunningMean at_start, before_cold, in_cold;
  std::vector<ForcedOutage> outages;
  for (std::uint64_t path = 0; path < 1000; ++path) {
    draw_forced_outages(fleet, exposure, {1, path}, outages);
    const std::vector<double> out_mw = hourly_outage_mw(outages, exposure.hours);
    at_start.add(out_mw.front());
    before_cold.add(out_mw[50]);
    in_cold.add(out_mw.back());
  }
  check_within_three_errors(at_start, 10);
  check_within_three_errors(before_cold, 10);
  check_within_three_errors(in_cold, 50);  // Failures now come every 10 hours, as repairs do.
}

}  // namespace
}  // namespace ersim
