#pragma once

#include <optional>
#include <vector>

#include "models/grid/grid_model.hpp"
#include "models/grid/outcome.hpp"

namespace ersim {

/// Says what ERS did in one interval.
struct ErsRelief {
  double mw = 0;          ///< Load was truly cut by this much on average. It is negative in snapback.
  bool deployed = false;  ///< Some of the interval lies between the dispatch and recall of a real event.
};

/// Acts as ERCOT's control room in one variant's term. It opens only intervals in which something happens:
///
///     while (const auto time = grid.next_interval_to_open()) {
///       sleep_until(*time);
///       const AlertLevel level = grid.open_interval(*time);
///       // Dispatch what has `called_at <= level`, and recall what `grid.can_recall(called_at)`.
///       grid.close_interval(relief_in({*time, *time + interval_length}));
///     }
///     const GridOutcome outcome = grid.outcome();
///
/// `close_interval` may come at any time before the next `open_interval`, such as at the interval's end.
/// ERS that is still deployed when the term ends is the caller's to recall.
class GridOperator {
 public:
  /// The model and the world must outlive the operator.
  GridOperator(const GridModel& model, const GridWorld& world, const AlertThresholds& thresholds,
               const EnergyPriceRules& prices);

  /// Returns the start of the next interval that must be opened, or nothing if the rest of the term is quiet.
  /// While there is a watch, an alert, a deployment or any relief or snapback, it is the very next one.
  std::optional<Instant> next_interval_to_open() const;

  /// Walks the alert levels on the interval's margin and the relief of the interval before, and deploys or
  /// recalls Load Resources. It may rise through several levels at once, and falls by one at most.
  /// `start` is `next_interval_to_open()`.
  AlertLevel open_interval(Instant start);
  /// Returns whether, from the open interval on, reserves would stay clear of `called_at` with no ERS at all.
  bool can_recall(AlertLevel called_at) const;
  /// Sheds firm load if reserves still fall short, prices the interval and logs it.
  void close_interval(ErsRelief relief);

  AlertLevel level() const { return level_; }
  /// Returns every interval closed so far, in order.
  const std::vector<EmergencyInterval>& log() const { return log_; }

  // These cover the whole term, and treat intervals that were never opened as quiet.

  GridOutcome outcome() const;
  /// Returns the spans in order, each as long as it can be. The cost grows with the number of such intervals.
  std::vector<TimeSpan> spans_priced_at_or_above(double usd_per_mwh) const;
  /// `time` must lie in the term.
  double price_usd_per_mwh(Instant time) const;
  /// This takes about 0.1 ms, and its median leaves out emergency action, so once for each path is enough.
  GridSummary summary() const;

 private:
  /// The price adder goes on adding back the last MW deployed for a while after their recall.
  struct FadingDeployment {
    double mw = 0;
    Instant recalled;
    double left_mw(Instant time, Seconds fade) const;
  };

  const Margins& margins() const { return scripted_margins_ ? *scripted_margins_ : world_->margins; }
  double threshold_mw(AlertLevel level) const;
  void escalate(double ers_mw);
  void set_prices(EmergencyInterval& interval);
  /// Calls `visit(interval, price)` in order for the logged intervals, and others that may reach the price.
  template <class Visit>
  void visit_prices(double at_least_usd_per_mwh, Visit visit) const;

  const GridModel* model_;
  const GridWorld* world_;
  AlertThresholds thresholds_;
  EnergyPricer pricer_;
  Seconds adder_fade_;
  std::optional<Margins> scripted_margins_;

  std::size_t interval_ = 0;  ///< This is the open interval, or else the first that is not closed.
  AlertLevel level_ = AlertLevel::normal;
  ErsRelief last_relief_;
  FadingDeployment fading_ers_;
  FadingDeployment fading_load_resources_;
  std::vector<EmergencyInterval> log_;
};

/// Runs the term with no ERS at all. A variant's avoided loss of load is measured against the result.
GridOutcome outcome_without_ers(const GridModel& model, const GridWorld& world,
                                const AlertThresholds& thresholds, const EnergyPriceRules& prices);

}  // namespace ersim
