#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/io/series/fixtures.hpp"

using namespace ersim;
using namespace ersim::test;
using Catch::Contains;

namespace {

const std::string meter_header =
    "ESIID,USAGE_DATE,REVISION_DATE,USAGE_START_TIME,USAGE_END_TIME,USAGE_KWH,"
    "ESTIMATED_ACTUAL,CONSUMPTION_SURPLUSGENERATION\n";

std::string meter_row(const std::string& day, const std::string& times, const std::string& kwh,
                      const std::string& channel = "Consumption", const std::string& site = "1001") {
  return fmt::format("'{},{},12/01/2022 08:00:00,{},{},A,{}\n", site, day, times, kwh, channel);
}

const std::string price_header =
    "Delivery Date,Delivery Hour,Delivery Interval,Repeated Hour Flag,"
    "Settlement Point Name,Settlement Point Type,Settlement Point Price\n";

}  // namespace

TEST_CASE("Prices default to the hub average, and a load zone is not its energy-weighted twin") {
  const std::string prices = price_header +
                             "11/06/2022,2,4,N,LZ_WEST,LZ,10\n11/06/2022,2,4,N,LZ_WEST,LZEW,11\n"
                             "11/06/2022,2,4,N,HB_HUBAVG,AH,20\n11/06/2022,2,1,Y,HB_HUBAVG,AH,-5\n";
  CHECK(data_summary(prices) == "2022-11-06T01:45-05:00 every 15: 20 -5");
  CHECK(data_summary(prices, {.column = "lz_west"}) == "2022-11-06T01:45-05:00 every 15: 10");
  CHECK(data_summary(prices, {.column = "LZ_WEST_EW"}) == "2022-11-06T01:45-05:00 every 15: 11");
  CHECK_THAT(data_refusal(replaced(prices, "HB_HUBAVG", "HB_NORTH")),
             Contains("several series") && Contains("--column"));
}

TEST_CASE("ERCOT's wind table gives output, installed capacity or load, as asked") {
  const std::string wind =
      "time-date stamp,\"ERCOT Load, MW\",\"Total Wind Output, MW\",\"Total Wind Installed, MW\","
      "\"Wind Output, % of Load\",1-hr MW change\n2013-01-20 05:00,30000,1500,11000,5,-20\n";
  CHECK(data_summary(wind) == "2013-01-20T05:00-06:00 every 60: 1500");
  CHECK_THAT(data_summary(wind, {}, capacity_of("wind")), Catch::EndsWith(": 11000"));
  CHECK_THAT(data_summary(wind, {}, Quantity::load), Catch::EndsWith(": 30000"));
  CHECK_THAT(data_refusal(wind, {}, Quantity::price), Contains("no column holds price"));
  CHECK(data_summary(replaced(wind, "time-date stamp", "Time (Hour-Ending)")) ==
        "2013-01-20T04:00-06:00 every 60: 1500");
}

TEST_CASE("ISD-Lite is in UTC and tenths of a degree C, with -9999 for missing") {
  const std::string rest = "    28 10123   300    31     6 -9999 -9999\n";
  const std::string file =
      "2019 07 01 20   350" + rest + "2019 07 01 21 -9999" + rest + "2019 07 01 23   -50" + rest;
  CHECK(data_summary(file) == "2019-07-01T15:00-05:00 every 60: 95 _ _ 23");
}

TEST_CASE("NOAA's LCD keeps standard time, and its routine report stands for the hour") {
  const std::string file =
      "STATION,DATE,REPORT_TYPE,DailyMaximumDryBulbTemperature,HourlyDewPointTemperature,"
      "HourlyDryBulbTemperature\n"
      "722,2013-07-15T21:53:00,FM-15,,60,90\n722,2013-07-15T22:10:00,FM-16,,60,89\n"
      "722,2013-07-15T22:53:00,FM-15,,60,88s\n722,2013-07-15T22:58:00,FM-16,,60,80\n"
      "722,2013-07-15T23:53:00,FM-15,,60,85\n722,2013-07-15T23:59:00,SOD,101,,\n"
      "722,2013-07-16T00:53:00,FM-15,,60,*\n722,2013-07-16T01:53:00,FM-15,,60,83\n";
  CHECK(data_summary(file) == "2013-07-15T22:00-05:00 every 60: 90 88 85 _ 83");
}

TEST_CASE("Open-Meteo's offset stands above the header, and its unit in the name") {
  const std::string file =
      "latitude,longitude,utc_offset_seconds,timezone\n29.7,-95.3,-21600,America/Chicago\n\n"
      "time,dew_point_2m (°C),temperature_2m (°C),wind_speed_10m (km/h)\n"
      "2023-07-01T12:00,20,35,9\n2023-07-01T13:00,20,40,9\n\n"
      "time,temperature_2m_max (°C)\n2023-07-01,40\n";
  CHECK(data_summary(file) == "2023-07-01T13:00-05:00 every 60: 95 104");
  CHECK(data_summary(replaced(file, "°C", "°F")) == "2023-07-01T13:00-05:00 every 60: 35 40");
  CHECK(data_summary(replaced(file, "°", "\xB0")) == data_summary(file));
  CHECK(data_summary(file, {.column = "dew_point_2m"}) == "2023-07-01T13:00-05:00 every 60: 68 68");
}

TEST_CASE("Smart Meter Texas's spring day has 92 intervals, with or without four empty rows") {
  const std::string before = meter_header + meter_row("03/13/2022", "01:30,01:45", ".1") +
                             meter_row("03/13/2022", "01:45,02:00", ".2");
  const std::string after = meter_row("03/13/2022", "03:00,03:15", ".3");
  std::string empty_rows;
  for (const char* times : {"02:00,02:15", "02:15,02:30", "02:30,02:45", "02:45,03:00"})
    empty_rows += meter_row("03/13/2022", times, "");
  CHECK(data_summary(before + after) == "2022-03-13T01:30-06:00 every 15: 0.1 0.2 0.3");
  CHECK(data_summary(before + empty_rows + after) == data_summary(before + after));
  CHECK(read_data(before + empty_rows + after).warnings.empty());
}

TEST_CASE("Smart Meter Texas starts the repeated hour with a row from 02:00 to 01:15") {
  std::string file = meter_header;
  int kwh = 0;
  for (const char* times : {"01:00,01:15", "01:15,01:30", "01:30,01:45", "01:45,02:00", "02:00,01:15",
                            "01:15,01:30", "01:30,01:45", "01:45,02:00", "02:00,02:15"}) {
    file += meter_row("11/06/2022", times, std::to_string(++kwh));
  }
  CHECK(data_summary(file) == "2022-11-06T01:00-05:00 every 15:" + counting_to(9));
}

TEST_CASE("Surplus generation is left out with a warning, and read on request") {
  const std::string file = meter_header + meter_row("06/20/2022", "23:45,00:00", ".5") +
                           meter_row("06/20/2022", "23:45,00:00", ".2", "Surplus Generation");
  const SitesData data = read_data(file);
  CHECK(data.sites.at(0).site == "1001");
  CHECK(summary(data.sites.at(0).series) == "2022-06-20T23:45-05:00 every 15: 0.5");
  CHECK_THAT(data.warnings.at(0), Contains("surplus generation"));
  CHECK_THAT(data_summary(file, {.column = "Surplus Generation"}), Catch::EndsWith(": 0.2"));
}
