#include "models/baseline/baseline.hpp"

#include <catch2/catch.hpp>

#include "models/baseline/accuracy.hpp"
#include "models/baseline/eligibility.hpp"
#include "tests/support/made_up_weather.hpp"

using namespace ersim;
using Catch::Contains;
using ersim::test::at_clock;

namespace {

constexpr Day june(unsigned day) { return make_day(2013, 6, day); }

/// This meter reads 1 kWh in every interval, until a test says otherwise.
struct Load {
  explicit Load(Term days = {make_day(2013, 5, 1), june(30)})
      : timeline(days),
        series{timeline.span().start, interval_length, std::vector(4 * timeline.hours().size(), 1.0)} {}

  void set(TimeSpan span, double kwh) {
    for (Instant time = span.start; time < span.end; time += interval_length) {
      series.values.at(static_cast<std::size_t>((time - series.start) / interval_length)) = kwh;
    }
  }
  void set(Day day, double kwh) { set(Term{day, day}.span(), kwh); }
  void set(Instant interval, double kwh) { set({interval, interval + interval_length}, kwh); }

  BaselineInputs inputs() const {
    return {.timeline = timeline, .meter = meter, .deployment_days = deployment_days};
  }
  BaselineEstimate estimate(BaselineMethod method, Instant dispatched, Seconds length,
                            bool adjust = false) const {
    return estimate_baseline(inputs(), {method, dispatched, {dispatched, dispatched + length}, adjust});
  }
  BaselineEstimate middle(Instant dispatched, bool adjust = false) const {
    return estimate(BaselineMethod::middle_8_of_10, dispatched, interval_length, adjust);
  }

  Timeline timeline;
  Series series;
  SeriesMeter meter{series};
  std::vector<Day> deployment_days;
};

/// Each day of June reads its own date.
struct DatedLoad : Load {
  DatedLoad() {
    for (unsigned day = 1; day <= 30; ++day) set(june(day), day);
  }
};

}  // namespace

TEST_CASE("Middle 8 of 10 drops the highest and lowest of the ten latest like days", "[baseline]") {
  DatedLoad load;
  // Friday 28 June looks back to 27, 26, 25, 24, 21, 20, 19, 18, 17 and 14.
  CHECK(load.middle(at_clock(june(28), 16)).kwh ==
        std::vector{(26 + 25 + 24 + 21 + 20 + 19 + 18 + 17) / 8.0});

  SECTION("by daily energy, not by the interval") {
    load.set(at_clock(june(20), 16), 100);
    CHECK(load.middle(at_clock(june(28), 16)).kwh == std::vector{(170 - 20 + 100) / 8.0});
  }
  SECTION("passing over days with a gap or a deployment") {
    load.set(at_clock(june(26), 3), Series::gap);
    load.deployment_days = {june(18)};
    const BaselineEstimate estimate = load.middle(at_clock(june(28), 16));
    CHECK(estimate.kwh == std::vector{(25 + 24 + 21 + 20 + 19 + 17 + 14 + 13) / 8.0});
    CHECK(estimate.days.front() == june(25));
    CHECK(estimate.days.back() == june(13));
  }
}

TEST_CASE("A holiday is a like day of a weekend", "[baseline]") {
  DatedLoad load;
  load.set(make_day(2013, 5, 27), 7);
  // Saturday 29 June looks back to 23, 22, 16, 15, 9, 8, 2 and 1 June, Memorial Day and 26 May.
  CHECK(load.middle(at_clock(june(29), 16)).kwh == std::vector{(22 + 16 + 15 + 9 + 8 + 2 + 1 + 7) / 8.0});
}

TEST_CASE("Past midnight, each day has like days of its own kind", "[baseline]") {
  const DatedLoad load;
  const auto kwh = load.estimate(BaselineMethod::middle_8_of_10, at_clock(june(28), 23, 45), Minutes(30)).kwh;
  CHECK(kwh == std::vector{170 / 8.0, (22 + 16 + 15 + 9 + 8 + 2 + 1 + 1) / 8.0});
}

TEST_CASE("Like days line up by the clock across a clock change", "[baseline]") {
  const Day change = GENERATE(make_day(2013, 3, 10), make_day(2013, 11, 3));
  Load load({change - Days(60), change + Days(7)});
  for (const Timeline::Date& date : load.timeline.dates()) load.set(at_clock(date.day, 16), 3);
  CHECK(load.middle(at_clock(change, 16)).kwh == std::vector{3.0});

  BaselineInputs inputs = load.inputs();
  inputs.rules.days_dropped_each_end = 0;
  const Day sunday = change + Days(7);
  const BaselineRequest request{BaselineMethod::middle_8_of_10, start_of(sunday), Term{sunday, sunday}.span(),
                                false};
  std::vector expected(96, 1.0);
  expected[64] = 3;
  CHECK(estimate_baseline(inputs, request).kwh == expected);
}

TEST_CASE("The event-day adjustment reads the 8 intervals from 3 hours before dispatch", "[baseline]") {
  Load load;
  load.set(at_clock(june(28), 12, 45), 50);
  load.set(at_clock(june(28), 13), 3);
  load.set(at_clock(june(28), 14, 45), 3);
  load.set(at_clock(june(28), 15), 50);
  const BaselineEstimate estimate = load.middle(at_clock(june(28), 16, 7), true);
  CHECK(estimate.adjustment == 12 / 8.0);
  CHECK(estimate.start == at_clock(june(28), 16));
  CHECK(estimate.kwh == std::vector{1.5, 1.5});

  load.set(at_clock(june(28), 14), Series::gap);
  CHECK_THROWS_WITH(load.middle(at_clock(june(28), 16), true), Contains("2013-06-28T14:00-05:00"));
  CHECK(load.middle(at_clock(june(28), 16)).kwh == std::vector{1.0});
}

TEST_CASE("A load that was idle before dispatch on its like days is not adjusted", "[baseline]") {
  Load load;
  for (unsigned day = 1; day < 28; ++day) load.set({at_clock(june(day), 13), at_clock(june(day), 15)}, 0);
  CHECK(load.middle(at_clock(june(28), 16), true).kwh == std::vector{1.0});
}

TEST_CASE("Matching day pair averages the second days of the closest like pairs", "[baseline]") {
  DatedLoad load;
  const Instant dispatched = at_clock(june(28), 16);
  const auto estimate = [&] {
    return load.estimate(BaselineMethod::matching_day_pair, dispatched, interval_length);
  };
  // Mondays follow a Sunday, and so make no pair like Thursday and Friday.
  const double latest = (27 + 26 + 25 + 21 + 20 + 19 + 18 + 14 + 13 + 12) / 10.0;
  CHECK(estimate().kwh == std::vector{latest});

  SECTION("comparing only up to an hour before dispatch") {
    load.set(at_clock(june(4), 14, 45), 1e4);
    load.set(at_clock(june(4), 15), 1e4);
    load.set(at_clock(june(28), 15), 1e4);
    CHECK(estimate().kwh == std::vector{latest});
    load.set(at_clock(june(4), 15), 4);
    load.set(at_clock(june(28), 14, 45), 1e4);
    CHECK(estimate().days.back() == june(4));
  }
  SECTION("with no deployment on either day") {
    load.deployment_days = {june(19)};
    CHECK(estimate().kwh == std::vector{(27 + 26 + 25 + 21 + 18 + 14 + 13 + 12 + 11 + 7) / 10.0});
  }
  SECTION("and the days after them, past midnight") {
    const auto kwh =
        load.estimate(BaselineMethod::matching_day_pair, at_clock(june(28), 23, 45), Minutes(30)).kwh;
    const double without_27 = (26 + 25 + 21 + 20 + 19 + 18 + 14 + 13 + 12 + 11) / 10.0;
    CHECK(kwh == std::vector{without_27, without_27 + 1});
  }
}

TEST_CASE("Too little history is refused with the count that there is", "[baseline]") {
  const Load load({june(17), june(30)});
  CHECK_THROWS_WITH(load.middle(at_clock(june(28), 16)),
                    Contains("10 business days") && Contains("there are 9"));
  CHECK_THROWS_WITH(load.estimate(BaselineMethod::matching_day_pair, at_clock(june(28), 16), Hours(1)),
                    Contains("has 7"));
  CHECK_THROWS_AS(load.estimate(BaselineMethod::matching_day_pair, at_clock(june(17), 0), Hours(1)),
                  NoBaseline);
  CHECK_THROWS_WITH(load.middle(at_clock(make_day(2013, 7, 1), 16)), Contains("to 2013-06-30"));
}

TEST_CASE("The control group's mean site, times the sites dispatched, is never adjusted", "[baseline]") {
  const Load load;
  DatedLoad control;
  BaselineInputs inputs = load.inputs();
  inputs.control = &control.meter;
  inputs.control_sites = 50;
  inputs.sites = 450;
  const Instant dispatched = at_clock(june(20), 16);
  const BaselineRequest request{
      BaselineMethod::control_group, dispatched, {dispatched, dispatched + Minutes(20)}};
  CHECK(estimate_baseline(inputs, request).kwh == std::vector{180.0, 180.0});
  control.set(dispatched, Series::gap);
  CHECK_THROWS_WITH(estimate_baseline(inputs, request), Contains("the control group needs the reading"));
}

TEST_CASE("The alternate baseline is the award plus the maximum base load", "[baseline]") {
  const Load load;
  BaselineInputs inputs = load.inputs();
  inputs.alternate_kw = 1000 + 200;
  const Instant dispatched = at_clock(june(20), 16);
  const BaselineRequest request{
      BaselineMethod::alternate, dispatched, {dispatched, dispatched + Minutes(30)}};
  CHECK(estimate_baseline(inputs, request).kwh == std::vector{300.0, 300.0});
}

TEST_CASE("A method is scored by its error on days with no event", "[baseline]") {
  Load load;
  load.set({at_clock(june(27), 16), at_clock(june(27), 17)}, 2);
  load.set(at_clock(june(26), 16), Series::gap);
  load.deployment_days = {june(25)};
  // The 27th reads 8 kW and then 4, against 4. The 28th is exact, as the 27th is dropped for being highest.
  const BaselineAccuracy score = score_baseline(load.inputs(), {.days = {june(25), june(30)}});
  CHECK(score.days == 2);
  CHECK(score.days_skipped == 1);
  CHECK(score.mean_kw == 5);
  CHECK(score.bias_kw == -1);
  CHECK(score.mean_absolute_error_kw == 1);
  CHECK(score.root_mean_square_error_kw == 2);
  CHECK(score.event_error_kw == Approx(std::sqrt(2)));
}

TEST_CASE("Homes use the regression or a control group, and only homes a control group", "[baseline]") {
  for (const auto& [name, method] : baseline_methods) {
    CAPTURE(name);
    const bool control_group = method == BaselineMethod::control_group;
    CHECK(!why_ineligible(method, {.residential = true, .weather_sensitive = true}) ==
          (control_group || method == BaselineMethod::regression));
    CHECK(!why_ineligible(method, {.weather_sensitive = true}) == uses_history(method));
    CHECK(!why_ineligible(method, {}) == !control_group);
  }
}

TEST_CASE("Other loads are weather-sensitive at R2 above 0.90 and MAPE under 7.5%, or 0.95 and 10%",
          "[baseline]") {
  CHECK(qualifies_as_weather_sensitive({.mape = 0.074, .r_squared = 0.901}));
  CHECK_FALSE(qualifies_as_weather_sensitive({.mape = 0.074, .r_squared = 0.90}));
  CHECK_FALSE(qualifies_as_weather_sensitive({.mape = 0.075, .r_squared = 0.95}));
  CHECK(qualifies_as_weather_sensitive({.mape = 0.099, .r_squared = 0.951}));
  CHECK_FALSE(qualifies_as_weather_sensitive({.mape = 0.10, .r_squared = 0.99}));
}
