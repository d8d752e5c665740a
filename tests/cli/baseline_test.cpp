#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "tests/io/series/fixtures.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;
using namespace ersim::test;
using Catch::Contains;

namespace {

const std::string deployment = " --dispatched 2013-08-21T16:05 --recalled 2013-08-21T16:30 ";

std::string rows(const std::string& cells) {
  return fmt::format(
      "interval_start,baseline_kwh,actual_kwh\n2013-08-21T16:00-05:00,{0}\n2013-08-21T16:15-05:00,{0}\n",
      cells);
}

}  // namespace

TEST_CASE("baseline averages the middle eight business days, then adjusts to the day itself") {
  const Sandbox sandbox;
  sandbox.write("meter.csv", august_meter());
  const std::string command = "ersim baseline meter.csv --method middle-8-of-10" + deployment;
  // Of 7-9, 12-16, 19 and 20 August, the middle eight add up to 106.
  CHECK(sandbox.shell(command + "--csv --no-adjust").out == rows("13.25,21"));
  CHECK(sandbox.shell(command + "--csv").out == rows("21,21"));
  // Without the 19th and 20th, the days 6-9 and 12-15 add up to 84.
  CHECK(sandbox.shell(command + "--csv --no-adjust --exclude 2013-08-19,8/20/2013").out == rows("10.5,21"));
  CHECK_THAT(sandbox.shell(command).out, Contains("times 1.5849") && Contains("Days averaged: 2013-08-19"));
}

TEST_CASE("baseline adds sites up, and scales a control group by the numbers of sites") {
  const Sandbox sandbox;
  sandbox.write("two.csv", august_meter(2));
  sandbox.write("three.csv", august_meter(3));
  const std::string command =
      "ersim baseline two.csv --csv --method control-group --control three.csv" + deployment;
  CHECK(sandbox.shell(command).out == rows("84,63"));
  CHECK(sandbox.shell(command + "--sites 10 --control-sites 20").out == rows("63,63"));
}

TEST_CASE("baseline adds up finer readings, and says when it spreads coarser ones") {
  const Sandbox sandbox;
  const std::string command =
      "ersim baseline meter.csv --csv --method alternate --alternate-kw 400" + deployment;
  sandbox.write("meter.csv", august_meter(1, Minutes(5)));
  CHECK(sandbox.shell(command).out == rows("100,63"));
  sandbox.write("meter.csv", august_meter(1, Hours(1)));
  const Ran hourly = sandbox.shell(command);
  CHECK(hourly.out == rows("100,5.25"));
  CHECK_THAT(hourly.err, Contains("spread evenly"));
}

TEST_CASE("baseline --score measures a rising load's unadjusted baseline as low") {
  const Sandbox sandbox;
  sandbox.write("meter.csv", august_meter());
  const Ran ran =
      sandbox.shell("ersim baseline meter.csv --score --csv --method middle-8-of-10 --from 2013-08-21");
  // 13.25 less 21 kWh in each interval is -31 kW.
  CHECK_THAT(ran.out, Contains("middle-8-of-10,false,1,0,84,-31,31,31,31\n"));
}

TEST_CASE("baseline says what a method lacks") {
  const Sandbox sandbox;
  sandbox.write("meter.csv", august_meter());
  const auto refusal = [&](const std::string& flags) {
    const Ran ran = sandbox.shell("ersim baseline meter.csv " + flags);
    CHECK(ran.exit_code == 2);
    return ran.err;
  };
  CHECK_THAT(refusal("--method regression" + deployment), Contains("needs --weather"));
  CHECK_THAT(refusal("--method middle-8-of-1" + deployment), Contains("did you mean middle-8-of-10?"));
  CHECK_THAT(refusal("--method middle-8-of-10 --dispatched 2013-08-05T16:00 --recalled 2013-08-05T17:00"),
             Contains("meter.csv: "));
  CHECK_THAT(refusal("--method middle-8-of-10 --dispatched 2014-08-05T16:00 --recalled 2014-08-05T17:00"),
             Contains("to 2013-08-21"));
  CHECK_THAT(refusal("--method middle-8-of-10 --dispatched 2013-08-21T16:00 --recalled 2013-08-21T15:00"),
             Contains("--recalled: "));
  CHECK_THAT(refusal("--score --to 2013-08-02"), Contains("no day could be scored"));
}
