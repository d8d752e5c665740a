#include "analysis/calibration/fit.hpp"

#include <catch2/catch.hpp>

#include "analysis/calibration/backtest.hpp"
#include "io/formats/world/calibration_file.hpp"
#include "io/formats/world/hourly_data.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/world.hpp"

namespace ersim {
namespace {

/// Holds years of data drawn from the built-in models, which a fit should give back. The tests that do so are
/// regression checks, since their tolerances were set by the errors seen and not by a sampling distribution.
struct Synthetic {
  WorldSpec truth = read_calibration(builtin_calibration_file).world;
  Term days;
  Timeline timeline{days};
  Series temperature_f = series(generate_temperatures_f(truth.weather.climate, timeline, {1, 0}));

  explicit Synthetic(int years) : days{make_day(2001, 1, 1), make_day(2000 + years, 12, 31)} {}
  Series series(std::vector<double> values) const { return {days.span().start, Hours(1), std::move(values)}; }
};

TEST_CASE("Regression check: the fit of persistence recovers both memories", "[regression]") {
  const Persistence truth{0.6, 0.98, 0.3};
  Stream stream({1, 0}, "test", "steps");
  PersistentNormal series(Stream({1, 0}, "test", "start"));
  std::vector<double> scores(100'000);
  for (double& score : scores) score = series.next(truth, stream);
  const Persistence fitted = fit_persistence(scores, truth.slow);
  CHECK(fitted.fast == Approx(0.6).margin(0.03));
  CHECK(fitted.slow_share == Approx(0.3).margin(0.04));
}

TEST_CASE("Regression check: the fit of a climate recovers the one that made the data", "[regression]") {
  const Synthetic data(30);
  const Climate fitted = fit_climate(data.temperature_f);
  const Climate& truth = data.truth.weather.climate;
  constexpr std::size_t july = 6;
  CHECK(fitted.high.median_f[july] == Approx(truth.high.median_f[july]).margin(1));
  CHECK(fitted.high.spread_above_f[july] == Approx(truth.high.spread_above_f[july]).margin(0.6));
  CHECK(fitted.low.median_f[0] == Approx(truth.low.median_f[0]).margin(2));
}

TEST_CASE("Regression check: the fit of load recovers its growth in spite of a blackout", "[regression]") {
  const Synthetic data(5);
  SystemLoadModel truth = data.truth.grid.load;
  truth.years = {{2001}};
  truth.growth_per_year = 0.04;
  Series load_mw =
      data.series(draw_load_mw(truth, data.timeline, data.temperature_f.values, data.days, {1, 0}));
  const std::size_t blackout = data.timeline.hour_index(start_of(make_day(2005, 7, 10)));
  for (std::size_t hour = blackout; hour < blackout + 240; ++hour) load_mw.values[hour] /= 2;
  const SystemLoadModel fitted = fit_system_load(load_mw, data.temperature_f);
  CHECK(fitted.growth_per_year == Approx(0.04).margin(0.005));
  const Term summer{make_day(2005, 6, 1), make_day(2005, 9, 30)};
  const auto expected_mw = [&](const auto& model) {
    return expected_load_under(model, data.temperature_f, summer);
  };
  CHECK(compare_load(expected_mw(fitted), expected_mw(truth)).mean_absolute_error < 0.012);
}

TEST_CASE("Regression check: the fit of wind recovers its loss in heat", "[regression]") {
  const Synthetic data(12);
  Wind truth = std::get<Wind>(data.truth.grid.supply);
  truth.fitted.loss_per_f_above_90 = 0.03;
  const HourRange hours = data.timeline.hours_in(data.days);
  const auto mw = truth.draw_mw({{1, 0}, data.days, data.timeline, hours, data.temperature_f.values});
  Wind wind;
  fit_asset(wind,
            {data.series(mw), data.series(std::vector(mw.size(), truth.capacity_mw)), data.temperature_f});
  CHECK(wind.fitted.loss_per_f_above_90 == Approx(0.03).margin(0.01));
  CHECK(wind.fitted.memory.fast == Approx(truth.fitted.memory.fast).margin(0.02));
}

TEST_CASE("a fit refuses data that lack a season") {
  Synthetic data(1);
  data.temperature_f.values.resize(24 * 181);
  CHECK_THROWS_WITH(fit_climate(data.temperature_f), Catch::Contains("hours of July"));
}

TEST_CASE("a second station fills the first one's gaps, on the first one's scale") {
  const test::Sandbox sandbox;
  const TimeSpan both = Term{make_day(2013, 7, 2), make_day(2013, 7, 20)}.span();
  const auto inland_f = [](Instant time) { return 70.0 + static_cast<double>(interval_number(time) % 28); };
  const auto coast_f = [&](Instant time) { return 40 + inland_f(time) / 2; };
  const std::vector files{
      sandbox.write("inland.csv", test::hourly_csv("temp_f", both, inland_f)),
      sandbox.write("coast.csv", test::hourly_csv("temp_f", {both.start, both.end + Days(2)}, coast_f))};
  DataWarnings warnings;
  const Series joined = read_stations({files}, warnings);
  CHECK(*joined.at(both.end + Days(1)) == Approx(inland_f(both.end + Days(1))));
}

TEST_CASE("backtest errors are shares of the real load, over the hours that have one") {
  const Instant start = start_of(make_day(2013, 7, 1));
  const BacktestErrors errors =
      compare_load({start, Hours(1), {110, 190, 500}}, {start, Hours(1), {100, 200, Series::gap}});
  CHECK(errors.hours == 2);
  CHECK(errors.mean_absolute_error == Approx(0.075));
  CHECK(errors.bias == Approx(0.025));
  CHECK(errors.monthly_means.at(0).error() == 0);
  CHECK(errors.top_peaks.at(0).error() == Approx(-0.05));
}

// The limits are the aims that docs/validation.md states.
TEST_CASE("each real summer, left out of the fit, is predicted within 3.5%, its months and peaks within 4%",
          "[slow]") {
  const auto weather = test::real_data("weather/dallas_dfw_hourly_2012-2021.csv");
  if (!weather) return;
  const std::vector years{2012, 2013, 2015, 2016, 2017, 2018, 2021};
  DataFiles load;
  for (const int year : years)
    load.files.push_back(*test::real_data("load/ercot_load_" + std::to_string(year) + ".csv"));
  DataWarnings warnings;
  const Series load_mw = read_hourly(load, Quantity::load, warnings);
  const Series temperature_f = read_stations({{*weather}}, warnings);
  for (const int year : years) {
    CAPTURE(year);
    Series others = load_mw;
    const TimeSpan left_out = Term{make_day(year, 1, 1), make_day(year, 12, 31)}.span();
    std::fill_n(others.values.begin() + (left_out.start - others.start) / Hours(1),
                left_out.length() / Hours(1), Series::gap);
    const Term summer{make_day(year, 6, 1), make_day(year, 9, 30)};
    const BacktestErrors errors = compare_load(
        expected_load_under(fit_system_load(others, temperature_f), temperature_f, summer), load_mw);
    CHECK(errors.mean_absolute_error <= 0.035);
    CHECK(std::abs(errors.mean_top_peak.error()) <= 0.04);
    for (const LoadComparison& month : errors.monthly_means) CHECK(std::abs(month.error()) <= 0.04);
  }
}

}  // namespace
}  // namespace ersim
