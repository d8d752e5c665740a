#include <catch2/catch.hpp>
#include <fmt/ranges.h>

#include "analysis/report/statement/statement.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/worked_case.hpp"

// Every award is 4 MW at $10 in TP7 of autumn 2025, which has 120 hours: 15:00 to 21:00 on 20 days.
namespace ersim::test {
namespace {

using Catch::Contains;

Worked in_autumn(const std::vector<std::string>& resources, const std::string& supplemental = "") {
  std::string text = case_of("ers-2026", resources, "", "2025-10-01, end: 2025-11-30");
  text.insert(text.find("resources:"), "supplemental: [" + supplemental + "], ");
  return settled_text(text);
}

std::string refusal(const std::vector<std::string>& resources, const std::string& supplemental = "") {
  return refusal_of([&] { in_autumn(resources, supplemental); });
}

std::string in_tp7(const std::string& name, const std::string& keys,
                   const std::vector<std::string>& deployments = {}) {
  return resource_of(name, "standard", "TP7", keys, deployments);
}

/// Writes a deployment of two whole intervals, on Saturday 11 October unless another day is given.
std::string call(const std::string& readings, const std::string& kind = "event",
                 const std::string& day = "2025-10-11") {
  return fmt::format("{{kind: {0}, dispatched: '{1}T16:50', recalled: '{1}T17:30', {2}}}", kind, day,
                     readings);
}

std::string cut_of(double mwh) {
  return fmt::format("baseline_mwh: [2, 2], actual_mwh: [{0}, {0}]", 2 - mwh);
}

std::string generator(const std::string& scored, const std::string& readings, const std::string& keys = "") {
  return in_tp7(
      "diesel",
      "metering: generator, availability: 1, co_located: {load: mill, scored: " + scored + "}, " + keys,
      {call(readings)});
}

/// Writes a meter file of the whole term, with `mw` in every interval but those of 18 October, 15:00 to
/// 18:00.
std::string meter_file(const Sandbox& sandbox, const std::string& name, double mw, double odd_mw) {
  const TimeSpan term = Term{make_day(2025, 10, 1), make_day(2025, 11, 30)}.span();
  const Instant odd = start_of(make_day(2025, 10, 18)) + Hours(15);
  std::string text = "interval_start,energy_kwh\n";
  for (Instant start = term.start; start < term.end; start += interval_length) {
    text += fmt::format("{},{}\n", iso(start),
                        250 * (TimeSpan{odd, odd + Hours(3)}.contains(start) ? odd_mw : mw));
  }
  return sandbox.write(name, text);
}

TEST_CASE("A co-located load and generator that are scored jointly pass or fail together") {
  // The pair owes 2 MWh. The load cuts 1.5, and the generator's export makes up 0.4 or 0.38 more.
  const std::string mill = in_tp7("mill", "availability: 1", {call(cut_of(1.5))});
  const Worked passed = in_autumn({mill, generator("jointly", "actual_mwh: [0.4, 0.4]")});
  CHECK(passed.resource(0).event_factor == Approx(0.95));
  CHECK(passed.resource(1).event_factor == Approx(0.95));
  CHECK_FALSE(passed.resource(1).deployments[0].failed);
  const Worked failed = in_autumn({mill, generator("jointly", "actual_mwh: [0.38, 0.38]")});
  CHECK(failed.resource(0).deployments[0].failed);
  CHECK(failed.portfolio().event_factor == Approx(0.663));  // 0.75 * 0.94^2 is 0.6627.
}

TEST_CASE("A joint penalty cuts the injection first, and then the baseline") {
  // Each pair scores 0.8, so its target is 0.48, or 0.96 MWh.
  const auto scales = [](double cut_mwh, const std::string& export_mwh) {
    const Worked worked = in_autumn({generator("jointly", "actual_mwh: " + export_mwh),
                                     in_tp7("mill", "availability: 1", {call(cut_of(cut_mwh))})});
    CHECK(worked.portfolio().event_factor == Approx(0.48));
    CHECK(worked.resource(0).penalties.event_cut);
    CHECK(worked.resource(1).penalties.event_cut);
    return std::vector{worked.resource(0).deployments[0].baseline_scale,
                       worked.resource(1).deployments[0].baseline_scale};
  };
  CHECK_THAT(scales(0.6, "[1, 1]"), Catch::Approx(std::vector{0.36, 1.0}));
  // With no injection the load still cuts 1.2, so its baseline of 2 falls to 0.8 + 0.96.
  CHECK_THAT(scales(1.2, "[0.4, 0.4]"), Catch::Approx(std::vector{0.0, 0.88}).margin(1e-9));
}

TEST_CASE("On the alternate baseline a jointly scored load adds no more than it owes") {
  // The load cuts 1.5 MWh below award plus base load, which counts as 1.
  const std::string mill = in_tp7("mill", "availability: 1, metering: alternate-baseline, declared_mw: 2",
                                  {call("actual_mwh: [0, 0]")});
  CHECK(in_autumn({mill, generator("jointly", "actual_mwh: [0.92, 0.92]")}).portfolio().event_factor ==
        Approx(0.96));
}

TEST_CASE(
    "Scored separately, the load is generation plus import less export, and the generator is its output") {
  // The site's load is 1.5 + 0 - 0.98 = 0.52 MWh, against 1.5. The generator makes 1.5, of which it declared
  // 0.5.
  const std::string mill = in_tp7("mill", "availability: 1, metering: alternate-baseline, declared_mw: 2",
                                  {call("actual_mwh: [0, 0]")});
  const Worked worked =
      in_autumn({mill, generator("separately", "actual_mwh: [0.98, 0.98], output_mwh: [1.5, 1.5]",
                                 "declared_mw: 0.4, self_serve_mw: 1.6")});
  CHECK(worked.resource(0).event_factor == Approx(0.98));
  CHECK(worked.resource(1).event_factor == Approx(1));
  CHECK(worked.portfolio().event_factor == Approx(0.99));
}

TEST_CASE(
    "A generator's output meter adds to its site's load, and makes it unavailable above its capacities") {
  const Sandbox sandbox;
  // For 3 of the 120 hours the generator makes 3 MW, all used on the site, which then imports 2 MW and not 5.
  const auto pair = [&](const std::string& self_serve_mw) {
    return in_autumn(
        {in_tp7("mill", "metering: alternate-baseline, declared_mw: 1, meter: " +
                            meter_file(sandbox, "import.csv", 5, 2)),
         in_tp7("diesel", fmt::format("metering: generator, co_located: {{load: mill, scored: separately}}, "
                                      "self_serve_mw: {}, meter: {}, output_meter: {}",
                                      self_serve_mw, meter_file(sandbox, "export.csv", 0, 0),
                                      meter_file(sandbox, "output.csv", 0, 3)))});
  };
  const Worked within = pair("3");
  CHECK(within.resource(0).availability == Approx(1));
  CHECK(within.resource(1).availability == Approx(1));
  CHECK(pair("2.9").resource(1).availability == Approx(0.975));
}

TEST_CASE("A pair that cannot be co-located is refused") {
  const std::string diesel = generator("separately", "actual_mwh: [1, 1]");
  const std::string alternate = "availability: 1, metering: alternate-baseline";
  CHECK_THAT(refusal({diesel}), Contains("case.yaml:5:") && Contains("no resource of this name"));
  CHECK_THAT(refusal({diesel, in_tp7("mill", "availability: 1", {call(cut_of(1))})}),
             Contains("only a load on the alternate baseline"));
  CHECK_THAT(refusal({diesel, in_tp7("mill", alternate)}), Contains("the same deployments"));
  CHECK_THAT(refusal({diesel, resource_of("mill", "standard", "TP6 TP7", alternate)}),
             Contains("the same time periods"));
  CHECK_THAT(refusal({diesel, in_tp7("mill", alternate, {call("actual_mwh: [0, 0]")})}),
             Contains("output_mwh"));
}

/// The mill draws nothing on the weekend of 11 October, on which a spare load stands in for it.
std::string mill_with_spare(const std::string& spare_keys, const std::vector<std::string>& own = {}) {
  return in_tp7("mill",
                "outages: [{from: 2025-10-11T00:00, to: 2025-10-13T00:00}], substitutes: [{name: spare, "
                "from: 2025-10-11, to: 2025-10-12, " +
                    spare_keys + "}]",
                own);
}

TEST_CASE("A substitute's availability and deployments stand in for the original's on its days") {
  CHECK(in_autumn({mill_with_spare("load: {normal_mw: 3.8}")}).portfolio().availability == 1);
  CHECK(in_autumn({mill_with_spare("load: {normal_mw: 3.7}")}).portfolio().availability ==
        Approx(108.0 / 120));
  CHECK(in_autumn({mill_with_spare("availability: 0.5")}).portfolio().availability == Approx(114.0 / 120));
  const Worked worked =
      in_autumn({mill_with_spare("availability: 1, deployments: [" + call(cut_of(0.96)) + "]")});
  CHECK(worked.result.cost_usd == Approx(4 * (0.25 + 0.75 * 0.96) * 10 * 120));
  CHECK_THAT(explanation_text({worked.file, worked.result}), Contains("served by spare"));
}

TEST_CASE("A substitute on the alternate baseline has its own base load") {
  const Worked worked = in_autumn(
      {in_tp7("mill",
              "metering: alternate-baseline, declared_mw: 1, availability: 1, substitutes: [{name: spare, "
              "from: 2025-10-11, to: 2025-10-11, declared_mw: 6, availability: 1, deployments: [" +
                  call("actual_mwh: [1.52, 1.52]") + "]}]")});
  CHECK(worked.portfolio().event_factor == Approx(0.98));
}

TEST_CASE("A substitute's load below its base load counts against the mean, as the original's would") {
  // For 12 of the 120 hours it is a whole award below its base load.
  const Worked worked =
      in_autumn({in_tp7("mill",
                        "metering: alternate-baseline, availability: 1, substitutes: [{name: spare, from: "
                        "2025-10-11, to: 2025-10-12, declared_mw: 4, load: {normal_mw: 0}}]")});
  CHECK(worked.resource().services[0].measured_availability[6] == Approx((108.0 - 12) / 120));
}

TEST_CASE("If a provisional substitute fails, the original owed the service all along") {
  const auto after_test = [](double cut_mwh) {
    return in_autumn({mill_with_spare("provisional: true, availability: 1, deployments: [" +
                                      call(cut_of(cut_mwh), "test") + "]")});
  };
  CHECK(after_test(0.95).portfolio().availability == 1);
  const Worked failed = after_test(0.94);
  CHECK(failed.portfolio().availability == Approx(0.9));
  CHECK(failed.resource().standing.tests.empty());

  const std::string failed_event =
      "provisional: true, availability: 1, deployments: [" + call(cut_of(0.5)) + "]";
  CHECK_THAT(refusal({mill_with_spare(failed_event)}), Contains("mill owed the event of 2025-10-11T16:50"));
  CHECK(in_autumn({mill_with_spare(failed_event, {call(cut_of(0))})}).portfolio().event_factor == 0);
}

TEST_CASE("A substitute must be metered as its original is, and keep to its days") {
  CHECK_THAT(refusal({mill_with_spare("metering: generator")}), Contains("must be that of mill"));
  CHECK_THAT(refusal({mill_with_spare("deployments: [" + call(cut_of(1), "event", "2025-10-18") + "]")}),
             Contains("lies outside its days"));
  CHECK_THAT(refusal({mill_with_spare("}, {name: other, from: 2025-10-12, to: 2025-10-19")}),
             Contains("shares days with the substitute spare"));
}

TEST_CASE("A supplemental resource adds its reduction, up to its declared MW, and earns nothing") {
  const auto with = [](double cut_mwh, const std::string& keys = "") {
    return in_autumn(
        {in_tp7("mill", "availability: 1", {call(cut_of(0.8))})},
        "{name: pumps, type: standard, from: 2025-10-01, to: 2025-11-30, mw: 0.64, availability: 1, " + keys +
            "deployments: [" + call(cut_of(cut_mwh)) + "]}");
  };
  const Worked capped = with(1);
  CHECK(capped.portfolio().event_factor == Approx(0.96));
  CHECK(capped.result.cost_usd == Approx(4 * (0.25 + 0.75 * 0.96) * 10 * 120));
  CHECK_THAT(explanation_text({capped.file, capped.result}), Contains("0.32 MWh of supplemental resources"));
  CHECK(with(0.15).portfolio().event_factor == Approx(0.95));
  // At 0.94 the portfolio fails, and the mill is cut to 0.48.
  CHECK(with(0.14).portfolio().event_factor == Approx(0.48 + 0.14));
  // 0.15 of its 0.16 MWh fails the supplemental resource itself, which disallows a provisional one.
  CHECK(with(0.15, "provisional: true, ").portfolio().event_factor == Approx(0.48));
}

TEST_CASE("A supplemental resource's load adds to its portfolio's availability") {
  // October has 48 of the 120 hours, so each MW adds 48 / (4 * 120) = 0.1.
  const auto with = [](const std::string& keys) {
    return in_autumn({in_tp7("mill", "availability: 0.85")},
                     "{name: pumps, type: standard, from: 2025-10-01, to: 2025-10-31, mw: 1, " + keys + "}")
        .portfolio()
        .availability;
  };
  CHECK(with("load: {normal_mw: 0.5}") == Approx(0.9));
  CHECK(with("load: {normal_mw: 3}") == Approx(0.95));
  CHECK(with("metering: alternate-baseline, declared_mw: 2, load: {normal_mw: 3.2}") == Approx(0.97));
  CHECK(with("metering: alternate-baseline, declared_mw: 2, load: {normal_mw: 1}") == Approx(0.85));
  CHECK(with("metering: generator, availability: 1, deployments: [" + call("actual_mwh: [0.1, 0.1]", "test") +
             "]") == Approx(0.89));
  CHECK(with("metering: generator, outages: [], deployments: [" + call("actual_mwh: [0.1, 0.1]", "test") +
             "]") == Approx(0.886));  // The test and its recovery leave out 4.25 of the 48 hours.
  CHECK_THAT(refusal({in_tp7("mill", "availability: 1")},
                     "{name: pumps, type: standard-30, from: 2025-10-01, to: 2025-10-31, mw: 1}"),
             Contains("no resource of this type"));
}

TEST_CASE("A loss factor raises every reading, whether stated or metered") {
  const auto with = [](const std::string& keys, const std::vector<std::string>& deployments = {}) {
    return in_autumn({in_tp7("mill", keys, deployments)}).portfolio();
  };
  CHECK(with("availability: 1, loss_factor: 4%", {call(cut_of(0.9216))}).event_factor == Approx(0.96));
  // A default baseline needs 3.8 MW, and 3.61 / 0.95 is just that.
  CHECK(with("loss_factor: 0.05, load: {normal_mw: 3.61}").availability == 1);
  CHECK(with("loss_factor: 0.049, load: {normal_mw: 3.61}").availability == 0);
  const Sandbox sandbox;
  CHECK(with("loss_factor: 0.05, meter: " + meter_file(sandbox, "mill.csv", 3.61, 3.6)).availability ==
        Approx(0.975));
  CHECK_THAT(refusal({in_tp7("mill", "availability: 1, loss_factor: 1.05")}), Contains("loss_factor"));
}

TEST_CASE("A generator's own run restores it after a failure, and is itself unavailable") {
  // The test of 11 October loses it 16:45 to 21:00. The run takes 15:00 to 15:15 next day.
  const auto with = [](const std::string& run_mw) {
    return in_autumn(
               {in_tp7("diesel",
                       "metering: generator, runs: [{from: 2025-10-12T15:00, to: 2025-10-12T15:15, mw: " +
                           run_mw + "}]",
                       {call("actual_mwh: [0, 0]", "test")})})
        .resource()
        .services[0]
        .measured_availability[6];
  };
  CHECK(with("4") == Approx(1 - 4.5 / 120));
  CHECK(with("3.9") == Approx((12 + 1.75) / 120));
}

std::string hours_from_three(const std::string& day, int hours = 6) {
  return deployment_of("event", day + "T15:00", std::vector<double>(4 * hours, 1));
}

TEST_CASE("A renewal that starts later makes a contract period of its own, and is paid from its first day") {
  const auto renewed = [](const std::string& day) {
    return in_tp7("mill", "availability: 1, renewed_from: [" + day + "]",
                  {hours_from_three("2025-10-11"), hours_from_three("2025-10-12")});
  };
  const Worked worked = in_autumn({renewed("2025-11-01")});
  CHECK(worked.result.contract_periods[0].size() == 3);
  CHECK(worked.result.cost_usd == 4 * 10 * (120 + 72));
  CHECK(worked.resource().delivered_mw[6] == Approx(4));
  CHECK(in_autumn({renewed("2025-10-13")}).result.cost_usd == 4 * 10 * (120 + 96));
  CHECK_THAT(refusal({renewed("2025-10-12")}), Contains("after the day of the exhausting recall"));
}

TEST_CASE("A contract period runs on while another resource of its type is deployed") {
  const auto first_period_ends = [](std::size_t intervals) {
    const std::string late =
        resource_of("pumps", "standard", "TP8", "availability: 1",
                    {deployment_of("event", "2025-10-12T23:00", std::vector<double>(intervals, 1))});
    return iso(in_autumn({in_tp7("mill", "availability: 1",
                                 {hours_from_three("2025-10-11"), hours_from_three("2025-10-12")}),
                          late})
                   .result.contract_periods[0]
                   .front()
                   .span.end);
  };
  CHECK(first_period_ends(4) == "2025-10-13T00:00-05:00");
  CHECK(first_period_ends(5) == "2025-10-14T00:00-05:00");
}

TEST_CASE("A renewal waits for its contract period to end, and an event before then is not scored") {
  const auto with_pumps_until = [](std::size_t intervals) {
    const std::string mill = in_tp7("mill", "availability: 1, renewals: 1",
                                    {hours_from_three("2025-10-05"), hours_from_three("2025-10-11"),
                                     call(cut_of(0), "event", "2025-10-12")});
    return in_autumn({mill, resource_of("pumps", "standard", "TP8", "availability: 1",
                                        {deployment_of("event", "2025-10-11T23:00",
                                                       std::vector<double>(intervals, 1))})})
        .resource();
  };
  CHECK(with_pumps_until(4).excused.empty());
  CHECK(with_pumps_until(4).services[1].paid_hours[6] == 102);
  CHECK(with_pumps_until(5).excused.size() == 1);
  CHECK(with_pumps_until(5).services[1].paid_hours[6] == 96);
}

TEST_CASE("A substitute's failed tests count in a row only with its own") {
  const auto factor = [](const std::vector<std::string>& tests) {
    const std::string keys = fmt::format(
        "availability: 1, test_history: [{{day: 2025-08-01, factor: 0.6, passed: false}}], substitutes: "
        "[{{name: spare, from: 2025-10-11, to: 2025-10-12, availability: 1, deployments: [{}]}}]",
        fmt::join(tests, ", "));
    return in_autumn({in_tp7("mill", keys)}).resource().test_factor;
  };
  CHECK(factor({call(cut_of(0.8), "test")}) == 1);
  CHECK(factor({call(cut_of(0.8), "test"), call(cut_of(0.4), "test", "2025-10-12")}) == Approx(0.6));
}

TEST_CASE("A generator that fails the event that exhausts it is counted only until its hours are used") {
  // It owes 12 of the event's 13 hours, and injects nothing. The 5 hours before its dispatch are available.
  const std::string event = fmt::format(
      "{{kind: event, dispatched: '2025-10-01T04:50', recalled: '2025-10-01T18:00', actual_mwh: [{}]}}",
      fmt::join(std::vector(52, 0), ", "));
  const ContractService service = in_autumn({resource_of("diesel", "standard", "TP1 TP2 TP3 TP4 TP8",
                                                         "metering: generator, outages: []", {event})})
                                      .resource()
                                      .services[0];
  CHECK(service.counted_hours[3] == 1);
  CHECK(service.measured_availability[7] == Approx(4.75 / 5));
}

TEST_CASE("An outage that a spell of load contradicts draws a warning") {
  const Worked worked =
      in_autumn({in_tp7("mill",
                        "load: {normal_mw: 4, spells: [{from: 2025-10-12T00:00, to: 2025-10-13T00:00, mw: "
                        "5}]}, outages: [{from: 2025-10-11T00:00, to: 2025-10-13T00:00}]")});
  CHECK(worked.portfolio().availability == Approx(114.0 / 120));
  CHECK_THAT(worked.file.warnings.at(0), Contains("keeps its 5 MW"));
}

TEST_CASE("The trace lists the levers of procurement and dispatch that its rules set") {
  const auto trace_under = [](const std::string& rules) {
    const Worked worked = settled(rules, {resource_of("mill", "standard", "BH3", "availability: 1")});
    return explanation_text({worked.file, worked.result});
  };
  CHECK_THAT(trace_under("pay-as-bid"), !Contains("These rules decide"));
  CHECK_THAT(trace_under("{extends: pay-as-bid, demand: {fixed_mw: 40}, auctions: {main: {kinds: {mines: "
                         "{most_mw: 9}}}}, types: {standard: {dispatch: {trigger: {notice_hours: 6}}}}}"),
             Contains("demand.fixed_mw: 40") && Contains("kinds.mines.most_mw: 9") &&
                 Contains("trigger.notice_hours: 6"));
}

TEST_CASE("The trace shows dollars to the cent") {
  // The mill is paid 4 MW * (0.25 + 0.75 * 0.001) * $10 * 120 h, which is all that can be clawed back.
  const Worked worked =
      settled_text(case_of("claw-back", {in_tp7("mill", "availability: 1", {call(cut_of(0.04))})}, "",
                           "2025-10-01, end: 2025-11-30"));
  CHECK_THAT(explanation_text({worked.file, worked.result}), Contains("only $1,203.60 is charged"));
}

TEST_CASE("The trace of a type that is like another cites paragraphs, not keys") {
  const Worked worked = in_autumn({resource_of("mine", "standard-30", "TP7", "availability: 0.5")});
  CHECK_THAT(explanation_text({worked.file, worked.result}),
             Contains("[Protocols 8.1.3.3.1(3)(b)]") && !Contains("[types."));
}

TEST_CASE("A QSE's suspension takes with it only the resources whose factors were reduced") {
  const auto suspended = [](const std::string& rules) {
    const Worked worked =
        settled_text(case_of(rules, {in_tp7("a", "availability: 0.84"), in_tp7("b", "availability: 0.85")},
                             "", "2025-10-01, end: 2025-11-30"));
    return std::vector{worked.result.qses[0].suspended, worked.resource(0).suspended,
                       worked.resource(1).suspended};
  };
  CHECK(suspended("ers-2026") == std::vector{false, false, false});
  CHECK(suspended("{extends: ers-2026, types: {standard: {suspension: {qse: true}}}}") ==
        std::vector{true, true, false});
}

TEST_CASE("Passed events spare a resource tests, and poor availability ends the exemption") {
  const auto standing = [](const std::string& availability, double cut_mwh) {
    return in_autumn({in_tp7("mill", "availability: " + availability, {call(cut_of(cut_mwh))})})
        .resource()
        .standing;
  };
  CHECK(standing("0.85", 0.95).exempt_from == make_day(2025, 10, 11));
  CHECK_FALSE(standing("0.85", 0.94).exempt_from);
  CHECK_FALSE(standing("0.85", 1).exemption_ended);
  CHECK(standing("0.84", 1).exemption_ended);
}

TEST_CASE("An award in a time period that ers-2026 once bought is settled, with a warning") {
  const auto homes_in = [](const std::string& period) {
    return resource_of("homes", "weather-sensitive", period, "sites: {projected_max: 1, monthly: [1, 1]}");
  };
  const Worked worked = in_autumn({homes_in("TP3")});
  CHECK(worked.result.cost_usd == 4 * 10 * 123);
  CHECK_THAT(worked.file.warnings.at(0), Contains("does not buy the type weather-sensitive in TP3"));
  CHECK_THAT(refusal({homes_in("TP8")}), Contains("does not serve TP8"));
}

}  // namespace
}  // namespace ersim::test
