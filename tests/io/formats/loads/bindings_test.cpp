#include "io/formats/loads/bindings.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include "io/yaml/document.hpp"
#include "models/loads/planning.hpp"
#include "tests/support/made_up_weather.hpp"
#include "tests/support/model_comparison.hpp"

using namespace ersim;
using Catch::Contains;

namespace {

AggregationSpec read_aggregation(const std::string& text) {
  AggregationSpec spec;
  const Node node = parse_yaml(text, "homes.yaml");
  yaml::record(aggregation_fields(spec)).read(node);
  check_aggregation(spec, node);
  return spec;
}

/// Returns YAML in which each number stands at one end of its range, and each choice is made at random.
std::string corner_of(const yaml::Shape& shape, Stream& stream) {
  if (shape.type == yaml::Shape::Type::choice) return shape.choices[stream.pick(shape.choices.size())];
  if (shape.type != yaml::Shape::Type::record)
    return fmt::format("{}", stream.chance(0.5) ? shape.range.low : shape.range.high);
  std::string text = "{";
  for (const yaml::Shape& part : shape.parts) text += part.key + ": " + corner_of(part, stream) + ", ";
  return text + "}";
}

}  // namespace

TEST_CASE("A stock's kind sets the defaults of its other keys, wherever it stands", "[loads][input]") {
  BuildingStock expected = typical_stock(SiteKind::small_commercial);
  expected.cooling_kw = 20;
  CHECK(read_aggregation("stock: {cooling_kw: 20, kind: small-commercial}").stock == expected);
}

TEST_CASE("An aggregation that is written reads back the same", "[loads][input]") {
  AggregationSpec spec =
      read_aggregation("{stock: {kind: small-commercial}, signal: {mean_delay_minutes: 1.5}}");
  const AggregationSpec again = read_aggregation(emit_yaml(yaml::record(aggregation_fields(spec)).write()));
  CHECK(again.stock == spec.stock);
  CHECK(again.signal.mean_delay == Seconds(90));
}

TEST_CASE("An aggregation that cannot be is refused with its line and cause", "[loads][input]") {
  CHECK_THROWS_WITH(read_aggregation("control_group_sites: 500\nbaseline: middle-8-of-10"),
                    Contains("homes.yaml:2") && Contains("regression or control-group"));
  CHECK_THROWS_WITH(read_aggregation("stock: {kind: small-commercial}\nbaseline: control-group"),
                    Contains("only for residential"));
  CHECK_THROWS_WITH(read_aggregation("stock:\n  cooling_setpoint_f: 65"),
                    Contains("homes.yaml:2") && Contains("fight"));
  CHECK_THROWS_WITH(read_aggregation("control: {setback_f: 3}"), Contains("needs `method: setback`"));
}

TEST_CASE("Baseline rules that leave nothing to average, or read the event itself, are refused",
          "[baseline][input]") {
  BaselineRules rules;
  CHECK_THROWS_WITH(describe(rules).read(parse_yaml("like_days: 2", "rules.yaml")), Contains("leaves none"));
  rules = {};
  CHECK_THROWS_WITH(describe(rules).read(parse_yaml("adjustment_intervals: 13", "rules.yaml")),
                    Contains("past it"));
}

TEST_CASE("Any aggregation at the ends of its accepted ranges gives finite readings",
          "[loads][input][slow]") {
  const Timeline& timeline = test::summer_timeline();
  const std::vector<double> temp_f = test::seasonal_temp_f(timeline);
  AggregationSpec example;
  const yaml::Shape shape = yaml::record(aggregation_fields(example)).shape();
  int accepted = 0;
  for (std::uint64_t path = 0; path < 600; ++path) {
    Stream stream({1, path}, "test", "corners");
    const std::string text = corner_of(shape, stream);
    AggregationSpec spec;
    try {
      spec = read_aggregation(text);
    } catch (const InputError&) {
      continue;
    }
    ++accepted;
    spec.initial_sites = stream.chance(0.5) ? 2 : 20'000'000;
    const SiteWorld world({1, path}, timeline, temp_f);
    Aggregation sites(spec, world);
    sites.roster().begin_term(make_day(2013, 3, 1));
    sites.roster().begin_month(make_day(2013, 4, 1), 1'000'000);
    const Instant dispatched = start_of(make_day(2013, 3, 1)) + Minutes(stream.pick(200 * 24 * 60));
    sites.deploy({dispatched, Minutes(10), dispatched}, 0);
    const AggregationResponse response = sites.finish(dispatched + Hours(14));
    const double sum = test::true_reduction_kw(response) + test::measured_reduction_kw(response) +
                       response.degree_hours_per_site + response.opted_out_share +
                       sites.relief_mw({dispatched, dispatched + Hours(20)}) +
                       ReductionPlanner(spec).reduction_kw({});
    INFO(text);
    REQUIRE(std::isfinite(sum));
  }
  // The reader allows 3/4 of the setpoints and half of the baselines. The margin is four standard errors.
  CHECK(accepted == Approx(600 * 0.75 * 0.5).margin(48));
}
