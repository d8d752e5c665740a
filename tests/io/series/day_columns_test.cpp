#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/io/series/fixtures.hpp"

using namespace ersim;
using namespace ersim::test;
using Catch::Contains;

namespace {

/// Writes ",1,2,3", with each number put into the pattern.
std::string cells(int first, int last, const std::string& pattern = "{}") {
  std::string row;
  for (int number = first; number <= last; ++number) row += "," + fmt::format(fmt::runtime(pattern), number);
  return row;
}

/// Writes ",00:15,00:30" for the quarters of an hour 1 and 2.
std::string quarters(int first, int last) {
  std::string row;
  for (int quarter = first; quarter <= last; ++quarter)
    row += fmt::format(",{:02}:{:02}", quarter / 4, quarter % 4 * 15);
  return row;
}

const std::string hours_ending = "Date" + cells(1, 24, "HE{}");
const std::string spring_day = "2022-03-13T00:00-06:00 every 60:" + counting_to(23);
const std::string autumn_day = "2022-11-06T00:00-05:00 every 60:" + counting_to(25);

}  // namespace

TEST_CASE("A row may hold a whole day, under numbers or times or no header at all") {
  const std::string days = "6/20/2022" + cells(1, 96) + "\n6/21/2022" + cells(97, 192) + "\n";
  for (const std::string& names :
       {cells(1, 96, "Interval {}"), cells(1, 100, "INT{:03}"), cells(0, 95), quarters(1, 96),
        quarters(0, 95), quarters(1, 95) + ",12:00 AM", quarters(1, 95) + ",23:59"}) {
    CAPTURE(names);
    CHECK(data_summary("Date" + names + "\n" + days) == data_summary(days));
  }
  CHECK(data_summary(days) == "2022-06-20T00:00-05:00 every 15:" + counting_to(192));
  CHECK(data_summary("Year,Month,Day" + cells(1, 24) + "\n2022,6,20" + cells(1, 24)) ==
        "2022-06-20T00:00-05:00 every 60:" + counting_to(24));
}

TEST_CASE("A day's columns may stand in any order") {
  CHECK(data_summary(cells(10, 24, "HE{}").substr(1) + ",Date" + cells(1, 9, "HE{}") + "\n" +
                     cells(10, 24).substr(1) + ",6/20/2022" + cells(1, 9)) ==
        "2022-06-20T00:00-05:00 every 60:" + counting_to(24));
}

TEST_CASE("Rows of days may name sites and units, and their totals are passed over") {
  const std::string rows = "a,6/20/2022" + cells(1, 24) + "\nb,6/20/2022" + cells(1, 24, "{}000") + "\n";
  const std::string with_totals = "ESI ID," + hours_ending + ",Total\n" + replaced(rows, "\n", ",300\n");
  for (const std::string& file : {rows, with_totals}) {
    const SitesData data = read_data(file);
    CHECK(data.value_name == "energy_kwh");
    REQUIRE(data.sites.size() == 2);
    CHECK(data.sites[1].site == "b");
    CHECK_THAT(data_summary(file, {.column = "b", .unit = "Wh"}), Catch::EndsWith(":" + counting_to(24)));
  }
  CHECK_THAT(data_summary("Date" + cells(1, 96, "{} (kW)") + "\n6/20/2022,4,8"), Contains("15: 1 2 _"));
  CHECK_THAT(data_summary("UOM,Date" + cells(1, 96) + "\nkW,6/20/2022,4,8"), Contains("15: 1 2 _"));
}

TEST_CASE("Spring's row may leave the skipped hour empty or zero, or end an hour early") {
  const std::string row =
      GENERATE(",1,2," + cells(3, 23), ",1,2,0" + cells(3, 23), ",1," + cells(2, 23), cells(1, 23));
  CAPTURE(row);
  CHECK(data_summary(hours_ending + "\n3/13/2022" + row) == spring_day);
}

TEST_CASE("Autumn's row may run on for an hour, or have columns named for the repeated hour") {
  for (const std::string& names :
       {cells(1, 24), cells(1, 25), ",1,2,2" + cells(3, 24), ",HE1,HE2,HE2*" + cells(3, 24, "HE{}")}) {
    CAPTURE(names);
    CHECK(data_summary("Date" + names + "\n11/6/2022" + cells(1, 25)) == autumn_day);
  }
  CHECK(data_summary(hours_ending + ",HE2 DST\n11/6/2022,1,2" + cells(4, 25) + ",3") == autumn_day);
  CHECK(data_summary("Date" + quarters(1, 8) + quarters(5, 96) + "\n11/6/2022" + cells(1, 100)) ==
        "2022-11-06T00:00-05:00 every 15:" + counting_to(100));
}

TEST_CASE("An autumn row of only 24 hours goes by the clock, with a gap for the repeated hour") {
  CHECK(data_summary(hours_ending + "\n11/6/2022,1,2" + cells(4, 25)) == replaced(autumn_day, " 3 ", " _ "));
}

TEST_CASE("A row with more values than its day has intervals is refused") {
  CHECK_THAT(data_refusal(hours_ending + ",HE25\n6/20/2022" + cells(1, 25)),
             Contains(":2: 2022-06-20 has 24 intervals"));
  const std::string standard_time = hours_ending + "\n3/13/2022" + cells(1, 24);
  CHECK_THAT(data_refusal(standard_time), Contains("has 23 intervals") && Contains("--time-zone CST"));
  CHECK(data_summary(standard_time, {.time_zone = FileClock{Hours(-6)}}) == spring_day + " 24");
  CHECK_THAT(data_refusal(hours_ending + "\n6/20/2022,1,x"), Contains(":2:3: HE2: expected a number"));
}

TEST_CASE("Twenty-four numbered sites beside a time of day are not a day's hours") {
  const std::string file =
      "time" + cells(1, 24) + "\n2022-06-20 00:00" + cells(1, 24) + "\n2022-06-20 01:00" + cells(1, 24);
  CHECK(read_data(file, {}, Quantity::meter_energy).sites.size() == 24);
}

TEST_CASE("Rows may number a day's 15-minute intervals, to 92 in spring and 100 in autumn") {
  const auto day = [](const std::string& date, int intervals) {
    std::string file = "Trade Date,Interval,kWh\n";
    for (int number = 1; number <= intervals; ++number) file += fmt::format("{0},{1},{1}\n", date, number);
    return file;
  };
  CHECK(data_summary(day("3/13/2022", 92)) == "2022-03-13T00:00-06:00 every 15:" + counting_to(92));
  CHECK(data_summary(day("6/20/2022", 96)) == "2022-06-20T00:00-05:00 every 15:" + counting_to(96));
  CHECK(data_summary(day("11/6/2022", 100)) == "2022-11-06T00:00-05:00 every 15:" + counting_to(100));
  CHECK_THAT(data_refusal(day("6/20/2022", 24)), Contains("if they count hours"));
}
