#include "models/grid/outcome.hpp"

#include <algorithm>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

/// `fall` gives an interval's fall in price, or nothing if the interval does not count.
template <class Fall>
PriceReversal reversal_of(std::span<const EmergencyInterval> log, TimeSpan span, Fall fall) {
  PriceReversal reversal;
  WeightedMean depth;
  for (const EmergencyInterval& interval : log) {
    const std::optional<double> usd_per_mwh = fall(interval);
    if (!usd_per_mwh || overlap(span, {interval.start, interval.start + interval_length}).empty()) continue;
    depth.add(std::max(0.0, *usd_per_mwh), interval_hours);
    if (*usd_per_mwh <= 0) continue;
    const double served_mw =
        interval.load_mw - interval.ers_mw - interval.load_resources_mw - interval.shed_mw;
    reversal.reversed_hours += interval_hours;
    reversal.deepest_usd_per_mwh = std::max(reversal.deepest_usd_per_mwh, *usd_per_mwh);
    reversal.revenue_moved_usd += *usd_per_mwh * std::max(0.0, served_mw) * interval_hours;
  }
  reversal.deployed_hours = depth.weight();
  reversal.mean_usd_per_mwh = depth.value_or(0);
  return reversal;
}

}  // namespace

PriceReversal ers_reversal(std::span<const EmergencyInterval> log, TimeSpan span) {
  return reversal_of(log, span, [](const EmergencyInterval& interval) -> std::optional<double> {
    if (!interval.ers_deployed) return std::nullopt;
    return interval.price_without_ers_usd_per_mwh - interval.price_usd_per_mwh;
  });
}

PriceReversal load_resource_reversal(std::span<const EmergencyInterval> log, TimeSpan span) {
  return reversal_of(log, span, [](const EmergencyInterval& interval) -> std::optional<double> {
    if (interval.load_resources_mw == 0) return std::nullopt;
    return interval.price_without_either_usd_per_mwh - interval.price_without_ers_usd_per_mwh;
  });
}

}  // namespace ersim
