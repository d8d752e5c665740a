#include "models/baseline/regression.hpp"

#include <catch2/catch.hpp>

#include "models/baseline/eligibility.hpp"
#include "models/core/random.hpp"
#include "tests/support/made_up_weather.hpp"

using namespace ersim;
using Catch::Contains;
using ersim::test::at_clock;

namespace {

constexpr Day event_day = make_day(2013, 8, 7);

/// The load is linear in the regression's terms, but for two things. The ridge biases a fitted day by about
/// sqrt(3e-5) / 2 times the coefficients' length of 14 kWh at most, which is 0.06%. And each of the two clock
/// changes puts a day 1/32 off, with a leverage of about 14/365, which is 0.12%. These add up to 0.3%.
auto fitted(double kwh) { return Approx(kwh).epsilon(0.003); }

/// Each day has one temperature. It uses 20 kWh, 2 more for each degree above 65 F, and 10 more on a day off.
/// Half of that falls after 16:00, and a tenth of each hour's in its first interval.
struct LinearLoad {
  LinearLoad() {
    for (const Timeline::Date& date : timeline.dates()) {
      const double day_f = date.day == event_day ? 90 : stream.uniform(40, 100);
      const double day_kwh = 20 + 2 * std::max(0.0, day_f - 65) + (date.business ? 0 : 10);
      for (std::size_t hour = date.first_hour; hour < date.first_hour + date.hour_count; ++hour) {
        temp_f.push_back(day_f);
        const double hour_kwh = day_kwh / (timeline.hours()[hour].clock_hour < 16 ? 32 : 16);
        for (const double share : {0.1, 0.3, 0.3, 0.3}) series.values.push_back(share * hour_kwh);
      }
    }
  }

  LoadRegression fit(Day before = event_day, std::span<const Day> deployment_days = {}) const {
    return {timeline, meter, temp_f, before, deployment_days};
  }
  double& reading(Instant time) {
    return series.values[static_cast<std::size_t>((time - series.start) / interval_length)];
  }

  const Timeline& timeline = test::summer_timeline();
  std::size_t event_date = timeline.date_index(event_day);
  Stream stream{{}, "test", "days"};
  std::vector<double> temp_f;
  Series series{timeline.span().start, interval_length};
  SeriesMeter meter{series};
};

}  // namespace

TEST_CASE("The regression recovers daily energy and interval shares, within 0.3%", "[baseline]") {
  const LinearLoad load;
  const LoadRegression regression = load.fit();
  // The day uses 70 kWh at 90 F.
  CHECK(regression.kwh(load.event_date, 64) == fitted(70 * 0.1 / 16));
  CHECK(regression.kwh(load.event_date, 65) == fitted(70 * 0.3 / 16));
  CHECK(regression.kwh(load.event_date, 63) == fitted(70 * 0.3 / 32));
  CHECK(regression.fitted_dates().size() == 365);
}

TEST_CASE("The regression learns nothing from deployments, gaps or the day itself", "[baseline]") {
  LinearLoad load;
  const std::vector deployment_days{event_day - Days(7)};
  load.reading(at_clock(deployment_days[0], 16)) = 1e4;
  load.reading(at_clock(event_day - Days(9), 2)) = Series::gap;
  load.reading(at_clock(event_day, 16)) = 1e4;
  const LoadRegression regression = load.fit(event_day, deployment_days);
  CHECK(regression.fitted_dates().size() == 363);
  CHECK(regression.kwh(load.event_date, 64) == fitted(70 * 0.1 / 16));
}

TEST_CASE("The regression takes the event-day adjustment", "[baseline]") {
  LinearLoad load;
  const LoadRegression regression = load.fit();
  for (int i = 0; i < 8; ++i) load.reading(at_clock(event_day, 13, 15 * i)) *= 1.2;
  const Instant dispatched = at_clock(event_day, 16);
  const BaselineEstimate estimate =
      estimate_baseline({.timeline = load.timeline, .meter = load.meter, .regression = &regression},
                        {BaselineMethod::regression, dispatched, {dispatched, dispatched + interval_length}});
  CHECK(estimate.kwh.at(0) == fitted(1.2 * 70 * 0.1 / 16));
}

TEST_CASE("The regression needs nine months of history", "[baseline]") {
  const LinearLoad load;
  const Day first_day = load.timeline.dates().front().day;
  CHECK_THROWS_WITH(load.fit(first_day + Days(269)), Contains("needs 9 months"));
  CHECK(load.fit(first_day + Days(270)).fitted_dates().size() == 269);
  CHECK_THROWS_AS(load.fit(first_day - Days(1)), NoBaseline);
}

TEST_CASE("The regression tolerates a missing hour of weather, and refuses a missing morning", "[baseline]") {
  LinearLoad load;
  const std::size_t six = load.timeline.hour_index(at_clock(event_day, 6));
  load.temp_f[six] = Series::gap;
  CHECK(load.fit().kwh(load.event_date, 64) == fitted(70 * 0.1 / 16));
  for (std::size_t hour = six; hour < six + 6; ++hour) load.temp_f[hour] = Series::gap;
  CHECK_THROWS_WITH(load.fit().kwh(load.event_date, 64), Contains("weather of 2013-08-07"));
}

TEST_CASE("A meter that reads nothing has a regression of nothing", "[baseline]") {
  LinearLoad load;
  load.series.values.assign(load.series.values.size(), 0);
  CHECK(load.fit().kwh(load.event_date, 64) == 0);
}

TEST_CASE("A load that follows the weather qualifies as weather-sensitive, and a noisy one does not",
          "[baseline]") {
  LinearLoad load;
  const auto fit = [&] {
    const BaselineTrial trial{BaselineMethod::regression, {event_day, event_day}};
    return score_baseline({.timeline = load.timeline, .meter = load.meter}, trial, load.temp_f).fit.value();
  };
  CHECK(fit().r_squared == Approx(1).margin(0.001));
  CHECK(qualifies_as_weather_sensitive(fit()));
  // Readings that lie a fifth above or below the truth at random have errors of 1/6 or 1/4 of themselves.
  for (double& kwh : load.series.values) kwh *= load.stream.chance(0.5) ? 1.2 : 0.8;
  CHECK(fit().mape == Approx((1 / 6.0 + 1 / 4.0) / 2).epsilon(0.03));
  CHECK_FALSE(qualifies_as_weather_sensitive(fit()));
}

TEST_CASE("A series is laid on the timeline's hours, with gaps around it", "[baseline]") {
  const Timeline timeline({event_day, event_day});
  const std::vector<double> hourly = on_timeline({at_clock(event_day, 1), Hours(1), {71, 80}}, timeline);
  CHECK(std::isnan(hourly[0]));
  CHECK(hourly[1] == 71);
  CHECK(hourly[2] == 80);
  CHECK(std::isnan(hourly[3]));
}
