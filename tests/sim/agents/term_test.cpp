#include <algorithm>
#include <catch2/catch.hpp>
#include <cmath>
#include <map>
#include <set>
#include <stdexcept>

#include "sim/agents/actor_simulation.hpp"
#include "tests/support/simulated_terms.hpp"

using namespace ersim;
using namespace ersim::test;

namespace {

constexpr double summer_hours = 2928;
const std::string with_homes = "market.qses.b.aggregations.homes={sites: 4000, recruits_per_month: 0}";

std::string alert(const std::string& start, int hours, const std::string& level) {
  return "grid.alerts=[{start: " + start + ", hours: " + std::to_string(hours) + ", level: " + level + "}]";
}

TermRecord simulate_one(const std::vector<std::string>& settings) {
  return simulate(tiny_scenario(settings)).at(0);
}

const CaseResource& resource(const TermRecord& record, const std::string& name) {
  return *std::ranges::find(record.facts.resources, name, &CaseResource::name);
}

std::vector<Deployment> events(const TermRecord& record, const std::string& name) {
  return deployments_of(resource(record, name), DeploymentKind::event);
}

}  // namespace

TEST_CASE("A mailbox delivers at once and in order, and gives up at its deadline", "[agents]") {
  const Instant start = at("2013-06-01 00:00");
  ActorSimulation actors(start);
  Mailbox<int> mailbox(actors);
  std::vector<std::pair<std::int64_t, int>> received;
  actors.add_actor([&] {
    actors.sleep_until(start + Seconds(30));
    mailbox.send(1);
    mailbox.send(2);
  });
  actors.add_actor([&] {
    for (const int deadline : {10, 100, 100, 100}) {
      const auto message = mailbox.receive(start + Seconds(deadline));
      received.emplace_back((actors.now() - start).count(), message ? *message : 0);
    }
  });
  actors.run();
  CHECK(received == std::vector<std::pair<std::int64_t, int>>{{10, 0}, {30, 1}, {30, 2}, {100, 0}});
}

TEST_CASE("An actor's failure ends its simulation, and spoils no later one", "[agents]") {
  ActorSimulation actors(at("2013-06-01 00:00"));
  Mailbox<int> mailbox(actors);
  actors.add_actor([&] { mailbox.receive(); });
  actors.add_actor([&] {
    actors.sleep_until(actors.now() + Hours(1));
    throw std::runtime_error("meter fault");
  });
  CHECK_THROWS_WITH(actors.run(), "meter fault");
  CHECK(simulate_one({}).settlement.cost_usd > 0);
}

TEST_CASE("A quiet term costs price times MW times hours, and load pays for it", "[agents]") {
  const auto records = simulate(tiny_scenario({"variants=[pay-as-bid, clearing-price]"}));
  CHECK(records[0].settlement.cost_usd == Approx((10 * 5 + 10 * 9) * summer_hours));
  CHECK(records[1].settlement.cost_usd == Approx(20 * 9 * summer_hours));
  CHECK(records[1].settlement.qses[0].charge_usd == Approx(0.25 * 20 * 9 * summer_hours));
  CHECK(records[1].accounts[0].payment_usd - records[1].accounts[0].total_cost_usd ==
        Approx(4 * 10 * summer_hours));
}

TEST_CASE("Standard ERS is called at EEA2, and the pilot's loads at EEA1", "[agents]") {
  const auto with = [](const std::string& level) {
    return simulate(tiny_scenario({"variants=[nprr505, pilot]", "procurement.fixed_mw=100", with_homes,
                                   alert("2013-08-07 15:00", 2, level)}));
  };
  const auto eea1 = with("eea1");
  CHECK(events(eea1[0], "b-homes").empty());
  CHECK(events(eea1[1], "b-homes").size() == 1);
  CHECK(events(eea1[1], "a-cheap-1").empty());

  const auto eea2 = with("eea2");
  CHECK(events(eea2[0], "b-homes").size() == 1);
  const Deployment event = events(eea2[0], "a-cheap-1").at(0);
  CHECK(event.dispatched == at("2013-08-07 15:00"));
  CHECK(event.recalled == at("2013-08-07 17:00"));
}

TEST_CASE("What is deployed lowers the grid's load", "[agents]") {
  const TermRecord record = simulate_one({alert("2013-08-07 15:00", 2, "eea2")});
  const auto interval =
      std::ranges::find(record.emergency_log, at("2013-08-07 16:00"), &EmergencyInterval::start);
  REQUIRE(interval != record.emergency_log.end());
  CHECK(interval->ers_mw == Approx(20));
  CHECK(record.grid.event_reversals.size() == 1);
}

TEST_CASE("A weather-sensitive load is recalled after three hours, though the alert goes on", "[agents]") {
  const TermRecord record =
      simulate_one({"variants=[pilot]", with_homes, alert("2013-08-07 13:00", 6, "eea1")});
  const auto called = events(record, "b-homes");
  REQUIRE(called.size() == 1);
  CHECK(called[0].recalled == at("2013-08-07 16:30"));
}

TEST_CASE("A load is called only once its awarded hours begin", "[agents]") {
  const TermRecord record =
      simulate_one({"variants=[pilot]", with_homes, alert("2013-08-07 12:00", 3, "eea1")});
  CHECK(events(record, "b-homes").at(0).dispatched == at("2013-08-07 13:00"));
}

TEST_CASE("An exhausted resource is renewed if it opted in, and is paid again for the rest", "[agents]") {
  const std::string alerts =
      "grid.alerts=[{start: 2013-08-31 06:00, hours: 14, level: eea2}, {start: 2013-09-10 15:00, hours: 1, "
      "level: eea2}]";
  const TermRecord record = simulate_one({alerts});
  // It serves its ramp, its 8 hours and 4 more.
  CHECK(events(record, "a-cheap-1").at(0).recalled == at("2013-08-31 18:10"));
  CHECK(events(record, "a-cheap-1").size() == 2);
  CHECK(events(record, "b-dear-1").size() == 1);
  CHECK(record.accounts[0].payment_usd == Approx(10 * 5 * (summer_hours + 30 * 24)));
  CHECK(record.accounts[1].payment_usd == Approx(10 * 9 * summer_hours));
  CHECK(resource(simulate_one({alerts, "operations.renews=false"}), "a-cheap-1").renewals == 0);
}

TEST_CASE("EILS of 500 MW goes in two halves, and less goes in one block", "[agents]") {
  const auto dispatch_times = [](int mw) {
    const std::string group =
        "market.qses.a.resources.cheap={count: 10, total_mw: " + std::to_string(mw - 10) + "}";
    const TermRecord record = simulate_one(
        {"variants=[eils]", "procurement.fixed_mw=900", group, alert("2013-08-07 15:00", 3, "eea3")});
    std::set<Instant> times;
    for (const TrueResponse& response : record.responses) {
      if (response.kind == DeploymentKind::event) times.insert(response.dispatched);
    }
    return times;
  };
  CHECK(dispatch_times(490) == std::set{at("2013-08-07 15:00")});
  CHECK(dispatch_times(500) == std::set{at("2013-08-07 15:00"), at("2013-08-07 15:30")});
}

TEST_CASE("An XML message saves an event whose voice call fails", "[agents]") {
  const auto records =
      simulate(tiny_scenario({"variants=[eils, eils-revised]", "operations.voice.failure_chance=1",
                              alert("2013-08-07 15:00", 1, "eea3")}));
  // The call back comes at 15:20, so at least the first 10 of the 50 scored minutes get nothing.
  CHECK(records[0].settlement.resources[0].event_factor < 0.8);
  CHECK(records[1].settlement.resources[0].event_factor == Approx(1));
}

TEST_CASE("Weather-sensitive loads are tested once or twice a month, in their awarded hours", "[agents]") {
  const auto records =
      simulate(tiny_scenario({"variants=[nprr505]", "procurement.fixed_mw=100", with_homes}), 20);
  for (const TermRecord& record : records) {
    std::map<unsigned, int> by_month;
    int long_tests = 0;
    for (const Deployment& test : deployments_of(resource(record, "b-homes"), DeploymentKind::test)) {
      const Day day = day_of(test.dispatched);
      ++by_month[month_of(day)];
      long_tests += test.recalled - test.dispatched >= Minutes(70) ? 1 : 0;
      CHECK(is_business_day(day));
      CHECK(test.dispatched >= start_of(day) + Hours(13));
      CHECK(test.recalled <= start_of(day) + Hours(20));
    }
    CHECK(long_tests <= 2);
    CHECK(by_month.size() == 4);
    for (const auto& [month, count] : by_month) CHECK(count <= 2);
  }
}

TEST_CASE("ERCOT's roster grows monthly, and stops at the growth limit", "[agents]") {
  const TermRecord record =
      simulate_one({"variants=[nprr505]", "procurement.fixed_mw=100", with_homes,
                    "market.qses.b.aggregations.homes.recruits_per_month=3000",
                    "market.aggregation_kinds.homes.recruitment={spread: 0, share_with_history: 1}",
                    "market.aggregation_kinds.homes.churn={share_per_month: 0, share_per_event: 0}",
                    "market.aggregation_kinds.homes.churn.share_per_degree_hour=0"});
  const std::vector<double>& sites = resource(record, "b-homes").monthly_sites;
  REQUIRE(sites.size() == 4);
  CHECK(sites[0] == 4000);
  CHECK(sites[1] == Approx(7000).margin(4 * std::sqrt(3000)));  // Recruits are nearly Poisson.
  CHECK(sites[3] == 8000);                                      // The limit is twice its initial size.
}

TEST_CASE("A suspension bars the next term of its own path", "[agents]") {
  const auto records = simulate(
      tiny_scenario({"variants=[eils]",
                     "terms=[{start: 2013-06-01, end: 2013-09-30}, {start: 2013-10-01, end: 2014-01-31}]",
                     "market.resource_kinds.dear.performance.failure_chance=1",
                     alert("2013-08-07 15:00", 1, "eea3")}),
      2);
  for (const std::size_t summer : {0, 2}) {
    CHECK(records[summer].accounts[1].awarded_mwh > 0);
    CHECK(records[summer + 1].accounts[1].awarded_mwh == 0);
    CHECK(records[summer + 1].accounts[0].awarded_mwh > 0);
  }
}

TEST_CASE("A term may open and close in an emergency", "[agents]") {
  const TermRecord record = simulate_one({"terms=[{start: 2013-11-02, end: 2013-11-04}]",
                                          "grid.alerts=[{start: 2013-11-02 00:00, hours: 1, level: "
                                          "eea2}, {start: 2013-11-04 23:00, hours: 1, level: eea2}]"});
  const auto called = events(record, "a-cheap-1");
  REQUIRE(called.size() == 2);
  CHECK(called[0].dispatched == at("2013-11-02 00:00"));
  CHECK(called[1].recalled == at("2013-11-05 00:00"));
  CHECK(record.settlement.cost_usd == Approx((10 * 5 + 10 * 9) * 73));  // The clock goes back on the 3rd.
}
