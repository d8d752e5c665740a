#include "io/formats/warnings/rule_warnings.hpp"

#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <string>
#include <vector>

#include "analysis/report/terminal/rule_tables.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "io/formats/warnings/idle_tables.hpp"
#include "io/yaml/document.hpp"
#include "io/yaml/scalars.hpp"
#include "tests/support/refusal.hpp"

using Catch::Contains;

namespace ersim::test {
namespace {

Node laid_over(const std::string& base, const std::string& keys) {
  return resolve_rules(parse_yaml("extends: " + base + "\n" + keys, "mine.yaml"));
}

std::string said_of(const std::string& base, const std::string& keys) {
  return fmt::format("{}", fmt::join(rule_warnings(laid_over(base, keys)), "\n"));
}

/// These keys give ers-2026's standard types every time period but one.
std::string without_period(char digit) {
  std::string periods;
  for (char other = '1'; other <= '8'; ++other) {
    if (other != digit) periods += fmt::format("TP{}, ", other);
  }
  return fmt::format("time_periods: {{TP{}: null}}\ntypes: {{standard: {{time_periods: [{}]}}}}", digit,
                     periods);
}

}  // namespace

TEST_CASE("ers-2026 gives each value's source, cites nothing of 2013, and leaves no rule to a default") {
  const Node resolved = resolve_rules(Node::scalar("ers-2026"));
  for (const RuleLine& line : rule_lines(resolved)) {
    if (line.key.ends_with(".like")) continue;
    INFO(line.key);
    CHECK_FALSE(line.ref.empty());
    CHECK_THAT(line.ref, !Contains("pilot", Catch::CaseSensitive::No) && !Contains("NPRR505") &&
                             !Contains("EILS") && !Contains("2013"));
  }
  IdleKeys idle;
  add_idle_rules(idle, read_rules(resolved));
  std::vector<std::string> unstated;
  for (const RuleLine& line : default_lines(resolved)) {
    // A default that switches something off states no rule, and nor does one order for all types.
    const bool is_off = line.value == "none" || line.value == "false" || line.value == "0" ||
                        line.value == "[]" || line.key.ends_with(".trigger.order");
    if (!is_off && idle.find("rules." + line.key) == nullptr) unstated.push_back(line.key);
  }
  CAPTURE(unstated);
  CHECK(unstated.empty());
}

TEST_CASE("An overlay for the first release's ers-2026 loads, and is told of keys that no longer act") {
  CHECK_THAT(said_of("ers-2026", "auctions: {pilot: null}"), Contains("auctions.pilot: has no effect"));
  CHECK_THAT(said_of("ers-2026", "time_periods: {WHP: null}"), Contains("nothing of this name to remove"));
  CHECK_THAT(said_of("ers-2026", "types: {standard: {dispatch: {xml_periods: [TP1]}}}"),
             Contains("mine.yaml:2:31: types.standard.dispatch.xml_periods: has no effect"));
  const std::string acting =
      GENERATE("types: {weather-sensitive: {obligation: {events: 4}, tests: {long_tests: 2}}}",
               "types: {weather-sensitive: {time_periods: [TP3], terms: [spring, summer]}}",
               "types: {standard: {availability: {notified_share: 0.05}}}",
               "types: {weather-sensitive-10: {obligation: {ends_contract_period: false}}}",
               "types: {fast: {like: weather-sensitive-10, dispatch: {ramp_minutes: 1}}}");
  CHECK(said_of("ers-2026", acting).empty());
}

TEST_CASE("A time period that an overlay removes leaves the built-in weights and lists by term") {
  const RuleSet rules = read_rules(laid_over("ers-2026", without_period(GENERATE('1', '5', '6'))));
  CHECK(rules.periods.size() == 7);
  CHECK(rules.funds.risk_weights.at("summer").size() == 7);
  CHECK_THAT(refusal_of([] {
               read_rules(laid_over("ers-2026",
                                    without_period('1') + "\nfunds: {risk_weights: {summer: {TP1: 2}}}"));
             }),
             Contains("no time period \"TP1\""));
  CHECK_THAT(refusal_of([] { read_rules(laid_over("pilot", "time_periods: {WHP: null}")); }),
             Contains("no time period \"WHP\""));
}

TEST_CASE("A renamed term is told that it lost its weights") {
  CHECK_THAT(said_of("ers-2026", "terms: {fall: null, autumn: [10, 11]}"),
             Contains("terms.autumn") && Contains("its weight is 1"));
  CHECK(said_of("pilot", "terms: {spring: null, early: [2, 5]}").empty());
}

TEST_CASE("A rule of one type is idle only if it is so in each type like it") {
  const std::string depth = "types:\n  standard: {performance: {late_start_multiplier: 0.5}}\n";
  CHECK_THAT(said_of("pilot", depth), Contains("while cuts_failing_resources is false"));
  CHECK(said_of("pilot", depth + "  strict: {like: standard, performance: {cuts_failing_resources: true}}")
            .empty());
}

TEST_CASE("Many idle keys with one cause share a line") {
  const auto warnings =
      rule_warnings(laid_over("pilot",
                              "types: {standard: {scoring: {caps_intervals: no, few_sites_below: 1, "
                              "weak_sites_below: 1, waived_from: 1, most_weather_factor: 3}}}"));
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0], Contains("caps_intervals") && Contains("most_weather_factor"));
}

TEST_CASE("One term is held against the years of its rules") {
  const auto in_year = [](const std::string& keys, int year) {
    return rule_warnings(laid_over("eils", keys), {make_day(year, 6, 1), make_day(year, 9, 30)},
                         flag_value("--term", ""))
        .size();
  };
  CHECK(in_year("", 2016) == 0);
  CHECK(in_year("", 2017) == 1);
  CHECK(in_year("", 2005) == 1);
  CHECK(in_year("in_force: {to: null}", 2030) == 0);
  CHECK_THAT(refusal_of([] { read_rules(laid_over("eils", "in_force: {from: 2012}")); }),
             Contains("is after to, 2011"));
}

TEST_CASE(
    "A diff shows entries of tables, lists of maps, and what a type gets from the one that it is like") {
  const std::string text = rules_diff_text(laid_over("ers-2026", ""), laid_over("ers-2026", R"(
demand: {demand_curve: [{mw: 100, price_usd_per_mw_h: 40}, {mw: 900, price_usd_per_mw_h: 5}]}
auctions: {main: {kinds: {mines: {most_share: 0.25}}}}
types: {standard: {obligation: {hours_in_term: {summer: 6}}}})"));
  CHECK_THAT(text, Contains("{mw: 900, price_usd_per_mw_h: 5}") && Contains("auctions.main.kinds.mines") &&
                       Contains("types.standard-30.obligation.hours_in_term") && Contains(": 4 changes"));
}

}  // namespace ersim::test
