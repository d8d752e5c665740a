#pragma once

#include <map>
#include <optional>
#include <string>

#include "models/calendar/time.hpp"

namespace ersim {

/// These say when a deployment, or a part of it, is not scored.
struct Excuses {
  bool recovery = false;  ///< The resource is still recovering when the Sustained Response Period starts.
  bool wires_fault = false;
  bool exhaustion = false;  ///< The resource has served its hours and any overrun.
};

/// Whichever limit is met first exhausts a resource.
struct ObligationRules {
  std::optional<Seconds> time;                  ///< Events' responses in awarded hours count.
  std::map<std::string, Seconds> time_in_term;  ///< These replace `time` in the terms named.
  /// A running event may last this long after `time` is used up. Empty means no limit.
  std::optional<Seconds> overrun;
  std::optional<int> events;
  std::optional<int> events_per_month;  ///< This times the term's months limits the term's events.
  bool ends_contract_period = false;
  /// A contract period runs on to the day of recall of any resource that is deployed when it would end.
  bool waits_for_recalls = false;
  Excuses excuses;
  bool renewable = false;  ///< A renewal needs `ends_contract_period`.
};

}  // namespace ersim
