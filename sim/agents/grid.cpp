#include <algorithm>

#include "models/grid/spans.hpp"
#include "sim/agents/agent_context.hpp"

namespace ersim {
namespace {

GridStatus status_of(const GridOperator& grid, const RuleSet& rules) {
  GridStatus status{grid.level()};
  for (const ServiceType& type : rules.types)
    status.can_recall.push_back(grid.can_recall(type.dispatch.called_at));
  return status;
}

/// Returns the intervals whose price is high enough for some type to leave them out of availability.
std::vector<PricedSpan> excludable_prices(const GridOperator& grid, const RuleSet& rules) {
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

}  // namespace

void run_grid_agent(AgentContext& context, GridOperator& grid) {
  const RuleSet& rules = context.market.rules;
  while (const std::optional<Instant> start = grid.next_interval_to_open()) {
    const TimeSpan interval{*start, *start + interval_length};
    context.actors.sleep_until(interval.start);
    grid.open_interval(interval.start);
    context.ercot.send(status_of(grid, rules));
    context.actors.sleep_until(interval.end);
    grid.close_interval(context.physical_resources.relief_in(interval));
  }
  context.actors.sleep_until(context.plan.calendar.span().end);
  context.ercot.send(GridHistory{alert_spans(grid.log()), excludable_prices(grid, rules)});
}

}  // namespace ersim
