#include "io/formats/warnings/scenario_warnings.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <string>
#include <vector>

#include "io/formats/warnings/idle_tables.hpp"
#include "io/formats/warnings/usual_values.hpp"
#include "io/text/text_file.hpp"
#include "tests/support/sandbox.hpp"

using Catch::Contains;

namespace ersim::test {
namespace {

using Lines = std::vector<std::string>;

Lines warnings_of_study(const std::string& text, const ScenarioRequest& request = {}) {
  return load_stored_scenario("version: 1\n" + text, "study.yaml", request).warnings;
}

std::string as_one_text(const Lines& lines) { return fmt::format("{}", fmt::join(lines, "\n")); }

const std::string in_2026 = "terms: [{start: 2026-06-01, end: 2026-09-30}]\ngrid: {capacity_year: 2026}\n";

const std::string cheap_study = R"(
version: 1
paths: 2
terms: [{start: 2013-06-01, end: 2013-06-07}]
market:
  rehearsals: 0
  belief_samples: 20
  strategy: at-cost
  resource_kinds: {mill: {}}
  qses: {a: {load_ratio_share: 1, resources: {mill: {total_mw: 5}}}}
)";

}  // namespace

TEST_CASE("A setting is warned of while it cannot act, and not once it can") {
  struct Row {
    std::string rules, setting, remedy;
  };
  const std::string thermostats = "market.aggregation_kinds.thermostats.";
  const std::string in_winter = "terms=[{start: 2013-10-01, end: 2014-01-31}]";
  const std::string to_pilot = "variants=[pilot]";
  const auto [rules, setting, remedy] = GENERATE_COPY(values<Row>({
      {"pay-as-bid", "market.sizing=overstated", to_pilot},
      {"pay-as-bid", "operations.test_hour_choices=1", to_pilot},
      {"pay-as-bid", "market.qses.concho.aggregations.north.offer_mw=2", to_pilot},
      {"pay-as-bid", thermostats + "recruitment.spread=0", "years=2"},
      {"pilot", "market.standard_terms_firmness=0.5", in_winter},
      {"nprr505", "market.qses.frio.aggregations.north.in_other_program=true", to_pilot},
      {"eils", "operations.renews=false", to_pilot},
      {"eils", "operations.xml.failure_chance=0", "variants=[eils-revised]"},
      {"pilot", "operations.second_group_after_minutes=5", "variants=[eils]"},
      {"pilot", "operations.forecast_error_mw=5", "rules.types.standard.dispatch.trigger.notice_hours=2"},
      {"pilot", "energy_prices.floor_usd_per_mwh=3000", "energy_prices.treatment=floor"},
      {"pilot", "energy_prices.adder_fade_hours=10", "energy_prices.treatment=adder"},
      {"pilot", "baselines.like_days=8",
       "market.aggregation_kinds.switches={stock: {kind: small-commercial}, baseline: middle-8-of-10}"},
      {"pilot", "market.qses.alamo.strategy={kind: at-cost, markup: 1}",
       "market.qses.alamo.strategy.kind=markup"},
      {"pilot", "market.resource_kinds.mines.headroom=1", "market.qses.alamo.resources.mines.total_mw=9"},
      {"pilot", "market.resource_kinds.generators.base_load_share=1",
       "market.resource_kinds.generators.kind=default-baseline-load"},
      {"pilot", thermostats + "control_group_sites=50", thermostats + "baseline=control-group"},
      {"pilot", "market.qses.alamo.load_swing=2",
       "market.qses={alamo: {load_ratio_share: 0.01}, brazos: {load_ratio_share: 0}}"},
      {"pilot", "procurement.risk_weights.summer.WHP=5", "procurement.risk_weights.summer.WHP=null"},
      {"pilot", "rules.types.standard.obligation.hours_in_term.winter=5", in_winter},
      {"pilot", "rules.types.standard.payment.claw_back.below=0.9",
       "rules.types.standard.payment.claw_back.withheld_multiple=1"},
      {"pilot", "rules.auctions.main.kinds.generator.most_mw=5",
       "market={resource_kinds: {generator: {}}, qses: {alamo: {resources: {generator: {total_mw: 9}}}}}"},
      {"pilot", "procurement.within_funds=true", "procurement.fixed_mw=100"},
      {"pilot", "procurement.limits_usd.spring=1000", "terms=[{start: 2013-02-01, end: 2013-05-31}]"},
      {"pilot", "procurement.risk_weights.2014-06-01.BH2=5", "years=2"},
      {"pay-as-bid", "procurement.weather_sensitive_periods.summer=[BH2]", to_pilot},
      {"pilot", "rules.auctions.main.shrinks_all=true", "rules.auctions.main.most_mw=100"},
      {"nprr505", "rules.types.weather-sensitive.scoring.slow_start.compounds=true", to_pilot},
  }));
  INFO(setting);
  const std::string study = "variants: [" + rules + "]";
  const Lines idle = warnings_of_study(study, {.settings = {setting}});
  REQUIRE(idle.size() == 1);
  CHECK_THAT(idle[0],
             Contains("--set " + setting) && Contains("has no effect") && Contains("(variant " + rules));
  CHECK(warnings_of_study(study, {.settings = {setting, remedy}}) == Lines{});
}

TEST_CASE("Every key that a table of idle keys names is a key of the format") {
  const LoadedScenario scenario =
      load_scenario({.file = "studies/stress-test", .variants = {"as-planned", "ers-2026"}});
  const std::vector<Term> terms = scenario.schedule.terms();
  for (const Variant& variant : scenario.variants) {
    Lines unknown = idle_keys_of({variant.market, terms}).named_keys();
    std::erase_if(unknown, is_known_key);
    CHECK(unknown == Lines{});
  }
}

TEST_CASE("A shared value is idle only if it acts in no variant that is run") {
  const std::string study = "variants: [pay-as-bid, clearing-price, pilot]\nmarket: {sizing: overstated}\n";
  CHECK(warnings_of_study(study) == Lines{});
  const Lines idle = warnings_of_study(study, {.variants = {"pay-as-bid", "clearing-price"}});
  REQUIRE(idle.size() == 1);
  CHECK_THAT(idle[0],
             Contains("study.yaml:3:10: market.sizing") && Contains("(variants pay-as-bid, clearing-price)"));
}

TEST_CASE("A variant that is not run draws a warning only for a flag that changes it") {
  const std::string study = "variants: [pilot, {name: odd, rules: eils, market: {sizing: cautious}}]\n";
  CHECK(warnings_of_study(study, {.variants = {"pilot"}}) == Lines{});
  CHECK_THAT(as_one_text(warnings_of_study(
                 study, {.settings = {"variants.odd.market.participation=1"}, .variants = {"pilot"}})),
             Contains("leaves that variant out"));
}

TEST_CASE("Weights that a variant loses are told even if they are inherited, and act in another") {
  const std::string study = "extends: summer-2013\nvariants: [pay-as-bid, ers-2026]\n";
  CHECK_THAT(as_one_text(warnings_of_study(study)), Contains("summer.BH2: has no effect") &&
                                                        Contains("summer.BH3") &&
                                                        Contains("(variant ers-2026)"));
  CHECK_THAT(as_one_text(warnings_of_study(study + "procurement: {risk_weights: {summer: {TP4: 2}}}")),
             !Contains("has no effect"));
  CHECK_THAT(
      as_one_text(warnings_of_study("variants: [pilot]\nprocurement: {risk_weights: {fall: {BH2: 2}}}")),
      Contains("no term fall"));
  CHECK_THAT(
      as_one_text(warnings_of_study("extends: fixed-mw\nprocurement: {risk_weights: {summer: {BH1: 2}}}")),
      Contains("summer.BH1: has no effect") && !Contains("BH2"));
}

TEST_CASE("A value that another replaces everywhere is told") {
  CHECK_THAT(as_one_text(warnings_of_study(
                 "market: {participation: 1}\nvariants: [{name: pilot, market: {participation: 0.5}}]")),
             Contains("study.yaml:2:10") && Contains("gives its own"));
  const std::string own_weight =
      "variants: [{name: pilot, rules: {funds: {risk_weights: {summer: {BH2: 9}}}}}]\n";
  CHECK(warnings_of_study(own_weight) == Lines{});
  CHECK_THAT(as_one_text(warnings_of_study(own_weight + "extends: summer-2013")),
             Contains("the scenario's procurement"));
  CHECK_THAT(
      as_one_text(warnings_of_study(own_weight + "rules: {funds: {risk_weights: {summer: {BH2: 3}}}}")),
      Contains("laid over it"));
}

TEST_CASE("A null that removes nothing is told") {
  CHECK_THAT(as_one_text(warnings_of_study(
                 "extends: summer-2013\nvariants: [pilot]\nmarket: {qses: {alamoo: null}}")),
             Contains("alamoo: has no effect"));
  CHECK(warnings_of_study("extends: summer-2013\nvariants: [pilot]\nmarket: {qses: {alamo: "
                          "null}}\nprocurement: {fixed_mw: null}") == Lines{});
}

TEST_CASE("A type's rules are idle where no term buys it, or no resource offers it") {
  const std::string gentler = "rules: {types: {weather-sensitive: {scoring: {few_sites_below: 0.5}}}}\n";
  CHECK(warnings_of_study("variants: [pilot]\n" + gentler) == Lines{});
  CHECK_THAT(as_one_text(warnings_of_study(
                 "variants: [pilot]\nterms: [{start: 2013-02-01, end: 2013-05-31}]\n" + gentler)),
             Contains("bought in no term"));

  // The demo's standard resources all prefer 10 minutes.
  const std::string slower =
      in_2026 + "variants: [ers-2026]\nrules: {types: {standard-30: {offers: {minimum_mw: 1}}}}\n";
  CHECK_THAT(as_one_text(warnings_of_study(slower)), Contains("no resource offers the type standard-30"));
  CHECK(warnings_of_study(slower + "market: {resource_kinds: {commercial: {preferred_ramp_minutes: 30}}}") ==
        Lines{});
}

TEST_CASE("Offers for time periods that a variant lacks are told") {
  const Sandbox box;
  const std::string offers = box.write("offers.csv", "time_period,price\nBH2,9\n");
  const std::string study =
      "extends: summer-2013\nvariants: [pilot, ers-2026]\nmarket: {qses: {alamo: {strategy: {kind: file, "
      "file: " +
      offers + "}}}}";
  CHECK_THAT(as_one_text(warnings_of_study(study)),
             Contains("offers.csv:2: the offer for BH2: has no effect"));
}

TEST_CASE("Homes' settings are idle in a term that buys nothing from homes") {
  const std::string study =
      "extends: summer-2013\nprocurement: {risk_weights: {summer: null}}\nvariants: [ers-2026]\nmarket: "
      "{qses: {concho: {aggregations: {north: {sites: 9}}}}}\n" +
      in_2026;
  CHECK(warnings_of_study(study) == Lines{});
  CHECK_THAT(
      as_one_text(warnings_of_study(study, {.settings = {"terms=[{start: 2026-04-01, end: 2026-05-31}]"}})),
      Contains("the rules buy nothing from that kind"));
}

TEST_CASE("A treatment of prices that drops the rules' own adder says so") {
  const auto said = [](const std::string& treatment) {
    return as_one_text(
        warnings_of_study("variants: [ers-2026]\nenergy_prices: {treatment: " + treatment + "}\n" + in_2026));
  };
  CHECK_THAT(said("floor"), Contains("study.yaml:3:") && Contains("switches off the rules' own price adder"));
  CHECK_THAT(said("[rules, floor]") + said("none"), !Contains("switches off"));
}

TEST_CASE("A value that acts otherwise than it reads draws a caution") {
  const auto said = [](const std::string& keys) {
    return as_one_text(warnings_of_study("variants: [pilot]\n" + keys));
  };
  // The offer cap was $5,000 in the summer of 2013.
  CHECK(said("rules: {types: {standard: {dispatch: {trigger: {price_from_usd_per_mwh: 5000}}}}}").empty());
  CHECK_THAT(said("rules: {types: {standard: {dispatch: {trigger: {price_from_usd_per_mwh: 5001}}}}}"),
             Contains("study.yaml:3:") && Contains("is never reached"));
  CHECK_THAT(
      said("market: {rehearsals: 0}\nrules: {types: {standard: {payment: {energy: {usd_per_mwh: 9}}}}}"),
      Contains("moves payments but no offer"));
  // The demo's largest aggregation has 6,000 sites.
  CHECK(said("rules: {types: {weather-sensitive: {offers: {most_sites: 6000}}}}").empty());
  CHECK_THAT(said("rules: {types: {weather-sensitive: {offers: {most_sites: 5999}}}}"),
             Contains("pecos.aggregations.sampled-switches.sites: is above"));
}

TEST_CASE("No built-in scenario warns, as shipped or written out") {
  for (const std::string folder : {"", "studies", "templates"}) {
    for (const std::string& name : builtin_names(folder)) {
      INFO(name);
      const LoadedScenario scenario = load_scenario({.file = folder.empty() ? name : folder + "/" + name});
      CHECK(scenario.warnings == Lines{});
      CHECK(load_stored_scenario(scenario.resolved_yaml, "stored.yaml").warnings == Lines{});
    }
  }
}

TEST_CASE("A scenario that the first release wrote out draws no warning") {
  CHECK(load_scenario({.file = project_file("tests/fixtures/version-1/written/scenario.yaml")}).warnings ==
        Lines{});
}

TEST_CASE("A written-out scenario warns of the one idle value that was edited") {
  std::string text = load_scenario({.file = "price-reversal"}).resolved_yaml;
  const std::string old_line = "test_hour_choices: 4";
  text.replace(text.find(old_line), old_line.size(), "test_hour_choices: 2");
  CHECK(load_stored_scenario(text, "stored.yaml").warnings.size() == 1);
}

TEST_CASE("Rules more than five years from the terms or the grid are told") {
  const auto in_summer = [](const std::string& year) {
    return as_one_text(warnings_of_study(
        fmt::format("variants: [pilot]\nterms: [{{start: {0}-06-01, end: {0}-09-30}}]", year)));
  };
  CHECK(in_summer("2018").empty());
  CHECK_THAT(in_summer("2019"), Contains("held in 2013, but the term is in 2019, 6 years later"));
  CHECK(warnings_of_study("variants: [pilot]\nyears: 10") == Lines{});
  CHECK(warnings_of_study(in_2026 + "variants: [ers-2026]") == Lines{});

  const Lines old_grid = warnings_of_study(
      in_2026 + "variants: [ers-2026, {name: mine, rules: {extends: ers-2026, funds: {yearly_usd: 1}}}]",
      {.settings = {"grid.capacity_year=2013"}});
  REQUIRE(old_grid.size() == 1);
  CHECK_THAT(old_grid[0],
             Contains("ers-2026, mine") && Contains("capacities are those of 2013, 11 to 13 years earlier"));
}

TEST_CASE("A run's warnings reach its report, also when that is written again") {
  const Sandbox box;
  box.write("study.yaml", cheap_study + "variants: [ers-2026]");
  CHECK_THAT(box.shell("ersim run study.yaml --workers 1 --out out").err, Contains("13 years earlier"));
  REQUIRE(box.shell("rm study.yaml out/report.html && ersim report out").exit_code == 0);
  CHECK_THAT(box.read("out/report.html"),
             Contains("<aside id=\"warnings\">") && Contains("13 years earlier"));
}

TEST_CASE("A sweep warns once of a varied key, and only if it acts in no cell") {
  const Sandbox box;
  box.write("study.yaml", cheap_study + "variants: [pay-as-bid]");
  const std::string sweep =
      "ersim sweep study.yaml --workers 1 --force --out out --vary energy_prices.floor_usd_per_mwh=1,2";
  CHECK(box.shell(sweep + " 2>&1 | grep -c '^--vary energy_prices.floor_usd_per_mwh: .*has no effect'").out ==
        "1\n");
  CHECK(box.shell("grep -o 'has no effect' out/report.html").out == "has no effect\n");
  CHECK_THAT(box.shell(sweep + " --vary energy_prices.treatment=none,floor").err, !Contains("has no effect"));
}

}  // namespace ersim::test
