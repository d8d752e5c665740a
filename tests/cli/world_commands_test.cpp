#include <algorithm>
#include <catch2/catch.hpp>

#include "tests/support/sandbox.hpp"
#include "tests/support/world.hpp"

namespace ersim {
namespace {

using Catch::Contains;

constexpr const char* units_header = "count,capacity_mw,mttf_hours,mttr_hours\n";

/// Returns the number that stands `column` cells after `row` in the CSV line that starts with `row`.
double number_in(const std::string& csv, const std::string& row, int column = 1) {
  std::size_t at = csv.find("\n" + row + ",");
  REQUIRE(at != std::string::npos);
  for (at += row.size(); column > 0; --column) at = csv.find(',', at + 1);
  return std::stod(csv.substr(at + 1));
}

TEST_CASE("adequacy lands within three standard errors of the exact answers for IEEE RTS-79") {
  const auto units = test::real_data("rts79/units.csv");
  if (!units) return;
  const test::Ran ran =
      test::Sandbox().ersim({"adequacy", "--units", *units, "--load", *test::real_data("rts79/load.csv"),
                             "--paths", "200000", "--csv"});
  REQUIRE_THAT(ran.out, Catch::StartsWith("metric,mean,stderr\n"));
  for (const auto& [metric, exact] : {std::pair("loss_of_load_hours", 9.3942), {"unserved_mwh", 1176.3}})
    CHECK(number_in(ran.out, metric) == Approx(exact).margin(3 * number_in(ran.out, metric, 2)));
}

TEST_CASE("adequacy takes numbered or time-stamped hours, and shows a loss never seen as a bound") {
  const test::Sandbox sandbox;
  sandbox.write("units.csv", std::string(units_header) + "1,100,1e12,1\n");
  sandbox.write("numbered.csv", "hour,load_mw\n1,90\n2,130\n3,100\n");
  sandbox.write("stamped.csv",
                "interval_start,load_mw\n2013-07-01T00:00-05:00,90\n2013-07-01T01:00-05:00,130\n");
  sandbox.write("dated.csv", "Delivery Date,Hour,Load\n07/13/2013,24,90\n07/14/2013,1,130\n");
  sandbox.write("low.csv", "load_mw\n90\n");
  const std::string command = "ersim adequacy --units units.csv --paths 100 --load ";
  for (const char* const load : {"numbered.csv", "numbered.csv --unit mw", "stamped.csv", "dated.csv"})
    CHECK_THAT(sandbox.shell(command + load + " --csv").out, Contains("hours,1,0\nunserved_mwh,30,0"));
  CHECK_THAT(sandbox.shell(command + "low.csv").out, Contains("under 3%"));
}

TEST_CASE("adequacy warns of a missing count, and refuses numbered hours that are not in MW") {
  const test::Sandbox sandbox;
  sandbox.write("units.csv", "how_many,capacity_mw,mttf_hours,mttr_hours\n3,100,900,10\n");
  sandbox.write("mw.csv", "hour,load_mw\n1,90\n");
  sandbox.write("gw.csv", "hour,load_gw\n1,0.09\n");
  const std::string command = "ersim adequacy --units units.csv --paths 10 --load ";
  CHECK_THAT(sandbox.shell(command + "mw.csv").err, Contains("each row is one unit"));
  CHECK_THAT(sandbox.shell(command + "gw.csv").err, Contains("there is no column load_mw"));
  CHECK_THAT(sandbox.shell(command + "gw.csv --column load=load_gw").err, Contains("only in MW"));
}

TEST_CASE("adequacy names the line of a bad unit or a missing hour") {
  const test::Sandbox sandbox;
  sandbox.write("units.csv", std::string(units_header) + "1,100,900,10\n");
  sandbox.write("bad.csv", std::string(units_header) + "1,100,900,10\n1,-5,900,10\n");
  sandbox.write("load.csv", "hour,load_mw\n1,90\n3,90\n");
  const test::Ran bad_unit = sandbox.shell("ersim adequacy --units bad.csv --load load.csv --paths 10");
  CHECK(bad_unit.exit_code == 2);
  CHECK_THAT(bad_unit.err, Contains("bad.csv:3"));
  CHECK_THAT(sandbox.shell("ersim adequacy --units units.csv --load load.csv --paths 10").err,
             Contains("load.csv:3") && Contains("hour 3 follows hour 1"));
}

constexpr Term two_years{make_day(2012, 1, 1), make_day(2013, 12, 31)};

/// Writes weather.csv for `weather_days`, and load.csv, which follows the temperature, for all of
/// `two_years`.
void write_history(const test::Sandbox& sandbox, Term weather_days) {
  const WeatherModel weather(test::world_from("{}").weather, two_years);
  const Series temperature_f{weather.timeline().span().start, Hours(1), weather.draw_temperatures_f({1, 0})};
  const auto degrees = [&](Instant time) { return *temperature_f.at(time); };
  const auto load_mw = [&](Instant time) { return 30'000 + 700 * std::abs(degrees(time) - 60); };
  sandbox.write("weather.csv", test::hourly_csv("temp_f", weather_days.span(), degrees));
  sandbox.write("load.csv", test::hourly_csv("load_mw", two_years.span(), load_mw));
}

TEST_CASE("calibrate says what load it leaves out for want of temperatures") {
  const test::Sandbox sandbox;
  const std::string calibrate = "ersim calibrate --load load.csv --weather weather.csv --out model.yaml";
  write_history(sandbox, {make_day(2011, 1, 1), make_day(2011, 12, 31)});
  CHECK_THAT(sandbox.shell(calibrate).err, Contains("(2011-01-01 to 2011-12-31) share no day"));
  write_history(sandbox, {make_day(2013, 1, 1), two_years.last_day});
  const test::Ran ran = sandbox.shell(calibrate);
  CHECK_THAT(ran.err, Contains("50% of its hours have no temperature"));
  CHECK_THAT(ran.out, Contains("load from load.csv (2013-01-01 to 2013-12-31)"));
  write_history(sandbox, two_years);
  const std::string backtest = "ersim backtest model.yaml --weather weather.csv --load load.csv ";
  CHECK_THAT(sandbox.shell(backtest + "--from 2012-06-01 --to 2012-06-30").out,
             Contains("fitted in 2013, so this test is out of sample"));
}

TEST_CASE("one station and two years calibrate a model that backtest and scenarios can use") {
  const test::Sandbox sandbox;
  write_history(sandbox, two_years);
  const std::string calibrate = "ersim calibrate --load load.csv --weather weather.csv --out fits/model.yaml";
  REQUIRE(sandbox.shell(calibrate).exit_code == 0);
  CHECK_THAT(sandbox.shell(calibrate).err, Contains("--force"));
  CHECK(test::world_from("calibration: fits/model.yaml", two_years, sandbox.path("study.yaml"))
            .grid.load.years.size() == 2);

  const std::string backtest = "ersim backtest fits/model.yaml --weather weather.csv --from 2013-11-03 --to ";
  const test::Ran ran = sandbox.shell(backtest + "2013-11-03 --csv --load load.csv");
  CHECK_THAT(ran.out, Catch::StartsWith("interval_start,load_mw\n2013-11-03T00:00-05:00,"));
  CHECK(std::ranges::count(ran.out, '\n') == 1 + 25);
  // The regression can follow this load exactly, so its error is under 1%.
  CHECK_THAT(ran.err, Contains("Mean absolute hourly error 0.") && Contains("not out of sample"));
  CHECK_THAT(sandbox.shell(backtest + "2014-02-01").err, Contains("a value is needed for 2014-01-01"));
  CHECK(sandbox.shell(backtest + "2013-11-02").exit_code == 2);
}

/// Runs a few paths of a built-in scenario, and returns its summary.csv.
std::string summary_of(const std::string& scenario) {
  const test::Sandbox sandbox;
  const test::Ran ran = sandbox.ersim({"run", scenario, "--paths", "8", "--set", "market.rehearsals=1",
                                       "--set", "market.belief_samples=20", "--out", sandbox.path("out")});
  CAPTURE(ran.err);
  REQUIRE(ran.exit_code == 0);
  return sandbox.read("out/summary.csv");
}

TEST_CASE("in price-reversal, ERS lowers the price only where it is untreated", "[slow]") {
  const std::string summary = summary_of("price-reversal");
  CHECK(number_in(summary, "untreated,reversal_usd_per_mwh") > 0);
  CHECK(number_in(summary, "floor,reversal_usd_per_mwh") == 0);
  CHECK(number_in(summary, "adder,reversal_usd_per_mwh") == 0);
}

TEST_CASE("in winter-2011, the obligation is exhausted, and renewed only where ERCOT renews", "[slow]") {
  const std::string summary = summary_of("winter-2011");
  CHECK(number_in(summary, "pay-as-bid,renewed_resources") > 0);
  CHECK(number_in(summary, "no-renewal,exhausted_resources") > 0);
  CHECK(number_in(summary, "no-renewal,renewed_resources") == 0);
}

TEST_CASE("the built-in calibration is what calibrate fits to the real data") {
  const auto folder = test::real_data("load");
  if (!folder) return;
  const test::Sandbox sandbox;
  const test::Ran ran = sandbox.shell(
      "ln -s '" + *folder +
      "/..' data && ersim calibrate --load data/load/*.csv --weather data/weather/dallas*.csv " +
      "--wind data/supply/ercot_wind*.csv --prices data/prices/*2013*.csv --out model.yaml && diff "
      "model.yaml '" +
      test::project_file("scenarios/calibration/ercot.yaml") + "'");
  CAPTURE(ran.out, ran.err);
  CHECK(ran.exit_code == 0);
}

}  // namespace
}  // namespace ersim
