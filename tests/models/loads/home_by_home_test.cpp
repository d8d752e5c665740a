#include "tests/support/home_by_home.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/support/made_up_weather.hpp"
#include "tests/support/model_comparison.hpp"

using namespace ersim;
using namespace ersim::test;

// The fast model approximates the home-by-home one, and no theory bounds its error. The tolerances here were
// set from the gaps that docs/loads.md reports, so these tests are regression checks.

namespace {

/// These homes share no randomness, so every spread is one that must shrink with their number.
AggregationSpec homes_on_control_group(std::int64_t sites, ControlMethod method) {
  AggregationSpec spec{.name = "homes", .initial_sites = sites, .control = {.method = method}};
  spec.stock.unseen_weather_f = 0;
  spec.signal.reach_deviation = 0;
  spec.signal.failure_chance = 0;
  spec.baseline = BaselineMethod::control_group;
  spec.control_group_sites = sites / 4;
  return spec;
}

std::string method_name(ControlMethod method) {
  return std::array{"cycling", "setback", "shed"}.at(static_cast<std::size_t>(method));
}

/// Also prints both models, for the table in docs/loads.md.
void check_agreement(const std::string& title, const ModelComparison& both, double spread_tolerance) {
  fmt::print("{}: means, with standard deviations in brackets\n", title);
  for (const auto& [name, model] : {std::pair{"home by home", both.home_by_home}, {"fast", both.fast}}) {
    fmt::print(
        "  {:12}  reduction {:.3f} ({:.4f}) kW  baseline error {:+.3f} ({:.4f}) kW  ERSEPF {:.3f} ({:.4f})\n",
        name, model.reduction_kw.mean, model.reduction_kw.deviation, model.baseline_error_kw.mean,
        model.baseline_error_kw.deviation, model.ersepf.mean, model.ersepf.deviation);
  }
  const auto& [plain, fast] = both;
  CHECK(fast.reduction_kw.mean == Approx(plain.reduction_kw.mean).epsilon(0.06));
  CHECK(fast.ersepf.mean == Approx(plain.ersepf.mean).margin(0.04));
  CHECK(fast.reduction_kw.deviation == Approx(plain.reduction_kw.deviation).epsilon(spread_tolerance));
  CHECK(fast.baseline_error_kw.deviation ==
        Approx(plain.baseline_error_kw.deviation).epsilon(spread_tolerance));
  CHECK(fast.ersepf.deviation == Approx(plain.ersepf.deviation).epsilon(spread_tolerance));
}

void check_regression_baseline(std::int64_t sites, int paths) {
  AggregationSpec spec{
      .name = "homes", .initial_sites = sites, .control = {.method = ControlMethod::setback}};
  spec.signal.failure_chance = 0;
  const ModelComparison both = compare_after_a_year(spec, paths);
  check_agreement(fmt::format("{} homes, setback, regression", sites), both, 0.25);
  CHECK(both.fast.baseline_error_kw.mean == Approx(both.home_by_home.baseline_error_kw.mean).margin(0.03));
}

}  // namespace

TEST_CASE("Regression check: the fast model matches 200 homes, with means within 6% and spreads within 15%",
          "[loads][home-by-home][regression][slow]") {
  const auto method = GENERATE(ControlMethod::cycling, ControlMethod::setback, ControlMethod::shed);
  const ModelComparison both = compare_on_one_day(homes_on_control_group(200, method), 100, 600);
  check_agreement("200 homes, " + method_name(method) + ", control group", both, 0.15);
}

// A spread from 80 trials has a standard error of 8%.
TEST_CASE(
    "Regression check: the fast model matches 20,000 homes, with means within 6% and spreads within 25%",
    "[loads][home-by-home][regression][slow]") {
  const auto method = GENERATE(ControlMethod::cycling, ControlMethod::setback);
  const ModelComparison both = compare_on_one_day(homes_on_control_group(20'000, method), 100, 80);
  check_agreement("20000 homes, " + method_name(method) + ", control group", both, 0.25);
}

TEST_CASE("Regression check: the regression baseline errs on the fast model as on 200 homes' own meters",
          "[loads][home-by-home][regression][slow]") {
  check_regression_baseline(200, 5);
}

// This test is hidden, because a year of 20,000 homes takes over a minute.
TEST_CASE("Regression check: the regression baseline errs on the fast model as on 20,000 homes' own meters",
          "[.][home-by-home][regression]") {
  check_regression_baseline(20'000, 1);
}

TEST_CASE("Regression check: fade, snapback, opt-outs and discomfort follow the home-by-home model",
          "[loads][home-by-home][regression]") {
  const auto method = GENERATE(ControlMethod::cycling, ControlMethod::setback, ControlMethod::shed);
  const double high_f = GENERATE(38, 90, 102);
  CAPTURE(method_name(method), high_f);
  const Day day = make_day(2013, 8, 7);
  const Timeline timeline({day - Days(1), day});
  const std::vector<double> temp_f = repeating_temp_f(timeline, high_f);
  const SiteWorld world({1, 0}, timeline, temp_f);
  const AggregationSpec spec = homes_on_control_group(8000, method);
  const DeploymentCall call{at_clock(day, 15), Minutes(10), at_clock(day, 15)};

  HomeByHome plain(spec, world, temp_f, at_clock(day, 9));
  const AggregationResponse expected = plain.deploy(call, at_clock(day, 18), Hours(2));
  Aggregation fast(spec, world);
  fast.deploy(call);
  const AggregationResponse response = fast.finish(at_clock(day, 18));

  for (int hour = 15; hour < 20; ++hour) {
    const TimeSpan span{at_clock(day, hour), at_clock(day, hour + 1)};
    const std::vector<double> kwh = read_meter(SeriesMeter(plain.reduction_kwh()), span);
    CAPTURE(hour);
    CHECK(1000 * fast.relief_mw(span) / 6000 ==
          Approx((kwh[0] + kwh[1] + kwh[2] + kwh[3]) / 6000).margin(0.12));
  }
  CHECK(response.opted_out_share == Approx(expected.opted_out_share).margin(0.02));
  CHECK(response.degree_hours_per_site == Approx(expected.degree_hours_per_site).margin(0.4));
}
