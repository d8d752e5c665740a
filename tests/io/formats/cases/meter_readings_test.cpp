#include <catch2/catch.hpp>

#include "io/formats/cases/case_file.hpp"
#include "io/yaml/document.hpp"
#include "tests/io/series/fixtures.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;
using namespace ersim::test;
using Catch::Contains;

namespace {

/// The resource is standard, so its 10-minute ramp leaves the intervals from 16:00 and 16:15 of 21 August.
CaseFile metered_case(const std::string& keys, const std::string& earlier_deployment = "") {
  const Sandbox sandbox;
  sandbox.write("data/two.csv", august_meter(2));
  sandbox.write("data/three.csv", august_meter(3));
  sandbox.write("data/gap.csv", replaced(august_meter(), "21T16:15-05:00,21", "21T16:15-05:00,"));
  return read_case(
      read_document(sandbox.write("case.yaml", R"(
version: 1
rules: pay-as-bid
term: {start: 2013-08-01, end: 2013-08-22}
qses:
- name: north
  load_ratio_share: 1
  resources:
  - {name: plant, type: standard, awards: {BH2: {mw: 0.1, price: 10}}, )" +
                                                   keys + ", deployments: [" + earlier_deployment + R"(
     {kind: event, dispatched: 2013-08-21T15:50, recalled: 2013-08-21T16:30}]}
)")));
}

Deployment last_deployment(const CaseFile& file) { return file.facts.resources.at(0).deployments.back(); }

auto twice(double mwh) {
  return Catch::Predicate<std::vector<double>>([=](const std::vector<double>& values) {
    return values.size() == 2 && values[0] == Approx(mwh) && values[1] == Approx(mwh);
  });
}

}  // namespace

TEST_CASE("A case's meter file gives the readings and the baseline, summed over sites, in MWh") {
  const Deployment event =
      last_deployment(metered_case("meter: data/two.csv, baseline: {method: middle-8-of-10, adjust: no}"));
  CHECK_THAT(event.actual_mwh, twice(3 * 0.021));
  CHECK_THAT(event.baseline_mwh, twice(3 * 0.01325));
  CHECK_THAT(last_deployment(metered_case("meter: [data/two.csv], baseline: middle-8-of-10")).baseline_mwh,
             twice(3 * 0.021));
  const std::string one_site =
      "meter: {files: data/two.csv, column: s2}, baseline: {method: control-group, control: data/three.csv}";
  CHECK_THAT(last_deployment(metered_case(one_site)).baseline_mwh, twice(2 * 0.021));
}

TEST_CASE("A case's baseline does not learn from the days of its other deployments") {
  const CaseFile file = metered_case(
      "meter: data/two.csv, baseline: {method: middle-8-of-10, adjust: no, exclude: [2013-08-19]}",
      "{kind: test, dispatched: 2013-08-20T15:50, recalled: 2013-08-20T16:30},");
  CHECK_THAT(last_deployment(file).baseline_mwh, twice(3 * 0.0105));
}

TEST_CASE("With no stated availability the meter gives the load, and says where it cannot") {
  const CaseFile file = metered_case("meter: data/two.csv, metering: alternate-baseline");
  const std::vector<LoadSpell>& spells = file.facts.resources.at(0).load.spells;
  REQUIRE(spells.size() == 22 * 96);
  CHECK(spells.front().mw == Approx(0.012));
  CHECK(spells.back().mw == 0);
  CHECK_THAT(file.warnings.at(0), Contains("96 of the term's 2112 intervals have no reading"));
}

TEST_CASE("A case's meter keys are refused with the cause, in the case's own terms") {
  const auto refusal = [](const std::string& keys) { return refusal_of([&] { metered_case(keys); }); };
  CHECK_THAT(refusal("meter: data/two.csv"), Contains("needs a method"));
  CHECK_THAT(refusal("baseline: middle-8-of-10"), Contains("needs a meter file"));
  CHECK_THAT(refusal("meter: data/two.csv, baseline: regression"), Contains("needs the weather"));
  CHECK_THAT(refusal("meter: two.csv, baseline: middle-8-of-10"),
             Contains("case.yaml:9:") && Contains("there is no file"));
  CHECK_THAT(refusal("meter: data/gap.csv, baseline: middle-8-of-10"),
             Contains("no reading at 2013-08-21T16:15"));
  CHECK_THAT(refusal("meter: {files: data/two.csv, column: s9}, baseline: middle-8-of-10"),
             Contains("the key column: NAME"));
}
