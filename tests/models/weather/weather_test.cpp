#include "models/weather/weather.hpp"

#include <catch2/catch.hpp>
#include <numeric>

#include "models/core/numbers.hpp"
#include "models/weather/summary.hpp"
#include "tests/support/world.hpp"

namespace ersim {
namespace {

using test::summer_2013;

WeatherModel weather_from(const std::string& keys, Term term = summer_2013) {
  return {test::world_from(keys, term).weather, term};
}

WeatherSummary summary_of(const WeatherModel& weather, std::uint64_t path, Term term = summer_2013) {
  return summarise_weather(weather.timeline(), weather.draw_temperatures_f({1, path}), term);
}

TEST_CASE("generated summers match the Dallas record of 2012 to 2021") {
  const WeatherModel weather = weather_from("{}");
  WeightedMean high, deviation, correlation, hot_days, like_2011;
  for (std::uint64_t path = 0; path < 2000; ++path) {
    const WeatherSummary summer = summary_of(weather, path);
    high.add(summer.mean_daily_high_f);
    deviation.add(summer.daily_high_deviation_f);
    correlation.add(summer.daily_high_lag_correlation);
    hot_days.add(summer.days_at_or_above_100_f);
    like_2011.add(summer.mean_daily_high_f > 93 + 5 ? 1 : 0);
  }
  // The record's ten summers have a standard deviation of 1.1 F, so their mean is known to ± 0.8 F.
  CHECK(high.value_or(0) == Approx(93.0).margin(0.8));
  // Each of these three lies in the middle half of the record's range.
  CHECK(deviation.value_or(0) == Approx((4.6 + 7.5) / 2).margin(0.7));
  CHECK(correlation.value_or(0) == Approx((0.61 + 0.82) / 2).margin(0.05));
  CHECK(hot_days.value_or(0) == Approx((1 + 30) / 2.0).margin(7));
  // Only droughts get so hot. They come in 2% of summers, which with three standard errors is under 3%.
  CHECK(like_2011.value_or(0) > 0);
  CHECK(like_2011.value_or(0) < 0.03);
}

TEST_CASE("Regression check: a minority of generated winters reach the 13 F of February 2011",
          "[regression]") {
  const Term winter{make_day(2012, 12, 1), make_day(2013, 2, 28)};
  const WeatherModel weather = weather_from("{}", winter);
  int hard = 0;
  for (std::uint64_t path = 0; path < 400; ++path) hard += summary_of(weather, path, winter).coldest_f <= 13;
  CHECK(hard > 20);
  CHECK(hard < 140);
}

TEST_CASE("the weather covers a year of history, and depends on the path alone") {
  const WeatherModel weather = weather_from("{}");
  CHECK(weather.timeline().dates().front().day <= make_day(2012, 6, 1));
  const std::vector<double> first = weather.draw_temperatures_f({1, 7});
  CHECK(first.size() == weather.timeline().hours().size());
  CHECK((first != weather.draw_temperatures_f({1, 8})));
  CHECK((first == weather.draw_temperatures_f({1, 7})));
}

TEST_CASE("a hotter summer leaves the history alone") {
  const std::vector<double> usual = weather_from("{}").draw_temperatures_f({1, 0});
  const WeatherModel stressed = weather_from("weather: {warmer_by_f: 3}");
  const std::vector<double> hotter = stressed.draw_temperatures_f({1, 0});
  const std::size_t first = stressed.timeline().hour_index(summer_2013.span().start);
  CHECK(hotter[first - 1] == usual[first - 1]);
  CHECK(hotter[first] == Approx(usual[first] + 3));
}

TEST_CASE("a scripted spell sets the high and the low in every path") {
  const WeatherModel weather =
      weather_from("weather: {spells: [{first_day: 2013-08-05, days: 3, high_f: 109, low_f: 86}]}");
  for (std::uint64_t path = 0; path < 3; ++path) {
    const WeatherSummary spell = summary_of(weather, path, {make_day(2013, 8, 5), make_day(2013, 8, 7)});
    CHECK(spell.mean_daily_high_f == Approx(109));
    CHECK(spell.coldest_f == Approx(86));
  }
}

TEST_CASE("normal peak weather is the median year's hottest hour, whatever the stress") {
  const WeatherModel weather = weather_from("{}");
  const HourRange summer = weather.timeline().hours_in(summer_2013);
  std::vector<std::size_t> hours(summer.count);
  std::iota(hours.begin(), hours.end(), summer.first);
  // The median of Dallas's hottest hourly readings in 2012 to 2021 is 104.5 F. Readings are whole degrees.
  CHECK(weather.normal_peak_f(hours) == Approx(104.5).margin(1));
  CHECK(weather_from("weather: {warmer_by_f: 9}").normal_peak_f(hours) == weather.normal_peak_f(hours));
  // The coldest hours of those summers run from 51 to 63 F.
  CHECK(weather.normal_coldest_f(hours) == Approx(57).margin(6));
}

}  // namespace
}  // namespace ersim
