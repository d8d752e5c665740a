#include <catch2/catch.hpp>
#include <cmath>
#include <numeric>

#include "analysis/report/digits.hpp"
#include "analysis/statistics/offer_stacks.hpp"
#include "analysis/statistics/precision.hpp"
#include "analysis/statistics/sampling.hpp"
#include "models/core/random.hpp"
#include "tests/support/toy_run.hpp"

namespace ersim::test {
namespace {

/// With so many paths, the margin is 1.96 standard errors.
std::string shown(double mean, double margin, const DisplayUnit& unit = {}) {
  const RoundedEstimate text = rounded({mean, margin / 1.959964, 10'000'000}, unit);
  return text.mean + "|" + text.margin;
}

std::uint64_t paths_until(PrecisionGoal goal) {
  const StoppingTest has_enough = precision_test(goal);
  const ResultLayout layout = toy_layout();
  std::uint64_t paths = 1;
  while (paths < 10'000 && !has_enough(layout, toy_path(paths - 1))) ++paths;
  return paths;
}

}  // namespace

TEST_CASE("a mean carries its standard error and Student's 95% margin") {
  const Estimate estimate = estimate_mean(PathValues{1, 2, 3, 4, 5});
  CHECK(estimate.mean == 3);
  CHECK(estimate.standard_error == Approx(std::sqrt(2.5 / 5)));
  CHECK(estimate.margin() == Approx(2.776445 * std::sqrt(0.5)));
  CHECK(estimate.excludes_zero());
  CHECK_FALSE(estimate_mean(PathValues{5}).excludes_zero());
}

TEST_CASE("pairing removes what two variants share, and equal ones differ by exactly zero") {
  const PathValues base{1e9 + 0.1, 3.7, -2e6};
  CHECK(paired_difference(base, base).mean == 0);
  CHECK(paired_difference(base, base).standard_error == 0);
  const Estimate difference = paired_difference(PathValues{101, 203, 305}, PathValues{100, 200, 300});
  CHECK(difference.mean == 3);
  CHECK(difference.standard_error == Approx(2 / std::sqrt(3)));
}

TEST_CASE("95% intervals of a mean and of a ratio of means cover the truth 95% of the time") {
  constexpr int trials = 2000;
  int means_covered = 0;
  int ratios_covered = 0;
  for (int trial = 0; trial < trials; ++trial) {
    Stream stream({1, 0}, "coverage", "draws", trial);
    PathValues megawatts;
    PathValues costs;
    for (int path = 0; path < 50; ++path) {
      megawatts.push_back(stream.normal(10, 1));
      costs.push_back(2 * megawatts.back() + stream.normal(10, 1));
    }
    const Estimate mean = estimate_mean(costs);
    const Estimate ratio = ratio_of_means(costs, megawatts);
    means_covered += std::abs(mean.mean - 30) < mean.margin() ? 1 : 0;
    ratios_covered += std::abs(ratio.mean - 3) < ratio.margin() ? 1 : 0;
  }
  const double three_errors = 3 * std::sqrt(trials * 0.95 * 0.05);
  CHECK(means_covered == Approx(0.95 * trials).margin(three_errors));
  CHECK(ratios_covered == Approx(0.95 * trials).margin(three_errors));
}

TEST_CASE("quantiles interpolate as a spreadsheet's do") {
  CHECK(sorted_quantile(PathValues{10, 20, 40}, 0.05) == Approx(11));
  CHECK(sorted_quantile(PathValues{10, 20, 40}, 0.95) == Approx(38));
  CHECK(sorted_quantile(PathValues{7}, 0.95) == 7);
}

TEST_CASE("the tail mean is that of the worst 5%, with a part of a path where need be") {
  PathValues values(100);
  std::iota(values.rbegin(), values.rend(), 1);
  CHECK(estimate_mean(tail_terms(values)).mean == Approx(3));
  values.resize(30);  // Of 71 to 100, the worst are all of 71 and half of 72.
  CHECK(estimate_mean(tail_terms(values)).mean == Approx((71 + 0.5 * 72) / 1.5));
}

TEST_CASE("a histogram keeps a far tail apart, and counts every path") {
  PathValues values(100, 1000);
  std::iota(values.begin() + 1, values.end(), 0);
  const std::vector<HistogramBin> bins = histograms(1, [&](std::size_t) { return values; });
  double share = 0;
  for (const HistogramBin& bin : bins) share += bin.share_of_paths;
  CHECK(share == Approx(1));
  // The 5th and 95th percentiles are 4.95 and 94.05, so the axis ends at 94.05 + 89.1.
  CHECK(bins.back().from == Approx(183.15));
  CHECK(bins.back().to == 1000);
  CHECK(bins.back().is_far_tail);
}

TEST_CASE("an offer stack has self-provided MW, then awards from the cheapest up, then the rest") {
  const Column type{.name = "type", .labels = {"a", "b"}};
  const Column period{.name = "time_period", .labels = {"BH1"}};
  const TableLayout periods{.columns = {type, period, {"auction"}, {"self_provided_mw"}}};
  const TableLayout offers{.columns = {type, period, {"price_usd_per_mw_h"}, {"offered_mw"}, {"awarded_mw"}}};
  const auto stacks = offer_stacks(
      {{&periods, 0, {0, 0, 0, 4}}, {&periods, 0, {1, 0, 0, 1}}},
      {{&offers, 0, {0, 0, 9, 7, 0}}, {&offers, 0, {1, 0, 6, 20, 10}}, {&offers, 0, {0, 0, 2, 30, 30}}});
  REQUIRE(stacks.size() == 1);
  CHECK(stacks[0].accepted.at(1).from_mw == 5 + 30);
  CHECK(stacks[0].accepted.at(1).mean_price == (30 * 2 + 10 * 6) / 40.0);
  CHECK(stacks[0].refused.at(1).from_mw == 5 + 30 + 20);
  CHECK(stacks[0].prorated == 1);
}

TEST_CASE("an interval that leaves out zero is not rounded until it touches it") {
  CHECK(shown(8.3, 7.6) == "8.3|7.6");
  CHECK(shown(-8040, 8010) == "-8,040|8,010");
  CHECK(shown(7.6, 8.3) == "8|8");
}

TEST_CASE("an event never seen is bounded by about three in the number of paths, rounded up") {
  CHECK(unseen_bound(1000) == "0.3%");
  CHECK(unseen_bound(700) == "0.5%");
  CHECK(unseen_bound(10) == "26%");
}

TEST_CASE("an estimate is shown to the digits that its error supports") {
  CHECK(shown(14.23456, 0.0432) == "14.23|0.04");
  CHECK(shown(14.23456, 0.0132) == "14.235|0.013");
  CHECK(shown(123456, 780) == "123,500|800");
  CHECK(shown(-0.004, 0.5) == "0.0|0.5");
  CHECK(shown(500, 0) == "500|");
  CHECK(shown(17'500'000, 1e-8, {"$ million", 1e-6, 17.5}) == "17.5|");
  CHECK(shown(0.1234, 0.021, {"%", 100, 12.34}) == "12.3|2.1");
}

TEST_CASE(
    "precision stops at the first batch's end past the floor where the cost difference is tight enough") {
  // The toy's difference has a deviation of 1 and its cost a mean of 120, so the precision is about
  // 1.96 / (120 sqrt(n)). That is 0.082% at 400 paths and 0.073% at 500.
  CHECK(paths_until({.share = 0.00075}) == 500);
  CHECK(paths_until({.share = 0.5}) == 200);
  CHECK(paths_until({.share = 0.5, .min_paths = 650}) == 700);
}

}  // namespace ersim::test
