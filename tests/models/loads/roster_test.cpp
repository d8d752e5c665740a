#include "models/loads/roster.hpp"

#include <catch2/catch.hpp>

#include "models/loads/planning.hpp"
#include "tests/support/model_comparison.hpp"

using namespace ersim;

namespace {

constexpr Day first_of(unsigned month) { return make_day(2013, month, 1); }
constexpr std::int64_t no_limit = 100'000'000;

AggregationSpec steady_program() {
  return {.name = "homes",
          .initial_sites = 1'000'000,
          .recruitment = {.sites_per_month = 100'000, .spread = 0, .share_with_history = 0.8},
          .churn = {0, 0, 0, 0}};
}

Roster roster_in_june(const AggregationSpec& spec, std::uint64_t path = 0) {
  Roster roster(spec, {1, path});
  roster.begin_term(first_of(6));
  return roster;
}

/// Allows four standard deviations of a Poisson count.
auto about(double count) { return Approx(count).margin(4 * std::sqrt(count)); }

}  // namespace

TEST_CASE("Only recruits with meter history join a regression baseline", "[loads]") {
  AggregationSpec spec = steady_program();
  spec.baseline = GENERATE(BaselineMethod::regression, BaselineMethod::control_group);
  Roster roster = roster_in_june(spec);
  CHECK(roster.enrolled() == 1'000'000);
  roster.begin_month(first_of(7), no_limit);
  CHECK(roster.enrolled() - 1'000'000 ==
        about(spec.baseline == BaselineMethod::regression ? 80'000 : 100'000));
}

TEST_CASE("The growth limit holds over the term, and those kept waiting join the next", "[loads]") {
  const AggregationSpec spec = steady_program();
  Roster roster = roster_in_june(spec);
  for (const unsigned month : {7, 8, 9}) roster.begin_month(first_of(month), 100'000);
  CHECK(roster.enrolled() == 1'100'000);
  roster.begin_term(first_of(10));
  CHECK(roster.enrolled() - 1'000'000 == about(4 * 80'000));
  const std::int64_t in_october = roster.enrolled();
  roster.begin_month(first_of(11), 50'000);
  CHECK(roster.enrolled() == in_october + 50'000);
}

TEST_CASE("Customers who quit stay on ERCOT's list until the first of the month", "[loads]") {
  AggregationSpec spec = steady_program();
  spec.recruitment.sites_per_month = 0;
  spec.churn.share_per_event = 0.02;
  spec.churn.share_per_degree_hour = 0.01;
  Roster roster = roster_in_june(spec);
  roster.record_deployment(start_of(first_of(6)), 0.5, 3);
  CHECK(roster.sites_lost() == about(40'000));
  CHECK(roster.enrolled() == 1'000'000);
  CHECK(roster.active_share() == Approx(0.96).margin(0.001));

  SECTION("or all term, in a fixed population") {
    roster.begin_month(first_of(7), 0);
    CHECK(roster.enrolled() == 1'000'000);
  }
  SECTION("and then leave it") {
    roster.begin_month(first_of(7), no_limit);
    CHECK(roster.enrolled() == 1'000'000 - roster.sites_lost());
    CHECK(roster.active_share() == 1);
  }
}

TEST_CASE("Churn rises with the events that customers have had", "[loads]") {
  AggregationSpec spec = steady_program();
  spec.churn.share_per_event = 0.01;
  spec.churn.growth_per_event = 1;
  Roster roster = roster_in_june(spec);
  for (const int day : {0, 1, 2}) roster.record_deployment(start_of(first_of(6) + Days(day)), 1, 0);
  CHECK(roster.sites_lost() == about(1e6 * (1 - 0.99 * 0.98 * 0.97)));
}

TEST_CASE("A list that everyone has left keeps two sites that do nothing", "[loads]") {
  AggregationSpec spec = steady_program();
  spec.recruitment.sites_per_month = 0;
  spec.churn.share_per_month = 1;
  Roster roster = roster_in_june(spec);
  roster.begin_month(first_of(7), no_limit);
  CHECK(roster.enrolled() == 2);
  CHECK(roster.active_share() == 0);
}

TEST_CASE("Recruitment scatters about an honest projection, by its stated spread", "[loads]") {
  AggregationSpec spec = steady_program();
  spec.recruitment.spread = 0.3;
  std::vector<double> added;
  for (std::uint64_t path = 0; path < 2000; ++path) {
    Roster roster = roster_in_june(spec, path);
    for (const unsigned month : {7, 8, 9}) roster.begin_month(first_of(month), no_limit);
    added.push_back(static_cast<double>(roster.enrolled() - 1'000'000));
  }
  CHECK(expected_peak_sites(spec, 1'000'000, 4) == 1'240'000);
  // The standard errors of 2,000 such lognormal draws are 0.7% and 2.1%. Each check allows about four.
  CHECK(test::moments_of(added).mean == Approx(240'000).epsilon(0.03));
  CHECK(test::moments_of(added).deviation == Approx(240'000 * std::sqrt(std::expm1(0.09))).epsilon(0.08));
}
