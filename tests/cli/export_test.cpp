#include <catch2/catch.hpp>

#include "io/results/result_writer.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/toy_run.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;

/// The run has two paths, of which the first has an event in each of the two 01:30s of 3 November 2013.
void write_timed_results(const Sandbox& box, std::uint64_t kept_paths) {
  ResultWriter writer(
      box.path("results.h5"),
      {{"base"}, {{"cost_usd"}}, {{"events", "", {{"start_unix_s"}, {"hours"}}, kept_paths}}});
  writer.add({0, {{{5}, {{1'383'460'200, 1, 1'383'463'800, 2}}}}});
  writer.add({1, {{{6}, {std::vector<double>()}}}});
  writer.finish(toy_info(2));
}

}  // namespace

TEST_CASE("export repeats each time in Central time, with the offset that tells a repeated hour apart") {
  const Sandbox box;
  write_timed_results(box, 2);
  CHECK(box.shell("ersim export . --table events").out ==
        "variant,path,start_unix_s,hours,start_central\n"
        "base,0,1383460200,1,2013-11-03T01:30-05:00\nbase,0,1383463800,2,2013-11-03T01:30-06:00\n");
  CHECK_THAT(box.shell("ersim export . --table columns").out, Contains("\nevents,start_central,"));
}

TEST_CASE("export warns of a table that lacks some paths, and of no other") {
  const Sandbox box;
  write_timed_results(box, 2);
  CHECK(box.shell("ersim export .").err.empty());
  write_timed_results(box, 1);
  CHECK_THAT(box.shell("ersim export . --force").err, Contains("events has rows for only the first 1 paths"));
  CHECK_THAT(box.shell("ersim export . --table events").err, Contains("only the first 1 paths"));
}

TEST_CASE("export writes one table to a name that ends in .csv, and all of them beside a named results.h5") {
  const Sandbox box;
  run_toy(box.path("run"), {.run = toy_info(3)});
  REQUIRE(box.shell("ersim export run --table qses --out paper/paid.csv").exit_code == 0);
  CHECK(box.read("paper/paid.csv") == box.shell("ersim export run --table qses").out);
  CHECK(box.shell("ersim export run/results.h5").exit_code == 0);
  CHECK(box.has("run/csv/paths.csv"));
}

TEST_CASE("export refuses a bad table or a taken name before it writes anything") {
  const Sandbox box;
  run_toy(box.path("run"), {.run = toy_info(3)});
  box.write("taken/qses.csv", "mine");
  REQUIRE(box.shell("mkfifo pipe.csv").exit_code == 0);
  const auto [flags, cause] = GENERATE(table<std::string, std::string>({
      {"--table qse --out new", "did you mean qses"},
      {"--out new.csv", "give its --table"},
      {"--out taken", "--force"},
      {"--table qses --out pipe.csv --force", "not the name of an ordinary file"},
  }));
  const Ran ran = box.shell("ersim export run " + flags);
  CHECK(ran.exit_code == 2);
  CHECK_THAT(ran.err, Contains(cause));
  CHECK(box.shell("echo new* taken/*; test -p pipe.csv && cat taken/qses.csv").out ==
        "new* taken/qses.csv\nmine");
}

TEST_CASE("new results in a folder come with a warning of the CSV exported from the old ones") {
  const Sandbox box;
  run_toy(box.path("part"), {.run = toy_info(3)});
  const std::string merge = "ersim merge part --out all --force";
  CHECK_THAT(box.shell(merge).err, !Contains("earlier results"));
  REQUIRE(box.shell("ersim export all && touch -d '1 minute ago' all/csv/*").exit_code == 0);
  CHECK_THAT(box.shell(merge).err, Contains("all/csv is from earlier results"));
}

}  // namespace ersim::test
