#include <catch2/catch.hpp>

#include "io/formats/world/calibration_file.hpp"
#include "tests/support/sandbox.hpp"

// The release of commit 9b8a9eb wrote the files in tests/fixtures/version-1/written. Never write them again:
// every later release must open them as they are.
namespace ersim::test {
namespace {

/// Runs a script among copies of those files. `has_lines A B` fails if B lacks a line of A, so a later
/// release may add keys and rows.
void check_among_released_files(const std::string& script) {
  const Ran ran = Sandbox().shell(
      "set -eo pipefail; cp -r '" + project_file("tests/fixtures/version-1") +
      "'/* .; cd written\n"
      R"(has_lines() { test -s "$1"; test -s "$2"; awk 'NR == FNR {known[$0]; next} !($0 in known) {print; lost = 1} END {exit lost}' "$2" "$1"; })"
      "\n" +
      script);
  INFO(ran.out << ran.err);
  CHECK(ran.exit_code == 0);
}

}  // namespace

TEST_CASE("A released run opens, and gives its summary, report and tables again") {
  check_among_released_files(R"(
    tar -xzf results.tar.gz
    ersim merge run --out again
    cut -d, -f1-9 again/summary.csv | cmp - run/summary.csv
    ersim report run
    grep -q dearer-pilot run/report.html
    ersim export run
    grep -q ^dearer-pilot,1,0,south, run/csv/qses.csv)");
}

TEST_CASE("A released sweep opens, and gives its summary, report and tables again") {
  check_among_released_files(R"(
    tar -xzf results.tar.gz
    ersim merge sweep --out again
    cut -d, -f1-10 again/sweep.csv | cmp - sweep/sweep.csv
    ersim report sweep
    grep -q procurement.fixed_mw sweep/report.html
    ersim export sweep
    grep -q ^20,nprr505,1,0,south, sweep/csv/qses.csv)");
}

TEST_CASE("A released scenario keeps every value, and runs") {
  check_among_released_files(R"(
    ersim check scenario.yaml --resolved >resolved.yaml
    has_lines scenario.yaml resolved.yaml
    # The file written by hand leaves these two to their defaults, which now defer to the rule set.
    grep -v 'treatment: none\|adder_fade_hours: 10' scenario.yaml >stated
    for file in scenario.yaml ../scenario.yaml; do
      ersim check $file --resolved >resolved.yaml
      has_lines stated resolved.yaml
      ersim run $file --out run --force
      grep -q ^dearer-pilot,cost_usd, run/summary.csv
    done)");
}

TEST_CASE("A released rule file keeps every value") {
  check_among_released_files(R"(
    ersim check ../scenario.yaml --set 'variants=[rules.yaml]' --resolved | sed 's/^ *//' >resolved
    sed 's/^ *//' rules.yaml >stated
    has_lines stated resolved)");
}

TEST_CASE("A released case settles to the same factors, payments and charges") {
  check_among_released_files(R"(
    ersim settle case.yaml --csv >settled.csv
    has_lines determinants.csv settled.csv
    ersim settle ../case.yaml --csv >by_hand.csv
    grep -q ,-2016 by_hand.csv
    grep -q ,-5040 by_hand.csv)");
}

TEST_CASE("A released calibration keeps every value, and a scenario runs on it") {
  const Sandbox box;
  const std::string read_back = box.write(
      "model.yaml",
      calibration_yaml(read_calibration(project_file("tests/fixtures/version-1/written/calibration.yaml"))));
  check_among_released_files("grep -v '^#' calibration.yaml >stated; has_lines stated '" + read_back + R"('
    ersim run ../scenario.yaml --set calibration=calibration.yaml --out run)");
}

}  // namespace ersim::test
