#include "models/grid/trigger.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

namespace ersim {
namespace {

double trigger_limit_mw(const DispatchRules& rules, const GridOperator& grid) {
  constexpr double tolerance_mw = 1e-4;
  const TriggerRules& trigger = rules.trigger;
  if (!trigger.replaces_alert_level()) return grid.threshold_mw(rules.called_at);
  double limit_mw = std::numeric_limits<double>::lowest();
  if (trigger.reserves_below_mw) limit_mw = grid.threshold_mw(*trigger.reserves_below_mw);
  if (const auto price = trigger.price_from_usd_per_mwh)
    limit_mw = std::max(limit_mw, grid.pricer().reserves_for_price_mw(*price, tolerance_mw));
  return limit_mw;
}

/// Returns the ramp, rounded up to whole intervals.
Seconds ramp_in_intervals(const DispatchRules& rules) {
  return (rules.ramp + interval_length - Seconds(1)) / interval_length * interval_length;
}

Margins forecast_margins(const DispatchRules& rules, const GridOperator& grid, ForecastError error) {
  constexpr std::size_t intervals_per_draw = 24 * intervals_per_hour;
  const Margins& margins = grid.margins_before_ers();
  const auto lead = static_cast<std::size_t>(ramp_in_intervals(rules) / interval_length);
  const double deviation_mw = error.hour_ahead_mw * std::sqrt(in_hours(rules.trigger.notice + rules.ramp));
  // Nothing is dispatched for a response that would begin after the term.
  std::vector<double> forecast_mw(margins.size(), std::numeric_limits<double>::infinity());
  for (std::size_t first = 0; first < margins.size(); first += intervals_per_draw) {
    Stream stream(error.key, "ercot", "forecast", interval_number(grid.world().time_of(first)));
    const double error_mw = deviation_mw * stream.normal();
    const std::size_t end = std::min(first + intervals_per_draw, margins.size());
    for (std::size_t interval = std::max(first, lead); interval < end; ++interval)
      forecast_mw[interval - lead] = margins[interval] + error_mw;
  }
  return Margins(std::move(forecast_mw));
}

}  // namespace

Trigger::Trigger(const DispatchRules& rules, const GridOperator& grid, ForecastError error)
    : rules_(&rules), grid_(&grid), limit_mw_(trigger_limit_mw(rules, grid)) {
  if (rules.trigger.notice > Seconds(0)) forecast_ = forecast_margins(rules, grid, error);
}

std::optional<Instant> Trigger::next_interval_to_open() const {
  if (!forecast_ && limit_mw_ <= grid_->threshold_mw(AlertLevel::watch)) return std::nullopt;
  const Margins& margins = forecast_ ? *forecast_ : grid_->margins_before_ers();
  const std::size_t next = margins.next_below(grid_->interval(), limit_mw_);
  return next < margins.size() ? std::optional(grid_->world().time_of(next)) : std::nullopt;
}

TriggerSignal Trigger::signal() const { return forecast_ ? signal_from_forecast() : signal_from_reserves(); }

TriggerSignal Trigger::signal_from_reserves() const {
  const Margins& margins = grid_->margins_before_ers();
  const std::size_t now = grid_->interval();
  const AlertLevel level = grid_->level();
  const Seconds lasting = rules_->trigger.lasting;
  const double short_below_mw = limit_mw_ - grid_->last_relief_mw();
  const bool reached =
      rules_->trigger.replaces_alert_level() ? margins[now] < short_below_mw : level >= rules_->called_at;
  const bool cannot_wait = level >= AlertLevel::eea1 && grid_->threshold_mw(level) < limit_mw_;
  const bool lasts = lasting == Seconds(0) || margins.stays_below(now, short_below_mw, lasting);
  return {.calls = reached && (lasts || cannot_wait),
          .can_recall = !reached && grid_->policy().can_do_without(margins, now, limit_mw_),
          .needed_mw = limit_mw_ - margins[now]};
}

/// Notice binds ERCOT for all the time that was forecast short. Past that, real reserves decide the recall.
TriggerSignal Trigger::signal_from_forecast() const {
  const std::size_t now = grid_->interval();
  const Seconds ramp = ramp_in_intervals(*rules_);
  const std::size_t ramp_ago = now - std::min(now, static_cast<std::size_t>(ramp / interval_length));
  const bool is_bound = forecast_->dips_below(ramp_ago, limit_mw_, ramp);
  return {.calls = forecast_->stays_below(now, limit_mw_, rules_->trigger.lasting),
          .can_recall = !is_bound && signal_from_reserves().can_recall,
          .needed_mw = limit_mw_ - (*forecast_)[now]};
}

}  // namespace ersim
