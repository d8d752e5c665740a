#include "models/loads/curtailment.hpp"

#include <algorithm>
#include <utility>

namespace ersim {
namespace {

constexpr double step_hours = in_hours(curtailment_step);

Instant step_holding(Instant time) { return time - time.time_since_epoch() % curtailment_step; }

double share_of_step(TimeSpan step, TimeSpan span) {
  return in_hours(overlap(step, span).length()) / step_hours;
}

/// Rounding may leave a variance just under zero.
double root_or_zero(double variance) { return std::sqrt(std::max(0.0, variance)); }

float mean_product(const ByClass& a, const ByClass& b) {
  ByClass products;
  for (std::size_t i = 0; i < class_count; ++i) products[i] = a[i] * b[i];
  return mean_of(products);
}

}  // namespace

Curtailment::Curtailment(const AggregationSpec& spec, const BuildingClasses& classes,
                         const StockSnapshot& snapshot, Instant signal, double reached_share)
    : spec_(spec),
      classes_(classes),
      snapshot_(snapshot),
      controlled_{signal, Instant::max()},
      start_(step_holding(signal)),
      acting_share_(reached_share * electric_share(spec.stock, snapshot.hours.front())),
      mean_square_size_(mean_square_size(spec.stock)) {
  const double delay_steps = in_hours(spec.signal.mean_delay) / step_hours;
  delay_left_at_end_ = delay_steps > 0 ? std::exp(-1 / delay_steps) : 0;
  delay_left_in_mean_ = delay_steps * (1 - delay_left_at_end_);
  steps_.reserve(24);

  const SiteConditions& now = snapshot.hours.front();
  ByClass indoor_f = snapshot.indoor_f;
  load_kw_ = classes.advance(indoor_f, now);
  for (float& kw : load_kw_) kw += now.base_kw;
  const double electric = electric_share(spec.stock, now);
  mean_load_kw_ = std::lerp(now.base_kw, mean_of(load_kw_), electric);
  const double mean_square = std::lerp(now.base_kw * now.base_kw, mean_product(load_kw_, load_kw_), electric);
  load_deviation_kw_ = root_or_zero(mean_square_size_ * mean_square - mean_load_kw_ * mean_load_kw_);
}

void Curtailment::recall(Instant time) {
  controlled_.end = time;
  if (step_start(steps_.size()) > time) steps_.clear();
}

SiteReduction Curtailment::reduction_kw(TimeSpan span) {
  if (span.empty() || span.end <= start_) return {};
  run_until(span.end);
  const double steps_in_span = in_hours(span.length()) / step_hours;
  SiteReduction mean;
  auto step = static_cast<std::size_t>((std::max(span.start, start_) - start_) / curtailment_step);
  for (; step_start(step) < span.end; ++step) {
    const double weight = share_of_step({step_start(step), step_start(step + 1)}, span) / steps_in_span;
    mean.add(steps_[step].reduction_kw, weight);
  }
  return mean;
}

Discomfort Curtailment::discomfort_until(Instant time) {
  run_until(time);
  Discomfort discomfort;
  double earlier_drift_f = 0;
  for (std::size_t step = 0; step_start(step) < time; ++step) {
    const double drift_f = steps_[step].drift_f;
    const double hours = in_hours(std::min(time, step_start(step + 1)) - step_start(step));
    discomfort.degree_hours += hours * (earlier_drift_f + drift_f) / 2;
    discomfort.opted_out_share = steps_[step].opted_out_share;
    earlier_drift_f = drift_f;
  }
  return discomfort;
}

const SiteConditions& Curtailment::conditions_at(Instant time) const {
  const auto hour = static_cast<std::size_t>((time - snapshot_.start) / Hours(1));
  return snapshot_.hours[std::min(hour, snapshot_.hours.size() - 1)];
}

void Curtailment::restart() {
  ByClass indoor_f = snapshot_.indoor_f;
  for (Instant time = snapshot_.start; time < start_; time += curtailment_step) {
    classes_.advance(indoor_f, conditions_at(time));
  }
  state_ = {indoor_f, indoor_f, indoor_f};
}

void Curtailment::run_until(Instant time) {
  while (step_start(steps_.size()) < time) {
    if (steps_.empty()) restart();
    steps_.push_back(take_step({step_start(steps_.size()), step_start(steps_.size() + 1)}));
  }
}

ByClass Curtailment::controlled_duty(const SiteConditions& conditions, float controlled_share_of_step) const {
  const Control& control = spec_.control;
  ByClass duty = classes_.calling(state_.controlled_f, conditions);
  if (control.method == ControlMethod::setback) {
    const ByClass set_back =
        classes_.calling(state_.controlled_f, conditions, static_cast<float>(control.setback_f));
    for (std::size_t i = 0; i < class_count; ++i)
      duty[i] += controlled_share_of_step * (set_back[i] - duty[i]);
    return duty;
  }
  const auto off_share =
      static_cast<float>(control.method == ControlMethod::shed ? 1 : control.cycling_off_share);
  for (float& share : duty) share *= 1 - controlled_share_of_step * off_share;
  return duty;
}

/// Those who opt out join the released sites of their class, and bring their temperature with them.
void Curtailment::release_opt_outs(float rate_per_step) {
  const auto per_degree = static_cast<float>(1 / spec_.opt_out.indoor_doubling_f);
  State& state = state_;
  for (std::size_t i = 0; i < class_count; ++i) {
    const float rate =
        rate_per_step * (1 + per_degree * std::abs(state.controlled_f[i] - state.undisturbed_f[i]));
    const float leaving = (1 - state.released_share[i]) * rate / (1 + rate);
    state.released_share[i] += leaving;
    state.released_f[i] +=
        (state.controlled_f[i] - state.released_f[i]) * leaving / (state.released_share[i] + 1e-20F);
  }
}

/// Each site hears signal and recall after its own exponential delay, so the total is a first-order lag.
SiteReduction Curtailment::delayed(const SiteReduction& prompt_kw) {
  const auto trailing = [&prompt_kw, metered_kw = state_.metered_kw](double left) {
    SiteReduction kw;
    kw.add(prompt_kw, 1 - left);
    kw.add(metered_kw, left);
    return kw;
  };
  state_.metered_kw = trailing(delay_left_at_end_);
  return trailing(delay_left_in_mean_);
}

/// The spread is that of energy since the signal, as sites that give the most at first are the first to fade.
SiteReduction Curtailment::saved_so_far_kwh() const {
  const State& state = state_;
  ByClass squares;
  for (std::size_t i = 0; i < class_count; ++i) {
    const float released = state.released_share[i];
    const float apart_kwh = state.held_saved_kwh[i] - state.saved_kwh[i];
    squares[i] =
        state.saved_kwh[i] * state.saved_kwh[i] + apart_kwh * apart_kwh * (1 - released) / (released + 1e-4F);
  }
  const double mean = acting_share_ * mean_of(state.saved_kwh);
  const double weight = acting_share_ * mean_square_size_;
  const double variance = std::max(0.0, weight * mean_of(squares) - mean * mean);
  const double covariance = weight * mean_product(state.saved_kwh, load_kw_) - mean * mean_load_kw_;
  const double with_load =
      std::clamp(ratio_or(covariance, load_deviation_kw_, 0), -std::sqrt(variance), std::sqrt(variance));
  return {mean, with_load, root_or_zero(variance - with_load * with_load)};
}

Curtailment::Step Curtailment::take_step(TimeSpan span) {
  const SiteConditions& conditions = conditions_at(span.start);
  const double controlled = share_of_step(span, controlled_);
  const ByClass undisturbed_kw = classes_.advance(state_.undisturbed_f, conditions);
  const ByClass released_kw = classes_.advance(state_.released_f, conditions);
  const ByClass controlled_kw = classes_.advance(
      state_.controlled_f, controlled_duty(conditions, static_cast<float>(controlled)), conditions);

  // In a long event the weather may turn from cooling to heating, which fewer sites do with electricity.
  const auto hours =
      static_cast<float>(step_hours * ratio_or(electric_share(spec_.stock, conditions),
                                               electric_share(spec_.stock, snapshot_.hours.front()), 0));
  ByClass drift_f;
  for (std::size_t i = 0; i < class_count; ++i) {
    const float released = state_.released_share[i];
    const float held_kw = undisturbed_kw[i] - controlled_kw[i];
    const float freed_kw = undisturbed_kw[i] - released_kw[i];
    state_.held_saved_kwh[i] += hours * held_kw;
    state_.saved_kwh[i] += hours * ((1 - released) * held_kw + released * freed_kw);
    drift_f[i] = std::abs((1 - released) * (state_.controlled_f[i] - state_.undisturbed_f[i]) +
                          released * (state_.released_f[i] - state_.undisturbed_f[i]));
  }
  if (controlled > 0) {
    release_opt_outs(static_cast<float>(opt_out_rate(spec_.opt_out, conditions) * controlled * step_hours));
  }

  const SiteReduction saved_kwh = saved_so_far_kwh();
  SiteReduction prompt_kw;
  prompt_kw.add(saved_kwh, 1 / step_hours);
  prompt_kw.add(std::exchange(state_.all_saved_kwh, saved_kwh), -1 / step_hours);
  return {delayed(prompt_kw), acting_share_ * mean_of(drift_f),
          acting_share_ * mean_of(state_.released_share)};
}

}  // namespace ersim
