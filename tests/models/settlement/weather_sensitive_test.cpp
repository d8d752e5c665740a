#include <catch2/catch.hpp>

#include "models/core/random.hpp"
#include "models/settlement/scoring.hpp"
#include "tests/support/worked_case.hpp"

namespace ersim::test {
namespace {

/// The load offers 1 kW from each of 4,000 sites.
std::string homes(int sites, const std::vector<std::string>& deployments, const std::string& name = "a",
                  const std::string& periods = "BH3") {
  const std::string count = std::to_string(sites);
  return resource_of(name, "weather-sensitive", periods,
                     "sites: {projected_max: 4000, monthly: [1, 1, " + count + ", 1]}", deployments);
}

int ramp_of(const std::string& rules) { return rules.starts_with("nprr505") ? 10 : 30; }

std::string event(const std::string& rules, const std::vector<double>& cuts, const std::string& keys = "",
                  const std::string& start = "2013-08-07T16:00") {
  return deployment_of("event", start, cuts, ramp_of(rules), keys);
}

Worked one_event(const std::string& rules, int sites, const std::vector<double>& cuts,
                 const std::string& keys = "") {
  return settled(rules, {homes(sites, {event(rules, cuts, keys)}, "a", rules == "ers-2026" ? "TP4" : "BH3")});
}

double factor(const std::string& rules, int sites, const std::vector<double>& cuts,
              const std::string& keys = "") {
  return one_event(rules, sites, cuts, keys).portfolio().event_factor;
}

TEST_CASE("Few sites or weak sites square a factor, both cube it, and 90% of the offer waives them") {
  const std::string rules = GENERATE("nprr505", "pilot");
  CHECK(factor(rules, 3600, {0.81}) == Approx(0.81));
  CHECK(factor(rules, 3599, {0.81}) == Approx(0.81 * 0.81));
  CHECK(factor(rules, 3600, {0.8}) == Approx(0.64));
  CHECK(factor(rules, 3599, {0.8}) == Approx(0.512));
  CHECK(factor(rules, 3000, {0.9}) == Approx(0.9));
  CHECK(factor(rules, 3000, {0.89}) == Approx(0.89 * 0.89));
}

TEST_CASE("A load's findings give each comparison with its value, its limit and its rule") {
  // The mean cut of 0.75 MWh is 3 MW, so 3,000 sites each give their 1 kW, but only 0.75 of the offer in all.
  const ResourceSettlement load = one_event("nprr505", 3000, {0.6, 0.9}).resource();
  CHECK(answers(load.sites.findings) == Answers{"few sites? yes: 3000 to 3600 by scoring.few_sites_below",
                                                "weak sites? no: 1 to 0.9 by scoring.weak_sites_below",
                                                "waived? no: 0.75 to 0.9 by scoring.waived_from"});
  CHECK(answers(load.deployments[0].findings) ==
        Answers{"slow start? yes: 0.6 to 0.675 by scoring.slow_start.threshold"});
  CHECK(answers(load.findings) == Answers{"events exhausted? no: 1 to 8 by obligation.events_per_month"});
}

TEST_CASE("The eighth event waives squaring and cubing, and the load is still paid for the term") {
  const std::string rules = GENERATE("nprr505", "pilot");
  std::vector<std::string> events;
  for (const std::string day : {"01", "02", "05", "06", "07", "08", "09"})
    events.push_back(event(rules, {0.5}, "", "2013-08-" + day + "T16:00"));
  CHECK(settled(rules, {homes(3000, events)}).portfolio().event_factor == Approx(0.125));
  events.push_back(event(rules, {0.5}, "", "2013-08-12T16:00"));
  CHECK(settled(rules, {homes(3000, events)}).result.cost_usd == 0.5 * 40 * 336);
}

TEST_CASE("A test owes the share of the sites that it calls, and an event owes all") {
  const auto half_called = [](const std::string& kind) {
    const std::string call = deployment_of(kind, "2013-08-07T16:00", {0.48}, 10, "sites_dispatched: 2000");
    return settled("nprr505", {homes(4000, {call})}).portfolio().event_factor;
  };
  CHECK(half_called("test") == Approx(0.96));
  CHECK(half_called("event") == Approx(0.48));
}

TEST_CASE("A first full interval below 75% of the others costs a quarter") {
  const std::string mild = "weather_factor: 1.5";
  CHECK(factor("nprr505", 4000, {0.75, 1}, mild) == Approx(0.875));
  CHECK(factor("nprr505", 4000, {0.74, 1}, mild) == Approx(0.75 * 0.87));
  CHECK_FALSE(one_event("pilot", 4000, {0.8, 2}).resource().penalties.slow_start);
  CHECK(one_event("pilot", 4000, {0.5, 1}, mild).resource().event_factor == Approx(0.75 * 1.25 / 1.5));
}

TEST_CASE("Under both of the pilot's penalties the lower baseline stands, unless they compound") {
  const double initial = (0.25 + 1) / 1.5;
  CHECK(one_event("pilot", 4000, {0.5, 1}).resource().event_factor == Approx(0.75 * initial));
  const std::string compounding =
      "{extends: pilot, types: {weather-sensitive: {scoring: {slow_start: {compounds: true}}}}}";
  CHECK(one_event(compounding, 4000, {0.5, 1}).resource().event_factor == Approx(0.75 * initial * initial));
}

TEST_CASE("A lowered baseline is the highest that meets its target, even where the factor is not monotonic") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Stream random({seed}, "load", "test");
    ScoredDeployment deployment;
    for (int interval = 0; interval < 5; ++interval) {
      const double owed = random.lognormal(1, 1);
      const double baseline = owed * random.uniform(2, 20);
      deployment.intervals.push_back(
          {{}, 0, random.uniform(0.1, 1), owed, baseline, baseline - owed * random.uniform(0.01, 1.5)});
    }
    const Averaging averaging{.capped = random.chance(0.5), .by_delivery = random.chance(0.8)};
    const double target = random.uniform(0.05, 0.99) * mean_eipf(alone(deployment), averaging, 1);
    const double scale = baseline_scale_for(alone(deployment), averaging, target);
    REQUIRE(mean_eipf(alone(deployment), averaging, scale) == Approx(target).epsilon(1e-7));
    for (int step = 1; step <= 200; ++step) {
      REQUIRE(mean_eipf(alone(deployment), averaging, scale + (1 - scale) * step / 200) > target);
    }
  }
}

TEST_CASE("What delivers nothing costs nothing, until an overlay weights by the offer") {
  const auto two_loads = [](const std::string& rules) {
    const std::vector loads{homes(4000, {event(rules, {1})}), homes(4000, {event(rules, {0})}, "b")};
    return settled(rules, loads).portfolio().event_factor;
  };
  CHECK(two_loads("nprr505") == 1);
  CHECK(two_loads("nprr505-offer-weights") == 0.5);
  CHECK(factor("pilot", 4000, {1, 0}, "weather_factor: 2") == 1);
  CHECK(factor("pilot-offer-weights", 4000, {1, 0}, "weather_factor: 2") == 0.5);
  CHECK(factor("nprr505", 4000, {0}) == 0);
  CHECK(factor("pilot", 4000, {0}) == 0);
}

TEST_CASE("The pilot pays on weather-adjusted reductions and NPRR505 does not, until an overlay swaps them") {
  CHECK(factor("pilot", 4000, {0.8}, "weather_factor: 1.2") == Approx(0.96));
  CHECK(factor("pilot-unadjusted", 4000, {0.8}, "weather_factor: 1.2") == Approx(0.8));
  CHECK(factor("nprr505", 4000, {0.8}, "weather_factor: 1.2") == Approx(0.8));
  CHECK(factor("nprr505-weather-adjusted", 4000, {0.8}, "weather_factor: 1.2") == Approx(0.96));
  CHECK(factor("pilot", 4000, {0.46}, "weather_factor: 3") == Approx(0.92));
}

TEST_CASE("Over a quarter of a QSE's MW cubed, twice in two years, is a violation") {
  const auto violates = [](int sound_loads, const std::string& earlier_term) {
    std::vector loads{homes(3000, {event("nprr505", {0.5})})};
    for (int load = 0; load < sound_loads; ++load) loads.push_back(homes(4000, {}, std::to_string(load)));
    std::string text = case_of("nprr505", loads);
    text.replace(text.find("name: north"), 0, "cubed_terms: [" + earlier_term + "], ");
    return settled_text(text).result.qses[0].violations.any();
  };
  CHECK(violates(2, "2011-10-01"));
  CHECK_FALSE(violates(3, "2011-10-01"));
  CHECK_FALSE(violates(2, "2011-06-01"));
  CHECK_FALSE(violates(2, ""));
}

TEST_CASE(
    "In 2026 a portfolio owes its whole award, and 0.9 of that, even at normal weather, waives all "
    "penalties") {
  CHECK(factor("ers-2026", 2000, {0.9}) == Approx(0.9));
  CHECK(factor("ers-2026", 2000, {0.4}) == Approx(0.4 * 0.4 * 0.4));
  CHECK(factor("ers-2026", 4000, {0.3, 0.75, 0.75}, "weather_factor: 1.5") == Approx(0.6));
  CHECK(
      one_event("ers-2026", 4000, {0.3, 0.75, 0.75}, "weather_factor: 1.49").resource().penalties.slow_start);
}

TEST_CASE("In 2026 one load's excess over its baseline offsets another's reduction") {
  const Worked worked = settled("ers-2026", {homes(4000, {event("ers-2026", {2})}, "a", "TP4"),
                                             homes(4000, {event("ers-2026", {-0.1})}, "b", "TP4")});
  CHECK(worked.portfolio().event_factor == Approx(0.95));
}

TEST_CASE("In 2026 few sites are below 80%") {
  const auto few_sites = [](int sites) {
    return answers(one_event("ers-2026", sites, {0.5}).resource().sites.findings).at(0);
  };
  CHECK(few_sites(3200) == "few sites? no: 3200 to 3200 by scoring.few_sites_below");
  CHECK(few_sites(3199) == "few sites? yes: 3199 to 3200 by scoring.few_sites_below");
}

TEST_CASE("In 2026 weak sites touch only their own time period's deployments below 0.9") {
  const std::vector events{event("ers-2026", {0.9}, "", "2013-08-05T16:00"),
                           event("ers-2026", {0.5}, "", "2013-08-06T16:00"),
                           event("ers-2026", {0.8}, "weather_factor: 1.2", "2013-08-07T14:00")};
  const Worked worked = settled("ers-2026", {homes(4000, events, "a", "TP3 TP4")});
  CHECK(worked.portfolio().event_factor == Approx((0.9 + 0.25 + 0.8) / 3));
}

TEST_CASE("In 2026 a slow start needs three full intervals, and compounds") {
  CHECK_FALSE(one_event("ers-2026", 4000, {0.5, 0.8}).resource().penalties.slow_start);
  const double initial = (0.5 + 0.8 + 0.8) / 3;
  CHECK(one_event("ers-2026", 4000, {0.5, 0.8, 0.8}).resource().event_factor ==
        Approx(0.75 * initial * initial));
}

}  // namespace
}  // namespace ersim::test
