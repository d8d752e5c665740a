#include <catch2/catch.hpp>

#include "tests/support/sandbox.hpp"

using namespace ersim::test;
using Catch::Contains;

TEST_CASE("convert prints tidy CSV, with gaps empty and reported on standard error") {
  const Sandbox sandbox;
  sandbox.write("weather.txt", "when;temperature\n2013-08-17 15:00;35,5\n2013-08-17 17:00;40\n");
  const Ran ran = sandbox.ersim({"convert", "weather.txt", "--unit", "C"});
  CHECK(ran.out ==
        "interval_start,temp_f\n2013-08-17T15:00-05:00,95.9\n2013-08-17T16:00-05:00,\n"
        "2013-08-17T17:00-05:00,104\n");
  CHECK_THAT(ran.err, Contains("gaps"));
  CHECK(sandbox.shell("cat weather.txt | ersim convert /dev/stdin --unit file=C").out == ran.out);
  CHECK(sandbox.ersim({"convert", "weather.txt"}).exit_code == 2);
}

TEST_CASE("convert names each site as text, and reads its own output back") {
  const Sandbox sandbox;
  sandbox.write("meters.csv", "meter,time,kwh\n=A1,2022-06-20 10:00,1\nb,2022-06-20 10:00,2\n");
  const std::string tidy =
      "interval_start,energy_kwh,site\n2022-06-20T10:00-05:00,1,'=A1\n2022-06-20T10:00-05:00,2,b\n";
  CHECK(sandbox.ersim({"convert", "meters.csv"}).out == tidy);
  CHECK(sandbox.ersim({"convert", sandbox.write("tidy.csv", tidy)}).out == tidy);
}

TEST_CASE("convert prints no rows for the months between two stretches of data") {
  const Sandbox sandbox;
  const std::string tidy =
      "interval_start,load_mw\n2022-03-20T10:00-05:00,1\n2022-03-20T11:00-05:00,2\n"
      "2022-06-20T10:00-05:00,3\n";
  CHECK(sandbox.ersim({"convert", sandbox.write("load.csv", tidy)}).out == tidy);
}

TEST_CASE("convert refuses a flag's unknown value by the flag's name") {
  const Sandbox sandbox;
  const Ran ran = sandbox.ersim({"convert", "load.csv", "--stamps", "middle"});
  CHECK(ran.exit_code == 2);
  CHECK_THAT(ran.err, Contains("--stamps: ") && Contains("start, end"));
}
