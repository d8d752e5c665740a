#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>

#include "io/series/series_file.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;

namespace {

std::optional<Series> real_series(const std::string& name) {
  const auto file = test::real_data(name);
  return file ? std::optional(read_series({*file}, Quantity::any).series) : std::nullopt;
}

/// Checks how many of the published file's values the tidy file has too, to within the tolerance.
void check_agreement(const std::string& published, const std::string& tidy, double tolerance, int values) {
  const auto first = real_series("as-published/" + published);
  const auto second = real_series(tidy);
  if (!first || !second) return;
  int agreeing = 0;
  for (std::size_t i = 0; i < first->values.size(); ++i) {
    agreeing += std::abs(first->values[i] - second->at(first->time_of(i)).value_or(Series::gap)) <= tolerance;
  }
  CHECK(agreeing == values);
}

}  // namespace

TEST_CASE("ERCOT's 2011 workbook equals the tidy load in every hour") {
  check_agreement("ercot_2011_ercot_hourly_load_data.xls", "load/ercot_load_2011.csv", 1, 8760);
}

TEST_CASE("ERCOT's 2013 wind workbook equals the tidy wind in every hour") {
  check_agreement("ercot_2013_Hourly_Wind_Output.xls", "supply/ercot_wind_hourly_2011-2014.csv", 1, 8760);
}

TEST_CASE("NOAA's LCD file equals the tidy Dallas weather in all the hours that both have") {
  check_agreement("noaa_lcd_4-columns_dfw_2013.csv", "weather/dallas_dfw_hourly_2012-2021.csv", 0, 8746);
}

TEST_CASE("Smart Meter Texas's exports equal the tidy house, with days of 92 and 100 intervals") {
  const std::string house = "homes/texas_home_a_15min_2022.csv";
  check_agreement("smart_meter_texas_IntervalData_2022_jun-sep.csv", house, 0, 122 * 96);
  check_agreement("smart_meter_texas_IntervalData_2022_dst-days.csv", house, 0, 4 * 96 + 92 + 100);
}

TEST_CASE("The other published files cover their whole periods") {
  const auto [name, start, intervals, gaps] = GENERATE(table<std::string, std::string, int, int>({
      {"ercot_Native_Load_2022.xlsx", "2022-01-01T00:00-06:00", 8760, 0},
      {"ercot_NP6-346-CD_load_two_days.csv", "2019-08-29T00:00-05:00", 48, 0},
      {"ercot_RTMLZHBSPP_2010_dec01-07.xlsx", "2010-12-01T00:00-06:00", 7 * 96, 0},
      {"noaa_isd-lite_722590-03927-2019.gz", "2018-12-31T18:00-06:00", 8760, 3},
      {"open-meteo-29.77N95.33W14m_2023.csv", "2022-12-31T18:00-06:00", 8760, 0},
  }));
  const auto series = real_series("as-published/" + name);
  if (!series) return;
  CHECK(iso(series->start) == start);
  CHECK(std::ssize(series->values) == intervals);
  CHECK(std::ranges::count_if(series->values, [](double value) { return std::isnan(value); }) == gaps);
}
