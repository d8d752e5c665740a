#include <catch2/catch.hpp>

#include "io/results/path_record.hpp"
#include "io/results/result_file.hpp"
#include "tests/support/sandbox.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;

/// This folder holds quick.yaml, which is the demo with bidders who hardly prepare.
struct QuickStudy : Sandbox {
  QuickStudy() {
    write("quick.yaml", "version: 1\nextends: summer-2013\nmarket: {rehearsals: 2, belief_samples: 20}\n");
  }
};

const std::string demo = "ersim run quick.yaml ";
const std::string two_variants = "quick.yaml --variants pay-as-bid,pilot ";

Ran succeeds(const Sandbox& box, const std::string& line) {
  Ran ran = box.shell("set -e; " + line);
  INFO(line << "\n" << ran.out << ran.err);
  REQUIRE(ran.exit_code == 0);
  return ran;
}

/// Returns every number of one variant, tables included.
std::string numbers_of(const std::string& folder, std::size_t variant) {
  std::string bytes;
  open_results(folder).each_path([&](const PathResult& result) {
    bytes += encode_path({result.path, {result.variants.at(variant)}});
  });
  return bytes;
}

}  // namespace

TEST_CASE("a path's numbers are the same with any workers, in shards, and in an extended run", "[slow]") {
  const QuickStudy box;
  succeeds(box, "run() { ersim run " + two_variants + R"("$@"; }
    run --paths 40 --workers 1 --out one
    run --paths 40 --workers 5 --out five
    run --paths 40 --shard 0/2 --out first
    run --paths 40 --shard 1/2 --out second
    ersim merge second first --out merged
    run --paths 15 --out extended
    run --paths 40 --resume --out extended
    for other in five merged extended; do
      cmp one/results.h5 $other/results.h5
      cmp one/summary.csv $other/summary.csv
    done)");
}

TEST_CASE("a variant's numbers are the same beside any other variants", "[slow]") {
  const QuickStudy box;
  succeeds(box, demo + "--paths 40 --variants pay-as-bid,clearing-price,nprr505,pilot --out all");
  succeeds(box, demo + "--paths 40 --variants pilot,clearing-price --out two");
  CHECK((numbers_of(box.path("two"), 0) == numbers_of(box.path("all"), 3)));
  CHECK((numbers_of(box.path("two"), 1) == numbers_of(box.path("all"), 1)));
  CHECK((numbers_of(box.path("two"), 0) != numbers_of(box.path("two"), 1)));
}

TEST_CASE("two equal variants differ by exactly zero, whatever their names", "[slow]") {
  const QuickStudy box;
  box.write("twins.yaml", R"(version: 1
extends: quick.yaml
variants:
  - {name: "a/b", rules: pilot}
  - {name: "=1+1", rules: pilot}
)");
  succeeds(box, "ersim run twins.yaml --paths 40 --out out");
  CHECK((numbers_of(box.path("out"), 0) == numbers_of(box.path("out"), 1)));
  CHECK(succeeds(box, "tail -n +2 out/summary.csv | cut -d, -f1,8,9 | uniq").out == "a/b,0,0\n'=1+1,0,0\n");
}

TEST_CASE("a processor without AVX2 and fused multiply-add gives the same numbers", "[slow]") {
  const QuickStudy box;
  succeeds(box, "unset GLIBC_TUNABLES; " + demo + "--paths 40 --out new");
  succeeds(box, "GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX2,-AVX,-FMA,-FMA4 " + demo + "--paths 40 --out old");
  succeeds(box, "cmp new/results.h5 old/results.h5");
}

TEST_CASE("the table goes to standard output, and no progress is drawn off a terminal", "[slow]") {
  const QuickStudy box;
  const Ran ran = succeeds(box, demo + "--paths 10 --out out");
  CHECK_THAT(ran.out, Contains("Difference from pay-as-bid") && !Contains("\x1b"));
  CHECK_THAT(ran.err, Contains("summary.csv") && !Contains("\r"));
}

TEST_CASE("without --out, each command has its own folder in results, and overwrites nothing", "[slow]") {
  const QuickStudy box;
  succeeds(box, R"(quick="./quick.yaml --variants nprr505 --paths 2"
    ersim run $quick
    ersim sweep $quick --vary seed=1,2
    ersim optimize $quick --qse concho --search-paths 0)");
  CHECK(box.has("results/quick/report.html"));
  CHECK(box.has("results/quick-sweep/sweep.csv"));
  CHECK(box.has("results/quick-optimize/optimize.html"));
  CHECK_THAT(box.shell(demo + "--paths 2").err, Contains("results/quick: already holds"));
  CHECK_THAT(succeeds(box, "ersim submit summer-2013 --shards 2 --dry-run").out,
             Contains("results/summer-2013"));
}

TEST_CASE("on a terminal, progress is drawn and then erased", "[slow]") {
  const Ran ran =
      succeeds(QuickStudy(), "TERM=xterm /usr/bin/python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' " +
                                 demo + "--paths 10 --out out");
  CHECK_THAT(ran.out, Contains(" of 10 paths\x1b[K") && Contains("\r\x1b[Kquick: 10 paths"));
}

TEST_CASE("precision stops at its floor or its ceiling, says which, and extends a finished run", "[slow]") {
  const QuickStudy box;
  const std::string run = "ersim run " + two_variants + "--out out --resume ";
  CHECK_THAT(succeeds(box, run + "--precision 1e-12 --paths 30").err, Contains("ceiling of 30 paths"));
  CHECK_THAT(succeeds(box, run + "--precision 50% --min-paths 50").err, Contains("reached"));
  CHECK(open_results(box.path("out")).paths().size() == 100);
}

TEST_CASE("a sweep's cell equals the same run made alone, whether the sweep is whole, resumed or in shards",
          "[slow]") {
  const QuickStudy box;
  succeeds(box, "sweep() { ersim sweep " + two_variants + R"(--paths 6 --vary seed=3,4 "$@"; }
    ersim run )" + two_variants +
                    R"(--paths 6 --set seed=4 --out alone
    sweep --out whole
    cmp alone/results.h5 whole/cells/001/results.h5
    cmp <(tail -n +2 alone/summary.csv) <(sed -n 's/^4,//p' whole/sweep.csv)
    cp -r whole resumed
    rm -r resumed/sweep.csv resumed/cells/001
    sweep --out resumed --resume
    cmp whole/sweep.csv resumed/sweep.csv
    sweep --shard 0/2 --out first
    sweep --shard 1/2 --out second
    ersim merge first second --out merged
    cmp whole/sweep.csv merged/sweep.csv)");
  const std::string again = "ersim sweep " + two_variants + "--paths 6 --out whole ";
  CHECK_THAT(box.shell(again + "--vary seed=3,4").err, Contains("--force"));
  CHECK_THAT(box.shell(again + "--vary seed=3,5 --resume").err, Contains("another --vary"));
  CHECK_THAT(box.shell("ersim replay whole --path 0").err, Contains("such as whole/cells/000"));
  box.write("whole/cells/001/notes.txt", "mine");
  succeeds(box, again + "--vary seed=9 --force");
  CHECK(box.has("whole/cells/001/notes.txt"));
  CHECK_FALSE(box.has("whole/cells/001/results.h5"));
}

TEST_CASE("a bad flag or cell is refused before a folder is made") {
  const QuickStudy box;
  const auto [flags, cause] = GENERATE(table<std::string, std::string>({
      {"run quick.yaml --workers 0", "--workers"},
      {"run quick.yaml --shard 4/4", "count from 0"},
      {"run quick.yaml --shard 1", "write I/N"},
      {"run quick.yaml --shard 0/5 --paths 4", "too many"},
      {"run quick.yaml --shard 0/2 --precision 1%", "--shard"},
      {"run quick.yaml --precision 0", "above 0"},
      {"run quick.yaml --min-paths 10", "--precision"},
      {"run quick.yaml --resume --force", "choose one"},
      {"run quick.yaml --variants pilot,", "empty"},
      {"sweep quick.yaml --vary paths=5,many", "in the cell with paths=many"},
      {"sweep quick.yaml --vary seed=1,2 --seed 3", "would override"},
      {"submit quick.yaml --shards 0 --dry-run", "--shards"},
      {"submit quick.yaml --shards 2 --sbatch array=0-1%1 --dry-run", "--shards sets the array"},
      {"merge nowhere", "no such folder"},
  }));
  const Ran ran = box.shell("ersim " + flags + " --out out");
  CHECK(ran.exit_code == 2);
  CHECK_THAT(ran.err, Contains(cause));
  CHECK_FALSE(box.has("out"));
}

TEST_CASE("a dry run of submit shows both jobs with the user's options, and writes nothing") {
  const QuickStudy box;
  const Ran ran = succeeds(
      box,
      "ersim submit quick.yaml --shards 8 --out out --partition short --account 'a b' --time 30 --dry-run");
  CHECK_THAT(ran.out, Contains("--array=0-7") && Contains("--dependency=afterany:") &&
                          Contains("--partition=short '--account=a b' --time=30"));
  CHECK_FALSE(box.has("out"));
}

TEST_CASE("the merge waits for the shards even if the user gives sbatch a dependency") {
  const QuickStudy box;
  const std::string submit =
      "ersim submit quick.yaml --shards 2 --out out --sbatch dependency=afterok:7 --dry-run";
  CHECK(succeeds(box, submit + " | grep -o 'dependency=[^ ]*'").out ==
        "dependency=afterok:7\ndependency=afterok:7\ndependency=afterany:ARRAY_JOB\n");
}

TEST_CASE("the scripts of submit give the run's numbers in a folder of any name", "[slow]") {
  const QuickStudy box;
  box.write("mock/sbatch", "#!/bin/sh\necho '12;cluster'\n");
  succeeds(box, R"script(chmod +x mock/sbatch
    out='a b'\''s "$HOME" `x`; {1,2}*'
    PATH=$PWD/mock:$PATH ersim submit )script" +
                    two_variants + R"(--paths 5 --seed 3 --shards 2 --out "$out"
    for task in 1 0; do SLURM_ARRAY_TASK_ID=$task bash "$out/slurm/shard.sh"; done
    bash "$out/slurm/merge.sh"
    ersim run )" + two_variants +
                    R"(--paths 5 --seed 3 --out alone
    cmp alone/summary.csv "$out/summary.csv")");
}

TEST_CASE("the manual's Python examples give the paired difference of summary.csv", "[slow]") {
  const QuickStudy box;
  succeeds(box, demo + "--paths 20 --out results; ersim export results");
  const std::string printed = succeeds(box, "sed -n '/^```python/,/^```$/{/^```/!p}' '" +
                                                project_file("docs/results.md") + "' | /usr/bin/python3")
                                  .out;
  const std::string expected =
      succeeds(
          box,
          R"(LC_ALL=C awk -F, '/^pilot,cost_usd,/ {printf "%.0f ± %.0f USD", $8, 1.96 * $9}' results/summary.csv)")
          .out;
  CHECK_THAT(expected, Contains("±"));
  CHECK_THAT(printed, Contains(expected));
}

}  // namespace ersim::test
