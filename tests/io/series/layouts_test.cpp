#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/io/series/fixtures.hpp"

using namespace ersim;
using namespace ersim::test;
using Catch::Contains;

namespace {

/// Makes ERCOT's hourly report, with the values 1, 2, 3 and so on. Each entry is an hour and its flag.
std::string load_report(const std::string& day, const std::vector<std::string>& hours) {
  std::string text = "OperDay,HourEnding,DSTFlag,NORTH,TOTAL\n";
  for (std::size_t i = 0; i < hours.size(); ++i) text += fmt::format("{},{},900,{}\n", day, hours[i], i + 1);
  return text;
}

std::vector<std::string> hours_up_to(int last) {
  std::vector<std::string> hours;
  for (int hour = 1; hour <= last; ++hour) hours.push_back(fmt::format("{},false", hour));
  return hours;
}

}  // namespace

TEST_CASE("Hour ending 17:00 is the interval that starts at 16:00") {
  CHECK(data_summary(load_report("08/13/2019", {"17:00,N"})) == "2019-08-13T16:00-05:00 every 60: 1");
}

TEST_CASE("A day ends with 24:00, with the next day's 00:00, or with its own") {
  const std::string last = GENERATE("08/13/2019 24:00", "08/14/2019 00:00", "08/13/2019 00:00", "8/14/2019");
  CHECK(data_summary("Hour Ending,ERCOT\n08/13/2019 22:00,1\n08/13/2019 23:00,2\n" + last + ",3\n") ==
        "2019-08-13T21:00-05:00 every 60: 1 2 3");
}

TEST_CASE("Spring may skip hour ending 2 or 3, or number its hours 1 to 23") {
  const std::string start = "2022-03-13T00:00-06:00 every 60:";
  CHECK(data_summary(load_report("03/13/2022", {"01:00,N", "02:00,N", "04:00,N"})) == start + " 1 2 3");
  CHECK(data_summary(load_report("03/13/2022", {"01:00,N", "03:00,N", "04:00,N"})) == start + " 1 2 3");
  CHECK(data_summary(load_report("03/13/2022", hours_up_to(23))) == start + counting_to(23));
}

TEST_CASE("Autumn's repeated hour may be flagged, marked DST, unmarked, or numbered up to 25") {
  const std::string start = "2022-11-06T00:00-05:00 every 60:";
  const auto around = [](const std::string& second, const std::string& third) {
    return data_summary(load_report("11/06/2022", {"01:00,N", second, third, "03:00,N"}));
  };
  for (const std::string repeat : {"02:00,Y", "2,true", "02:00 DST,", "02:00,N", "01:59:59.997,"})
    CHECK(around("02:00,N", repeat) == start + " 1 2 3 4");
  CHECK(around("01:00,N", "02:00,N") == start + " 1 2 3 4");
  // A flag outranks the order of the rows.
  CHECK(around("02:00,Y", "02:00,N") == start + " 1 3 2 4");
  CHECK(data_summary(load_report("11/06/2022", hours_up_to(25)) + "11/07/2022,1,false,900,26\n") ==
        start + counting_to(26));
}

TEST_CASE("A file that runs newest first has the repeated hour's second pass first") {
  const std::string rows = "2022-11-06 02:00,4\n2022-11-06 01:00,3\n2022-11-06 01:00,2\n2022-11-06 00:00,1\n";
  CHECK(data_summary("time,load_mw\n" + rows) == "2022-11-06T00:00-05:00 every 60: 1 2 3 4");
}

TEST_CASE("Hour 25 on an ordinary day, and a value in the skipped hour, are refused") {
  CHECK_THAT(data_refusal(load_report("08/13/2019", hours_up_to(25))),
             Contains(":26: only the day on which clocks go back"));
  const std::string standard_time =
      "time,load_mw\n2022-03-13 01:00,1\n2022-03-13 02:00,2\n2022-03-13 03:00,3\n";
  CHECK_THAT(data_refusal(standard_time), Contains(":3: ") && Contains("--time-zone CST"));
  CHECK(data_summary(standard_time, {.time_zone = FileClock{Hours(-6)}}) ==
        "2022-03-13T01:00-06:00 every 60: 1 2 3");
}

TEST_CASE("Days out of order are sorted, and a zone is read by its name") {
  const std::string report = load_report("08/14/2019", {"01:00,N"}) + "08/13/2019,24:00,N,800,2\n";
  CHECK(data_summary(report) == "2019-08-13T23:00-05:00 every 60: 2 1");
  CHECK(data_summary(report, {.column = "north"}) == "2019-08-13T23:00-05:00 every 60: 800 900");
  CHECK_THAT(data_refusal(report, {.column = "EAST"}), Contains("\"NORTH\", \"TOTAL\""));
}

TEST_CASE("Sites may be rows or columns") {
  const std::string rows =
      "site,time,kwh\na,6/20/22 10:00,1\nb,6/20/22 10:00,2\na,6/20/22 10:15,3\nb,6/20/22 10:15,4\n";
  const std::string columns = "interval_start,a,b\n2022-06-20T10:00,1,2\n2022-06-20T10:15,3,4\n";
  for (const std::string& file : {rows, columns}) {
    const SitesData data = read_data(file, {}, Quantity::meter_energy);
    REQUIRE(data.sites.size() == 2);
    CHECK(data.sites[1].site == "b");
    CHECK(summary(data.sites[1].series) == "2022-06-20T10:00-05:00 every 15: 2 4");
    CHECK(data_summary(file, {.column = "b"}, Quantity::meter_energy) == summary(data.sites[1].series));
  }
}

TEST_CASE("A column of ids names sites, unless it only numbers the rows") {
  for (const std::string name : {"site_no", "Building ID", "resource"}) {
    const SitesData data = read_data("time," + name + ",kwh\n2022-06-20T10:00,7,1\n2022-06-20T10:00,8,1\n");
    REQUIRE(data.sites.size() == 2);
    CHECK(data.sites[1].site == "8");
  }
  CHECK(data_summary("id,time,kwh\n1,2022-06-20T10:00,4\n2,2022-06-20T10:15,5\n3,2022-06-20T10:30,6\n") ==
        "2022-06-20T10:00-05:00 every 15: 4 5 6");
}

TEST_CASE("Energy beside a temperature keeps its own intervals") {
  const std::string file = "date,hour ending,temp_f,house_kwh\n2022-06-20,1015,90,1\n2022-06-20,1030,90,2\n";
  CHECK(data_summary(file, {}, Quantity::meter_energy) == "2022-06-20T10:00-05:00 every 15: 1 2");
  CHECK(data_summary(file, {.column = "house"}) == "2022-06-20T10:00-05:00 every 15: 1 2");
}

TEST_CASE("Columns that are not all sites are never added up") {
  for (const std::string names :
       {"usage_kwh,solar_kwh", "energy_kwh,demand_kw", "a_kwh,total_kwh", "kWh Delivered,kWh Received"}) {
    CHECK_THAT(data_refusal("time," + names + "\n2022-06-20T10:00,1,2\n", {}, Quantity::meter_energy),
               Contains("--column"));
  }
  CHECK(read_data("time,kwh,temp_f,voltage\n2022-06-20T10:00,1,90,240\n", {}, Quantity::meter_energy)
            .sites.size() == 1);
}

TEST_CASE("Columns with no unit are sites, with a warning, unless they are electrical readings") {
  const auto read = [](const std::string& names) {
    return read_data("time," + names + "\n2022-06-20T10:00,1,2,3\n", {}, Quantity::meter_energy);
  };
  CHECK(read("Usage,kVARh,PF").sites.size() == 1);
  CHECK_THAT(read("Mill,Shop,Dock").warnings.at(0),
             Contains("\"Mill\", \"Shop\", \"Dock\" was read as a site"));
}

TEST_CASE("A column may give each row's unit, and energy is preferred to power") {
  const std::string power = "time,value,UOM\n2022-06-20 10:00,4,kW\n2022-06-20 10:15,8,kW\n";
  CHECK(data_summary(power) == "2022-06-20T10:00-05:00 every 15: 1 2");
  CHECK(read_data(power).warnings.empty());
  CHECK_THAT(data_summary(power, {.unit = "kWh"}), Catch::EndsWith(": 4 8"));
  const std::string mixed =
      power + "2022-06-20 10:00,5,KWH\n2022-06-20 10:15,6,KWH\n2022-06-20 10:00,9,KVARH\n";
  CHECK_THAT(data_summary(mixed), Catch::EndsWith(": 5 6"));
  CHECK_THAT(read_data(mixed).warnings.at(0), Contains("not in kWh were left out: 3"));
  CHECK_THAT(data_summary(mixed, {.unit = "kW"}), Catch::EndsWith(": 1 2"));
}

TEST_CASE("A meter's channels are never run together") {
  const std::string file = "meter,channel,time,kwh\nm,1,2022-06-20 10:00,1\nm,4,2022-06-20 11:00,2\n";
  CHECK_THAT(data_refusal(file), Contains(":3:2: ") && Contains("--column channel-4"));
  CHECK(data_summary(file, {.column = "channel-4"}) == "2022-06-20T11:00-05:00 every 60: 2");
  CHECK(data_summary(replaced(replaced(file, "m,1", "m,Delivered"), "m,4", "m,Received")) ==
        "2022-06-20T10:00-05:00 every 60: 1");
}

TEST_CASE("An interval may be written as a range of times") {
  for (const std::string times :
       {"23:45-24:00", "11:45 PM - 12:00 AM", "23:45 \u2013 00:00", "23:45 to 00:00"}) {
    CAPTURE(times);
    CHECK(data_summary("Date,Period,kWh\n6/20/2022," + times + ",1") == "2022-06-20T23:45-05:00 every 15: 1");
  }
  CHECK(data_summary("Date,Hour Ending,kWh\n6/20/2022,01:00-02:00,1") ==
        "2022-06-20T01:00-05:00 every 60: 1");
}
