#include <catch2/catch.hpp>

#include "tests/support/sandbox.hpp"

using namespace ersim::test;
using Catch::Contains;

TEST_CASE("The starter scenario passes the check, with its optional sections too", "[cli]") {
  const Sandbox box;
  REQUIRE(box.ersim({"init", "study.yaml"}).exit_code == 0);
  CHECK_THAT(box.ersim({"check", "study.yaml"}).out,
             Contains("valid scenario") && Contains("nprr505-clearing"));
  const Ran all = box.shell(
      "sed -E 's/^#([a-z]|  [a-z]|    )/\\1/' study.yaml > all.yaml && ersim check all.yaml --resolved");
  CHECK_THAT(all.out, Contains("fixed_mw: 450") && Contains("sites: 20000") && Contains("treatment: adder"));
}

TEST_CASE("init overwrites a file only with --force", "[cli]") {
  const Sandbox box;
  box.write("study.yaml", "mine");
  CHECK(box.ersim({"init", "study.yaml"}).exit_code == 2);
  CHECK(box.read("study.yaml") == "mine");
  CHECK(box.ersim({"init", "study.yaml", "--force"}).exit_code == 0);
  CHECK_THAT(box.read("study.yaml"), Contains("version: 1"));
}

TEST_CASE("check tells rule files and cases from scenarios", "[cli]") {
  const Sandbox box;
  box.write("mine.yaml", "version: 1\nextends: pilot\nname: mine\n");
  box.write("bad.yaml", "version: 1\nextends: pilot\nfunds: {yearly_usd: -1}\n");
  box.write("case.yaml",
            "version: 1\nrules: pilot\nterm: {start: 2013-06-01, end: 2013-09-30}\n"
            "qses: [{name: a, load_ratio_share: 1, resources: []}]\n");
  CHECK_THAT(box.ersim({"check", "mine.yaml"}).out, Contains("valid rule set"));
  CHECK_THAT(box.ersim({"check", "case.yaml"}).out, Contains("valid settlement case"));
  const Ran bad = box.ersim({"check", "bad.yaml"});
  CHECK(bad.exit_code == 2);
  CHECK_THAT(bad.err, Contains("bad.yaml:3:"));
}

TEST_CASE("A file or a name of the wrong kind is refused as such", "[cli]") {
  const Sandbox box;
  box.write("rules.yaml", "version: 1\nextends: pilot\n");
  box.write("study.yaml", "version: 1\nextends: summer-2013\n");
  box.write("case.yaml", "version: 1\nqses: []\n");
  const auto [command, cause] = GENERATE(table<std::string, std::string>({
      {"run nprr505 --out out", "nprr505 is a rule set, where a scenario is needed"},
      {"run rules.yaml --out out", "rules.yaml:2:1: extends: this makes the file a rule set"},
      {"run case.yaml --out out", "give it to ersim settle"},
      {"run summer-2013 --variants study.yaml --out out", "a scenario, where a rule set is needed"},
      {"settle study.yaml", "a scenario, where a settlement case is needed"},
      {"rules summer-2013", "summer-2013 is a scenario, where a rule set is needed"},
  }));
  const Ran ran = box.shell("ersim " + command);
  CHECK(ran.exit_code == 2);
  CHECK_THAT(ran.err, Contains(cause));
}

TEST_CASE("check lists a scenario's metrics, those of its QSEs included", "[cli]") {
  CHECK_THAT(Sandbox().ersim({"check", "summer-2013", "--metrics"}).out,
             Contains("unserved_mwh") && Contains("Firm load shed") && Contains("qse_concho_profit_usd"));
}

TEST_CASE("Every command's help gives an example of it, and help COMMAND prints the same", "[cli][slow]") {
  const Ran ran = Sandbox().shell(R"(set -e
    for name in $(ersim help | sed -n '/^Subcommands/,/^$/s/^  \([a-z]\+\) .*/\1/p'); do
      ersim $name --help | sed -n '/^Example/,$p' | grep -q "ersim $name"
      cmp <(ersim $name --help) <(ersim help $name)
      echo $name
    done)");
  CHECK(ran.exit_code == 0);
  CHECK_THAT(ran.out, Contains("adequacy\n") && Contains("sweep\n"));
}

TEST_CASE("replay retells a path, and writes a case that settles to the stored cost", "[cli][slow]") {
  const Sandbox box;
  box.write("offers.csv", "price\n9\n");
  box.write("study.yaml", R"(version: 1
variants: [pay-as-bid, pilot]
paths: 3
grid: {alerts: [{start: 2013-08-07 15:00, hours: 2, level: eea2}]}
market: {rehearsals: 1, belief_samples: 20, strategy: {kind: file, file: offers.csv}}
)");
  REQUIRE(box.ersim({"run", "study.yaml", "--out", "out"}).exit_code == 0);
  const Ran told = box.shell("cd out && ersim replay . --path 2 --variant pilot --tests --case ../case.yaml");
  CHECK_THAT(told.out, Contains("path 2 under pilot") && Contains("2013-08-07 15:00  Alert level EEA2") &&
                           Contains("Dispatch of weather-sensitive") && Contains("Recall of standard") &&
                           Contains("Test of"));

  const Ran costs = box.shell(R"(
    ersim settle case.yaml --csv | awk -F, '$1 == "ERSPAMT" {sum -= $6} END {printf "%.2f\n", sum}'
    /usr/bin/python3 -c 'import h5py; print("%.2f" % h5py.File("out/results.h5")["variants/pilot/paths/cost_usd"][2])')");
  const std::string settled = costs.out.substr(0, costs.out.find('\n') + 1);
  CHECK(costs.out == settled + settled);

  CHECK_THAT(box.ersim({"replay", "out", "--path", "3"}).err, Contains("holds paths 0 to 2"));
  CHECK_THAT(box.ersim({"replay", "out", "--path", "2", "--variant", "eils"}).err,
             Contains("--variant: the run has no variant eils"));
  box.write("offers.csv", "price\n8\n");
  CHECK_THAT(box.ersim({"replay", "out", "--path", "2"}).err, Contains("has changed since"));
}

TEST_CASE("A scenario chooses its own headlines, and a misspelt one is refused before any work", "[cli]") {
  const Sandbox box;
  const std::string start =
      "version: 1\nvariants: [pilot]\npaths: 2\nmarket: {rehearsals: 0, belief_samples: 20}\n";
  box.write("good.yaml", start + "headlines: {tests: Drills held}\n");
  box.write("bad.yaml", start + "headlines: {test: Drills held}\n");
  CHECK_THAT(box.ersim({"run", "good.yaml", "--out", "good"}).out,
             Contains("Drills held") && !Contains("Cost"));
  CHECK_THAT(box.ersim({"check", "bad.yaml"}).err,
             Contains("bad.yaml:5:") && Contains("did you mean tests?"));
  CHECK(box.ersim({"run", "bad.yaml", "--out", "bad"}).exit_code == 2);
  CHECK_FALSE(box.has("bad"));
  CHECK_THAT(box.ersim({"check", "good.yaml", "--set", "headlines.cost_usd=Drills held"}).err,
             Contains("another metric has this heading"));
}
