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
  Instant dispatched;  ///< The ramp starts here.
  Instant recalled;
  /// These hold one value for each of `touched_intervals(response(ramp))`.
  /// On the alternate baseline, only a partial first interval reads `baseline_mwh`, which may be empty. A
  /// generator's `actual_mwh` is its injection.
  std::vector<double> baseline_mwh;
  std::vector<double> actual_mwh;

  // Only a weather-sensitive load reads these.
  std::optional<double> sites_dispatched;  ///< Empty means all of that month's sites.
  double weather_factor = 1;               ///< Settlement holds it within the rule set's bounds.

  bool wires_fault = false;  ///< An earlier fault of the wires company spoiled its baseline.
  /// Finer data shows that the load was below its base load in its part of a partial first interval.
  bool started_below_base_load = false;
  std::optional<std::size_t> substitute;  ///< One of the resource's substitutes served it.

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
  std::vector<LoadSpell> runs;    ///< A generator exported these MW outside its deployments, in order.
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

/// Protocols 8.1.3.1.2: a generator may share its sites with a load.
struct CoLocation {
  std::string load;  ///< The generator names the load, which is of its own QSE and type.
  bool jointly = true;
};

/// A substitute or a supplemental resource serves on some days only.
struct Participation {
  Term days;
  bool provisional = false;  ///< It is disallowed from the start if it fails a test or an event.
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
  int renewals = 0;               ///< It was renewed after this many of its exhaustions, from the first.
  std::vector<Day> renewed_from;  ///< If this is empty, each renewal started on the day after its recall. See
                                  ///< `date_renewals`.
  double loss_factor = 0;  ///< Its readings have been raised by this already. Only `--explain` reads it.

  /// Each has the resource's awards. Those that are allowed have their deployments among the resource's own.
  std::vector<CaseResource> substitutes;
  std::optional<Participation> participation;
  bool disallowed = false;
  bool supplemental =
      false;  ///< Its awards are then the MW that it declares, which it neither owes nor is paid for.

  // Only a standard resource reads these.
  Metering metering = Metering::default_baseline;
  /// This is the maximum base load on the alternate baseline, or a generator's injection capacity.
  ByPeriod<double> declared_mw{};
  std::optional<StatedAvailability> stated_availability;  ///< If this is empty, `load` decides.
  LoadRecord load;
  std::optional<CoLocation> co_location;

  // Only a weather-sensitive load reads these.
  double projected_sites = 0;
  std::vector<double> monthly_sites;  ///< Each month of the term has a count.
};

/// Returns the resource itself, or the substitute that served one of its deployments.
inline const CaseResource& server_of(const CaseResource& resource, const Deployment& deployment) {
  return deployment.substitute ? resource.substitutes[*deployment.substitute] : resource;
}

/// Returns the resource's obligation after its first deployments, or all, and the renewals that they led to.
Obligation replayed_obligation(const CaseResource& resource, const RuleSet& rules,
                               const PeriodCalendar& calendar, std::optional<std::size_t> deployments = {});

/// Says whether the resource was exhausted, and not yet renewed, throughout one of its deployments.
bool owed_nothing_in(const CaseResource& resource, std::size_t deployment, const RuleSet& rules,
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
  std::vector<CaseResource> supplemental;  ///< These are of standard types.
  // Settlement reads these only where the rules leave them out of availability, or pay at the price.
  std::vector<TimeSpan> alerts;  ///< These are the times at EEA1 or worse.
  std::vector<PricedSpan> prices;
};

}  // namespace ersim
