#pragma once

#include <optional>
#include <span>
#include <vector>

#include "models/baseline/method.hpp"
#include "models/core/random.hpp"
#include "models/loads/response.hpp"
#include "models/loads/standard_spec.hpp"

namespace ersim {

/// Draws the outages and shutdowns in a span, such as a term. They are in order, do not overlap, and are cut
/// to the span. Draw them once for a path's term, and share them between variants.
std::vector<LowSpell> draw_low_spells(const StandardSpec& spec, PathKey key, TimeSpan span);

/// Adds the spells in which the load sheds by itself during `high_prices`, which must be ordered and
/// disjoint.
std::vector<LowSpell> with_price_response(const StandardSpec& spec, PathKey key, std::vector<LowSpell> spells,
                                          std::span<const TimeSpan> high_prices);

/// Simulates a standard resource in one event or test. Its draws are keyed by the day of dispatch, so
/// variants that call it at different times of one day stay paired. The spec and the spells must outlive it.
class StandardDeployment {
 public:
  /// `award_mw` is what it aims to shed: the largest award of the time periods that the deployment may reach.
  StandardDeployment(const StandardSpec& spec, PathKey key, std::span<const LowSpell> spells, double award_mw,
                     const DeploymentCall& call, const BaselineRules& rules = {});

  /// Returns the true mean reduction over any span. It assumes no recall until `finish`, and then fades.
  double relief_mw(TimeSpan span) const;

  /// On the alternate baseline, `baseline_mwh` is the award plus `base_load_mw`. For a generator it is 0, as
  /// is its declared injection, and `actual_mwh` is minus its injection: baseline less actual is always what
  /// is scored.
  MeteredResponse finish(Instant recalled);

  /// Returns what a default baseline would make of a load, whichever baseline it is on.
  double default_baseline_mw() const;

 private:
  double response_share(TimeSpan span) const;
  double baseline_mw() const;

  const StandardSpec* spec_;
  std::span<const LowSpell> spells_;
  double award_mw_;
  DeploymentCall call_;
  TimeSpan adjustment_;  ///< The event-day adjustment reads these hours.
  bool failed_ = false;
  double target_mw_ = 0;
  double baseline_error_ = 0;
  TimeSpan ramping_;
  std::optional<Instant> recalled_;
};

}  // namespace ersim
