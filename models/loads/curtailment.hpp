#pragma once

#include <span>
#include <vector>

#include "models/core/numbers.hpp"
#include "models/loads/building_classes.hpp"
#include "models/loads/response.hpp"

namespace ersim {

inline constexpr Seconds curtailment_step = Minutes(5);

/// When the QSE signals its sites.
inline Instant signal_time(const Control& control, const DeploymentCall& call) {
  const Instant planned = call.sustained_from() - control.lead;
  return planned > call.instructed ? planned : call.instructed;
}

/// A stock at the top of an hour, and the hours that follow. The last of them stands for all later ones.
struct StockOutlook {
  Instant start;
  ByClass indoor_f{};
  std::span<const SiteConditions> hours;
};

/// Per dispatched site: its mean, and two independent parts of its deviation. Each adds up over time.
struct SiteReduction {
  double mean = 0;
  double with_load = 0;  ///< The part that goes with how much a site draws.
  double with_luck = 0;  ///< The rest: whether it hears the signal, whether it stays, and how fast it drifts.

  void add(const SiteReduction& other, double weight) {
    mean += weight * other.mean;
    with_load += weight * other.with_load;
    with_luck += weight * other.with_luck;
  }
};

/// Means over dispatched sites.
struct Discomfort {
  double degree_hours = 0;
  double opted_out_share = 0;
};

/// The expected effect of one control signal. It follows each class three times over: as it would have been,
/// under control, and after opting out. Steps are worked out only as far as they are asked for.
class Curtailment {
 public:
  /// `classes` take steps of `curtailment_step`. `reached_share` of the sites act on the signal.
  Curtailment(const AggregationSpec& spec, const BuildingClasses& classes, const StockOutlook& outlook,
              Instant signal, double reached_share);

  void recall(Instant time);

  /// The lasting deviation of load between sites, over its mean, in the hour of the signal.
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
    // Energy saved so far:
    ByClass saved_kwh{};       ///< By the mean site that acts on the signal.
    ByClass held_saved_kwh{};  ///< By one that is still under control.
    SiteReduction all_saved_kwh;
    SiteReduction felt_kw;  ///< At the meters, which trail the signal.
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
  StockOutlook outlook_;
  TimeSpan controlled_;
  Instant start_;
  double acting_share_;  ///< Reached, and with an electric unit.
  double mean_square_size_;
  ByClass load_kw_{};  ///< Of a site whose unit is electric.
  double mean_load_kw_ = 0;
  double load_deviation_kw_ = 0;
  // Of a change at the start of a step, the share that is not yet felt at its end, and on average during it.
  double delay_left_at_end_;
  double delay_left_in_mean_;
  State state_;
  std::vector<Step> steps_;
};

}  // namespace ersim
