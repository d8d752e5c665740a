#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "models/rules/obligation.hpp"
#include "models/rules/standing.hpp"

/// A case says what happened in one term. Types and periods are indices into the rule set that settles it.
namespace ersim {

struct Award {
  double mw = 0;     ///< A period with no award has 0.
  double price = 0;  ///< This is the offer, in $/MW/h. Settlement works out any clearing price.
};

PeriodSet awarded_periods(const ByPeriod<Award>& awards);
/// Returns what awards pay at their own prices and full performance over a span, such as that of a renewal.
double award_value_usd(const ByPeriod<Award>& awards, const PeriodCalendar& calendar, TimeSpan span);

struct Deployment {
  DeploymentKind kind = DeploymentKind::event;
  Instant dispatched;  ///< The voice call starts the clock.
  Instant recalled;
  /// These hold one value for each of `touched_intervals(response(ramp))`.
  /// `baseline_mwh` is read only on a default baseline. A generator's `actual_mwh` is its injection.
  std::vector<double> baseline_mwh;
  std::vector<double> actual_mwh;

  // Only a weather-sensitive load reads these.
  std::optional<double> sites_dispatched;  ///< Empty means all of that month's sites.
  double weather_factor = 1;               ///< Settlement holds it within the rule set's bounds.

  TimeSpan span() const { return {dispatched, recalled}; }
  TimeSpan response(Seconds ramp) const { return sustained_response(dispatched, recalled, ramp); }
};

/// Metering says how a resource's reduction is measured.
enum class Metering { default_baseline, alternate_baseline, generator };

enum class Excuse {
  none,
  notified,      ///< The QSE told ERCOT in advance.
  unverifiable,  ///< The wires company confirms a failure of supply or metering.
};

/// During a spell, a resource draws something other than its normal load.
struct LoadSpell {
  TimeSpan span;
  double mw = 0;
  Excuse excuse = Excuse::none;
};

/// Availability is worked out from this load, which for a generator is the capacity that it has ready.
/// Interval data is a spell for each interval.
struct LoadRecord {
  ByPeriod<double> normal_mw{};
  std::vector<LoadSpell> spells;  ///< These are in order, and do not overlap.
};

struct StatedAvailability {
  ByPeriod<double> factor{};
  ByPeriod<double> excluded_hours{};
};

/// A case may leave out the times priced below the rule set's `excludes_prices_from`.
struct PricedSpan {
  TimeSpan span;
  double usd_per_mwh = 0;
};

struct CaseResource {
  std::string name;  ///< Only statements and case files read the name.
  std::size_t qse = 0;
  std::size_t type = 0;
  std::string kind;  ///< An auction may give a kind of resource its own price. Empty means none of those.
  ByPeriod<Award> awards{};  ///< A resource with none is allowed, and keeps its standing.
  bool self_provided = false;
  std::vector<Deployment> deployments;  ///< These are in order, and do not overlap.
  ResourceStanding standing;

  // Only a standard resource reads these.
  Metering metering = Metering::default_baseline;
  /// This is the maximum base load on the alternate baseline, or a generator's injection capacity.
  double declared_mw = 0;
  std::optional<StatedAvailability> stated_availability;  ///< If this is empty, `load` decides.
  LoadRecord load;
  int renewals = 0;  ///< It was renewed after this many of its exhaustions, from the first.

  // Only a weather-sensitive load reads these.
  double projected_sites = 0;
  std::vector<double> monthly_sites;  ///< Each month of the term has a count.
};

/// Returns the resource's obligation after all its deployments and renewals.
Obligation replayed_obligation(const CaseResource& resource, const RuleSet& rules,
                               const PeriodCalendar& calendar);

/// A QSE's load holds from one step until the next.
struct LoadStep {
  Instant from;
  double mw = 0;
};

struct CaseQse {
  std::string name;  ///< Names are unique, and their order decides who bears an odd cent.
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
  // Settlement reads these only where the rules leave them out of availability.
  std::vector<TimeSpan> alerts;  ///< These are the times at EEA1 or worse.
  std::vector<PricedSpan> prices;
};

}  // namespace ersim
