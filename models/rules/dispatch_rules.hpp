#pragma once

#include <optional>

#include "models/calendar/time_periods.hpp"
#include "models/rules/alerts.hpp"

namespace ersim {

/// A type is called when reserves are short of one limit, now or in a forecast.
struct TriggerRules {
  // Either of these takes the place of the alert level. With both, the first to be met calls it.
  std::optional<double> reserves_below_mw;
  std::optional<double> price_from_usd_per_mwh;
  Seconds lasting{0};  ///< There is no call if reserves will recover within this time.
  Seconds notice{0};   ///< ERCOT commits to a dispatch this long before it, on a forecast.
  int order = 1;       ///< A type is called only if those with lower numbers are not enough.

  bool replaces_alert_level() const { return reserves_below_mw || price_from_usd_per_mwh; }
};

enum class RampStart { voice_call, xml_message };

struct DispatchRules {
  AlertLevel called_at = AlertLevel::eea2;
  TriggerRules trigger;
  RampStart ramp_starts_with = RampStart::voice_call;
  Seconds ramp = Minutes(10);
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
  /// If set, a length counts from the start of the response's first full interval.
  bool counts_full_intervals = false;

  // Only standard types read these.
  int most_per_term = 2;                 ///< A failed test is repeated, up to this many in all.
  int exempt_days = 365;                 ///< A passed test spares a resource for this long.
  std::optional<Seconds> time_per_term;  ///< This limits a term's responses, but for those of retests.

  // Only weather-sensitive types read these.
  int least_per_month = 1;
  int most_per_month = 2;
  int long_tests = 2;  ///< A term has at most this many.
  Seconds long_length = Hours(1);
  bool events_replace_tests = true;
  int groups = 2;  ///< A load on a default baseline is tested in this many groups.
  double one_group_below_mw = 0;
  /// This only records the rule. A simulated control-group load always calls all but one group.
  bool all_but_control_group = false;
};

enum class AddedBack { delivered_mw, contracted_mw };

/// Deployed loads bid to consume again, at prices that run evenly from their first MW to their last.
struct LoadBids {
  double first_usd_per_mwh = 0;
  double last_usd_per_mwh = 0;
};

/// The rules may have energy priced again, with what is deployed added back to demand.
struct PriceAdderRule {
  bool applies = false;
  AddedBack adds_back = AddedBack::delivered_mw;
  Seconds fade = Hours(10);                    ///< After a recall, the MW fall evenly to 0 over this time.
  std::optional<Seconds> load_resources_fade;  ///< Empty means `fade`.
  /// These are for Load Resources and early curtailment. Empty adds them back at any price.
  std::optional<LoadBids> load_bids;
};

/// ERCOT curtails this block of load on its own trigger. It is not ERS, and is neither paid nor scored.
struct EarlyCurtailmentRule {
  double mw = 0;
  double reserves_below_mw = 3100;
  Seconds lasting = Minutes(30);
  Seconds ramp = Minutes(30);
  Seconds adder_fade = Hours(1);
};

}  // namespace ersim
