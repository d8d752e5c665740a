#pragma once

#include <vector>

#include "models/calendar/time.hpp"

namespace ersim {

/// A call is an instruction to deploy, in an event or a test.
struct DeploymentCall {
  Instant dispatched;  ///< ERCOT's clock starts at this time.
  Seconds ramp{};
  /// The instruction really reached the QSE at this time, which is before `dispatched` if an XML message
  /// outran the voice call. If it never does, pass any time after the recall.
  Instant instructed;

  Instant sustained_from() const { return dispatched + ramp; }
};

/// Each list has a value for each interval that the Sustained Response Period touches, so a recall in the
/// ramp leaves none.
struct MeteredResponse {
  std::vector<double> baseline_mwh;
  std::vector<double> actual_mwh;
  /// This is the load that there would have been, less the load that there was. ERCOT never sees it.
  std::vector<double> true_reduction_mwh;
};

/// During a low spell, a resource's load, or a generator's capacity, is down to `mw`.
struct LowSpell {
  Instant from;
  Instant to;
  double mw = 0;
  bool notified = false;
};

}  // namespace ersim
