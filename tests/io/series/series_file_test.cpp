#include <catch2/catch.hpp>
#include <filesystem>

#include "io/tables/source.hpp"
#include "tests/io/series/fixtures.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;
using namespace ersim::test;
using Catch::Contains;
using Catch::EndsWith;

namespace {

/// Makes a file with these values every `minutes` from 10:00 on a summer day.
std::string column_of(const std::string& name, int minutes, const std::vector<std::string>& values) {
  std::string file = "interval_start," + name + "\n";
  Instant time = start_of(make_day(2022, 6, 20)) + Hours(10);
  for (const std::string& value : values)
    file += iso(std::exchange(time, time + Minutes(minutes))) + "," + value + "\n";
  return file;
}

}  // namespace

TEST_CASE("Gaps stay empty and are reported") {
  const SitesData data = read_data(column_of("kwh", 15, {"1", "", "NA", "4"}) + "2022-06-20T11:15-05:00,6\n");
  CHECK_THAT(summary(data.sites.at(0).series), EndsWith("every 15: 1 _ _ 4 _ 6"));
  CHECK_THAT(data.warnings.at(0), Contains("among 6 intervals: 3, the first at 2022-06-20T10:15-05:00"));
}

TEST_CASE("An equal duplicate is reported, and a differing one names both lines and --duplicates") {
  const std::string file = column_of("kwh", 15, {"1", "2"});
  CHECK_THAT(read_data(file + "2022-06-20T10:00-05:00,1\n").warnings.at(0),
             Contains("duplicate rows counted once: 1"));
  const std::string differing = file + "2022-06-20T10:00-05:00,9\n";
  CHECK_THAT(data_refusal(differing),
             Contains("data:4: ") && Contains("data:2;") && Contains("--duplicates last"));
  CHECK_THAT(data_summary(differing, {.duplicates = KeepDuplicate::first}), EndsWith(": 1 2"));
  CHECK_THAT(data_summary(differing, {.duplicates = KeepDuplicate::last}), EndsWith(": 9 2"));
}

TEST_CASE("Sites that share an id rounded by a spreadsheet are not called duplicates to drop") {
  CHECK_THAT(data_refusal("esiid,time,kwh\n1.04437E+16,2022-06-20 10:00,1\n1.04437E+16,2022-06-20 10:00,2\n"),
             Contains("rounded") && !Contains("--duplicates"));
}

TEST_CASE("A register's running total gets a warning") {
  std::vector<std::string> totals;
  for (int kwh = 5000; kwh < 5096; ++kwh) totals.push_back(std::to_string(kwh));
  CHECK_THAT(read_data(column_of("kwh", 15, totals)).warnings.at(0), Contains("running total"));
  totals.back() = "1";
  CHECK(read_data(column_of("kwh", 15, totals)).warnings.empty());
}

TEST_CASE("Power and energy are converted by the length of the interval") {
  const auto as_meter = [](const std::string& name, const DataOptions& options = {}) {
    return data_summary(column_of(name, 15, {"4", "8"}), options, Quantity::meter_energy);
  };
  CHECK_THAT(as_meter("Demand (kW)"), EndsWith(": 1 2"));
  CHECK_THAT(as_meter("Usage kWH"), EndsWith(": 4 8"));
  CHECK_THAT(as_meter("value", {.unit = "MWh"}), EndsWith(": 4000 8000"));
  CHECK_THAT(data_summary(column_of("load_mwh", 15, {"4", "8"}), {}, Quantity::load), EndsWith(": 16 32"));
  CHECK_THAT(data_summary(column_of("load_gw", 60, {"4", "8"})), EndsWith(": 4000 8000"));
  CHECK_THAT(data_refusal(column_of("load", 60, {"4"}), {.unit = "C"}), Contains("no unit of load"));
}

TEST_CASE("Any source's output and capacity are found by the source's name") {
  const std::string file = column_of("load_mw,wind_mw,Solar (GW),solar_installed_mw", 60, {"9,8,2,3000"});
  CHECK_THAT(data_summary(file, {}, output_of("solar")), EndsWith(": 2000"));
  CHECK_THAT(data_summary(file, {}, capacity_of("solar")), EndsWith(": 3000"));
  CHECK_THAT(data_refusal(file, {}, capacity_of("hydro")), Contains("holds installed hydro capacity"));
}

TEST_CASE("A temperature that is impossible in its unit is refused") {
  CHECK_THAT(data_refusal(column_of("temp_c", 60, {"35", "95"})),
             Contains(":3:2: 95 C is not a possible temperature"));
  CHECK_THAT(data_refusal(column_of("temp_f", 60, {"-9999"})), Contains("not a possible temperature"));
  const std::string celsius_as_f = column_of("temp_f", 60, std::vector<std::string>(24, "35"));
  CHECK_THAT(data_refusal(celsius_as_f), Contains("--unit C"));
  CHECK_THAT(data_summary(celsius_as_f, {.unit = "C"}), EndsWith(" 95 95"));
}

TEST_CASE("A temperature with no unit is Fahrenheit only if it cannot be Celsius") {
  CHECK_THAT(data_summary(column_of("temperature", 60, {"45", "95"})), EndsWith(": 45 95"));
  CHECK_THAT(data_refusal(column_of("temperature", 60, {"30", "35"})), Contains("--unit F or --unit C"));
}

TEST_CASE("Evenly spaced temperatures are averaged to the hour") {
  CHECK_THAT(data_summary(column_of("temp_f", 30, {"80", "82", "90", "94"})), EndsWith("every 60: 81 92"));
}

TEST_CASE("Daily rows, a stray time, and files of differing steps are refused") {
  CHECK_THAT(data_refusal("date,kwh\n2022-06-20,1\n2022-06-21,1\n"), Contains("more than an hour apart"));
  const std::vector<std::string> ones(20, "1");
  CHECK_THAT(data_refusal(column_of("kwh", 15, ones) + "2022-06-20T10:05-05:00,1\n"),
             Contains(":22: ") && Contains("15-minute"));
  CHECK_THAT(data_refusal(zipped({{"a", column_of("kwh", 15, ones)}, {"b", column_of("kwh", 60, ones)}})),
             Contains("60-minute intervals, but"));
}

TEST_CASE("Files of different layouts are joined in order of time") {
  const Sandbox sandbox;
  const SeriesData data = read_series({sandbox.write("a", "Hour_End,ERCOT\n2022-06-20 13:00,3\n"),
                                       sandbox.write("b", column_of("load_mw", 60, {"1", "2"}))},
                                      Quantity::load);
  CHECK(summary(data.series) == "2022-06-20T10:00-05:00 every 60: 1 2 3");
}

TEST_CASE("Nameless meter files are one site where they agree, and one each where they differ") {
  const Sandbox sandbox;
  const auto file = [&](const std::string& name, const std::string& kwh) {
    return sandbox.write(name, column_of("kwh", 15, std::vector<std::string>(10, kwh)));
  };
  CHECK(read_series({file("a", "1"), file("b", "1")}, Quantity::meter_energy).sites == 1);
  CHECK_THAT(summary(read_series({file("a", "1"), file("b", "2")}, Quantity::meter_energy).series),
             EndsWith(" 3 3"));
}

TEST_CASE("Hours that are a minute off are refused, not read as minutes") {
  CHECK_THAT(data_refusal("time,mw\n2022-06-20 10:00,1\n2022-06-20 10:59,1\n2022-06-20 12:00,1\n"),
             Contains(":3: ") && Contains("60-minute"));
}

TEST_CASE("The sum of sites has a gap wherever one of them has") {
  const Sandbox sandbox;
  const std::string file = sandbox.write("a", column_of("a_kwh,b_kwh", 15, {"1,2", "3,", "5,6"}));
  const SeriesData data = read_series({file}, Quantity::meter_energy);
  CHECK_THAT(summary(data.series), EndsWith(": 3 _ 11"));
  CHECK(data.sites == 2);
}

TEST_CASE("Averaging to another step never bridges a gap") {
  const Series halves{start_of(make_day(2022, 6, 20)) + Minutes(30), Minutes(30), {9, 1, 3, 5, Series::gap}};
  CHECK(summary(averaged_to(halves, Hours(1))) == "2022-06-20T00:00-05:00 every 60: _ 2 _");
  CHECK_THAT(summary(averaged_to(halves, Minutes(15))), EndsWith(": 9 9 1 1 3 3 5 5 _ _"));
}

TEST_CASE("Data past the limits on size, compression, packing, row length and span is refused") {
  const Sandbox sandbox;
  const std::string sparse = sandbox.write("sparse", "");
  std::filesystem::resize_file(sparse, datafile::max_file_bytes + 1);
  CHECK_THAT(refusal_of([&] { read_sites({sparse}, Quantity::any); }), Contains("limit of 16 GB"));

  const std::string megabyte = gzipped(std::string(1 << 20, ' ') + '\n');
  std::string bomb;
  for (int i = 0; i < 1000; ++i) bomb += megabyte;
  CHECK_THAT(data_refusal(bomb), Contains("100 times its size"));
  CHECK_THAT(data_refusal(gzipped(gzipped(gzipped(gzipped(gzipped("x")))))),
             Contains("packed too many times"));
  CHECK_THAT(data_refusal(std::string(5 << 20, 'x')), Contains("limit of 4 MB"));
  CHECK_THAT(data_refusal(column_of("kwh", 1, {"1", "1", "1"}) + "2199-01-01T00:00Z,1\n"),
             Contains("intervals empty"));
}
