#include <catch2/catch.hpp>

#include "io/formats/world/calibration_file.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/world.hpp"

namespace ersim {
namespace {

using Catch::Contains;
using test::summer_2013;
using test::world_from;

constexpr Term week{make_day(2013, 7, 1), make_day(2013, 7, 7)};

/// Writes a week of 80 F, with a gap of so many hours from the third day.
std::string temperatures_lacking(int hours) {
  const TimeSpan gap{week.span().start + Days(2), week.span().start + Days(2) + Hours(hours)};
  return test::hourly_csv("temp_f", week.span(),
                          [&](Instant time) { return gap.contains(time) ? Series::gap : 80; });
}

TEST_CASE("an impossible world is refused with its place and cause") {
  const auto [keys, message] = GENERATE(table<std::string, std::string>({
      {"calibration: ercott", "did you mean ercot"},
      {"grid: {fleet: []}", "at least one group"},
      {"grid: {maintenance_share: [0.1]}", "needs 12 items, not 1"},
      {"grid: {imports: {least_mw: 5000}}", "is above most_mw"},
      {"grid: {scarcity: {cap_below_mw: 9000}}", "is above starts_below_mw"},
      {"grid: {replay: {load: nowhere.csv}}", "there is no file"},
      {"grid: {alerts: [{start: 2012-08-01 15:00, hours: 2}]}", "outside the simulated days"},
      {"grid: {outages: [{start: 2013-10-01 00:00, hours: 2, mw: 5}]}", "outside the simulated days"},
      {"weather: {spells: [{first_day: 2013-05-30, days: 2}]}", "outside the simulated days"},
      {"weather: {spells: [{first_day: 2013-08-01, high_f: 100}]}", "both high_f and low_f"},
      {"weather: {spells: [{first_day: 2013-08-01, high_f: 80, low_f: 90}]}", "cannot be above high_f"},
  }));
  CHECK_THROWS_WITH(world_from(keys), Contains("study.yaml:1:") && Contains(message));
}

TEST_CASE("replayed weather stands in for generated weather, and its file counts as an input") {
  const test::Sandbox sandbox;
  const std::string file = sandbox.write("dallas.csv", temperatures_lacking(30));
  const std::string keys =
      GENERATE("weather: {replay: dallas.csv}", "weather: {replay: {files: [dallas.csv]}}");
  const test::LoadedWorld world = world_from(keys, week, sandbox.path("study.yaml"));
  CHECK(world.input_files == std::vector<std::string>{builtin_calibration_file, file});
  CHECK_THAT(world.warnings.at(1), Contains("around them: 30,"));
  CHECK_THAT(world.warnings.at(2), Contains("generated until the file begins"));
  const WeatherModel weather(world.weather, week);
  const std::vector<double> temperatures_f = weather.draw_temperatures_f({1, 0});
  CHECK(temperatures_f[weather.timeline().hour_index(week.span().start + Days(3))] == 80);
  CHECK(temperatures_f[0] != 80);
}

TEST_CASE("a replayed file that needs an option asks for its key, since a run has no such flag") {
  const test::Sandbox sandbox;
  sandbox.write("mild.csv", test::hourly_csv("temperature", week.span(), [](Instant) { return 30.0; }));
  CHECK_THROWS_WITH(world_from("weather: {replay: mild.csv}", week, sandbox.path("study.yaml")),
                    Contains("give the key unit: F beside files"));
}

TEST_CASE("a replay under warmer_by_f is warned of what that does and does not move") {
  const test::Sandbox sandbox;
  sandbox.write("dallas.csv", temperatures_lacking(0));
  sandbox.write("load.csv", test::hourly_csv("load_mw", week.span(), [](Instant) { return 50'000.0; }));
  const auto warnings_with = [&](const std::string& warmer_by_f) {
    return world_from("{grid: {replay: {load: load.csv}}, weather: {replay: dallas.csv, warmer_by_f: " +
                          warmer_by_f + "}}",
                      week, sandbox.path("study.yaml"))
        .warnings;
  };
  CHECK(warnings_with("0").size() == 1);  // The file lacks the year of history.
  CHECK_THAT(warnings_with("2").at(1), Contains("adds 2 F to these temperatures"));
  CHECK_THAT(warnings_with("2").at(2), Contains("does not move a replayed load"));
}

TEST_CASE("naming the built-in calibration is the same as leaving it out") {
  CHECK(world_from("calibration: ercot").files.calibration == world_from("{}").files.calibration);
}

TEST_CASE("a replayed file must cover the terms") {
  const test::Sandbox sandbox;
  sandbox.write("short.csv", temperatures_lacking(0));
  sandbox.write("broken.csv", temperatures_lacking(73));
  CHECK_THROWS_WITH(world_from("weather: {replay: short.csv}", summer_2013, sandbox.path("study.yaml")),
                    Contains("needed for 2013-06-01") && Contains("run from 2013-07-01"));
  CHECK_THROWS_WITH(world_from("weather: {replay: broken.csv}", week, sandbox.path("study.yaml")),
                    Contains("gap too long"));
}

TEST_CASE("a short gap is bridged by a line, and a long one by the same hour of other days") {
  Series hourly{week.span().start};
  for (int hour = 0; hour < 96; ++hour) hourly.values.push_back(hour % 24 == 12 ? 100 + hour : hour % 24);
  hourly.values[3] = Series::gap;
  std::fill_n(hourly.values.begin() + 30, 12, Series::gap);
  const Series bridged = with_gaps_bridged(hourly);
  CHECK(bridged.at(hourly.time_of(3)) == 3);
  CHECK(bridged.at(hourly.time_of(36)) == (112 + 160) / 2);
}

TEST_CASE("a calibration reads back, may lack an asset's section, and is refused if damaged") {
  const test::Sandbox sandbox;
  std::string text = calibration_yaml(read_calibration(builtin_calibration_file));
  CHECK(calibration_yaml(read_calibration(sandbox.write("model.yaml", text))) == text);
  const std::string older = text.substr(0, text.find("\nwind:")) + text.substr(text.find("\noffers:"));
  CHECK(calibration_yaml(read_calibration(sandbox.write("older.yaml", older))) == text);
  CHECK_THROWS_WITH(read_calibration(sandbox.write("cut.yaml", text.substr(0, text.find("\noffers:")))),
                    Contains("offers is missing"));
  text.replace(text.find("year: 2013"), 10, "year: 2012");
  CHECK_THROWS_WITH(read_calibration(sandbox.write("twice.yaml", text)), Contains("years must rise"));
}

}  // namespace
}  // namespace ersim
