#include "models/grid/operator.hpp"

#include <algorithm>
#include <utility>

#include "models/grid/spans.hpp"

namespace ersim {
namespace {

/// A scripted EEA3 is this far short with no ERS.
constexpr double scripted_shed_mw = 1000;
constexpr double peaker_mmbtu_per_mwh = 10;
constexpr double spike_usd_per_mwh = 1000;

AlertLevel level_above(AlertLevel level) { return static_cast<AlertLevel>(static_cast<int>(level) + 1); }
AlertLevel level_below(AlertLevel level) { return static_cast<AlertLevel>(static_cast<int>(level) - 1); }

double days_reaching(AlertLevel level, std::span<const EmergencyInterval> log, const Timeline& timeline) {
  std::vector<Day> days;
  for (const EmergencyInterval& interval : log) {
    const Day day = timeline.date_at(interval.start).day;
    if (interval.level >= level && (days.empty() || days.back() != day)) days.push_back(day);
  }
  return static_cast<double>(days.size());
}

}  // namespace

GridOperator::GridOperator(const GridModel& model, const GridWorld& world, const RuleSet& rules,
                           const EnergyPriceRules& prices)
    : model_(&model),
      world_(&world),
      thresholds_(rules.alerts),
      pricer_(world.offers, model.spec().scarcity, prices, rules.price_adder, world.term.first_day),
      load_resources_fade_(pricer_.adder().load_resources_fade.value_or(pricer_.adder().fade)) {
  script_alerts();
  curtail_early(rules.early_curtailment);
}

void GridOperator::script_alerts() {
  if (model_->spec().alerts.empty()) return;
  std::vector<double> margins_mw = world_->margins.mw();
  for (const ScriptedAlert& alert : model_->spec().alerts) {
    const double top_mw = threshold_mw(alert.level);
    const double ceiling_mw =
        alert.level == AlertLevel::eea3
            ? top_mw - scripted_shed_mw
            : std::min(top_mw - 1, (top_mw + threshold_mw(level_above(alert.level))) / 2);
    const TimeSpan span = overlap({interval_start(alert.start), alert.start + alert.length}, world_->span);
    for (Instant time = span.start; time < span.end; time += interval_length) {
      double& margin_mw = margins_mw[world_->interval_at(time)];
      margin_mw = std::min(margin_mw, ceiling_mw);
    }
  }
  scripted_margins_.emplace(std::move(margins_mw));
}

void GridOperator::curtail_early(const EarlyCurtailmentRule& rule) {
  early_curtailment_ =
      plan_early_curtailment(rule, threshold_mw(rule.reserves_below_mw), margins(), policy());
  if (early_curtailment_.empty()) return;
  std::vector<double> margins_mw = margins().mw();
  for (const auto& [interval, relief] : early_curtailment_) margins_mw[interval] += relief.mw;
  curtailed_margins_.emplace(std::move(margins_mw));
}

double GridOperator::threshold_mw(double reserves_mw) const {
  return reserves_mw < thresholds_.eea2_below_mw ? reserves_mw - policy().load_resources_mw : reserves_mw;
}

/// EEA2B and EEA3 count Load Resources too.
double GridOperator::threshold_mw(AlertLevel level) const {
  using enum AlertLevel;
  if (level <= watch) return std::max(thresholds_.watch_below_mw, thresholds_.eea1_below_mw);
  if (level == eea1) return thresholds_.eea1_below_mw;
  if (level == eea2) return thresholds_.eea2_below_mw;
  const double reserves_mw = level == eea2b ? thresholds_.eea2_below_mw : thresholds_.eea3_below_mw;
  return reserves_mw - policy().load_resources_mw;
}

std::optional<Instant> GridOperator::next_interval_to_open() const {
  const Instant now = world_->time_of(interval_);
  const bool busy = level_ != AlertLevel::normal || last_relief_.deployed || last_relief_.mw != 0 ||
                    last_relief_.contracted_mw > 0 ||
                    (!log_.empty() && log_.back().early_curtailment_mw > 0) ||
                    fading_ers_.left_mw(now, pricer_.adder().fade) > 0 ||
                    fading_load_resources_.left_mw(now, load_resources_fade_) > 0;
  std::size_t next = busy ? interval_ : margins().next_below(interval_, threshold_mw(AlertLevel::watch));
  if (const auto early = early_curtailment_.lower_bound(interval_); early != early_curtailment_.end())
    next = std::min(next, early->first);
  return next < margins().size() ? std::optional(world_->time_of(next)) : std::nullopt;
}

void GridOperator::escalate(double ers_mw) {
  while (level_ != AlertLevel::eea3 &&
         margins_before_ers()[interval_] + ers_mw < threshold_mw(level_above(level_))) {
    level_ = level_above(level_);
  }
}

AlertLevel GridOperator::open_interval(Instant start) {
  interval_ = world_->interval_at(start);
  const double clear_mw = threshold_mw(level_) + policy().hysteresis_mw;
  // Load Resources are not recalled on the strength of ERS, which would itself be needed all the longer.
  const double counted_mw = level_ == AlertLevel::eea2 ? std::min(0.0, last_relief_.mw) : last_relief_.mw;
  if (level_ != AlertLevel::normal && margins_before_ers()[interval_] + counted_mw >= clear_mw)
    level_ = level_below(level_);
  escalate(last_relief_.mw);
  return level_;
}

void GridOperator::close_interval(ErsRelief relief) {
  escalate(relief.mw);
  EmergencyInterval& interval = log_.emplace_back();
  interval.start = world_->time_of(interval_);
  interval.level = level_;
  interval.ers_deployed = relief.deployed;
  interval.load_mw = world_->load_mw[interval_ / intervals_per_hour];
  interval.margin_mw = margins()[interval_];
  interval.ers_mw = relief.mw;
  interval.load_resources_mw = level_ >= AlertLevel::eea2 ? policy().load_resources_mw : 0;
  const auto planned = early_curtailment_.find(interval_);
  const EarlyRelief early = planned == early_curtailment_.end() ? EarlyRelief{} : planned->second;
  interval.early_curtailment_mw = early.mw;
  const double before_shed_mw = interval.margin_mw + early.mw + interval.ers_mw + interval.load_resources_mw;
  interval.shed_mw = std::clamp(thresholds_.eea3_below_mw - before_shed_mw, 0.0, interval.load_mw);
  interval.reserves_mw = before_shed_mw + interval.shed_mw;
  set_prices(interval, relief, early);
  last_relief_ = relief;
  ++interval_;
}

double GridOperator::FadingDeployment::left_mw(Instant time, Seconds fade) const {
  if (time < recalled) return mw;
  return time - recalled < fade ? mw * (1 - in_hours(time - recalled) / in_hours(fade)) : 0;
}

double GridOperator::ers_back_mw(const EmergencyInterval& interval, const ErsRelief& relief) {
  if (pricer_.adder().adds_back == AddedBack::contracted_mw) return relief.contracted_mw;
  if (!relief.deployed) return fading_ers_.left_mw(interval.start, pricer_.adder().fade);
  // The interval of recall may hold only minutes of relief, so the fade starts from the one before if larger.
  const double earlier_mw = last_relief_.deployed ? last_relief_.mw : 0;
  fading_ers_ = {std::max({0.0, relief.mw, earlier_mw}), interval.start + interval_length};
  return std::max(0.0, relief.mw);
}

void GridOperator::set_prices(EmergencyInterval& interval, const ErsRelief& relief,
                              const EarlyRelief& early) {
  const bool load_resources = interval.load_resources_mw > 0;
  if (load_resources) fading_load_resources_ = {interval.load_resources_mw, interval.start + interval_length};
  const double others_back_mw =
      fading_load_resources_.left_mw(interval.start, load_resources_fade_) + early.add_back_mw;
  // Firm load shed does not lower the price: dispatch still sees the shortage.
  const double without_either_mw = interval.margin_mw + early.mw;
  const double without_ers_mw = without_either_mw + interval.load_resources_mw;
  interval.price_usd_per_mwh = pricer_.price_usd_per_mwh(
      without_ers_mw + relief.mw,
      {relief.deployed || load_resources, ers_back_mw(interval, relief), others_back_mw});
  interval.price_without_ers_usd_per_mwh =
      pricer_.price_usd_per_mwh(without_ers_mw, {load_resources, 0, others_back_mw});
  interval.price_without_either_usd_per_mwh =
      pricer_.price_usd_per_mwh(without_either_mw, {false, 0, early.add_back_mw});
}

template <class Visit>
void GridOperator::visit_prices(double at_least_usd_per_mwh, Visit visit) const {
  const double limit_mw = pricer_.reserves_for_price_mw(at_least_usd_per_mwh);
  std::size_t next = margins_before_ers().next_below(0, limit_mw);
  const auto visit_quiet_before = [&](std::size_t end) {
    for (; next < end; next = margins_before_ers().next_below(next + 1, limit_mw)) {
      visit(next, pricer_.price_usd_per_mwh(margins_before_ers()[next]));
    }
  };
  for (const EmergencyInterval& logged : log_) {
    const std::size_t interval = world_->interval_at(logged.start);
    visit_quiet_before(interval);
    visit(interval, logged.price_usd_per_mwh);
    if (next == interval) next = margins_before_ers().next_below(next + 1, limit_mw);
  }
  visit_quiet_before(margins_before_ers().size());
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

GridOutcome outcome_without_ers(const GridModel& model, const GridWorld& world, const RuleSet& rules,
                                const EnergyPriceRules& prices) {
  GridOperator grid(model, world, rules, prices);
  while (const auto time = grid.next_interval_to_open()) {
    grid.open_interval(*time);
    grid.close_interval({});
  }
  return grid.outcome();
}

}  // namespace ersim
