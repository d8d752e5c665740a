#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "models/rules/obligation.hpp"
#include "models/rules/standing.hpp"

/// What happened in one term. Types and periods are indices into the rule set that settles it.
namespace ersim {

struct Award {
  double mw = 0;     ///< 0 for no award.
  double price = 0;  ///< The offer, in $/MW/h. Settlement works out any clearing price.
};

PeriodSet awarded_periods(const ByPeriod<Award>& awards);
/// What awards pay at their own prices and full performance over a span, such as that of a renewal.
double award_value_usd(const ByPeriod<Award>& awards, const PeriodCalendar& calendar, TimeSpan span);

struct Deployment {
  DeploymentKind kind = DeploymentKind::event;
  Instant dispatched;  ///< The voice call, which starts the clock.
  Instant recalled;
  /// One value for each of `touched_intervals(sustained_response(dispatched, recalled, ramp))`.
  /// `baseline_mwh` is read only on a default baseline. A generator's `actual_mwh` is its injection.
  std::vector<double> baseline_mwh;
  std::vector<double> actual_mwh;

  // Of a weather-sensitive load.
  std::optional<double> sites_dispatched;  ///< Empty: all of that month's sites.
  double weather_factor = 1;               ///< Settlement holds it within the rule set's bounds.
};

/// How a resource's reduction is measured.
enum class Metering { default_baseline, alternate_baseline, generator };

enum class Excuse {
  none,
  notified,      ///< The QSE told ERCOT in advance.
  unverifiable,  ///< The wires company confirms a failure of supply or metering.
};

/// A time in which a resource draws something other than its normal load.
struct LoadSpell {
  TimeSpan span;
  double mw = 0;
  Excuse excuse = Excuse::none;
};

/// The load from which availability is worked out; for a generator, the capacity that it has ready.
/// Interval data is a spell for each interval.
struct LoadRecord {
  ByPeriod<double> normal_mw{};
  std::vector<LoadSpell> spells;  ///< In order, and not overlapping.
};

struct StatedAvailability {
  ByPeriod<double> factor{};
  ByPeriod<double> excluded_hours{};
};

/// A time of high prices. Times below the rule set's `excludes_prices_from` may be left out.
struct PricedSpan {
  TimeSpan span;
  double usd_per_mwh = 0;
};

struct CaseResource {
  std::string name;  ///< Read only by statements and case files.
  std::size_t qse = 0;
  std::size_t type = 0;
  ByPeriod<Award> awards{};  ///< A resource with none is allowed, and keeps its standing.
  bool self_provided = false;
  std::vector<Deployment> deployments;  ///< In order, and not overlapping.
  ResourceStanding standing;

  // Of a standard resource.
  Metering metering = Metering::default_baseline;
  /// The declared maximum base load on the alternate baseline, or a generator's declared injection capacity.
  double declared_mw = 0;
  std::optional<StatedAvailability> stated_availability;  ///< If empty, `load` decides.
  LoadRecord load;
  int renewals = 0;  ///< It was renewed after this many of its exhaustions, from the first.

  // Of a weather-sensitive load.
  double projected_sites = 0;
  std::vector<double> monthly_sites;  ///< One for each month of the term.
};

/// Its obligation after all its deployments and renewals.
Obligation replayed_obligation(const CaseResource& resource, const RuleSet& rules,
                               const PeriodCalendar& calendar);

/// A QSE's load from a moment until the next step.
struct LoadStep {
  Instant from;
  double mw = 0;
};

struct CaseQse {
  std::string name;  ///< Unique. It settles who bears an odd cent.
  /// In each period, those within others included, the QSEs' shares sum to 1.
  ByPeriod<double> load_ratio_share{};
  /// If any QSE has steps, all shares are worked out from them instead, for each contract period.
  std::vector<LoadStep> load;
  QseStanding standing;
};

struct SettlementCase {
  Term term;
  std::vector<CaseQse> qses;
  std::vector<CaseResource> resources;
  // Read only where the rules leave them out of availability.
  std::vector<TimeSpan> alerts;  ///< EEA1 or worse.
  std::vector<PricedSpan> prices;
};

}  // namespace ersim
