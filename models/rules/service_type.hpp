#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "models/calendar/time_periods.hpp"
#include "models/rules/alerts.hpp"
#include "models/rules/scoring_rules.hpp"

namespace ersim {

/// An aggregation may add the greater of `share_of_initial` of its sites and the sites that carry `mw`.
struct GrowthRule {
  double share_of_initial = 1;
  double mw = 2;
};

struct OfferRules {
  double minimum_mw = 0.1;
  bool self_provision = true;
  bool other_programs = true;  ///< Capacity in another demand response program may be offered.
  GrowthRule growth;           ///< Only weather-sensitive types read this.
};

struct DispatchRules {
  AlertLevel called_at = AlertLevel::eea2;
  Seconds ramp = Minutes(10);               ///< The ramp starts with the voice call.
  std::optional<Seconds> longest_response;  ///< This limits the Sustained Response Period.
  Seconds recovery = Hours(10);
  PeriodSet xml_periods;  ///< In these periods, an XML message goes ahead of the voice call.
  std::optional<double> two_groups_from_mw;  ///< From this much, ERCOT may call it in two random halves.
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
  bool renewable = false;  ///< A renewal needs `ends_contract_period`.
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

/// ERCOT buys, calls, scores and settles each service type apart from the others.
struct ServiceType {
  std::string name;
  bool weather_sensitive = false;
  PeriodSet periods;               ///< No two of them share an hour.
  std::vector<std::string> terms;  ///< It is bought in these terms. Empty means all.
  std::size_t auction = 0;         ///< This indexes RuleSet::auctions.

  OfferRules offers;
  DispatchRules dispatch;
  ObligationRules obligation;
  TestRules tests;

  AvailabilityRules availability;  ///< Only standard types read this.
  PerformanceRules performance;    ///< Only standard types read this.
  WeatherSensitiveRules scoring;   ///< Only weather-sensitive types read this.
  SuspensionRules suspension;
};

}  // namespace ersim
