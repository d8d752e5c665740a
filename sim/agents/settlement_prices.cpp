#include "sim/agents/settlement_prices.hpp"

#include <algorithm>
#include <limits>
#include <optional>

namespace ersim {
namespace {

/// The grid does not know when tests were held, and a term in which it logged nothing had no event.
bool needs_every_price(const EnergyRate& rate, const GridOperator& grid) {
  return rate.reads_prices() && (rate.in_tests || !grid.log().empty());
}

}  // namespace

std::vector<PricedSpan> settlement_prices(const GridOperator& grid, const RuleSet& rules) {
  std::optional<double> lowest;
  for (const ServiceType& type : rules.types) {
    if (needs_every_price(type.payment.energy.rate, grid) ||
        needs_every_price(type.payment.claw_back.shortfall, grid)) {
      lowest = std::numeric_limits<double>::lowest();
    }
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
