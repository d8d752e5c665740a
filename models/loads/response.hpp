#pragma once

#include <vector>

#include "models/calendar/time.hpp"

namespace ersim {

/// An instruction to deploy, in an event or a test.
struct DeploymentCall {
  Instant dispatched;  ///< When ERCOT's clock starts.
  Seconds ramp{};
  /// When the instruction really reached the QSE: before `dispatched` if an XML message outran the voice
  /// call. If it never does, pass any time after the recall.
  Instant instructed;

  Instant sustained_from() const { return dispatched + ramp; }
};

/// One value for each interval that the Sustained Response Period touches: none after a recall in the ramp.
struct MeteredResponse {
  std::vector<double> baseline_mwh;
  std::vector<double> actual_mwh;
  /// The load that there would have been, less the load that there was. ERCOT never sees it.
  std::vector<double> true_reduction_mwh;
};

/// A time in which a resource's load, or a generator's capacity, is down to `mw`.
struct LowSpell {
  Instant from;
  Instant to;
  double mw = 0;
  bool notified = false;
};

}  // namespace ersim
