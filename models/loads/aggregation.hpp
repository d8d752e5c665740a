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
  MeteredResponse metered;  ///< Of the dispatched sites alone.
  std::int64_t sites_dispatched = 0;
  /// At the middle of the Sustained Response Period: the arguments of `SitePlans::weather_factor`.
  double temp_f = 0;
  int clock_hour = 0;
  // Discomfort, from the signal to the recall, as means over the dispatched sites:
  double degree_hours_per_site = 0;  ///< F times hours away from the temperature that they would have had.
  double opted_out_share = 0;
};

/// One aggregation in one variant of one path. Cheap to make.
///
///     homes.roster().begin_term(first_day);
///     homes.deploy(call);
///     homes.relief_mw(interval);                    // for the grid, as the event runs
///     AggregationResponse response = homes.finish(recall_time);
///     homes.relief_mw(later_interval);              // negative: the load snaps back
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

  /// The true mean reduction over any span, from the latest deployment. Until `finish` it assumes no recall.
  /// It is 0 before any deployment, and from `snapback_length` after the recall.
  double relief_mw(TimeSpan span) const;
  static constexpr Seconds snapback_length = Hours(6);

  /// Recalls the deployment, reads the meters, estimates the baseline, and lets customers quit.
  AggregationResponse finish(Instant recalled);

  /// For an award on standard terms: the hours of `span`, joined into spells in order, in which the sites now
  /// enrolled draw under `threshold_mw` (95% of the award). Call it for each month as the roster changes.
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
