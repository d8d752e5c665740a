#pragma once

#include <map>
#include <optional>
#include <string>

#include "models/calendar/time.hpp"

namespace ersim {

/// Whichever limit is met first exhausts a resource.
struct ObligationRules {
  std::optional<Seconds> time;                  ///< Events' responses in awarded hours count.
  std::map<std::string, Seconds> time_in_term;  ///< These replace `time` in the terms named.
  /// A running event may last this long after `time` is used up. Empty means no limit.
  std::optional<Seconds> overrun;
  std::optional<int> events;
  std::optional<int> events_per_month;  ///< This times the term's months limits the term's events.
  bool ends_contract_period = false;
  bool renewable = false;  ///< A renewal needs `ends_contract_period`.
};

}  // namespace ersim
