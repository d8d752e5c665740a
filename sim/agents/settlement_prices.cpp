#include "sim/agents/settlement_prices.hpp"

#include <algorithm>

namespace ersim {

std::vector<PricedSpan> settlement_prices(const GridOperator& grid, const RuleSet& rules) {
  std::optional<double> lowest;
  for (const ServiceType& type : rules.types) {
    const std::optional<double>& from = type.availability.excludes_prices_from;
    if (from) lowest = std::min(*from, lowest.value_or(*from));
  }
  std::vector<PricedSpan> prices;
  if (!lowest) return prices;
  for (const TimeSpan span : grid.spans_priced_at_or_above(*lowest)) {
    for (Instant time = span.start; time < span.end; time += interval_length) {
      prices.push_back({{time, time + interval_length}, grid.price_usd_per_mwh(time)});
    }
  }
  return prices;
}

}  // namespace ersim
