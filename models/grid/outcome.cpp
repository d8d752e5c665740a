#include "models/grid/outcome.hpp"

#include <algorithm>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

using Price = double EmergencyInterval::*;

/// Measures the fall from one price to another, in the intervals whose member `deployed` is not zero.
PriceReversal reversal_of(std::span<const EmergencyInterval> log, TimeSpan span, auto deployed, Price from,
                          Price to) {
  PriceReversal reversal;
  WeightedMean depth;
  for (const EmergencyInterval& interval : log) {
    if (!(interval.*deployed) || overlap(span, {interval.start, interval.start + interval_length}).empty())
      continue;
    const double fall = interval.*from - interval.*to;
    depth.add(std::max(0.0, fall), interval_hours);
    if (fall <= 0) continue;
    const double served_mw = interval.load_mw - interval.ers_mw - interval.load_resources_mw -
                             interval.early_curtailment_mw - interval.shed_mw;
    reversal.reversed_hours += interval_hours;
    reversal.deepest_usd_per_mwh = std::max(reversal.deepest_usd_per_mwh, fall);
    reversal.revenue_moved_usd += fall * std::max(0.0, served_mw) * interval_hours;
  }
  reversal.deployed_hours = depth.weight();
  reversal.mean_usd_per_mwh = depth.value_or(0);
  return reversal;
}

}  // namespace

PriceReversal ers_reversal(std::span<const EmergencyInterval> log, TimeSpan span) {
  return reversal_of(log, span, &EmergencyInterval::ers_deployed,
                     &EmergencyInterval::price_without_ers_usd_per_mwh,
                     &EmergencyInterval::price_usd_per_mwh);
}

PriceReversal load_resource_reversal(std::span<const EmergencyInterval> log, TimeSpan span) {
  return reversal_of(log, span, &EmergencyInterval::load_resources_mw,
                     &EmergencyInterval::price_without_either_usd_per_mwh,
                     &EmergencyInterval::price_without_ers_usd_per_mwh);
}

}  // namespace ersim
