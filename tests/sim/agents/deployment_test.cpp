#include <algorithm>
#include <catch2/catch.hpp>
#include <string>
#include <vector>

#include "tests/support/simulated_terms.hpp"

namespace ersim::test {
namespace {

using Settings = std::vector<std::string>;

/// A watch holds reserves at 2,750 MW under today's rules, and at 2,400 under those of 2013.
std::string scripted(const std::string& level, const std::string& hours, const std::string& start = "15:00") {
  return "grid.alerts=[{start: 2013-08-07 " + start + ", hours: " + hours + ", level: " + level + "}]";
}

std::string with_trigger(const std::string& keys) {
  return "rules.types.standard.dispatch.trigger={" + keys + "}";
}

TermRecord term_with(const Settings& settings) { return simulate(tiny_scenario(settings)).at(0); }

/// Resource 0 is QSE a's, and 1 is b's first.
std::vector<Deployment> calls_of(const TermRecord& record, std::size_t resource = 0) {
  return deployments_of(record.facts.resources.at(resource), DeploymentKind::event);
}

double price_at(const TermRecord& record, const std::string& time) {
  const auto found =
      std::ranges::find(record.emergency_log, at("2013-08-07 " + time), &EmergencyInterval::start);
  REQUIRE(found != record.emergency_log.end());
  return found->price_usd_per_mwh;
}

const std::string todays_rules = "variants=[ers-2026]";

TEST_CASE("Today's rules call ERS in a watch that outlasts 30 minutes, and at once in EEA1", "[agents]") {
  CHECK(calls_of(term_with({todays_rules, scripted("watch", "0.5")})).empty());
  CHECK(calls_of(term_with({todays_rules, scripted("watch", "0.75")})).at(0).dispatched ==
        at("2013-08-07 15:00"));
  CHECK(calls_of(term_with({todays_rules, scripted("eea1", "0.25")})).size() == 1);
}

TEST_CASE("Under today's rules only the XML message reaches a QSE", "[agents]") {
  const auto delay = [](const std::string& lost) {
    const TermRecord record =
        term_with({todays_rules, scripted("watch", "2"), "operations." + lost + ".failure_chance=1"});
    const auto event = std::ranges::find(record.responses, DeploymentKind::event, &TrueResponse::kind);
    REQUIRE(event != record.responses.end());
    return event->instructed - event->dispatched;
  };
  CHECK(delay("voice") == Seconds(0));
  CHECK(delay("xml") == Minutes(20));
}

TEST_CASE("Today's rules call a resource whose award starts with its response, by a later message",
          "[agents]") {
  const TermRecord record =
      term_with({todays_rules, scripted("eea1", "3"), "rules.types.standard.time_periods=[TP4]",
                 "rules.types.standard.dispatch.ramp_minutes=30"});
  CHECK(calls_of(record).at(0).dispatched == at("2013-08-07 15:30"));  // TP4 begins at 16:00.
}

TEST_CASE("Today's adder adds back contracted MW, and restores them over four and a half hours", "[agents]") {
  // Nothing is delivered, so reserves stay at 2,750 MW, where the price is about to leave the offer stack.
  const Settings failing{todays_rules, scripted("watch", "1"),
                         "grid.scarcity={starts_below_mw: 2750, cap_below_mw: 2710}",
                         "market.resource_kinds.cheap.performance.failure_chance=1",
                         "market.resource_kinds.dear.performance.failure_chance=1"};
  const TermRecord record = term_with(failing);
  Settings untreated = failing;
  untreated.push_back("energy_prices.treatment=none");
  const double offer = price_at(term_with(untreated), "15:30");
  // The 20 MW reach half way to the cap of $5,000, and the price climbs by the square of that.
  CHECK(price_at(record, "15:30") == Approx(offer + (5000 - offer) / 4).epsilon(0.01));
  // The recall is at 16:00. The interval after the last that adds anything back finds the grid quiet.
  CHECK(record.emergency_log.back().start == at("2013-08-07 20:30"));
  CHECK(unrestored_share({at("2013-08-07 18:00"), at("2013-08-07 18:30")}, at("2013-08-07 16:00"),
                         Minutes(270)) == 0.5);

  untreated.back() = "energy_prices.treatment=adder";
  CHECK(price_at(term_with(untreated), "15:30") == offer);
  untreated.back() = "energy_prices={treatment: [rules, floor], floor_usd_per_mwh: 4000}";
  CHECK(price_at(term_with(untreated), "15:30") == 4000);
}

TEST_CASE("A list of price treatments must make sense", "[agents]") {
  const auto load = [](const std::string& list) { tiny_scenario({"energy_prices.treatment=" + list}); };
  CHECK_THROWS_WITH(load("[]"), Catch::Contains("at least one"));
  CHECK_THROWS_WITH(load("[none, floor]"), Catch::Contains("none cannot go with"));
  CHECK_THROWS_WITH(load("[floor, floor]"), Catch::Contains("lists floor twice"));
  CHECK_THROWS_WITH(load("[rules, adder]"), Catch::Contains("keep one"));
}

TEST_CASE("A type is called at its own level of reserves or price under the rules of 2013", "[agents]") {
  // At 2,400 MW the price is 12/13 of the way up its parabola: above 0.85 of the cap, and below 0.9.
  const auto calls = [](const std::string& keys) {
    return calls_of(term_with({scripted("watch", "1"), with_trigger(keys)}));
  };
  CHECK(calls("reserves_below_mw: 2400").empty());
  CHECK(calls("reserves_below_mw: 2401").at(0).recalled == at("2013-08-07 16:00"));
  CHECK(calls("price_from_usd_per_mwh: 4500").empty());
  CHECK(calls("price_from_usd_per_mwh: 4250").at(0).recalled == at("2013-08-07 16:00"));
}

TEST_CASE("On notice, ERS is in place when the shortage begins, and needs no message then", "[agents]") {
  const TermRecord record =
      term_with({scripted("eea2", "1"), with_trigger("notice_hours: 24"), "operations.forecast_error_mw=0",
                 "operations.voice.failure_chance=1", "operations.xml.failure_chance=1"});
  CHECK(calls_of(record).at(0).dispatched == at("2013-08-07 14:45"));
  CHECK(calls_of(record).at(0).recalled == at("2013-08-07 16:00"));
  CHECK(record.accounts[0].delivered_mwh == Approx(record.accounts[0].awarded_mwh));
}

TEST_CASE("A later type is called only if the earlier one is not enough", "[agents]") {
  // Reserves are 2,400 MW. QSE a's 10 MW go first, and b's have the 30-minute ramp.
  const auto second_calls = [](const std::string& limit_mw, const std::string& failure_chance) {
    return calls_of(
        term_with({scripted("watch", "2"), with_trigger("reserves_below_mw: " + limit_mw),
                   "rules.types.slow={like: standard, dispatch: {ramp_minutes: 30, trigger: {order: 2}}}",
                   "market.resource_kinds.cheap.preferred_ramp_minutes=10",
                   "market.resource_kinds.dear.preferred_ramp_minutes=30",
                   "market.resource_kinds.cheap.performance.failure_chance=" + failure_chance}),
        1);
  };
  CHECK(second_calls("2409", "0").empty());
  CHECK(second_calls("2411", "0").at(0).dispatched == at("2013-08-07 15:00"));
  // The first full interval, to 15:30, shows that the first type gave nothing.
  CHECK(second_calls("2409", "1").at(0).dispatched == at("2013-08-07 15:30"));
}

TEST_CASE("Bidders who expect to be called more often ask for more", "[agents]") {
  const auto offer = [](const std::string& keys) {
    return term_with({scripted("watch", "2"), with_trigger(keys), "market.rehearsals=1",
                      "market.resource_kinds.cheap.deployment_cost_usd_per_mwh=1000"})
        .offers.at(0)
        .price;
  };
  // It sheds for about 2 of the term's 2,928 hours, at $1,000/MWh.
  const std::string keys = GENERATE("reserves_below_mw: 2500", "price_from_usd_per_mwh: 1000");
  CHECK(offer(keys) - offer("reserves_below_mw: 2000") == Approx(1000.0 * 2 / 2928).margin(0.1));
}

TEST_CASE("Early curtailment goes ahead of ERS, and spares it if it is enough", "[agents]") {
  // Reserves are 250 MW short of the 3,000 at which ERS is called.
  const auto with_mw = [](const std::string& mw) {
    return term_with({"variants=[nprr1238]", scripted("watch", "2"), "rules.early_curtailment.mw=" + mw});
  };
  CHECK(calls_of(with_mw("249")).size() == 1);
  CHECK(calls_of(with_mw("250")).empty());
}

TEST_CASE("The proposal to call at a price calls every type at it", "[agents]") {
  const LoadedScenario scenario = tiny_scenario({"variants=[call-at-price]"});
  for (const ServiceType& type : scenario.variants.at(0).market.rules.types)
    CHECK(type.dispatch.trigger.price_from_usd_per_mwh == 500);
}

TEST_CASE("Today's weather-sensitive tests last 1 to 12 full intervals, and spare only a control group",
          "[agents]") {
  const bool has_control_group = GENERATE(false, true);
  Settings settings{todays_rules, "procurement.fixed_mw=100",
                    "market.qses.b.aggregations.homes={sites: 4000, recruits_per_month: 0}"};
  if (has_control_group) settings.push_back("market.aggregation_kinds.homes.baseline=control-group");
  const LoadedScenario scenario = tiny_scenario(settings);
  const TermRecord record = simulate(scenario).at(0);
  const CaseResource& homes = *std::ranges::find(record.facts.resources, "b-homes", &CaseResource::name);
  const Seconds ramp = scenario.variants[0].market.rules.types[homes.type].dispatch.ramp;
  REQUIRE(homes.deployments.size() >= 4);
  for (const Deployment& test : homes.deployments) {
    const Instant first_full = interval_start(test.dispatched + ramp + interval_length - Seconds(1));
    CHECK(test.recalled == interval_start(test.recalled));
    CHECK(test.recalled - first_full >= Minutes(15));
    CHECK(test.recalled - first_full <= Hours(3));
    CHECK(test.sites_dispatched > 3000);
    CHECK((std::ranges::count(homes.monthly_sites, test.sites_dispatched.value()) == 0) == has_control_group);
  }
}

TEST_CASE("A QSE enrolls no more sites between terms than an aggregation may have", "[agents]") {
  const auto records = simulate(
      tiny_scenario({todays_rules, "procurement.fixed_mw=100",
                     "terms=[{start: 2013-07-01, end: 2013-07-07}, {start: 2013-08-01, end: 2013-08-07}]",
                     "rules.types.weather-sensitive.offers.most_sites=4100",
                     "market.qses.b.aggregations.homes={sites: 4000, recruits_per_month: 2000}"}));
  CHECK(std::ranges::find(records.at(1).facts.resources, "b-homes", &CaseResource::name)->monthly_sites ==
        std::vector<double>{4100});
}

TEST_CASE("A QSE runs a failed generator itself, and does not wait for the retest", "[agents]") {
  const auto generator = [](const std::string& variant, const std::string& failure_chance) {
    return term_with({"variants=[" + variant + "]", scripted("eea2", "1"),
                      "market.resource_kinds.cheap.kind=generator",
                      "market.resource_kinds.cheap.performance.failure_chance=" + failure_chance})
        .facts.resources.at(0);
  };
  const CaseResource failing = generator("ers-2026", "1");
  const Instant recalled = deployments_of(failing, DeploymentKind::event).at(0).recalled;
  CHECK(std::ranges::count(failing.load.runs, recalled + Hours(48),
                           [](const LoadSpell& run) { return run.span.start; }) == 1);
  CHECK(generator("ers-2026", "0").load.runs.empty());
  CHECK(generator("pay-as-bid", "1").load.runs.empty());
}

TEST_CASE("A load on the alternate baseline has a default one for its first interval, under today's rules",
          "[agents]") {
  const TermRecord record = term_with(
      {todays_rules, scripted("eea1", "1"), "market.resource_kinds.cheap.kind=alternate-baseline-load"});
  // It draws its base load of 3 MW, and 11.5 MW more. Its award and base load come to 13 MW.
  CHECK(calls_of(record).at(0).baseline_mwh.at(0) == Approx(14.5 / 4));
}

TEST_CASE("A renewal waits for the recall of every resource that was deployed at midnight", "[agents]") {
  // QSE a is called at 06:00, and its hours are used at 18:10. QSE b's awards start at 13:00, and so last
  // past midnight.
  const auto renewed_from = [](const std::string& hours) {
    return term_with({todays_rules, scripted("eea1", hours, "06:00"),
                      "market.resource_kinds.cheap.preferred_ramp_minutes=10",
                      "market.resource_kinds.dear.preferred_ramp_minutes=10",
                      "procurement.fixed_mw_by_period={TP1: 10, TP2: 10}"})
        .facts.resources.at(0)
        .renewed_from;
  };
  CHECK(renewed_from("17") == std::vector{make_day(2013, 8, 8)});
  CHECK(renewed_from("19") == std::vector{make_day(2013, 8, 9)});
}

TEST_CASE("Passing a term's events spares a resource a later term's test", "[agents]") {
  // A pass lasts 100 days here. One on 30 June reaches 8 October, and a test by 7 June does not reach
  // October.
  const auto autumn_tests = [](const std::string& event_day) {
    const auto records =
        simulate(tiny_scenario({todays_rules, "rules.types.standard.tests.exempt_days=100",
                                "terms=[{start: 2013-06-01, end: 2013-06-07}, {start: 2013-06-30, end: "
                                "2013-06-30}, {start: 2013-10-01, end: 2013-10-07}]",
                                "grid.alerts=[{start: " + event_day + " 15:00, hours: 2, level: eea1}]"}));
    return records.at(2).facts.resources.at(0).deployments.size();
  };
  CHECK(autumn_tests("2013-06-30") == 0);
  CHECK(autumn_tests("2013-06-07") == 1);
}

}  // namespace
}  // namespace ersim::test
