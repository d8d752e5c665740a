#include "models/grid/supply/wind.hpp"

#include <catch2/catch.hpp>

using namespace ersim;

TEST_CASE("wind gives its hour's share of the grown capacity, less a loss above 90 F that stops at 70%") {
  const Term day{make_day(2013, 7, 1), make_day(2013, 7, 1)};
  Wind wind{.capacity_mw = 1000, .fitted = {.highest_share = 0.8, .loss_per_f_above_90 = 0.03125}};
  wind.fitted.mean_root[6] = {1, 0.5, 0.5, 0.5};
  const std::vector<double> temperatures_f{80, 90, 98, 130};
  CHECK(wind.draw_mw({{1, 0}, day, Timeline(day), {0, 4}, temperatures_f, 2}) ==
        std::vector<double>{1600, 500, 375, 150});
}
