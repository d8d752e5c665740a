#include "io/formats/scenario/scenario_file.hpp"

#include <catch2/catch.hpp>

#include "models/scenario/scenario.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/sandbox.hpp"

using namespace ersim;
using namespace ersim::test;
using Catch::Contains;

namespace {

LoadedScenario load(const std::string& text, const std::vector<std::string>& settings = {}) {
  const Sandbox box;
  return load_scenario({.file = box.write("study.yaml", "version: 1\n" + text), .settings = settings});
}

const Market& market_of(const LoadedScenario& scenario, std::size_t variant) {
  return scenario.variants.at(variant).market;
}

}  // namespace

TEST_CASE("A scenario needs only its variants", "[scenario]") {
  const LoadedScenario scenario = load("variants: [pilot]\n");
  CHECK(scenario.name == "study");
  CHECK(market_of(scenario, 0).population.qses.size() == 12);
}

TEST_CASE("A scenario overlays the one that it extends, and a variant overlays the scenario", "[scenario]") {
  const LoadedScenario scenario = load(R"(
extends: summer-2013
rules: {funds: {yearly_usd: 1000}}
market: {participation: 50%}
variants:
  - nprr505
  - name: other
    rules: {extends: nprr505, auctions: {main: {pricing: clearing-price}}}
    market: {qses: {alamo: null}}
  - {name: pilot, procurement: {risk_weights: {summer: {BH2: 7}}}}
)");
  CHECK(scenario.seed == 2013);
  CHECK(scenario.name == "study");
  CHECK(market_of(scenario, 0).rules.auctions[0].pricing == Pricing::as_bid);
  CHECK(market_of(scenario, 1).rules.auctions[0].pricing == Pricing::clearing_price);
  CHECK(market_of(scenario, 1).rules.funds.yearly_usd == 1000);
  CHECK(market_of(scenario, 1).spec.participation == 0.5);
  CHECK(market_of(scenario, 1).rules.name == "other");
  CHECK(market_of(scenario, 1).population.qses.size() == 11);
  CHECK(market_of(scenario, 2).rules.funds.risk_weights.at("summer").at("BH2") == 7);
  CHECK(market_of(scenario, 2).rules.funds.risk_weights.at("summer").at("BH3") == 2);

  SECTION("and its resolved form resolves to itself") {
    const LoadedScenario stored = load_stored_scenario(scenario.resolved_yaml, "stored");
    CHECK(stored.resolved_yaml == scenario.resolved_yaml);
    CHECK(market_of(stored, 1).population.qses.size() == 11);
  }
}

TEST_CASE("A setting reaches into a variant that was given by name", "[scenario]") {
  const LoadedScenario scenario =
      load("extends: summer-2013\n",
           {"variants=[pilot, ers-2026]", "variants.pilot.rules.auctions.pilot.most_mw=45"});
  CHECK(market_of(scenario, 0).rules.auctions[0].most_mw == 45);
  CHECK(market_of(scenario, 1).rules.periods.size() == 8);
}

TEST_CASE("Terms come again each year, and February keeps its last day", "[scenario]") {
  const LoadedScenario scenario = load(
      "variants: [pilot]\nyears: 2\nterms: [{start: 2015-02-01, end: 2015-02-28}, {start: 2015-03-01, end: "
      "2015-03-05}]\n");
  const std::vector<Term> terms = scenario.schedule.terms();
  REQUIRE(terms.size() == 4);
  CHECK(terms[2] == Term{make_day(2016, 2, 1), make_day(2016, 2, 29)});
  CHECK(terms[3] == Term{make_day(2016, 3, 1), make_day(2016, 3, 5)});
}

TEST_CASE("A bad scenario is refused with its line and cause", "[scenario]") {
  const auto [line, cause] = GENERATE(table<std::string, std::string>({
      {"pahts: 5", "unknown key; did you mean paths?"},
      {"extends: summer-2013", "duplicate key"},
      {"paths: many", "many"},
      {"paths: 0", "must be at least 1"},
      {"paths: 1000000000", "must be at most"},
      {"variants: []", "expected a list of 1 to 64"},
      {"variants: [pilto]", "did you mean pilot?"},
      {"variants: [pilot, pilot]", "two variants are named pilot"},
      {"variants: [{rules: pilot}]", "the key name is missing"},
      {"variants: [{name: x, rules: {funds: {yearly_usd: 1}}}]", "say which rule set this changes"},
      {"variants: [{name: pilot, weather: {warmer_by_f: 1}}]", "unknown key"},
      {"rules: pilot", "name rule sets under variants"},
      {"rules: {fund: 1}", "did you mean funds?"},
      {"terms: [{start: 2013-06-01, end: 2013-05-31}]", "is before the start"},
      {"terms: [{start: 2013-06-01, end: 2013-07-01}, {start: 2013-07-01, end: 2013-08-01}]",
       "starts before"},
      {"years: 30", "must end by"},
      {"warm_up_terms: 1", "must leave at least one"},
      {"procurement: {risk_weights: {summer: {BH4: 2}}}", "no rule set has a time period"},
      {"procurement: {fixed_mw_by_period: {BH2: 2}}", "also give fixed_mw"},
      {"market: {qses: {alamo: {load_ratio_share: 0.5}}}", "sum to 1.5"},
      {"market: {qses: {alamo: {resources: {industral: {total_mw: 5}}}}}", "did you mean industrial?"},
      {"market: {qses: {alamo: {resources: {industrial: {count: 20000}}}}}", "the limit is 20000"},
      {"market: {qses: {alamo: {aggregations: {industrial-1: {kind: switches, sites: 9}}}}}",
       "both be named"},
      {"market: {qses: {alamo: {aggregations: {switches: {sites: -5}}}}}", "must be at least 2"},
  }));
  const std::string text = "extends: summer-2013\n" + line + "\n";
  CHECK_THAT(refusal_of([&] { load(text); }), Contains("study.yaml:3:") && Contains(cause));
}

TEST_CASE("The variants that are asked for are kept, in that order", "[scenario]") {
  const LoadedScenario scenario = load_scenario({.file = "summer-2013", .variants = {"pilot", "nprr505"}});
  CHECK(scenario.variants.at(0).name == "pilot");
  CHECK(scenario.variants.size() == 2);
  CHECK_THAT(refusal_of([] { load_scenario({.file = "summer-2013", .variants = {"nprr"}}); }),
             Contains("no variant or rule set nprr;"));
  CHECK_THAT(refusal_of([] {
               load_scenario({.file = "summer-2013", .variants = {"eils", "eils"}});
             }),
             Contains("eils is named twice"));
}

TEST_CASE("A scenario's description does not stand above other variants than its own", "[scenario]") {
  const auto description = [](const std::vector<std::string>& variants,
                              const std::vector<std::string>& settings = {}) {
    return load_scenario({.file = "summer-2013", .settings = settings, .variants = variants}).description;
  };
  CHECK_THAT(description({"pilot", "nprr505", "clearing-price", "pay-as-bid"}), Contains("NPRR505"));
  CHECK(description({"pay-as-bid", "ers-2026"}).empty());
  CHECK(description({"ers-2026"}, {"description=Today"}) == "Today");
}

TEST_CASE("A rule set or a rule file may be asked for as a variant", "[scenario]") {
  const Sandbox box;
  const std::string file = box.write("pilot.yaml", "version: 1\nextends: pilot\nfunds: {yearly_usd: 7}\n");
  const LoadedScenario scenario = load_scenario({.file = "summer-2013", .variants = {"ers-2026", file}});
  CHECK(market_of(scenario, 0).rules.periods.size() == 8);
  CHECK(scenario.variants.at(1).name == "pilot");
  CHECK(market_of(scenario, 1).rules.funds.yearly_usd == 7);
}

TEST_CASE("A stored scenario of a newer version is refused", "[scenario]") {
  CHECK_THAT(refusal_of([] { load_stored_scenario("version: 2\nvariants: [pilot]\n", "stored"); }),
             Contains("newer than this ersim reads"));
}

TEST_CASE("A rule with no effect is warned of once, however many variants have it", "[scenario]") {
  const LoadedScenario scenario =
      load("variants: [nprr505, pilot]\nrules: {types: {standard: {scoring: {weak_sites_below: 80%}}}}\n");
  REQUIRE(scenario.warnings.size() == 1);
  CHECK_THAT(scenario.warnings[0], Contains("study.yaml:3:"));
}
