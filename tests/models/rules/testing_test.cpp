#include "models/rules/testing.hpp"

#include <catch2/catch.hpp>
#include <vector>

namespace ersim {
namespace {

TEST_CASE("Passing a term's events exempts a resource from tests, and poor availability ends any exemption") {
  const TestRules rules{.exempt_days = 330};
  const Term term{make_day(2027, 6, 1), make_day(2027, 9, 30)};
  const Day day = make_day(2027, 7, 1);
  const auto due = [&](const std::vector<TestRecord>& history, const ResourceStanding& standing) {
    return is_test_due(rules, history, term, day, standing);
  };
  CHECK_FALSE(due({}, {.exempt_from = day - Days(330)}));
  CHECK(due({}, {.exempt_from = day - Days(331)}));
  CHECK_FALSE(due({{day - Days(200), 0.5, false}}, {.exempt_from = day - Days(100)}));

  ResourceStanding ended{.exempt_from = day - Days(100)};
  ended.exemption_ended = true;
  CHECK(due({{day - Days(100), 1, true}}, ended));
  CHECK_FALSE(due({{day - Days(5), 1, true}}, ended));
}

TEST_CASE("A term's limit on testing cuts a first test, and not a retest") {
  const TestRules rules{.time_per_term = Hours(1)};
  const std::vector<TestRecord> failed{{make_day(2027, 7, 1), 0.5, false}};
  CHECK(within_term_limit(rules, {}, Minutes(45)) == Minutes(45));
  CHECK(within_term_limit(rules, {}, Minutes(75)) == Hours(1));
  CHECK(within_term_limit(rules, failed, Minutes(75)) == Minutes(75));
}

TEST_CASE("A test that counts full intervals runs on past its partial first one") {
  const Instant midnight = start_of(make_day(2027, 7, 1));
  const TestRules rules{.counts_full_intervals = true};
  CHECK(test_response(rules, midnight, Minutes(15)) == Minutes(15));
  CHECK(test_response(rules, midnight + Minutes(1), Minutes(15)) == Minutes(29));
  CHECK(test_response({}, midnight + Minutes(1), Minutes(15)) == Minutes(15));
}

}  // namespace
}  // namespace ersim
