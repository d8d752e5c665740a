
#include "io/formats/loads/bindings.hpp"

namespace ersim {
namespace {

using namespace yaml;

void check_rules(const BaselineRules& rules, const Node& node) {
  if (2 * rules.days_dropped_each_end >= rules.like_days) {
    node.nearest("days_dropped_each_end")
        .fail("dropping {} at each end of {} like days leaves none", rules.days_dropped_each_end,
              rules.like_days);
  }
  if (rules.adjustment_intervals * interval_length > rules.adjustment_starts_before) {
    node.nearest("adjustment_intervals")
        .fail("{} intervals that start {} hours before dispatch would run past it",
              rules.adjustment_intervals, in_hours(rules.adjustment_starts_before));
  }
}

}  // namespace

yaml::Binding describe(BaselineMethod& method) {
  return choice(method, {baseline_methods.begin(), baseline_methods.end()});
}

yaml::Binding describe(BaselineRules& rules) {
  const Binding keys = record({
      {"like_days", whole(rules.like_days, between(1, 30)),
       "Earlier days of the same kind that middle-8-of-10 takes."},
      {"days_dropped_each_end", whole(rules.days_dropped_each_end, between(0, 14)),
       "How many of the highest, and of the lowest, it drops."},
      {"matching_pairs", whole(rules.matching_pairs, between(1, 20)),
       "Pairs of days that matching-day-pair averages."},
      {"matching_stops_hours_before", duration(rules.matching_stops_before, Hours(1), between(0, 12)),
       "It compares pairs up to this long before dispatch."},
      {"adjustment_starts_hours_before",
       duration(rules.adjustment_starts_before, Hours(1), between(0.25, 12)),
       "The event-day adjustment starts this long before dispatch."},
      {"adjustment_intervals", whole(rules.adjustment_intervals, between(1, 48)),
       "The intervals that it reads."},
      {"regression_history_months", whole(rules.regression_history_months, between(1, 12)),
       "Meter history that the regression needs."},
  });
  return checked(keys, [&rules](const Node& node) { check_rules(rules, node); });
}

}  // namespace ersim
