#include <catch2/catch.hpp>
#include <cmath>
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>

#include "io/results/batches.hpp"
#include "io/results/result_file.hpp"
#include "io/text/error.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/toy_run.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;
using Names = std::vector<std::string>;

RunPlan resumed(const RunInfo& run) { return {.run = run, .if_occupied = IfOccupied::resume, .workers = 2}; }

/// This toy may be asked only for paths from `first` on, which shows that the others were kept.
PathFunction only_from(std::uint64_t first) {
  return [first](std::uint64_t path) {
    if (path < first) throw std::logic_error("simulated twice");
    return toy_path(path);
  };
}

void save_batches(const std::string& folder, const RunInfo& run, const std::vector<PathRange>& batches) {
  BatchWriter writer(folder, run);
  for (const PathRange& batch : batches) {
    for (std::uint64_t path = batch.first; path < batch.end; ++path) writer.add(toy_path(path));
    writer.save();
  }
}

}  // namespace

TEST_CASE("a run gives the same file with any number of workers") {
  const Sandbox box;
  run_toy(box.path("one"), {.run = toy_info(2500), .workers = 1});
  run_toy(box.path("many"), {.run = toy_info(2500), .workers = 7});
  CHECK(holds_toy_paths(box.path("many"), {0, 2500}));
  CHECK((box.read("one/results.h5") == box.read("many/results.h5")));
  CHECK(names_in(box.path("many")) == Names{"results.h5"});
}

TEST_CASE("a result is replaced only by force, which deletes nothing of the user's") {
  const Sandbox box;
  run_toy(box.path("out"), {.run = toy_info(5)});
  CHECK_THROWS_WITH(run_toy(box.path("out"), {.run = toy_info(3)}), Contains("--force"));
  CHECK(holds_toy_paths(box.path("out"), {0, 5}));
  const Names own{"out/notes.txt", "out/batches/1-2.batch", "out/cells/000/results.h5"};
  for (const std::string& name : own) box.write(name, "mine");
  run_toy(box.path("out"), {.run = toy_info(3), .if_occupied = IfOccupied::replace});
  CHECK(holds_toy_paths(box.path("out"), {0, 3}));
  for (const std::string& name : own) CHECK(box.read(name) == "mine");
}

TEST_CASE("force deletes nothing until the model is ready to run") {
  const Sandbox box;
  run_toy(box.path(), {.run = toy_info(5)});
  CHECK_THROWS(run_paths(OutputFolder(box.path()), {.run = toy_info(3), .if_occupied = IfOccupied::replace},
                         []() -> Job { throw InputError("cannot prepare"); }));
  CHECK(holds_toy_paths(box.path(), {0, 5}));
}

TEST_CASE("a user's own summary.csv is not overwritten, even to resume") {
  const Sandbox box;
  box.write("summary.csv", "mine");
  CHECK_THROWS_WITH(run_toy(box.path(), resumed(toy_info(3))), Contains("summary.csv"));
}

TEST_CASE("Ctrl-C saves the paths in hand, and a resumed run equals an unbroken one") {
  const Sandbox box;
  RunPlan plan{.run = toy_info(2000), .workers = 3};
  plan.progress = [](std::uint64_t done) {
    if (done == 1200) kill(0, SIGINT);
  };
  CHECK_THAT(failure_in_child([&] { run_toy(box.path("out"), plan); }),
             Contains("interrupted") && Contains("of 2000 paths are saved") && Contains("--resume"));
  CHECK_THROWS_WITH(open_results(box.path("out")), Contains("unfinished"));
  CHECK_THROWS_WITH(run_toy(box.path("out"), {.run = plan.run}), Contains("--resume"));
  run_toy(box.path("out"), resumed(plan.run), only_from(1200));
  run_toy(box.path("unbroken"), {.run = plan.run});
  CHECK((box.read("out/results.h5") == box.read("unbroken/results.h5")));
}

TEST_CASE("kill -9 leaves no worker and no lock, and the run resumes") {
  const Sandbox box;
  save_batches(box.path(), toy_info(100), {{0, 20}});
  const auto kill_parent_and_hang = [](std::uint64_t path) {
    if (path == 50) kill(getppid(), SIGKILL);
    while (path >= 50) pause();
    return toy_path(path);
  };
  CHECK(failure_in_child([&] { run_toy(box.path(), resumed(toy_info(100)), kill_parent_and_hang); }) ==
        "signal 9");
  run_toy(box.path(), resumed(toy_info(100)), only_from(20));
  CHECK(holds_toy_paths(box.path(), {0, 100}));
  CHECK(names_in(box.path()) == Names{"results.h5"});
}

TEST_CASE("a path that kills its worker, throws or gives NaN is named, and the earlier ones are kept") {
  const Sandbox box;
  const auto failure = [&](const std::string& folder, void (*spoil)(PathResult&)) {
    std::string message = failure_in_child([&] {
      run_toy(box.path(folder), {.run = toy_info(100)}, [&](std::uint64_t path) {
        PathResult result = toy_path(path);
        if (path == 40) spoil(result);
        return result;
      });
    });
    run_toy(box.path(folder), resumed(toy_info(100)), only_from(40));
    CHECK(holds_toy_paths(box.path(folder), {0, 100}));
    return message;
  };
  CHECK_THAT(failure("dies", [](PathResult&) { raise(SIGKILL); }),
             Contains("a worker died during path 40") && Contains("40 of 100 paths are saved"));
  CHECK_THAT(failure("throws", [](PathResult&) { throw std::logic_error("no offers"); }),
             Contains("path 40 failed: no offers"));
  CHECK_THAT(failure("nan", [](PathResult& result) { result.variants[1].metrics[0] = std::nan(""); }),
             Contains("in path 40 of dear, cost_usd is nan"));
}

TEST_CASE("a write that the system refuses is reported wherever it falls, and the run resumes") {
  const Sandbox box;
  const rlim_t limit_bytes = GENERATE(100, 3'000, 12'000, 30'000);
  const bool only_results_remain = GENERATE(false, true);
  if (only_results_remain) save_batches(box.path(), toy_info(5000), {{0, 5000}});
  const std::string message = failure_in_child([&] {
    const rlimit limit{limit_bytes, limit_bytes};
    setrlimit(RLIMIT_FSIZE, &limit);
    run_toy(box.path(), resumed(toy_info(5000)));
  });
  CHECK_THAT(message, Contains("cannot write") && Contains("File too large"));
  run_toy(box.path(), resumed(toy_info(5000)));
  CHECK(holds_toy_paths(box.path(), {0, 5000}));
}

TEST_CASE("a damaged or missing batch is simulated again") {
  const Sandbox box;
  save_batches(box.path(), toy_info(50), {{0, 10}, {10, 20}, {30, 40}});
  std::string bytes = box.read("batches/000000010-000000019.batch");
  SECTION("cut short") { bytes.resize(bytes.size() / 2); }
  SECTION("with a wrong byte") { bytes[bytes.size() - 3] ^= 1; }
  SECTION("with a wild length") { bytes[6] = 1; }
  box.write("batches/000000010-000000019.batch", bytes);
  run_toy(box.path(), resumed(toy_info(50)), only_from(10));
  CHECK(holds_toy_paths(box.path(), {0, 50}));
}

TEST_CASE("resuming refuses paths made from anything else, finished or not") {
  const Sandbox box;
  run_toy(box.path("finished"), {.run = toy_info(10)});
  save_batches(box.path("unfinished"), toy_info(20), {{0, 10}});
  const std::string folder = box.path(GENERATE("finished", "unfinished"));
  const auto resume_with = [&](void (*change)(RunInfo&)) {
    RunInfo run = toy_info(20);
    change(run);
    run_toy(folder, resumed(run));
  };
  CHECK_THROWS_WITH(resume_with([](RunInfo& run) { run.seed = 8; }), Contains("another seed (7, not 8)"));
  CHECK_THROWS_WITH(resume_with([](RunInfo& run) { run.scenario_yaml = "version: 1\nbudget_usd: 60\n"; }),
                    Contains(R"("budget_usd: 50", not "budget_usd: 60")"));
  CHECK_THROWS_WITH(resume_with([](RunInfo& run) { run.input_digests = {"9999"}; }), Contains("weather.csv"));
  CHECK_THROWS_WITH(resume_with([](RunInfo& run) { run.model_version = "xyz"; }),
                    Contains("version of the model"));
  CHECK_THROWS_WITH(resume_with([](RunInfo& run) {
                      run.shard = {0, 2};
                    }),
                    Contains("a whole run, not shard 0/2"));
  CHECK_THROWS_WITH(resume_with([](RunInfo& run) { run = toy_info(9); }), Contains("--paths 10 or more"));
  CHECK(end_of_saved_paths(folder) == 10);
}

TEST_CASE("resuming starts afresh in an empty folder, and extends a finished run") {
  const Sandbox box;
  run_toy(box.path(), resumed(toy_info(1024)));
  run_toy(box.path(), resumed(toy_info(1024)), only_from(1024));
  run_toy(box.path(), resumed(toy_info(1500)), only_from(1024));
  CHECK(holds_toy_paths(box.path(), {0, 1500}));
}

TEST_CASE("a stopping test ends the run at its path, but never discards a saved one") {
  const Sandbox box;
  RunPlan plan = resumed(toy_info(1000));
  plan.has_enough = [](const ResultLayout&, const PathResult& result) { return result.path % 30 == 29; };
  run_toy(box.path("fresh"), plan);
  CHECK(holds_toy_paths(box.path("fresh"), {0, 30}));
  CHECK(open_results(box.path("fresh")).info().scenario_yaml == toy_info(30).scenario_yaml);
  run_toy(box.path("extended"), {.run = toy_info(45)});
  run_toy(box.path("extended"), plan);
  CHECK(holds_toy_paths(box.path("extended"), {0, 60}));
}

TEST_CASE("two runs cannot write one folder") {
  const Sandbox box;
  const auto second_run = [&] { run_toy(box.path(), resumed(toy_info(3))); };
  {
    const OutputFolder held(box.path());
    CHECK_THAT(failure_in_child(second_run), Contains("in use by another ersim"));
  }
  CHECK(failure_in_child(second_run).empty());
}

}  // namespace ersim::test
