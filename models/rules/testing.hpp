#pragma once

#include <optional>
#include <span>

#include "models/core/random.hpp"
#include "models/rules/service_type.hpp"
#include "models/rules/standing.hpp"

/// These decide the number, length and sites of unannounced tests. The caller picks the hours.
namespace ersim {

/// A standard resource is due a test if it is not exempt, and the term has room for one more. `history` is
/// its standing's tests, then this term's (see `score_test`). `standing` is as the term began.
bool is_test_due(const TestRules& rules, std::span<const TestRecord> history, Term term, Day today,
                 const ResourceStanding& standing = {});

/// Returns the Sustained Response Period of a test of this length whose ramp ends at `start`.
Seconds test_response(const TestRules& rules, Instant start, Seconds length);
/// Returns the most that `test_response` can give for a length.
Seconds longest_test_response(const TestRules& rules, Seconds length);
/// Holds a standard resource's response within the term's limit. A term has one test that is not a retest.
Seconds within_term_limit(const TestRules& rules, std::span<const TestRecord> history, Seconds response);

/// Draws the Sustained Response Period of an ordinary test.
Seconds test_length(const TestRules& rules, Stream stream);

/// Draws how many tests a weather-sensitive load has in a month. Key the stream by load and month.
int tests_in_month(const TestRules& rules, Stream stream);

/// This counts one weather-sensitive load's events and tests so far in the term.
struct TestTally {
  int events = 0;  ///< The caller counts these.
  int replaced = 0;
  int held = 0;
  int long_held = 0;
};

/// Takes a weather-sensitive load's next planned test. Returns its Sustained Response Period,
/// or nothing if an event replaces it. The second, fourth and so on are the long ones, while any are left.
std::optional<Seconds> take_test(const TestRules& rules, TestTally& tally, Stream stream);

struct GroupedLoad {
  double enrolled_sites = 0;
  double projected_sites = 0;
  double offered_mw = 0;
  bool asks_for_one_group = false;
};

/// Returns the number of groups in which a weather-sensitive load on a default baseline is tested, one at a
/// time.
int test_group_count(const TestRules& rules, const GroupedLoad& load);

/// Returns the group that a load's test calls, counting both from 0. Groups take turns in a random order.
/// Give the same stream for all of a load's tests in a term.
int group_in_turn(int groups, int test, Stream stream);

}  // namespace ersim
