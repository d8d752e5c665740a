#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "io/series/series_file.hpp"
#include "models/core/numbers.hpp"
#include "models/loads/planning.hpp"
#include "models/loads/stock_load.hpp"
#include "tests/support/made_up_weather.hpp"
#include "tests/support/model_comparison.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;

namespace {

/// Returns the mean kW in July and August, between two hours of the clock.
double high_summer_kw(const Timeline& timeline, const Meter& meter, int year, int from_hour, int to_hour) {
  WeightedMean kw;
  for (Day day = make_day(year, 7, 1); day <= make_day(year, 8, 31); ++day) {
    const DayProfile kwh = read_day(meter, timeline, timeline.date_index(day)).kwh;
    for (int slot = 4 * from_hour; slot < 4 * to_hour; ++slot)
      kw.add(4 * kwh.at(static_cast<std::size_t>(slot)));
  }
  return kw.value_or(0);
}

/// The simulation needs every hour, so the last reading stands in for a missing one.
std::vector<double> without_gaps(std::vector<double> temp_f) {
  for (std::size_t hour = 1; hour < temp_f.size(); ++hour) {
    if (std::isnan(temp_f[hour])) temp_f[hour] = temp_f[hour - 1];
  }
  return temp_f;
}

/// Returns the default home's load at 16:00, in a spell of days that reach `high_f`.
double afternoon_load_kw(double high_f) {
  const Day day = make_day(2013, 8, 7);
  const Timeline timeline({day - Days(3), day});
  const std::vector<double> temp_f = test::repeating_temp_f(timeline, high_f);
  return StockLoad({.unseen_weather_f = 0}, {}, timeline, temp_f)
      .mean_kw(timeline.hour_index(test::at_clock(day, 16)));
}

}  // namespace

// The house is from 2022, for which there is no weather. The model runs through the ten summers before it.
// The defaults were fitted to this house, and the tolerances follow that fit.
TEST_CASE(
    "Regression check: the default home's summer load is within 10% of the real house, or 25% by morning",
    "[loads][defaults][regression]") {
  const auto house_file = test::real_data("homes/texas_home_a_15min_2022.csv");
  const auto weather_file = test::real_data("weather/dallas_dfw_hourly_2012-2021.csv");
  if (!house_file || !weather_file) return;
  const Series house = read_series({*house_file}, Quantity::meter_energy).series;
  const Timeline house_days({make_day(2022, 7, 1), make_day(2022, 8, 31)});
  const Timeline years({make_day(2012, 1, 1), make_day(2021, 12, 31)});
  const std::vector<double> temp_f =
      without_gaps(on_timeline(read_series({*weather_file}, Quantity::temperature).series, years));
  const StockLoad model({}, {}, years, temp_f);

  for (const auto& [from, to] : {std::pair{0, 8}, {8, 13}, {13, 16}, {16, 18}, {18, 24}, {0, 24}}) {
    const double real_kw = high_summer_kw(house_days, SeriesMeter(house), 2022, from, to);
    std::vector<double> summers_kw;
    for (int year = 2012; year <= 2021; ++year)
      summers_kw.push_back(high_summer_kw(years, model, year, from, to));
    const test::Moments model_kw = test::moments_of(summers_kw);
    fmt::print("{:02}:00 to {:02}:00  real house {:.2f} kW  model {:.2f} kW (deviation {:.2f})\n", from, to,
               real_kw, model_kw.mean, model_kw.deviation);
    CHECK(model_kw.mean == Approx(real_kw).epsilon(from == 8 ? 0.25 : 0.1));
  }
}

// The defaults were fitted to these figures too.
TEST_CASE("Regression check: default programs give within 20% of what CPS Energy and CenterPoint reported",
          "[loads][defaults][regression]") {
  const auto kw_at = [](ControlMethod method, double temp_f) {
    return ReductionPlanner({.control = {.method = method}}).reduction_kw({.temp_f = temp_f});
  };
  for (const double temp_f : {85, 90, 95, 100, 105, 110}) {
    fmt::print("{:3} F  load {:.2f} kW  cycling {:.2f} kW  setback {:.2f} kW  shed {:.2f} kW\n", temp_f,
               afternoon_load_kw(temp_f), kw_at(ControlMethod::cycling, temp_f),
               kw_at(ControlMethod::setback, temp_f), kw_at(ControlMethod::shed, temp_f));
  }
  // EIA-861: 75 MW from 110,000 customers in 2014, and 13 MW from 8,600 in 2015. It gives neither the method
  // nor the weather: cycling for the one, setback for the other, and 103 F are assumptions.
  CHECK(kw_at(ControlMethod::cycling, 103) == Approx(75'000 / 110'000.0).epsilon(0.2));
  CHECK(kw_at(ControlMethod::setback, 103) == Approx(13'000 / 8'600.0).epsilon(0.2));
}
