#include <catch2/catch.hpp>
#include <set>

#include "io/formats/rules/rule_file.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/document.hpp"
#include "io/yaml/scalars.hpp"
#include "models/rules/limits.hpp"
#include "models/rules/testing.hpp"
#include "models/settlement/scoring.hpp"
#include "tests/support/refusal.hpp"

namespace ersim {
namespace {

using Catch::Contains;

constexpr Term summer{make_day(2013, 6, 1), make_day(2013, 9, 30)};

Instant at(const std::string& time) { return read_instant(Node::scalar(time)); }

std::vector<double> hours_by_period(const std::string& name, Day day) {
  const RuleSet rules = load_rules(name);
  const PeriodCalendar calendar = calendar_of(rules, term_around(rules, day));
  std::vector<double> hours;
  for (std::size_t period = 0; period < rules.periods.size(); ++period)
    hours.push_back(calendar.hours(period));
  return hours;
}

/// The resource has an award in every period of its type.
struct AwardedResource {
  RuleSet rules;
  std::size_t type = 0;
  Term term = summer;
  PeriodCalendar calendar = calendar_of(rules, term);
  Obligation obligation{rules, type, calendar, rules.types[type].periods};

  void serve(Instant start, Seconds length, DeploymentKind kind = DeploymentKind::event) {
    obligation.record(kind, start - rules.types[type].dispatch.ramp, start + length);
  }
};

Node overlay_of(const std::string& text) { return resolve_rules(parse_yaml(text, "mine.yaml")); }

std::string refusal(const std::string& keys) {
  return test::refusal_of([&] { read_rules(overlay_of("extends: pilot\n" + keys)); });
}

TEST_CASE("Time periods have the hours that ERCOT published") {
  CHECK(hours_by_period("pilot", make_day(2013, 7, 1)) == std::vector<double>{420, 252, 336, 1920, 266});
  CHECK(hours_by_period("pay-as-bid", make_day(2012, 2, 1)) == std::vector<double>{430, 258, 344, 1871});
  CHECK(hours_by_period("ers-2026", make_day(2027, 3, 31)) ==
        std::vector<double>{332, 332, 249, 249, 249, 152, 228, 1112});
}

TEST_CASE("A winter term has 84 business days and the hour that the clock repeats") {
  CHECK(hours_by_period("eils", make_day(2014, 1, 15)) ==
        std::vector<double>{420, 252, 336, 123 * 24 + 1 - 84 * 12});
}

TEST_CASE("A holiday afternoon is WHP for pilot loads and NBH for standard resources") {
  const RuleSet rules = load_rules("pilot");
  const PeriodCalendar calendar = calendar_of(rules, summer);
  CHECK(calendar.period_at(at("2013-07-04T13:00"), rules.types[1].periods) == find_period(rules, "WHP"));
  CHECK(calendar.period_at(at("2013-07-04T13:00"), rules.types[0].periods) == find_period(rules, "NBH"));
  CHECK_FALSE(calendar.period_at(at("2013-07-04T12:59"), rules.types[1].periods));
}

TEST_CASE("The event of 2 February 2011 touches 114 intervals, the first for one minute") {
  const RuleSet rules = load_rules("eils");
  const TimeSpan response = sustained_response(at("2011-02-02T05:49"), at("2011-02-03T10:01"), Minutes(10));
  CHECK(touched_interval_count(response) == 114);
  ByPeriod<Award> awards;
  awards.fill({384, 0});
  const auto scored =
      owed_intervals(response, awards, calendar_of(rules, term_around(rules, make_day(2011, 2, 2))));
  CHECK(scored.size() == 113);
  CHECK(scored.front().fraction == Approx(1.0 / 15));
}

TEST_CASE("A resource recovers for ten hours after a recall") {
  AwardedResource resource{load_rules("pay-as-bid")};
  resource.serve(at("2013-08-07T16:00"), Hours(1));
  CHECK_FALSE(resource.obligation.may_call(at("2013-08-08T02:59")));
  CHECK(resource.obligation.may_call(at("2013-08-08T03:00")));
}

TEST_CASE("Eight hours exhaust a standard resource, and a running event may go four more") {
  AwardedResource resource{load_rules("pay-as-bid")};
  resource.serve(at("2013-08-07T10:00"), Hours(8) - Seconds(1));
  resource.serve(at("2013-08-09T10:00"), Hours(1), DeploymentKind::test);
  CHECK_FALSE(resource.obligation.exhausted());
  CHECK(resource.obligation.recall_deadline(at("2013-08-12T09:50")) == at("2013-08-12T14:00:01"));
  resource.serve(at("2013-08-12T10:00"), Seconds(1));
  CHECK_FALSE(resource.obligation.may_call(at("2013-09-01T12:00")));

  CHECK(resource.obligation.renewal_start() == at("2013-08-13T00:00"));
  resource.obligation.renew();
  CHECK_FALSE(resource.obligation.may_call(at("2013-08-12T23:00")));
  CHECK(resource.obligation.recall_deadline(at("2013-08-13T09:50")) == at("2013-08-13T22:00"));
}

TEST_CASE("A weather-sensitive load serves eight events of three hours at most, and is not renewed") {
  AwardedResource load{load_rules(GENERATE("nprr505", "pilot")), 1};
  const Seconds ramp = load.rules.types[1].dispatch.ramp;
  CHECK(load.obligation.recall_deadline(at("2013-08-07T14:00") - ramp) == at("2013-08-07T17:00"));
  CHECK(load.obligation.recall_deadline(at("2013-08-07T18:00")) == at("2013-08-07T20:00"));
  CHECK_FALSE(load.obligation.may_call(at("2013-08-07T12:59")));
  for (int event = 0; event < 8; ++event) {
    CHECK_FALSE(load.obligation.exhausted());
    load.serve(at("2013-06-03T14:00") + Days(7 * event), Hours(3));
  }
  CHECK(load.obligation.exhausted());
  CHECK_FALSE(load.obligation.renewal_start());
}

TEST_CASE("Two events exhaust an EILS load, and a running event goes on") {
  AwardedResource load{load_rules("eils")};
  load.serve(at("2013-08-07T10:00"), Hours(1));
  CHECK_FALSE(load.obligation.exhausted());
  CHECK(load.obligation.recall_deadline(at("2013-08-09T10:00")) == summer.span().end);
  load.serve(at("2013-08-09T10:00"), Hours(1));
  CHECK(load.obligation.exhausted());
}

TEST_CASE("The 2026 obligation is 24 hours in winter and 12 otherwise") {
  const auto [month, hours] = GENERATE(std::pair(1U, 24), std::pair(4U, 12));
  const RuleSet rules = load_rules("ers-2026");
  AwardedResource resource{rules, 0, term_around(rules, make_day(2027, month, 1))};
  resource.serve(start_of(make_day(2027, month, 5)), Hours(hours) - Minutes(1));
  CHECK_FALSE(resource.obligation.exhausted());
  resource.serve(start_of(make_day(2027, month, 9)), Minutes(1));
  CHECK(resource.obligation.exhausted());
}

TEST_CASE("A pass exempts a standard resource from tests, and a failure is repeated once") {
  const TestRules rules = load_rules("ers-2026").types[0].tests;
  const Day today = make_day(2013, 7, 1);
  const auto due = [&](const std::vector<TestRecord>& history) {
    return is_test_due(rules, history, summer, today);
  };
  CHECK(due({}));
  CHECK_FALSE(due({{today - Days(330), 1, true}}));
  CHECK(due({{today - Days(331), 1, true}}));
  CHECK(due({{today - Days(9), 0.5, false}}));
  CHECK_FALSE(due({{today - Days(9), 0.5, false}, {today - Days(2), 0.5, false}}));
}

TEST_CASE("Weather-sensitive tests come once or twice a month, two are long, and events replace them") {
  const TestRules rules = load_rules("nprr505").types[1].tests;
  const TestRules rules_2026 = load_rules("ers-2026").types[1].tests;
  std::set<int> counts;
  std::set<Seconds> lengths_2026;
  for (int draw = 0; draw < 300; ++draw) {
    counts.insert(tests_in_month(rules, Stream({}, "load", "tests", draw)));
    lengths_2026.insert(test_length(rules_2026, Stream({}, "load", "length", draw)));
  }
  CHECK(counts == std::set{1, 2});
  CHECK(lengths_2026.size() == 12);
  CHECK(*lengths_2026.rbegin() == Hours(3));

  TestTally tally{.events = 1};
  std::multiset<std::optional<Seconds>> lengths;
  for (int planned = 0; planned < 8; ++planned)
    lengths.insert(take_test(rules, tally, Stream({}, "load", "length")));
  CHECK(lengths.count(std::nullopt) == 1);
  CHECK(lengths.count(Hours(1)) == 2);
  CHECK(lengths.count(Minutes(30)) == 5);
}

TEST_CASE("A pilot load under 300 kW is tested in one group, and groups take turns") {
  const TestRules pilot = load_rules("pilot").types[1].tests;
  CHECK(test_group_count(pilot, {300, 1000, 1}) == 2);
  CHECK(test_group_count(pilot, {299, 1000, 1}) == 1);
  CHECK(test_group_count(pilot, {900, 1000, 1, true}) == 1);
  CHECK(test_group_count(load_rules("nprr505").types[1].tests, {299, 1000, 1}) == 2);
  std::set<int> groups;
  for (int test = 0; test < 5; ++test) groups.insert(group_in_turn(5, test, Stream({}, "load", "groups")));
  CHECK(groups == std::set{0, 1, 2, 3, 4});
}

TEST_CASE("EILS of 500 MW or more goes in two random halves") {
  const DispatchRules rules = load_rules("eils").types[0].dispatch;
  std::vector<DispatchCandidate> loads;
  for (int load = 0; load < 50; ++load) loads.push_back({std::to_string(load), 10});
  CHECK(std::ranges::count(dispatch_groups(rules, loads, {1}, 0), 1) == 25);
  CHECK(dispatch_groups(rules, loads, {1}, 0) != dispatch_groups(rules, loads, {2}, 0));
  loads.back().mw = 9.99;
  CHECK(std::ranges::count(dispatch_groups(rules, loads, {1}, 0), 1) == 0);
}

TEST_CASE("Every built-in threshold and switch names its source") {
  for (const std::string& name : builtin_names("rules")) {
    CHECK(load_rules(name).name == name);
    for (const RuleLine& line : rule_lines(resolve_rules(Node::scalar(name)))) {
      if (line.key.ends_with(".days") || line.key.ends_with(".weather_sensitive") ||
          line.key.ends_with(".auction") || line.key.ends_with(".like"))
        continue;
      INFO(name << ": " << line.key);
      CHECK_FALSE((line.ref.empty() || line.basis.empty()));
    }
  }
}

TEST_CASE("The revision of EILS changes four rules") {
  const auto changes = rule_changes(overlay_of("extends: eils"), overlay_of("extends: eils-revised"));
  std::vector<std::string> keys;
  for (const RuleChange& change : changes) keys.push_back(change.after.key);
  CHECK(keys == std::vector<std::string>{"types.standard.dispatch.xml_periods",
                                         "types.standard.availability.excludes_prices_from_usd_per_mwh",
                                         "types.standard.availability.full_when_exhausted",
                                         "types.standard.suspension.resources"});
}

TEST_CASE("An overlay's value does not keep the source or the name of what it replaces") {
  const std::string value = GENERATE("60", "{value: 60}");
  const Node changed = overlay_of("extends: pilot\nauctions: {pilot: {most_mw: " + value + "}}");
  const auto changes = rule_changes(overlay_of("extends: pilot"), changed);
  REQUIRE(changes.size() == 1);
  CHECK(changes[0].before.ref == "Pilot 6");
  CHECK(changes[0].after.value == "60");
  CHECK(changes[0].after.ref.empty());
  CHECK(read_rules(changed).name != "pilot");
}

TEST_CASE("Resolved rules read back from their own text unchanged") {
  const Node resolved = resolve_rules(Node::scalar(GENERATE(from_range(builtin_names("rules")))));
  CHECK(rule_changes(resolved, overlay_of(emit_yaml(resolved))).empty());
}

TEST_CASE("A type follows the type that it is like") {
  Node resolved = overlay_of("extends: ers-2026");
  apply_setting(resolved, "types.standard.obligation.hours=6");
  const RuleSet rules = read_rules(resolved);
  const ServiceType& slower = rules.types[find_type(rules, "standard-30").value()];
  CHECK(slower.obligation.time == Hours(6));
  CHECK(slower.dispatch.ramp == Minutes(30));
}

TEST_CASE("A new type that is like another differs only in what it states") {
  const Node base = overlay_of("extends: pilot");
  const Node fast =
      overlay_of("extends: pilot\ntypes: {fast: {like: standard, dispatch: {ramp_minutes: 1}}}");
  const std::vector<RuleChange> changes = rule_changes(base, fast);
  REQUIRE(changes.size() == 2);
  CHECK(changes[0].after.key == "types.fast.like");
  CHECK(changes[0].after.value == "standard");
  CHECK(changes[1].after.key == "types.fast.dispatch.ramp_minutes");
  CHECK(rule_changes(fast, base).size() == 2);
}

TEST_CASE("A rule that can have no effect draws a warning, and no built-in one does") {
  const auto warning = [](const std::string& keys) {
    const std::vector<std::string> warnings = rule_warnings(overlay_of("extends: pilot\n" + keys));
    REQUIRE(warnings.size() == 1);
    return warnings[0];
  };
  CHECK_THAT(warning("time_periods: {BH4: {hours: [20, 22]}}"),
             Contains("mine.yaml:2") && Contains("no type serves it"));
  CHECK_THAT(warning("auctions: {late: {round: 2}}"), Contains("auctions.late: no type names it"));
  CHECK_THAT(warning("types: {standard: {scoring: {waived_from: 1}}}"),
             Contains("no effect on a standard type"));
  CHECK_THAT(warning("types: {weather-sensitive: {tests: {exempt_days: 9}}}"),
             Contains("tests.exempt_days: has no effect on a weather-sensitive type"));
  CHECK_THAT(warning("types: {fast: {time_periods: [BH2]}}"), Contains("bought in the first, pilot"));
  for (const std::string& name : builtin_names("rules"))
    CHECK(rule_warnings(resolve_rules(Node::scalar(name))).empty());
}

TEST_CASE("Rules that contradict themselves are refused at their line") {
  CHECK_THAT(refusal("terms: {summer: [6, 10]}"),
             Contains("mine.yaml:2") && Contains("month 10 lies in 2 terms"));
  CHECK_THAT(refusal("time_periods: {BH2: {hours: [12, 16]}}"), Contains("shares hours with BH1"));
  CHECK_THAT(refusal("time_periods: {WHP: {within: BH2}}"), Contains("do not all lie in BH2"));
  CHECK_THAT(refusal("types: {standard: {time_periods: [NBH, WHP]}}"), Contains("cannot serve both"));
  CHECK_THAT(refusal("types: {standard: {auction: mains}}"), Contains("did you mean main?"));
  CHECK_THAT(refusal("types: {fast: {like: slow}}"), Contains("no earlier type \"slow\""));
  CHECK_THAT(refusal("funds: {risk_weights: {sumer: {BH2: 10}}}"), Contains("did you mean summer?"));
  CHECK_THAT(refusal("funds: {first_month: 3}"), Contains("no term starts"));
  CHECK_THAT(refusal("alerts: {eea2_below_mw: 2400}"), Contains("must fall"));
  CHECK_THAT(refusal("types: {weather-sensitive: {obligation: {renewable: true}}}"),
             Contains("ends_contract_period"));
}

}  // namespace
}  // namespace ersim
