#pragma once

#include <span>
#include <vector>

#include "models/settlement/settlement.hpp"

/// The files of this folder share these steps of `settle`.
namespace ersim {

/// A step that concerns one resource gets what the case says of it, and what is settled so far.
struct ResourceReview {
  const ServiceType& type;
  const CaseResource& facts;
  ResourceSettlement& settled;
  const PeriodCalendar& calendar;
  const std::vector<ContractPeriod>& contracts;
  FindingRecorder record;
};

struct SettlementContext {
  const SettlementCase& facts;
  const RuleSet& rules;
  const PeriodCalendar& calendar;
  Settlement& result;
  FindingRecorder record;

  const ServiceType& type_of(const Portfolio& portfolio) const { return rules.types[portfolio.type]; }
  ResourceReview resource(std::size_t index) const {
    const CaseResource& own = facts.resources[index];
    return {rules.types[own.type],
            own,
            result.resources[index],
            calendar,
            result.contract_periods[own.type],
            record};
  }
};

/// Replays each obligation, to find the contract periods and each resource's service in them.
void lay_out_contract_periods(const SettlementContext& context);

/// Fills in a standard resource's counted hours and measured availability in one contract period.
void measure_availability(const SettlementCase& facts, const ResourceReview& resource,
                          ContractService& service);

/// Returns the spans in which any resource of a standard type was deployed for a scored event.
std::vector<TimeSpan> events_of_type(const SettlementContext& context, std::size_t type);
/// Sets ERSEPF for a standard portfolio and for each of its resources.
void score_standard_events(const SettlementContext& context, std::span<const TimeSpan> events,
                           Portfolio& portfolio);
/// Sets ERSAFCOMB and ERSAFWT for a standard portfolio, whose resources' standings must hold this term's
/// tests.
void score_standard_availability(const SettlementContext& context, Portfolio& portfolio);

/// Fills in a weather-sensitive load's SiteReview, and its factor before any penalty.
void measure_sites(const ResourceReview& load);
void penalise_load(const ResourceReview& load);
/// Sets ERSEPF for a weather-sensitive portfolio, with its loads' penalties.
void score_weather_sensitive(const SettlementContext& context, Portfolio& portfolio);

/// Multiplies `factor` by each listed penalty that the deployment incurs.
double apply_deployment_penalties(const ResourceReview& resource, ScoredDeployment& deployment,
                                  double factor);
/// Sets the resource's payment factor. Its other factors must be final.
void apply_payment_penalties(const ResourceReview& resource);

/// Finds a portfolio's violations, and the suspensions that follow.
void review_compliance(const SettlementContext& context, Portfolio& portfolio);

/// Returns each QSE's ERSLRS. They sum to 1.
std::vector<double> load_ratio_shares(const SettlementContext& context, const ContractPeriod& contract,
                                      std::size_t period);
void set_delivered_mw(const ResourceReview& resource, const Portfolio& portfolio);

/// Turns delivered MW into payments and charges.
void settle_money(const SettlementContext& context);

/// Returns the weighted mean of the EIPFs, which is 1 with no interval and 0 if none has any weight.
double portfolio_factor(std::span<const PortfolioInterval> intervals);

/// Returns the first two tests in a row that a standard resource failed in this term, or nothing.
std::span<const TestRecord> failed_test_pair(const ResourceReview& resource);
int failed_events(const ResourceSettlement& settled);

/// Sorts spans, and joins those that meet.
std::vector<TimeSpan> merged(std::vector<TimeSpan> spans);

}  // namespace ersim
