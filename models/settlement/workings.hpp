#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "models/rules/obligation.hpp"
#include "models/settlement/finding.hpp"

/// These types hold the figures between a case and its dollars, which `--explain` prints.
namespace ersim {

struct ScoredInterval {
  Instant start;
  std::size_t period = 0;
  double fraction = 1;  ///< The Protocols call this IntFrac.
  double owed_mwh = 0;  ///< A whole interval owes this much.
  /// A generator's injection stands here and its declared capacity in `actual_mwh`, so that their difference
  /// is its reduction too.
  double baseline_mwh = 0;
  double actual_mwh = 0;
  double eipf = 0;
  double lowered_eipf = 0;  ///< This is set only where a penalty lowers the baseline.
};

/// An event or test is scored if it has at least one full interval in awarded hours.
struct ScoredDeployment {
  std::size_t index = 0;  ///< This indexes the resource's deployments.
  DeploymentKind kind = DeploymentKind::event;
  std::vector<ScoredInterval> intervals;
  double weather_factor = 1;
  double sites_dispatched = 0;
  double sites_enrolled = 0;

  double initial_factor = 1;
  double first_full_eipf = 1;
  double later_full_eipf = 1;     ///< This is the mean of the full intervals after the first.
  bool failed = false;            ///< Only a standard resource can fail a deployment.
  bool portfolio_failed = false;  ///< This is judged only where the rules cut failing resources.
  bool weak_sites = false;        ///< This is judged only where the rules take each time period apart.
  int exponent = 1;    ///< Site penalties raise a weather-sensitive deployment's factor to this power.
  bool joint = false;  ///< Its EIPFs and factors are those of a co-located load and generator together.
  double baseline_scale = 1;  ///< Penalties multiply the baseline by this, which `--explain` calls k.
  double factor = 1;          ///< This includes the penalties on single deployments and on baselines.
  Findings findings;
};

/// The rules excuse a resource from this deployment, which is therefore not scored.
struct ExcusedDeployment {
  std::size_t index = 0;  ///< This indexes the resource's deployments.
  Finding reason;
  bool wires_fault = false;
};

/// This holds one resource's figures for one contract period.
struct ContractService {
  std::size_t contract_period = 0;
  std::optional<Instant> exhausted_at;
  bool awaits_renewal = false;       ///< It is exhausted throughout, so it owes nothing and is paid nothing.
  bool renewal = false;              ///< An earlier contract period has already paid for these hours.
  bool paid_past_its_end = false;    ///< Exhaustion makes this contract period pay for later ones' hours.
  ByPeriod<double> paid_hours{};     ///< The Protocols call these TPH.
  ByPeriod<double> counted_hours{};  ///< These hours count towards availability.
  ByPeriod<double> measured_availability{};
  ByPeriod<double> availability{};  ///< These enter the portfolio's factor, so they may pass 1.
  double counted_share = 1;         ///< This is the counted hours over the term's awarded hours.
  double availability_weight = 1;
  ByPeriod<double> delivered_mw{};
  ByPeriod<double> payment_usd{};
  Findings findings;  ///< These say why the availability differs from what was measured.
};

/// A weather-sensitive load's site penalties are judged by these figures.
struct SiteReview {
  double offered_mw = 0;  ///< The Protocols call this OFFERMW.
  double most_sites = 0;
  double mw_per_site = 0;  ///< A site sheds this much at normal peak weather.
  double initial_factor = 1;
  int exponent = 1;
  Findings findings;
};

struct PortfolioInterval {
  Instant start;
  double delivered_mwh = 0;
  double owed_mwh = 0;  ///< This is already multiplied by IntFrac.
  double weight = 0;
  double eipf = 0;
  std::size_t period = 0;
};

struct PortfolioEvent {
  TimeSpan span;  ///< An event runs from the type's first dispatch to its last recall.
  double uncalled_mwh = 0;
  double supplemental_mwh = 0;
  double passed_share = 1;  ///< Resources that passed, or were not called, owed this share of the MWh.
  double initial_factor = 1;
  double first_full_eipf = 1;
  Findings findings;
};

}  // namespace ersim
