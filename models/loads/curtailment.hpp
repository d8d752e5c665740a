#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "models/core/numbers.hpp"
#include "models/loads/building_classes.hpp"
#include "models/loads/response.hpp"

namespace ersim {

inline constexpr Seconds curtailment_step = Minutes(5);

/// Returns the time at which the QSE signals its sites.
inline Instant signal_time(const Control& control, const DeploymentCall& call) {
  return std::max(call.sustained_from() - control.lead, call.instructed);
}

/// A snapshot holds a stock at the top of an hour, and the hours to come. The last of them repeats for ever.
struct StockSnapshot {
  Instant start;
  ByClass indoor_f{};
  std::span<const SiteConditions> hours;
};

/// A dispatched site's reduction has a mean and two independent deviations, which each add up over time.
struct SiteReduction {
  double mean = 0;
  double with_load = 0;  ///< This part goes with how much a site draws.
  /// This part is the rest: whether a site gets the signal and stays, and how fast it drifts.
  double apart_from_load = 0;

  void add(const SiteReduction& other, double weight) {
    mean += weight * other.mean;
    with_load += weight * other.with_load;
    apart_from_load += weight * other.apart_from_load;
  }
};

/// Both figures are means over the dispatched sites.
struct Discomfort {
  double degree_hours = 0;
  double opted_out_share = 0;
};

/// Computes the expected effect of one control signal. It follows each class three times over: undisturbed,
/// under control, and after opting out. Steps are worked out only as far as they are asked for.
class Curtailment {
 public:
  /// `classes` take steps of `curtailment_step`. `reached_share` of the sites act on the signal.
  Curtailment(const AggregationSpec& spec, const BuildingClasses& classes, const StockSnapshot& snapshot,
              Instant signal, double reached_share);

  void recall(Instant time);

  /// Returns the lasting deviation of load between sites, over its mean, in the hour of the signal.
  double load_spread() const { return ratio_or(load_deviation_kw_, mean_load_kw_, 0); }

  SiteReduction reduction_kw(TimeSpan span);
  Discomfort discomfort_until(Instant time);

 private:
  struct Step {
    SiteReduction reduction_kw;
    double drift_f = 0;
    double opted_out_share = 0;
  };
  struct State {
    ByClass undisturbed_f{};
    ByClass controlled_f{};
    ByClass released_f{};
    ByClass released_share{};
    ByClass saved_kwh{};       ///< The mean site that acts on the signal has saved this much so far.
    ByClass held_saved_kwh{};  ///< A site that is still under control has saved this much.
    SiteReduction all_saved_kwh;
    SiteReduction metered_kw;  ///< The meters see this reduction, which trails the signal.
  };

  Instant step_start(std::size_t step) const {
    return start_ + curtailment_step * static_cast<std::int64_t>(step);
  }
  const SiteConditions& conditions_at(Instant time) const;
  void restart();
  void run_until(Instant time);
  Step take_step(TimeSpan span);
  ByClass controlled_duty(const SiteConditions& conditions, float controlled_share_of_step) const;
  void release_opt_outs(float rate_per_step);
  SiteReduction saved_so_far_kwh() const;
  SiteReduction delayed(const SiteReduction& prompt_kw);

  const AggregationSpec& spec_;
  const BuildingClasses& classes_;
  StockSnapshot snapshot_;
  TimeSpan controlled_;
  Instant start_;
  double acting_share_;  ///< This share of sites is reached and has an electric unit.
  double mean_square_size_;
  ByClass load_kw_{};  ///< A site draws this if its unit is electric.
  double mean_load_kw_ = 0;
  double load_deviation_kw_ = 0;
  // These shares of a change at a step's start have not yet arrived at its end, and on average during it.
  double delay_left_at_end_;
  double delay_left_in_mean_;
  State state_;
  std::vector<Step> steps_;
};

}  // namespace ersim
