#include "io/text/date_time.hpp"

#include <catch2/catch.hpp>

#include "io/yaml/scalars.hpp"
#include "tests/io/series/fixtures.hpp"

using namespace ersim;
using Catch::Contains;

TEST_CASE("A time means the same in a flag, a YAML file and a table") {
  const std::string time =
      GENERATE("2013-08-17T15:00-05:00", "2013-08-17t20:00:00.000z", "2013-08-18 01:30+0530",
               "8/17/2013 3:00 PM", "2013/08/17 15:00", "17-Aug-2013 15:00", "August 17, 2013 3 pm",
               "2013.8.17 15:00 CDT", "2013-08-17 13:00 UTC-7");
  CHECK(iso(read_instant(flag_value("--at", time))) == "2013-08-17T15:00-05:00");
  CHECK(test::data_summary("time,load_mw\n\"" + time + "\",1\n") == "2013-08-17T15:00-05:00 every 60: 1");
}

TEST_CASE("A flag's date has the month first and no time, and its time keeps its seconds") {
  CHECK(read_day(flag_value("--on", "6/1/2013")) == make_day(2013, 6, 1));
  CHECK_THROWS_WITH(read_day(flag_value("--on", "2013-06-01T15:00")), Contains("expected a date such"));
  CHECK(iso(read_instant(flag_value("--at", "1950-01-02 15:30:45"))) == "1950-01-02T15:30:45-06:00");
}

TEST_CASE("A lone date that is in doubt, or cannot be real, is refused with the cause") {
  const auto [text, cause] = GENERATE(table<std::string, std::string>({
      {"13/6/2013 15:30", "13/6/2013 has the day first, but the month comes first; write 2013-06-13"},
      {"1.6.2013 15:30", "1.6.2013 leaves the order of day, month and year open"},
      {"'6/1/13 15:30", "leaves the order"},
      {"17-Aug-13 15:30", "leaves the order"},
      {"2013-02-29T15:30", "no such date as 2013-02-29"},
      {"1949-12-31T15:30", "the year 1949 is outside 1950 to 2199"},
      {"2013-08-07T24:30", "no such time"},
      {"2013-08-07 13:30 PM", "no such time"},
      {"2013-08-07T15:30.5", "expected a date and time"},
      {"2013-11-03 01:30 DST", "expected a date and time"},
      {"2013-08-07 15:30 CST", "were not on that zone"},
      {"2013-03-10T02:30", "does not exist"},
      {"2013-11-03T01:30", "write 2013-11-03T01:30-05:00 or 2013-11-03T01:30-06:00"},
  }));
  CHECK_THROWS_WITH(read_instant(flag_value("--at", text)), Contains(cause));
}
