#include "sim/runner/merge.hpp"

#include <catch2/catch.hpp>

#include "io/results/batches.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/toy_run.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;

std::string shard(const Sandbox& box, const std::string& name, const RunInfo& run) {
  run_toy(box.path(name), {.run = run});
  return box.path(name);
}

}  // namespace

TEST_CASE("shards merged in any order give the file of one run") {
  const Sandbox box;
  std::vector<std::string> shards;
  for (const std::uint64_t index : {2, 0, 1})
    shards.push_back(shard(box, std::to_string(index), toy_info(3100, {index, 3})));
  CHECK(holds_toy_paths(box.path("1"), {1033, 2066}));
  const MergedRun merged = plan_merge(shards, box.path("merged")).runs.at(0);
  merge_shards(merged.shards, merged.folder);
  shard(box, "whole", toy_info(3100));
  CHECK((box.read("merged/results.h5") == box.read("whole/results.h5")));
}

TEST_CASE("merge names every missing, repeated, unfinished and foreign shard at once") {
  const Sandbox box;
  RunInfo other_seed = toy_info(10, {1, 4});
  other_seed.seed = 8;
  const BatchWriter started(box.path("started"), toy_info(10, {3, 4}));
  const std::vector<std::string> folders{shard(box, "seed", other_seed),
                                         shard(box, "a", toy_info(10, {0, 4})),
                                         shard(box, "b", toy_info(10, {0, 4})),
                                         shard(box, "c", toy_info(10, {2, 4})),
                                         shard(box, "size", toy_info(12, {1, 4})),
                                         box.path("started"),
                                         box.path("absent")};
  CHECK_THROWS_WITH(plan_merge(folders, box.path("out")),
                    Contains("shard 0/4 is repeated") && Contains("shard 1/4 is missing") &&
                        !Contains("shard 2/4") && Contains("shard 3/4 is missing") &&
                        Contains("seed is foreign: it was made from another seed (8, not 7)") &&
                        Contains("size is foreign: it is one of 4 shards of 12 paths") &&
                        Contains("started: the run is unfinished") &&
                        Contains("absent: there is no such folder"));
}

TEST_CASE("merge does not write over one of its shards") {
  const Sandbox box;
  const std::string only = shard(box, "only", toy_info(3));
  CHECK_THROWS_WITH(plan_merge({only}, only + "/."), Contains("holds one of the shards"));
  CHECK_THROWS_WITH(plan_merge({only + "/results.h5"}, only), Contains("holds one of the shards"));
}

}  // namespace ersim::test
