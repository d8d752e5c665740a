#include <catch2/catch.hpp>

#include "tests/support/worked_case.hpp"

namespace ersim::test {
namespace {

const std::string all_periods = "BH1 BH2 BH3 NBH";
constexpr double full_bh3_usd = 4 * 10 * 336;

std::string event(const std::vector<double>& cuts, const std::string& start = "2013-08-07T16:00") {
  return deployment_of("event", start, cuts);
}

std::string long_event(const std::string& start, std::size_t intervals) {
  return event(std::vector<double>(intervals, 1), start);
}

std::string plant(const std::string& name, const std::vector<std::string>& deployments,
                  const std::string& keys = "availability: 1", const std::string& periods = "BH3") {
  return resource_of(name, "standard", periods, keys, deployments);
}

/// The load draws 5 MW, except in one spell.
std::string spell(const std::string& from, const std::string& to, const std::string& keys = "mw: 0") {
  return "load: {normal_mw: 5, spells: [{from: " + from + ", to: " + to + ", " + keys + "}]}";
}

double availability(const std::string& rules, const std::string& keys, const std::string& case_keys = "") {
  return settled(rules, {plant("a", {}, keys)}, case_keys).resource().availability;
}

double event_factor(const std::vector<std::string>& resources, const std::string& rules = "pay-as-bid") {
  return settled(rules, resources).portfolio().event_factor;
}

std::string test_on(const std::string& day, const std::vector<double>& cuts) {
  return deployment_of("test", day + "T16:00", cuts);
}

TEST_CASE("Over-delivery offsets under-delivery within an interval, not between intervals") {
  CHECK(event_factor({plant("a", {event({1.2})}), plant("b", {event({0.8})})}) == Approx(1));
  CHECK(event_factor({plant("a", {event({1.2, 0.8})})}) == Approx(0.9));
}

TEST_CASE("A partial first interval counts, a partial last one does not, and one full interval is needed") {
  const auto until = [](const std::string& recalled, const std::string& baseline, const std::string& actual) {
    const std::string call = "{kind: event, dispatched: 2013-08-07T16:00, recalled: " + recalled +
                             ", baseline_mwh: " + baseline + ", actual_mwh: " + actual + "}";
    return settled("pay-as-bid", {plant("a", {call})}).portfolio();
  };
  CHECK(until("2013-08-07T16:44", "[2, 2, 2]", "[2, 1, 2]").event_factor == Approx(0.75));
  CHECK(until("2013-08-07T16:29", "[2, 2]", "[2, 2]").event_factor == 1);
  CHECK(until("2013-08-07T16:29", "[2, 2]", "[2, 2]").availability_weights[0] == 1);
}

TEST_CASE("Tests, and intervals without an award, do not count towards ERSEPF") {
  CHECK(settled("pay-as-bid", {plant("a", {test_on("2013-07-01", {0, 0})})}).result.cost_usd == full_bh3_usd);
  CHECK(event_factor({plant("a", {event({0.9, 0}, "2013-08-07T19:45")})}) == Approx(0.9));
}

TEST_CASE("An obligated resource that was not called counts as delivering") {
  const Worked worked = settled("pay-as-bid", {plant("a", {event({0.5})}), plant("b", {})});
  CHECK(worked.portfolio().event_factor == Approx(0.75));
  CHECK(worked.portfolio().availability_weights[0].value() == Approx(0.625));
  CHECK(event_factor({plant("a", {event({0.5})}), plant("b", {}, "availability: 1", "BH1")}) == Approx(0.5));
}

TEST_CASE("The alternate baseline is award plus base load, and a generator gives its extra injection") {
  const auto factor = [](const std::string& metering, const std::string& actual) {
    const std::string call =
        "{kind: event, dispatched: 2013-08-07T15:50, recalled: 2013-08-07T16:15, actual_mwh: [" + actual +
        "]}";
    return event_factor({plant("a", {call}, "availability: 1, declared_mw: 2, metering: " + metering)});
  };
  CHECK(factor("alternate-baseline", "0.5") == 1);
  CHECK(factor("alternate-baseline", "0.7") == Approx(0.8));
  CHECK(factor("generator", "1.5") == 1);
  CHECK(factor("generator", "1.3") == Approx(0.8));
  CHECK(factor("generator", "0.4") == 0);
}

TEST_CASE("An event is scored in real time across both clock changes") {
  const auto intervals = [](const std::string& term, const std::string& times, const std::string& readings) {
    const std::string call =
        "{kind: event, " + times + ", baseline_mwh: " + readings + ", actual_mwh: " + readings + "}";
    const std::string text = case_of("pay-as-bid", {plant("a", {call}, "availability: 1", "NBH")}, "", term);
    return settled_text(text).portfolio().intervals.size();
  };
  CHECK(intervals("2013-10-01, end: 2014-01-31",
                  "dispatched: 2013-11-03T00:35, recalled: 2013-11-03T01:15-06:00",
                  "[1, 1, 1, 1, 1, 1]") == 6);
  CHECK(intervals("2013-02-01, end: 2013-05-31", "dispatched: 2013-03-10T01:35, recalled: 2013-03-10T03:15",
                  "[1, 1]") == 2);
}

TEST_CASE("An interval is available at 95% of the award") {
  CHECK(availability("pay-as-bid", spell("2013-06-03T16:00", "2013-06-03T20:00", "mw: 3.8")) == 1);
  CHECK(availability("pay-as-bid", spell("2013-06-03T16:00", "2013-06-03T20:00", "mw: 3.79")) ==
        Approx(332.0 / 336));
  // Three minutes without load leave a mean of 4 MW; four leave 3.67.
  CHECK(availability("pay-as-bid", spell("2013-06-03T16:05", "2013-06-03T16:08")) == 1);
  CHECK(availability("pay-as-bid", spell("2013-06-03T16:05", "2013-06-03T16:09")) == Approx(335.75 / 336));
}

TEST_CASE("Notified outages are excused up to 2% of hours") {
  // 2% of 336 hours holds 26 whole intervals.
  CHECK(availability("pay-as-bid", spell("2013-06-03T16:00", "2013-06-04T18:30", "excuse: notified")) == 1);
  CHECK(availability("pay-as-bid", spell("2013-06-03T16:00", "2013-06-04T20:00", "excuse: notified")) ==
        Approx(328 / 329.5));
}

TEST_CASE("An outage marks the load that it overlaps, and stands for no load elsewhere") {
  const std::string outage = ", outages: [{from: 2013-06-03T17:00, to: 2013-06-04T20:00}]";
  // One unexcused hour is followed by seven notified ones, of which 6.5 are excused.
  CHECK(availability("pay-as-bid", spell("2013-06-03T16:00", "2013-06-03T18:00") + outage) ==
        Approx(328 / 329.5));
  CHECK(availability("pay-as-bid", spell("2013-06-04T19:00", "2013-06-04T20:00", "mw: 4") + outage) == 1);
}

TEST_CASE("With outages alone, a resource is available at all other times") {
  const std::string metering = GENERATE("", ", metering: alternate-baseline, declared_mw: 2");
  const std::string outage = "outages: [{from: 2013-06-03T16:00, to: 2013-06-04T20:00}]";
  // Of eight hours, 6.5 are excused. With no load, the alternate baseline's other 1.5 score (0 - 2) / 4.
  CHECK(availability("pay-as-bid", outage + metering) ==
        Approx((metering.empty() ? 328 : 328 - 0.75) / 329.5));
}

TEST_CASE("A deployment and its ten hours of recovery are left out of availability") {
  const auto down_until = [](const std::string& end) {
    const std::string tested =
        plant("a", {test_on("2013-08-07", {1, 1})}, spell("2013-08-07T15:45", end), all_periods);
    return settled("pay-as-bid", {tested}).resource().availability;
  };
  CHECK(down_until("2013-08-08T02:30") == 1);
  CHECK(down_until("2013-08-08T02:45") == Approx(2917 / 2917.25).epsilon(1e-9));
}

TEST_CASE("Availability on the alternate baseline may pass 1, and only the QSE's term factor is capped") {
  const std::string ample =
      plant("a", {}, "metering: alternate-baseline, declared_mw: 2, load: {normal_mw: 6.4}");
  CHECK(settled("pay-as-bid", {ample}).portfolio().availability == 1);
  CHECK(settled("pay-as-bid", {ample, plant("b", {}, "availability: 0.8")}).portfolio().availability ==
        Approx(0.95));
}

TEST_CASE("Stated excluded hours lighten a resource's weight") {
  const Worked worked = settled(
      "pay-as-bid", {plant("a", {}), plant("b", {}, "availability: 0.7, excluded_hours: 420", "BH2 BH3")});
  CHECK(worked.portfolio().availability == Approx((336 + 168 * 0.7) / 504));
}

TEST_CASE("A portfolio below 0.95 in availability, events or a first interval is in violation") {
  const auto portfolio = [](const std::string& stated, const std::vector<double>& cuts) {
    return settled("pay-as-bid", {plant("a", {event(cuts)}, "availability: " + stated)}).portfolio();
  };
  CHECK(portfolio("0.95", {0.95, 0.95}).violations.count == 0);
  CHECK(answers(portfolio("0.949", {1, 0.899}).findings) ==
        Answers{"ERSAFCOMB fails? yes: 0.949 to 0.95 by availability.pass_mark",
                "ERSEPF fails? yes: 0.9495 to 0.95 by performance.pass_mark",
                "first full interval fails? no: 1 to 0.95 by performance.judges_first_interval"});
  CHECK(portfolio("1", {0.949, 1}).violations.count == 1);
}

TEST_CASE("A switch suspends a violating QSE and its failing resources for one term") {
  const std::vector resources{plant("a", {}, "availability: 0.5"), plant("b", {})};
  CHECK_FALSE(settled("pay-as-bid", resources).result.qses[0].suspended);
  const Worked strict = settled(
      "{extends: pay-as-bid, types: {standard: {suspension: {qse: true, resources: with-portfolio}}}}",
      resources);
  CHECK(strict.result.qses[0].standing.suspended_through == make_day(2014, 1, 31));
  CHECK(strict.resource(0).suspended);
  CHECK_FALSE(strict.resource(1).suspended);
}

TEST_CASE("Exhaustion ends the contract period, is paid to the term's end, and a renewal is paid again") {
  const auto after = [](std::size_t intervals, const std::string& keys) {
    return settled("pay-as-bid", {plant("a", {long_event("2013-06-30T10:00", intervals)}, keys, all_periods),
                                  plant("b", {}, "availability: 1", all_periods)});
  };
  CHECK(after(31, "availability: 1").result.contract_periods[0].size() == 1);
  const Worked worked = after(32, "availability: 1");
  REQUIRE(worked.result.contract_periods[0].size() == 2);
  CHECK(worked.result.contract_periods[0][0].span.end == start_of(make_day(2013, 7, 1)));
  CHECK(worked.resource(0).services.size() == 1);
  CHECK(worked.resource(0).services[0].availability_weight == Approx(0.25 * 720 / 2928));
  CHECK(worked.result.cost_usd == 2 * 40 * 2928);
  CHECK(after(32, "availability: 1, renewals: 1").result.cost_usd == 2 * 40 * 2928 + 40 * 2208);
}

TEST_CASE("Others carry their unused hours into the next contract period, and the exhausted owe nothing") {
  const Worked worked = settled(
      "pay-as-bid",
      {plant("a", {long_event("2013-06-30T10:00", 32)}, spell("2013-07-02T00:00", "2013-10-01T00:00"),
             all_periods),
       plant("b",
             {long_event("2013-06-30T10:00", 16), event(std::vector<double>(16, 0.5), "2013-07-31T10:00")},
             "availability: 1", all_periods)});
  CHECK(worked.result.contract_periods[0].size() == 3);
  CHECK(worked.resource(0).availability == 1);
  CHECK(worked.resource(1).services.at(1).paid_hours[0] == 420 - 100);
  CHECK(worked.portfolio().event_factor == Approx((32 + 16 + 8) / 64.0));
}

TEST_CASE("Load ratio shares stop with the hour of the exhausting recall") {
  const Worked worked = settled_text(
      "rules: pay-as-bid\nterm: {start: 2013-06-01, end: 2013-09-30}\nqses:\n"
      "- {name: retail, load: [{from: 2013-06-01T00:00, mw: 100}, {from: 2013-06-30T19:00, mw: 900}]}\n"
      "- {name: north, load: [{from: 2013-06-01T00:00, mw: 100}], resources: [" +
      plant("a", {long_event("2013-06-30T10:00", 32)}, "availability: 1, renewals: 1", "NBH") + "]}");
  CHECK(worked.result.pools.at(0).qses[0].load_ratio_share == Approx(0.5));
  CHECK(worked.result.pools.at(1).qses[0].load_ratio_share == Approx(0.9));
}

TEST_CASE("Self-provision counts up to the QSE's share of all that counts") {
  // Each QSE is given as its load ratio share and its MW. The first competes, and the others self-provide.
  const auto counted_mw = [](const std::vector<std::pair<double, double>>& qses) {
    CaseFile file = settled("pay-as-bid", {plant("a", {})}).file;
    SettlementCase facts{file.facts.term};
    for (const auto& [share, mw] : qses) {
      CaseResource& resource = facts.resources.emplace_back(file.facts.resources[0]);
      resource.qse = facts.qses.size();
      resource.self_provided = resource.qse > 0;
      resource.awards[2].mw = mw;
      facts.qses.emplace_back().load_ratio_share.fill(share);
    }
    return settle(facts, file.rules, calendar_of(file.rules, facts.term)).pools.at(0).self_provided_mw;
  };
  CHECK(counted_mw({{0.8, 80}, {0.2, 10}}) == Approx(10));
  CHECK(counted_mw({{0.8, 80}, {0.2, 50}}) == Approx(20));
  // The third QSE passes its limit only once the second is held to its own.
  CHECK(counted_mw({{0.5, 50}, {0.2, 100}, {0.3, 40}}) == Approx(20 + 30));
  CHECK(counted_mw({{0, 50}, {0.5, 10}, {0.5, 500}}) == Approx(10 + 60));
  CHECK(settled("clearing-price", {plant("a", {}, "availability: 1, self_provided: true")}).result.cost_usd ==
        0);
}

TEST_CASE("EILS availability of 95% counts as 1") {
  CHECK(availability("eils", spell("2013-06-03T16:00", "2013-06-06T20:00")) == 1);
  CHECK(availability("eils", spell("2013-06-03T16:00", "2013-06-07T17:00")) == Approx(319.0 / 336));
}

TEST_CASE("An EILS hour is available if its mean load is above 95% of the award") {
  const auto measured = [](const std::string& keys) {
    return settled("eils", {plant("a", {}, keys)}).resource().services[0].measured_availability[2];
  };
  CHECK(measured("load: {normal_mw: 3.8}") == 0);
  CHECK(measured("load: {normal_mw: 3.81}") == 1);
  CHECK(measured(spell("2013-06-03T16:00", "2013-06-03T16:15", "mw: 0.4")) == 1);
  CHECK(measured(spell("2013-06-03T16:00", "2013-06-03T16:15")) == Approx(335.0 / 336));
}

TEST_CASE("An EILS load's availability on the alternate baseline is at most 1") {
  const Worked worked =
      settled("eils", {plant("a", {}, "metering: alternate-baseline, load: {normal_mw: 8}")});
  CHECK(worked.resource().services[0].measured_availability[2] == 1);
}

TEST_CASE("EILS leaves out emergencies and unverifiable hours, and its revision prices of $2,000") {
  const std::string week = "from: 2013-06-03T16:00, to: 2013-06-07T20:00";
  const std::string curtailed = spell("2013-06-03T16:00", "2013-06-07T20:00");
  const double penalised = 316.0 / 336;
  CHECK(availability("eils-revised", curtailed, "prices: [{" + week + ", usd_per_mwh: 2000}]") == 1);
  CHECK(availability("eils-revised", curtailed, "prices: [{" + week + ", usd_per_mwh: 1999.99}]") ==
        Approx(penalised));
  CHECK(availability("eils", curtailed, "prices: [{" + week + ", usd_per_mwh: 3000}]") == Approx(penalised));
  CHECK(availability("eils", curtailed, "alerts: [{" + week + "}]") == 1);
  CHECK(availability("pay-as-bid", curtailed, "alerts: [{" + week + "}]") == Approx(penalised));
  CHECK(availability("eils", spell("2013-06-03T16:00", "2013-06-07T20:00", "excuse: unverifiable")) == 1);
}

TEST_CASE("EILS ignores hours after the second event, and its revision sets availability to 1") {
  const std::vector two_events{event({1}, "2013-06-05T16:00"), event({1}, "2013-06-07T16:00")};
  const std::string idle_first_day = spell("2013-06-03T16:00", "2013-06-03T20:00");
  // Monday, Tuesday and Thursday count.
  CHECK(settled("eils", {plant("a", two_events, idle_first_day)}).result.cost_usd ==
        Approx(full_bh3_usd * 2 / 3));
  CHECK(settled("eils-revised", {plant("a", two_events, idle_first_day)}).result.cost_usd == full_bh3_usd);
  CHECK(settled("eils-revised", {plant("a", {two_events[0]}, "availability: 0.5")}).result.cost_usd ==
        full_bh3_usd / 2);
}

TEST_CASE("Two failed EILS tests in a row are averaged with availability") {
  const auto after = [](double second) {
    return settled("eils", {plant("a", {test_on("2013-06-05", {0.9}), test_on("2013-07-05", {second})})})
        .resource();
  };
  CHECK(after(0.8).availability == Approx(0.9));
  CHECK(after(0.8).suspended);
  CHECK(after(0.95).availability == 1);
  CHECK_FALSE(after(0.95).suspended);
}

TEST_CASE("An EILS load is paid and suspended alone, but the revision suspends it only with its portfolio") {
  const auto beside = [](const std::string& rules, double other) {
    return settled(rules, {plant("a", {event({0.8})}, "availability: 0.96"), plant("b", {event({other})})});
  };
  CHECK(beside("eils", 1.2).result.cost_usd == Approx(1.8 * full_bh3_usd));
  CHECK(beside("eils", 1.2).resource(0).standing.suspended_through == make_day(2014, 3, 31));
  CHECK_FALSE(beside("eils-revised", 1.1).resource(0).suspended);
  CHECK(beside("eils-revised", 1.09).resource(0).suspended);
  CHECK_FALSE(beside("eils-revised", 1.09).resource(1).suspended);
}

std::string plant_2026(const std::string& name, const std::vector<std::string>& deployments,
                       const std::string& keys = "availability: 1") {
  return plant(name, deployments, keys, "TP4");
}

TEST_CASE("In 2026 a failing portfolio's availabilities below 0.85 are squared") {
  const auto combined = [](const std::string& a, const std::string& b) {
    const std::vector plants{plant_2026("a", {}, "availability: " + a),
                             plant_2026("b", {}, "availability: " + b)};
    return settled("ers-2026", plants).portfolio().availability;
  };
  CHECK(combined("0.85", "1") == Approx(0.925));
  CHECK(combined("0.8", "1") == Approx(0.82));
  CHECK(combined("0.8", "1.1") == Approx(0.95));
}

TEST_CASE("In 2026 a failing portfolio's failing event factors are squared, and late starts cost 25%") {
  const auto factor = [](const std::vector<double>& cuts) {
    return event_factor({plant_2026("a", {event(cuts)})}, "ers-2026");
  };
  CHECK(factor({0.95, 0.95}) == Approx(0.95));
  CHECK(factor({0.95, 0.85}) == Approx(0.81));
  CHECK(factor({0.9, 0.9}) == Approx(0.608));  // 0.81 * 0.75 is 0.6075.
  CHECK(factor({0.94, 1}) == Approx(0.728));   // 0.97 * 0.75 is 0.7275.
  const std::vector offsetting{plant_2026("a", {event({1, 0.6})}), plant_2026("b", {event({1, 1.3})})};
  CHECK(event_factor(offsetting, "ers-2026") == Approx(0.975));
}

TEST_CASE("A standard resource's findings give each comparison with its value, its limit and its rule") {
  const std::vector calls{test_on("2013-06-05", {0.5}), test_on("2013-07-05", {0.7}), event({0.96, 0.84})};
  const auto result = settled("ers-2026", {plant_2026("a", calls, "availability: 0.8")}).resource();
  CHECK(answers(result.services[0].findings) ==
        Answers{"squared? yes: 0.8 to 0.85 by availability.squared_below"});
  CHECK(answers(result.deployments[2].findings) ==
        Answers{"failed? yes: 0.9 to 0.95 by performance.pass_mark",
                "squared? yes: 0.9 to 0.95 by performance.cuts_failing_resources",
                "late start? no: 0.96 to 0.95 by performance.late_start_multiplier"});
  CHECK(answers(result.findings) ==
        Answers{"hours exhausted? no: 0.5 to 12 by obligation.hours",
                "two tests failed in a row? yes: 1 to 1 by performance.test_factor.window_days",
                "waived? no: 0 to 1 by performance.test_factor.applies",
                "its last three tests failed? no: 2 to 3 by performance.test_factor.three_failures",
                "pay cut? yes: 0.6 to 1 by performance.test_factor.applies"});
  CHECK(result.findings.back().factor == Approx(0.6));
}

TEST_CASE("In 2026 a short contract period passes at a lower availability") {
  const auto with = [](const std::string& day, const std::string& stated) {
    const std::string exhausted = plant("a", {long_event(day + "T08:00", 48)}, "availability: " + stated,
                                        "TP1 TP2 TP3 TP4 TP5 TP6 TP7 TP8");
    return settled("ers-2026", {exhausted}).resource().availability;
  };
  // June is h = 720 / 2928, and 3.8 h - 3.8 h^2 = 0.7046. June and July are exactly half the term.
  CHECK(with("2013-06-30", "0.705") == 1);
  CHECK(with("2013-06-30", "0.704") == Approx(0.704 * 0.704));
  CHECK(with("2013-07-30", "0.96") == 1);
  CHECK(with("2013-07-31", "0.96") == Approx(0.96));
}

TEST_CASE("In 2026 failed tests in a row lower ERSTESTPF, unless the term's events are passed") {
  const auto after = [](const std::vector<std::string>& earlier_days,
                        const std::vector<std::string>& deployments) {
    std::string history;
    for (const std::string& day : earlier_days) history += "{day: " + day + ", factor: 0.9, passed: false}, ";
    return settled("ers-2026",
                   {plant_2026("a", deployments, "availability: 1, test_history: [" + history + "]")});
  };
  const auto factor = [&](const std::vector<std::string>& earlier_days, const std::vector<double>& cuts) {
    return after(earlier_days, {test_on("2013-07-01", cuts)}).resource().test_factor;
  };
  CHECK(factor({}, {0.9}) == 1);
  CHECK(factor({"2012-07-01"}, {0.9}) == 0.75);
  CHECK(factor({"2012-06-30"}, {0.9}) == 1);
  CHECK(factor({"2013-05-01"}, {0.5}) == Approx(0.7));
  CHECK(factor({"2013-05-01"}, {0.95, 0.95}) == 1);
  CHECK(factor({"2013-05-01"}, {0.94, 1}) == 0.75);
  CHECK(factor({"2013-04-01", "2013-05-01"}, {0.9}) == 0.5);
  CHECK(factor({"2013-04-01", "2013-05-01"}, {0.89}) == 0);
  CHECK(factor({"2013-03-01", "2013-04-01", "2013-05-01"}, {0.94}) == 0);
  CHECK(after({"2013-04-01", "2013-05-01"}, {}).result.cost_usd == 40 * 252);
  CHECK(after({"2013-05-01"}, {test_on("2013-07-01", {0.9})}).result.cost_usd == 0.75 * 40 * 252);
  CHECK(after({"2013-05-01"}, {test_on("2013-07-01", {0.9}), event({1})}).result.cost_usd == 40 * 252);
}

TEST_CASE("In 2026 the 10-minute and 30-minute types settle apart") {
  const Worked worked = settled("ers-2026", {plant_2026("a", {}, "availability: 0.9"),
                                             resource_of("b", "standard-30", "TP4", "availability: 1")});
  CHECK(worked.portfolio(0).availability == Approx(0.9));
  CHECK(worked.portfolio(1).availability == 1);
}

}  // namespace
}  // namespace ersim::test
