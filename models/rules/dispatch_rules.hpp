#pragma once

#include <optional>

#include "models/calendar/time_periods.hpp"
#include "models/rules/alerts.hpp"

namespace ersim {

struct DispatchRules {
  AlertLevel called_at = AlertLevel::eea2;
  Seconds ramp = Minutes(10);               ///< The ramp starts with the voice call.
  std::optional<Seconds> longest_response;  ///< This limits the Sustained Response Period.
  Seconds recovery = Hours(10);
  /// If not set, an award in the first interval of the Sustained Response Period is enough to be called.
  bool needs_award_at_dispatch = true;
  PeriodSet xml_periods;  ///< In these periods, an XML message goes ahead of the voice call.
  std::optional<double> two_groups_from_mw;  ///< From this much, ERCOT may call it in two random halves.
};

struct TestRules {
  Seconds length = Minutes(30);  ///< A test's length is that of its Sustained Response Period.
  /// If set, an ordinary test lasts any whole number of intervals from `length` to this.
  std::optional<Seconds> longest_length;

  // Only standard types read these.
  int most_per_term = 2;  ///< A failed test is repeated, up to this many in all.
  int exempt_days = 365;  ///< A passed test spares a resource for this long.

  // Only weather-sensitive types read these.
  int least_per_month = 1;
  int most_per_month = 2;
  int long_tests = 2;  ///< A term has at most this many.
  Seconds long_length = Hours(1);
  bool events_replace_tests = true;
  int groups = 2;  ///< A load on a default baseline is tested in this many groups.
  double one_group_below_mw = 0;
  /// A control-group load's test calls every site but one control group, not one group in turn.
  bool all_but_control_group = false;
};

/// The rules may have energy priced again while ERS is deployed.
struct PriceAdderRule {
  bool applies = false;
};

}  // namespace ersim
