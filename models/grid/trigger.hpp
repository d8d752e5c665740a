#pragma once

#include <cstddef>
#include <optional>

#include "models/core/random.hpp"
#include "models/grid/operator.hpp"

namespace ersim {

/// ERCOT's forecast of the margin is off by one normal draw a day, which every type and variant shares.
struct ForecastError {
  PathKey key;
  double hour_ahead_mw = 0;  ///< This is its deviation, which grows with the root of the time ahead.
};

/// Says what one type's trigger asks for in the open interval.
struct TriggerSignal {
  bool calls = false;
  bool can_recall = false;
  double needed_mw = 0;  ///< ERS as a whole must give this much to hold reserves at the trigger's limit.
};

/// Decides when one service type is wanted. An alert level, a level of reserves and a price each come down to
/// a limit on the margin, and notice puts a forecast in the margin's place.
class Trigger {
 public:
  /// The rules and the operator must outlive it.
  Trigger(const DispatchRules& rules, const GridOperator& grid, ForecastError error);

  /// Returns the start of the next interval in which it may call, though the operator has no cause to open
  /// it.
  std::optional<Instant> next_interval_to_open() const;
  TriggerSignal signal() const;

 private:
  TriggerSignal signal_from_reserves() const;
  TriggerSignal signal_from_forecast() const;

  const DispatchRules* rules_;
  const GridOperator* grid_;
  double limit_mw_;
  /// With notice, each interval has the forecast for the first whole interval of a response dispatched in it.
  std::optional<Margins> forecast_;
};

}  // namespace ersim
