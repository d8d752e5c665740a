#include "models/rules/testing.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

std::int64_t pick_between(std::int64_t least, std::int64_t most, Stream& stream) {
  if (most <= least) return least;
  return least + static_cast<std::int64_t>(stream.pick(static_cast<std::size_t>(most - least + 1)));
}

}  // namespace

bool is_test_due(const TestRules& rules, std::span<const TestRecord> history, Term term, Day today,
                 const ResourceStanding& standing) {
  const auto held =
      std::ranges::count_if(history, [term](TestRecord test) { return term.contains(test.day); });
  if (held >= rules.most_per_term) return false;
  const auto exempts = [&](Day from) { return today - from <= Days(rules.exempt_days); };
  if (held == 0 && standing.exemption_ended) return true;
  if (held == 0 && standing.exempt_from && exempts(*standing.exempt_from)) return false;
  return history.empty() || !history.back().passed || !exempts(history.back().day);
}

Seconds test_response(const TestRules& rules, Instant start, Seconds length) {
  if (!rules.counts_full_intervals) return length;
  return interval_start(start + interval_length - Seconds(1)) - start + length;
}

Seconds longest_test_response(const TestRules& rules, Seconds length) {
  return rules.counts_full_intervals ? length + interval_length : length;
}

Seconds within_term_limit(const TestRules& rules, std::span<const TestRecord> history, Seconds response) {
  const bool is_retest = !history.empty() && !history.back().passed;
  return is_retest ? response : std::min(response, rules.time_per_term.value_or(response));
}

Seconds test_length(const TestRules& rules, Stream stream) {
  const std::int64_t spare = (rules.longest_length.value_or(rules.length) - rules.length) / interval_length;
  return rules.length + pick_between(0, spare, stream) * interval_length;
}

int tests_in_month(const TestRules& rules, Stream stream) {
  return static_cast<int>(pick_between(rules.least_per_month, rules.most_per_month, stream));
}

std::optional<Seconds> take_test(const TestRules& rules, TestTally& tally, Stream stream) {
  if (rules.events_replace_tests && tally.replaced < tally.events) {
    ++tally.replaced;
    return std::nullopt;
  }
  ++tally.held;
  if (tally.held % 2 == 1 || tally.long_held >= rules.long_tests) return test_length(rules, stream);
  ++tally.long_held;
  return rules.long_length;
}

int test_group_count(const TestRules& rules, const GroupedLoad& load) {
  const double actual_mw = ratio_or(load.enrolled_sites * load.offered_mw, load.projected_sites, 0);
  const bool too_small = below(actual_mw, rules.one_group_below_mw) || load.enrolled_sites < rules.groups;
  return load.asks_for_one_group || too_small ? 1 : rules.groups;
}

int group_in_turn(int groups, int test, Stream stream) {
  std::vector<int> order(static_cast<std::size_t>(groups));
  std::iota(order.begin(), order.end(), 0);
  for (std::size_t left = order.size(); left > 1; --left)
    std::swap(order[left - 1], order[stream.pick(left)]);
  return order[static_cast<std::size_t>(test % groups)];
}

}  // namespace ersim
