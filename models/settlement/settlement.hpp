#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "models/settlement/case.hpp"
#include "models/settlement/pools.hpp"
#include "models/settlement/workings.hpp"

/// Payments here are positive. Statements show them as negative, as ERCOT's do.
/// A name in capitals is the Protocols' name for a determinant.
namespace ersim {

/// The simulation's metrics count these penalties. Any other penalty needs no flag.
struct Penalties {
  bool squared = false;
  bool cubed = false;
  bool slow_start = false;
  bool availability_squared = false;
  bool event_cut = false;
};

struct ResourceSettlement {
  /// These MW are averaged over each period's hours in the term, and never pass the award.
  ByPeriod<double> delivered_mw{};
  /// Payments include renewals and are not rounded. A self-provided resource has its part of its QSE's SPAMT.
  ByPeriod<double> payment_usd{};
  PayAdjustments adjustments;
  double availability = 1;
  double event_factor = 1;    ///< This includes penalties, and may pass 1 in the pilot.
  double test_factor = 1;     ///< This is ERSTESTPF.
  double payment_factor = 1;  ///< This is the product of the penalties on its pay, ERSTESTPF included.
  Penalties penalties;
  bool penalties_waived = false;  ///< Its portfolio performed well enough to waive every penalty.
  bool exhausted = false;         ///< This stays true after a renewal.
  bool suspended = false;         ///< This says whether this term's failures got the resource suspended.
  ResourceStanding standing;

  std::vector<ScoredDeployment> deployments;
  std::vector<ExcusedDeployment> excused;
  std::optional<std::size_t> scored_with;  ///< This co-located resource shares its scores.
  std::vector<ContractService> services;
  SiteReview sites;
  Findings findings;  ///< These concern its obligation, the penalties on its pay, and its suspension.
};

struct Violations {
  int count = 0;

  bool any() const { return count > 0; }
};

/// A portfolio holds one QSE's awarded resources of one type.
struct Portfolio {
  std::size_t qse = 0;
  std::size_t type = 0;
  std::vector<std::size_t> resources;
  double availability = 1;  ///< This is ERSAFCOMB.
  double event_factor = 1;  ///< This is ERSEPF.
  // Where the rules score by time period, these are paid and judged in place of those two.
  ByPeriod<std::optional<double>> availability_in{};
  ByPeriod<std::optional<double>> event_factor_in{};
  PeriodSet periods;                      ///< It has an award in these.
  std::vector<std::size_t> supplemental;  ///< These leave out any that were disallowed.
  /// Each contract period has an ERSAFWT, unless the portfolio has no resource left in it.
  std::vector<std::optional<double>> availability_weights;
  Violations violations;

  std::vector<PortfolioInterval> intervals;
  std::vector<PortfolioEvent> events;
  Findings penalty_findings;  ///< These decide whether its resources are open to penalties.
  Findings event_findings;    ///< These concern its ERSEPF as a whole.
  Findings findings;          ///< These concern its violations and its QSE's suspension.
};

struct QseSettlement {
  double payment_usd = 0;
  double charge_usd = 0;
  Violations violations;
  bool suspended = false;  ///< This says whether this term's violations got the QSE suspended.
  QseStanding standing;

  double net_charge_usd() const { return charge_usd - payment_usd; }
};

struct Settlement {
  double cost_usd = 0;
  /// QSEs and resources are indexed as they are in the case.
  std::vector<QseSettlement> qses;
  std::vector<ResourceSettlement> resources;
  std::vector<ResourceSettlement> supplemental;
  std::vector<Portfolio> portfolios;  ///< These are sorted by QSE, then type.
  /// A pool exists wherever there is an award. They are sorted by type, contract period and time period.
  std::vector<Pool> pools;
  std::vector<std::vector<ContractPeriod>> contract_periods;  ///< Each type has its own.
};

/// Settles a term, whose calendar must be `calendar_of(rules, facts.term)`. A statement needs the findings
/// kept. Throws std::invalid_argument if a deployment's intervals or a load's months are miscounted, and
/// UnknownPrice if the rules need an energy price that the case lacks.
Settlement settle(const SettlementCase& facts, const RuleSet& rules, const PeriodCalendar& calendar,
                  FindingRecorder record = {});

/// Judges a standard resource's test as `settle` will, so that ERCOT can repeat a failed one in the same
/// term. `deployment` indexes the resource's own. Returns nothing if it has no full interval to score.
std::optional<TestRecord> score_test(const CaseResource& resource, std::size_t deployment,
                                     const RuleSet& rules, const PeriodCalendar& calendar);

/// These factors turn a portfolio's awards in one time period into delivered MW.
struct PayFactors {
  double availability_weight = 1;
  double availability = 1;
  double event_factor = 1;
};

/// Returns the factors on which a resource is paid: its portfolio's, or its own where loads are paid alone.
PayFactors pay_factors(const ServiceType& type, const Portfolio& portfolio,
                       const ResourceSettlement& resource, const ContractService& service,
                       std::size_t period);

/// Groups the pools of one type by contract period. No group is empty.
std::vector<std::span<const Pool>> pools_by_contract(const Settlement& settlement, std::size_t type);

struct QseTotals {
  std::int64_t payment_cents = 0;
  std::int64_t charge_cents = 0;
};
QseTotals qse_totals(std::span<const Pool> pools, std::size_t qse);

}  // namespace ersim
