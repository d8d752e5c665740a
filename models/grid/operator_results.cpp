#include <algorithm>

#include "models/grid/operator.hpp"
#include "models/grid/spans.hpp"

namespace ersim {
namespace {

constexpr double peaker_mmbtu_per_mwh = 10;
constexpr double spike_usd_per_mwh = 1000;

double days_reaching(AlertLevel level, std::span<const EmergencyInterval> log, const Timeline& timeline) {
  double days = 0;
  std::optional<Day> counted;
  for (const EmergencyInterval& interval : log) {
    const Day day = timeline.date_at(interval.start).day;
    if (interval.level < level || counted == day) continue;
    counted = day;
    ++days;
  }
  return days;
}

}  // namespace

template <class Visit>
void GridOperator::visit_prices(double at_least_usd_per_mwh, Visit visit) const {
  const double limit_mw = pricer_.reserves_for_price_mw(at_least_usd_per_mwh);
  std::size_t next = margins().next_below(0, limit_mw);
  const auto visit_quiet_before = [&](std::size_t end) {
    for (; next < end; next = margins().next_below(next + 1, limit_mw)) {
      visit(next, pricer_.price_usd_per_mwh(margins()[next]));
    }
  };
  for (const EmergencyInterval& logged : log_) {
    const std::size_t interval = world_->interval_at(logged.start);
    visit_quiet_before(interval);
    visit(interval, logged.price_usd_per_mwh);
    if (next == interval) next = margins().next_below(next + 1, limit_mw);
  }
  visit_quiet_before(margins().size());
}

GridOutcome GridOperator::outcome() const {
  const double fuel_usd_per_mwh = peaker_mmbtu_per_mwh * model_->gas_usd_per_mmbtu();
  const auto earned = [&](double price) { return std::max(0.0, price - fuel_usd_per_mwh) * interval_hours; };
  GridOutcome outcome;
  visit_prices(std::min(fuel_usd_per_mwh, spike_usd_per_mwh), [&](std::size_t, double price) {
    outcome.peaker_net_margin_usd_per_mw += earned(price);
    if (price >= spike_usd_per_mwh) outcome.hours_at_or_above_1000_usd += interval_hours;
  });
  for (const EmergencyInterval& interval : log_) {
    outcome.unserved_mwh += interval.shed_mw * interval_hours;
    if (interval.shed_mw > 0) outcome.loss_of_load_hours += interval_hours;
    if (interval.level >= AlertLevel::eea1) outcome.alert_hours += interval_hours;
    const double without_ers = earned(interval.price_without_ers_usd_per_mwh);
    outcome.peaker_margin_lost_to_ers_usd_per_mw += without_ers - earned(interval.price_usd_per_mwh);
    outcome.peaker_margin_lost_to_load_resources_usd_per_mw +=
        earned(interval.price_without_either_usd_per_mwh) - without_ers;
  }
  outcome.unserved_value_usd = outcome.unserved_mwh * model_->spec().value_of_lost_load_usd_per_mwh;
  outcome.lowest_margin_mw = margins().lowest_mw();
  outcome.alert_days = days_reaching(AlertLevel::eea1, log_, model_->timeline());
  outcome.eea2_days = days_reaching(AlertLevel::eea2, log_, model_->timeline());
  outcome.reversal = ers_reversal(log_, world_->span);
  outcome.load_resource_reversal = load_resource_reversal(log_, world_->span);
  for (const TimeSpan event : event_spans(log_)) outcome.event_reversals.push_back(ers_reversal(log_, event));
  return outcome;
}

std::vector<TimeSpan> GridOperator::spans_priced_at_or_above(double usd_per_mwh) const {
  std::vector<TimeSpan> spans;
  visit_prices(usd_per_mwh, [&](std::size_t interval, double price) {
    if (price >= usd_per_mwh) add_interval(spans, world_->time_of(interval));
  });
  return spans;
}

double GridOperator::price_usd_per_mwh(Instant time) const {
  const auto logged = std::ranges::lower_bound(log_, interval_start(time), {}, &EmergencyInterval::start);
  if (logged != log_.end() && logged->start == interval_start(time)) return logged->price_usd_per_mwh;
  return pricer_.price_usd_per_mwh(margins()[world_->interval_at(time)]);
}

GridSummary GridOperator::summary() const {
  // The price never rises with reserves, so the median price is that of the median margin.
  std::vector<double> margins_mw = margins().mw();
  const auto middle = margins_mw.begin() + std::ssize(margins_mw) / 2;
  std::ranges::nth_element(margins_mw, middle);
  return {std::ranges::max(world_->load_mw), pricer_.price_usd_per_mwh(*middle)};
}

}  // namespace ersim
