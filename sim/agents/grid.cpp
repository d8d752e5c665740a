#include <optional>
#include <vector>

#include "models/grid/spans.hpp"
#include "models/grid/trigger.hpp"
#include "sim/agents/agent_context.hpp"
#include "sim/agents/settlement_prices.hpp"

namespace ersim {
namespace {

GridStatus status_of(const GridOperator& grid, const std::vector<Trigger>& triggers) {
  GridStatus status{grid.level(), grid.last_relief_mw()};
  for (const Trigger& trigger : triggers) status.signals.push_back(trigger.signal());
  return status;
}

std::optional<Instant> next_to_open(const GridOperator& grid, const std::vector<Trigger>& triggers) {
  std::optional<Instant> next = grid.next_interval_to_open();
  for (const Trigger& trigger : triggers) {
    if (next == grid.world().time_of(grid.interval())) break;
    const std::optional<Instant> wanted = trigger.next_interval_to_open();
    if (wanted && (!next || wanted < next)) next = wanted;
  }
  return next;
}

}  // namespace

void run_grid_agent(AgentContext& context, GridOperator& grid) {
  const RuleSet& rules = context.market.rules;
  const ForecastError error{context.world.key, context.market.operations.forecast_error_mw};
  std::vector<Trigger> triggers;
  triggers.reserve(rules.types.size());
  for (const ServiceType& type : rules.types) triggers.emplace_back(type.dispatch, grid, error);
  while (const std::optional<Instant> start = next_to_open(grid, triggers)) {
    const TimeSpan interval{*start, *start + interval_length};
    context.actors.sleep_until(interval.start);
    grid.open_interval(interval.start);
    context.ercot.send(status_of(grid, triggers));
    context.actors.sleep_until(interval.end);
    grid.close_interval(context.physical_resources.relief_in(interval, grid.pricer().adder()));
  }
  context.actors.sleep_until(context.plan.calendar.span().end);
  context.ercot.send(GridHistory{alert_spans(grid.log()), settlement_prices(grid, rules)});
}

}  // namespace ersim
