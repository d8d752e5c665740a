#include "io/results/result_file.hpp"

#include <catch2/catch.hpp>

#include "io/results/result_writer.hpp"
#include "io/text/error.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/toy_run.hpp"

namespace ersim::test {

using Catch::Contains;

TEST_CASE("results keep every number, on either side of a chunk's end") {
  const Sandbox box;
  const std::uint64_t paths = GENERATE(1, 1023, 1024, 1025, 2048);
  run_toy(box.path(), {.run = toy_info(paths)});
  CHECK(holds_toy_paths(box.path(), {0, paths}));
}

TEST_CASE("any name of a variant is one group in the file, and is read back as it was") {
  const Sandbox box;
  ResultLayout layout = toy_layout();
  layout.variants = {"z/../a", ".", "..", "z%2F..%2Fa", "año 2", "paths"};
  PathResult result = toy_path(0);
  result.variants.resize(layout.variants.size(), result.variants[0]);
  result.variants[3].metrics[0] = 33;
  ResultWriter writer(box.path("results.h5"), layout);
  writer.add(result);
  writer.finish(toy_info(1));
  const ResultFile results = open_results(box.path());
  CHECK(results.layout().variants == layout.variants);
  CHECK(results.metric(3, "cost_usd") == std::vector<double>{33});
}

TEST_CASE("results of format 1 open, with the numbers that h5py reads in them") {
  const ResultFile results = open_results(project_file("tests/fixtures/format-1"));
  CHECK(results.info().seed == 1);
  CHECK(results.layout().variants == std::vector<std::string>{"pay-as-bid", "clearing-price"});
  CHECK(results.metric(1, "cost_usd") == std::vector<double>{6923246.81, 7027200, 7027200});
  const Sandbox box;
  const Ran ran = box.shell("ersim export '" + project_file("tests/fixtures/format-1") +
                            "' --table qses | grep ^pay-as-bid,0, | cut -d, -f4,7");
  CHECK(ran.out == "north,2236208.36\nsouth,4680700.8\n");
}

TEST_CASE("results that are cut short, foreign or of a newer format are bad input") {
  const Sandbox box;
  run_toy(box.path("whole"), {.run = toy_info(5)});
  const std::string bytes = box.read("whole/results.h5");
  CHECK_THROWS_AS(ResultFile(box.write("short.h5", bytes.substr(0, bytes.size() / 2))), InputError);
  CHECK_THROWS_WITH(ResultFile(box.write("text.h5", "hello")), Contains("is not a result of ersim"));
  set_whole(hdf5::create_file(box.path("newer.h5")), "format_version", results_format_version + 1);
  CHECK_THROWS_WITH(ResultFile(box.path("newer.h5")), Contains("upgrade ersim"));
}

}  // namespace ersim::test
