#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "models/loads/response.hpp"
#include "models/loads/roster.hpp"
#include "models/loads/site_world.hpp"

namespace ersim {

struct AggregationResponse {
  MeteredResponse metered;  ///< It covers only the dispatched sites.
  std::int64_t sites_dispatched = 0;
  // These two hold at the middle of the Sustained Response Period, for `ReductionTable::weather_factor`.
  double temp_f = 0;
  int clock_hour = 0;
  // These two measure discomfort from the signal to the recall, as means over the dispatched sites.
  double degree_hours_per_site = 0;  ///< It sums F times hours away from the undisturbed temperature.
  double opted_out_share = 0;
};

/// Simulates one aggregation in one variant of one path. It is cheap to make.
///
///     homes.roster().begin_term(first_day);
///     homes.deploy(call);
///     homes.relief_mw(interval);        // The grid asks this while the event runs.
///     AggregationResponse response = homes.finish(recall_time);
///     homes.relief_mw(later_interval);  // This is negative, as the load snaps back.
class Aggregation {
 public:
  /// The spec and the world must outlive it.
  Aggregation(const AggregationSpec& spec, const SiteWorld& world, const BaselineRules& rules = {});
  Aggregation(Aggregation&&) noexcept;
  Aggregation& operator=(Aggregation&&) noexcept;
  ~Aggregation();

  Roster& roster() { return roster_; }
  const Roster& roster() const { return roster_; }

  /// Starts an event or test, and forgets the last one's snapback. `half`, 0 or 1, calls only that test
  /// group. On the control-group baseline it is ignored: every call holds back the next group in turn.
  void deploy(const DeploymentCall& call, std::optional<int> half = std::nullopt);

  /// Returns the latest deployment's true mean reduction over any span. Until `finish` it assumes no recall.
  /// The reduction is 0 before any deployment, and from `snapback_length` after the recall.
  double relief_mw(TimeSpan span) const;
  static constexpr Seconds snapback_length = Hours(6);

  /// Recalls the deployment, reads the meters, estimates the baseline, and lets customers quit.
  AggregationResponse finish(Instant recalled);

  /// Returns the spells of `span`, in order, in which the sites now enrolled draw under `threshold_mw` (95%
  /// of an award on standard terms). Call it for each month, as the roster changes.
  std::vector<LowSpell> spells_below(double threshold_mw, TimeSpan span) const;

 private:
  struct Deployed;

  MeteredResponse measure(TimeSpan sustained) const;

  const AggregationSpec* spec_;
  const SiteWorld* world_;
  BaselineRules rules_;
  Roster roster_;
  std::vector<Day> deployment_days_;
  std::int64_t deployments_ = 0;
  std::unique_ptr<Deployed> latest_;
};

}  // namespace ersim
