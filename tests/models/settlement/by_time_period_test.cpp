#include <catch2/catch.hpp>

#include "analysis/report/statement/statement.hpp"
#include "tests/support/simulated_terms.hpp"
#include "tests/support/worked_case.hpp"

namespace ersim::test {
namespace {

std::string scoring_by_period(const std::string& rules, const std::string& section,
                              const std::string& type = "standard") {
  return "{extends: " + rules + ", types: {" + type + ": {" + section + ": {by_time_period: true}}}}";
}

TEST_CASE("Under NPRR1337 each time period is paid, judged and squared on its own availability") {
  // In autumn 2025 TP6 has 80 hours and TP7 has 120. A full hour pays each resource $40.
  const auto with = [](const std::string& rules, const std::string& poor, const std::string& good) {
    const auto plant = [](const std::string& name, const std::string& tp6) {
      return resource_of(name, "standard", "TP6 TP7", "availability: {TP6: " + tp6 + ", TP7: 1}");
    };
    return settled_text(
        case_of(rules, {plant("a", poor), plant("b", good)}, "", "2025-10-01, end: 2025-11-30"));
  };
  // Together the periods give (80 * 0.9 + 120) / 200 = 0.96, which passes.
  const Worked together = with("ers-2026", "0.8", "1");
  CHECK(together.result.cost_usd == 80 * 0.96 * 200);
  CHECK_FALSE(together.portfolio().violations.any());
  // Alone, TP6 fails at 0.9, so 0.8 is squared there, and it gets (0.64 + 1) / 2.
  const Worked apart = with("nprr1337", "0.8", "1");
  CHECK(apart.result.cost_usd == Approx(80 * (0.82 * 80 + 120)));
  CHECK(apart.portfolio().violations.count == 1);
  CHECK_THAT(statement_text({apart.file, apart.result}),
             Catch::Contains("availability in TP6, 0.82, is below 0.95"));
  CHECK_THAT(explanation_text({apart.file, apart.result}),
             Catch::Contains("squared in TP6? YES") && Catch::Contains("NPRR1337"));
  CHECK_FALSE(with("nprr1337", "0.9", "1").portfolio().violations.any());
  CHECK(with("nprr1337", "0.898", "1").portfolio().violations.any());
  CHECK(with("nprr1337", "0.85", "1").result.cost_usd == Approx(80 * (0.925 * 80 + 120)));
}

TEST_CASE("By time period, a surplus in one no longer makes up for a shortfall in another") {
  // BH2 has 252 hours and BH3 336, so 1.2 and 0.85 average 1.
  const std::vector mill{resource_of("a", "standard", "BH2 BH3",
                                     "metering: alternate-baseline, availability: {BH2: 1.2, BH3: 0.85}")};
  CHECK(settled("pay-as-bid", mill).result.cost_usd == 40 * 588);
  CHECK(settled(scoring_by_period("pay-as-bid", "availability"), mill).result.cost_usd ==
        Approx(40 * (252 + 0.85 * 336)));
}

TEST_CASE("By time period, an event weighs only on the periods that it touched") {
  // The event has one interval in BH2 and three in BH3. BH1 has 420 hours.
  const auto with = [](const std::string& rules, double in_bh3) {
    return settled(rules,
                   {resource_of("a", "standard", "BH1 BH2 BH3", "availability: 1",
                                {deployment_of("event", "2013-08-07T15:45", {1, in_bh3, in_bh3, in_bh3})})});
  };
  const std::string by_period = scoring_by_period("pay-as-bid", "performance");
  CHECK(with("pay-as-bid", 0.6).result.cost_usd == Approx(40 * 1008 * (0.25 + 0.75 * 0.7)));
  CHECK(with(by_period, 0.6).result.cost_usd == Approx(40 * (420 + 252 + 336 * (0.25 + 0.75 * 0.6))));
  CHECK_FALSE(with("pay-as-bid", 0.94).portfolio().violations.any());
  CHECK(with(by_period, 0.94).portfolio().violations.any());
  CHECK_FALSE(with(by_period, 0.95).portfolio().violations.any());
  CHECK(with(scoring_by_period("eils", "performance"), 0.6).result.cost_usd ==
        Approx(40 * (420 + 252 + 336 * 0.6)));
}

TEST_CASE("By time period, a weather-sensitive period that was never scored is paid on the term's factor") {
  // At normal peak weather the load meets its offer, so it bears no penalty. TP4 and TP5 have 255 hours, and
  // TP7 222.
  const auto event = [](const std::string& start, double cut) {
    return deployment_of("event", start, {cut}, 30, "weather_factor: 2");
  };
  const std::string homes =
      resource_of("a", "weather-sensitive", "TP4 TP5 TP7", "sites: {projected_max: 1, monthly: [1, 1, 1, 1]}",
                  {event("2025-08-05T17:00", 1), event("2025-08-09T17:00", 0.5)});
  const Worked worked = settled_text(case_of(scoring_by_period("ers-2026", "scoring", "weather-sensitive"),
                                             {homes}, "", "2025-06-01, end: 2025-09-30"));
  CHECK(worked.result.cost_usd == Approx(40 * (255 + 0.75 * 255 + 0.5 * 222)));
}

TEST_CASE("Simulated bidders ask more when availability is scored by time period", "[simulation]") {
  // The load's 15% of headroom makes up for outages over the term, but not within a period that they hit
  // hard. A mean of capped figures is below their capped mean, whatever is drawn.
  const auto offer = [](const std::string& by_period) {
    return simulate(tiny_scenario({"rules.types.standard.availability.by_time_period=" + by_period,
                                   "market.rehearsals=30", "terms=[{start: 2013-06-03, end: 2013-06-07}]",
                                   "market.resource_kinds.cheap.kind=alternate-baseline-load",
                                   "market.resource_kinds.cheap.reliability.outages={per_year: 200, "
                                   "mean_hours: 4, remaining_share: 0, notified_share: 0}"}))
        .at(0)
        .offers.front()
        .price;
  };
  CHECK(offer("true") > offer("false"));
}

TEST_CASE("A simulated event is paid for in its own time period alone, where the rules say so",
          "[simulation]") {
  const auto paid_in_bh1 = [](const std::string& by_period) {
    const TermRecord record =
        simulate(tiny_scenario({"rules.types.standard.performance.by_time_period=" + by_period,
                                "rules.types.standard.tests.most_per_term=0",
                                "grid.alerts=[{start: 2013-08-07 17:00, hours: 1, level: eea2}]",
                                "market.resource_kinds.cheap.performance.failure_chance=1"}))
            .at(0);
    return record.settlement.resources[0].payment_usd[0];
  };
  CHECK(paid_in_bh1("true") == Approx(10 * 5 * 420));
  CHECK(paid_in_bh1("false") == Approx(0.25 * 10 * 5 * 420));
}

TEST_CASE("NPRR1337's test moves a simulated load that follows prices off the alternate baseline",
          "[simulation]") {
  const auto metering = [](const std::string& rules, const std::string& chance) {
    return simulate(tiny_scenario({"variants=[" + rules + "]",
                                   "market.resource_kinds.cheap.kind=alternate-baseline-load",
                                   "market.resource_kinds.cheap.price_response_chance=" + chance}))
        .at(0)
        .facts.resources[0]
        .metering;
  };
  CHECK(metering("nprr1337", "0.25") == Metering::alternate_baseline);
  CHECK(metering("nprr1337", "0.26") == Metering::default_baseline);
  CHECK(metering("ers-2026", "1") == Metering::alternate_baseline);
}

}  // namespace
}  // namespace ersim::test
