#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "models/calendar/time_periods.hpp"
#include "models/rules/by_term.hpp"
#include "models/rules/dispatch_rules.hpp"
#include "models/rules/obligation_rules.hpp"
#include "models/rules/payment_rules.hpp"
#include "models/rules/scoring_rules.hpp"

namespace ersim {

/// An aggregation may add the greater of `share_of_initial` of its sites and the sites that carry `mw`.
struct GrowthRule {
  double share_of_initial = 1;
  double mw = 2;
  /// A site carries its part of the largest MW offered in any period. Otherwise it is of their mean by hours.
  bool by_largest_mw = false;
  std::optional<double> most_sites;  ///< No aggregation may hold or project more.
};

struct OfferRules {
  double minimum_mw = 0.1;
  bool self_provision = true;
  bool other_programs = true;  ///< Capacity in another demand response program may be offered.
  bool homes = true;           ///< A resource may hold residential sites.
  /// A resource may offer this type beside any other, and wins only one of them in the term.
  bool one_type_a_term = false;
  GrowthRule growth;  ///< Only weather-sensitive types read this.
};

/// ERCOT buys, calls, scores and settles each service type apart from the others.
struct ServiceType {
  std::string name;
  bool weather_sensitive = false;
  /// No two of them share an hour. A term may have others, so ask `periods_served`.
  PeriodSet periods;
  ByTerm<PeriodSet> periods_in_term;
  std::vector<std::string> terms;  ///< It is bought in these terms. Empty means all.
  std::size_t auction = 0;         ///< This indexes RuleSet::auctions.

  OfferRules offers;
  DispatchRules dispatch;
  ObligationRules obligation;
  TestRules tests;

  AvailabilityRules availability;  ///< Only standard types read this.
  PerformanceRules performance;    ///< Only standard types read this.
  WeatherSensitiveRules scoring;   ///< Only weather-sensitive types read this.
  PaymentRules payment;
  SuspensionRules suspension;
};

}  // namespace ersim
