#include <catch2/catch.hpp>

#include "io/yaml/document.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/worked_case.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;

std::string refusal(const std::string& rules, const std::string& resource) {
  return refusal_of([&] { settled(rules, {resource}); });
}

std::string mill(const std::string& keys, const std::vector<std::string>& deployments = {}) {
  return resource_of("mill", "standard", "BH3", keys, deployments);
}

/// Reads a case under rules other than those that it names.
CaseFile read_under(const std::string& own, const std::string& other, const std::string& resource) {
  Node document = parse_yaml(case_of(own, {resource}), "case.yaml");
  document.erase("version");
  return read_case_under(document, parse_yaml("rules: " + other, "--rules").nearest("rules"));
}

TEST_CASE("A bad case is refused with the resource and the cause") {
  const std::string event = deployment_of("event", "2013-08-07T16:00", {1, 1});
  const auto event_of = [](const std::string& keys) {
    return mill("availability: 1", {"{kind: event, dispatched: 2013-08-07T15:50, " + keys + "}"});
  };
  CHECK_THAT(
      refusal("pilot", event_of("recalled: 2013-08-07T16:31, baseline_mwh: [1, 1], actual_mwh: [1, 1]")),
      Contains("case.yaml:5:") && Contains("resource mill") && Contains("has 2 values") &&
          Contains("touches 3 intervals"));
  CHECK_THAT(refusal("pilot", event_of("recalled: 2013-08-07T15:49")),
             Contains("resource mill") && Contains("before its dispatch"));
  CHECK_THAT(
      refusal("pilot", mill("availability: 1", {deployment_of("test", "2013-08-07T16:30", {1}), event})),
      Contains("resource mill: deployments[0]: overlaps the deployment from 2013-08-07T15:50"));
  CHECK_THAT(refusal("pay-as-bid", resource_of("homes", "weather-sensitive", "BH3", "")),
             Contains("resource homes") && Contains("no type \"weather-sensitive\""));
  CHECK_THAT(refusal("pilot", resource_of("mill", "standard", "WHP", "")), Contains("does not serve WHP"));
  CHECK_THAT(refusal("pilot", mill("", {deployment_of("event", "2013-10-07T16:00", {1})})),
             Contains("outside the term"));
  CHECK_THAT(refusal("pilot", mill("availability: {BH2: 1}")), Contains("no value for BH3"));
  CHECK_THAT(refusal("pilot", mill("availability: 1, load: {normal_mw: 5}")), Contains("not both"));
  CHECK_THAT(refusal("pilot", mill("availability: 1, excluded_hours: 337")),
             Contains("more than the 336 awarded"));
  CHECK_THAT(refusal("pilot", mill("availability: 91")), Contains("did you mean 91%?"));
  CHECK_THAT(
      refusal("pilot", mill("availability: 1, outages: [{from: 2013-06-03T16:00, to: 2013-06-04T16:00}]")),
      Contains("cannot change a stated availability"));
  CHECK_THAT(refusal("pilot", mill("renewals: 1", {event})), Contains("must be at most 0"));
  CHECK_THAT(refusal("pilot", "{name: mill, type: standard, awards: {BH3: {mw: 1}}}"),
             Contains("price is missing"));
  CHECK_THAT(refusal("pilot", resource_of("homes", "weather-sensitive", "BH3",
                                          "sites: {projected_max: 9, monthly: [9]}")),
             Contains("the term has 4 months"));
  CHECK_THAT(refusal("pilot", resource_of("homes", "weather-sensitive", "BH3", "self_provided: true")),
             Contains("may not be self-provided"));
  const auto extra = case_of("pilot", {mill("availability: 1")}, "- {name: extra, load_ratio_share: 0.1}");
  CHECK_THAT(refusal_of([&] { settled_text(extra); }), Contains("sums to 1.1") && Contains("extra 0.1"));
}

TEST_CASE("A likely mistake in a case is settled, with a warning") {
  const auto warning = [](const std::string& resource) {
    const std::vector<std::string> warnings = settled("eils", {resource}).file.warnings;
    REQUIRE(warnings.size() == 1);
    return warnings[0];
  };
  const auto events = [](const std::vector<std::string>& starts, double cut_mwh = 1) {
    std::vector<std::string> deployments;
    for (const std::string& start : starts) deployments.push_back(deployment_of("event", start, {cut_mwh}));
    return mill("availability: 1", deployments);
  };
  CHECK_THAT(warning(events({"2013-08-07T04:00"})), Contains("outside the resource's awarded hours"));
  CHECK_THAT(warning(events({"2013-08-07T16:00"}, 1000)), Contains("4000 MW") && Contains("kWh"));
  CHECK_THAT(warning(events({"2013-08-05T16:00", "2013-08-06T16:00", "2013-08-07T16:00"})),
             Contains("after its exhaustion at 2013-08-06T16:15"));
  CHECK_THAT(warning(mill("outages: [{from: 2014-07-08T00:00, to: 2014-07-09T00:00}]")),
             Contains("outages[0]: has no effect: it lies outside the term"));
  CHECK_THAT(warning("{name: mill, type: standard, availability: 1, awards: {BH3: {mw: 1, price: 800}}}"),
             Contains("above the cap of $80"));
}

TEST_CASE("Readings may start before the Sustained Response Period and run past it") {
  const auto from = [](const std::string& start) {
    return mill("availability: 1",
                {"{kind: event, dispatched: 2013-08-07T16:05, recalled: 2013-08-07T16:45, readings_from: " +
                 start + ", baseline_mwh: [2, 2, 2, 2, 2], actual_mwh: [2, 2, 1.1, 1.3, 2]}"});
  };
  CHECK(settled("pay-as-bid", {from("2013-08-07T15:45")}).portfolio().event_factor == Approx(0.8));
  CHECK_THAT(refusal("pay-as-bid", from("2013-08-07T16:30")), Contains("needs 2013-08-07T16:15"));
  CHECK_THAT(refusal("pay-as-bid", from("2013-08-07T15:15")), Contains("to 2013-08-07T16:30"));
  CHECK_THAT(refusal("pay-as-bid", from("2013-08-07T15:50")), Contains("start of a 15-minute interval"));
}

TEST_CASE("Under a longer ramp a case drops its first readings, and under a shorter it asks for more") {
  const auto homes = [](int ramp_minutes) {
    return resource_of("homes", "weather-sensitive", "BH3",
                       "sites: {projected_max: 9, monthly: [9, 9, 9, 9]}",
                       {deployment_of("event", "2013-08-07T17:00", {1, 2, 3}, ramp_minutes)});
  };
  // Dispatch is at 16:50, so the pilot's 30 minutes end in the second interval.
  CHECK(read_under("nprr505", "pilot", homes(10)).facts.resources.at(0).deployments.at(0).actual_mwh ==
        std::vector<double>{8, 7});
  CHECK_THAT(refusal_of([&] { read_under("pilot", "nprr505", homes(30)); }),
             Contains("covers 2013-08-07T17:00") && Contains("needs 2013-08-07T16:30"));
}

TEST_CASE("Under other rules a case keeps only the renewals that they allow") {
  const std::string renewed =
      resource_of("mill", "standard", "NBH", "availability: 1, renewals: 1",
                  {deployment_of("event", "2013-06-30T10:00", std::vector<double>(32, 1))});
  CHECK(read_under("pay-as-bid", "clearing-price", renewed).facts.resources.at(0).renewals == 1);
  const CaseFile file = read_under(
      "pay-as-bid", GENERATE("eils", "{extends: pay-as-bid, types: {standard: {obligation: {hours: 12}}}}"),
      renewed);
  CHECK(file.facts.resources.at(0).renewals == 0);
  CHECK_THAT(file.warnings.at(0), Contains("renewals: is taken as 0"));
}

}  // namespace
}  // namespace ersim::test
