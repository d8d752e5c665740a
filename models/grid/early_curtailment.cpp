#include "models/grid/early_curtailment.hpp"

#include <algorithm>

namespace ersim {
namespace {

/// Returns the interval that comes `count` intervals after time 0.
TimeSpan interval_after(std::size_t count) {
  const Instant start = Instant() + interval_length * static_cast<std::int64_t>(count);
  return {start, start + interval_length};
}

}  // namespace

std::map<std::size_t, EarlyRelief> plan_early_curtailment(const EarlyCurtailmentRule& rule, double limit_mw,
                                                          const Margins& margins,
                                                          const OperatorPolicy& policy) {
  std::map<std::size_t, EarlyRelief> plan;
  if (rule.mw <= 0) return plan;
  std::size_t interval = 0;
  while ((interval = margins.next_below(interval, limit_mw)) < margins.size()) {
    if (!margins.stays_below(interval, limit_mw, rule.lasting)) {
      ++interval;
      continue;
    }
    double mw = 0;
    for (const std::size_t called = interval;
         interval < margins.size() && !policy.can_do_without(margins, interval, limit_mw); ++interval) {
      // What is still consuming falls evenly over the ramp, just as add-back does over a fade.
      mw = rule.mw * (1 - unrestored_share(interval_after(interval - called), Instant(), rule.ramp));
      plan[interval] = {mw, std::max(mw, plan[interval].add_back_mw)};
    }
    for (std::size_t later = interval; later < margins.size(); ++later) {
      const double share = unrestored_share(interval_after(later - interval), Instant(), rule.adder_fade);
      if (share <= 0) break;
      plan[later].add_back_mw = std::max(mw * share, plan[later].add_back_mw);
    }
  }
  return plan;
}

}  // namespace ersim
