#include <algorithm>

#include "models/grid/spans.hpp"
#include "sim/agents/agent_context.hpp"
#include "sim/agents/settlement_prices.hpp"

namespace ersim {
namespace {

GridStatus status_of(const GridOperator& grid, const RuleSet& rules) {
  GridStatus status{grid.level()};
  for (const ServiceType& type : rules.types)
    status.can_recall.push_back(grid.can_recall(type.dispatch.called_at));
  return status;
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
  context.ercot.send(GridHistory{alert_spans(grid.log()), settlement_prices(grid, rules)});
}

}  // namespace ersim
