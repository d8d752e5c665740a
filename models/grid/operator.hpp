#pragma once

#include <map>
#include <optional>
#include <vector>

#include "models/grid/early_curtailment.hpp"
#include "models/grid/grid_model.hpp"
#include "models/grid/outcome.hpp"
#include "models/rules/rule_set.hpp"

namespace ersim {

/// Says what ERS did in one interval.
struct ErsRelief {
  double mw = 0;          ///< Load was truly cut by this much on average. It is negative in snapback.
  bool deployed = false;  ///< Some of the interval lies between the dispatch and recall of a real event.
  /// This is the mean of the awards that are deployed, and of what a price adder has yet to restore of them.
  double contracted_mw = 0;
};

/// Acts as ERCOT's control room in one variant's term. It opens only intervals in which something happens:
///
///     while (const auto time = grid.next_interval_to_open()) {
///       sleep_until(*time);
///       grid.open_interval(*time);
///       // Dispatch and recall each type as its Trigger says.
///       grid.close_interval(relief_in({*time, *time + interval_length}));
///     }
///     const GridOutcome outcome = grid.outcome();
///
/// `close_interval` may come at any time before the next `open_interval`, such as at the interval's end.
/// ERS that is still deployed when the term ends is the caller's to recall.
class GridOperator {
 public:
  /// The model and the world must outlive the operator.
  GridOperator(const GridModel& model, const GridWorld& world, const RuleSet& rules,
               const EnergyPriceRules& prices);

  /// Returns the start of the next interval that must be opened, or nothing if the rest of the term is quiet.
  /// While there is a watch, an alert, a deployment or any relief or snapback, it is the very next one.
  std::optional<Instant> next_interval_to_open() const;

  /// Walks the alert levels on the interval's margin and the relief of the interval before, and deploys or
  /// recalls Load Resources. It may rise through several levels at once, and falls by one at most.
  /// `start` is `next_interval_to_open()`, or any earlier interval that follows those closed.
  AlertLevel open_interval(Instant start);
  /// Sheds firm load if reserves still fall short, prices the interval and logs it.
  void close_interval(ErsRelief relief);

  AlertLevel level() const { return level_; }
  /// Returns the open interval, or else the first that is not closed.
  std::size_t interval() const { return interval_; }
  /// Returns ERS's relief in the interval last closed, which is all that the operator has seen of it.
  double last_relief_mw() const { return last_relief_.mw; }
  const GridWorld& world() const { return *world_; }
  const OperatorPolicy& policy() const { return model_->spec().operations; }
  const EnergyPricer& pricer() const { return pricer_; }

  /// Returns the margins with early curtailment, which is what ERS and Load Resources must add to.
  const Margins& margins_before_ers() const { return curtailed_margins_ ? *curtailed_margins_ : margins(); }
  /// A level begins when that margin and ERS together are below this.
  double threshold_mw(AlertLevel level) const;
  /// Returns the same for any level of reserves. Below EEA2's, Load Resources have been deployed and count.
  double threshold_mw(double reserves_mw) const;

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
  void script_alerts();
  void curtail_early(const EarlyCurtailmentRule& rule);
  void escalate(double ers_mw);
  double ers_back_mw(const EmergencyInterval& interval, const ErsRelief& relief);
  void set_prices(EmergencyInterval& interval, const ErsRelief& relief, const EarlyRelief& early);
  /// Calls `visit(interval, price)` in order for the logged intervals, and others that may reach the price.
  template <class Visit>
  void visit_prices(double at_least_usd_per_mwh, Visit visit) const;

  const GridModel* model_;
  const GridWorld* world_;
  AlertThresholds thresholds_;
  EnergyPricer pricer_;
  Seconds load_resources_fade_;
  std::optional<Margins> scripted_margins_;
  std::map<std::size_t, EarlyRelief> early_curtailment_;
  std::optional<Margins> curtailed_margins_;

  std::size_t interval_ = 0;
  AlertLevel level_ = AlertLevel::normal;
  ErsRelief last_relief_;
  FadingDeployment fading_ers_;
  FadingDeployment fading_load_resources_;
  std::vector<EmergencyInterval> log_;
};

/// Runs the term with no ERS at all. A variant's avoided loss of load is measured against the result.
GridOutcome outcome_without_ers(const GridModel& model, const GridWorld& world, const RuleSet& rules,
                                const EnergyPriceRules& prices);

}  // namespace ersim
