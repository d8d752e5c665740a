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
    return review(facts.resources[index], result.resources[index]);
  }
  ResourceReview supplemental(std::size_t index) const {
    return review(facts.supplemental[index], result.supplemental[index]);
  }
  ResourceReview review(const CaseResource& own, ResourceSettlement& settled) const {
    return {rules.types[own.type], own, settled, calendar, result.contract_periods[own.type], record};
  }
};

/// Gives each co-located load and generator that are scored jointly the scores of the pair.
void join_co_located(const SettlementContext& context);
/// Returns the partner's side of a joint deployment.
ScoredDeployment& joint_partner(const SettlementContext& context, std::size_t resource,
                                const ScoredDeployment& deployment);
/// Lowers a pair's injection, and then its baseline, until their joint factor is `target`.
void lower_jointly(ScoredDeployment& generator, ScoredDeployment& load, double target);

/// Replays each obligation, to find the contract periods and each resource's service in them.
void lay_out_contract_periods(const SettlementContext& context);

/// Fills in a standard resource's counted hours and measured availability in one contract period.
void measure_availability(const SettlementCase& facts, const ResourceReview& resource,
                          ContractService& service);

/// Returns the spans, in order and in whole intervals, in which a generator counts as unavailable for its
/// exports or its failures. `server` is the resource or one of its substitutes.
std::vector<TimeSpan> generator_lapses(const ResourceReview& resource, const CaseResource& server);
/// Says whether a resource was scored on one of its deployments, and failed it.
bool has_failed(const ResourceReview& resource, const Deployment& deployment);

/// Returns the spans in which any resource of a standard type was deployed for a scored or excused event.
std::vector<TimeSpan> events_of_type(const SettlementContext& context, std::size_t type);
/// Sets ERSEPF for a standard portfolio and for each of its resources.
void score_standard_events(const SettlementContext& context, std::span<const TimeSpan> events,
                           Portfolio& portfolio);
/// Sets ERSAFCOMB and ERSAFWT for a standard portfolio, whose resources' standings must hold this term's
/// tests.
void score_standard_availability(const SettlementContext& context, Portfolio& portfolio);

/// Returns a site's mean reduction at normal peak weather, in one time period or in all. Returns nothing if
/// no interval was scored there.
std::optional<double> mw_per_site(const ResourceSettlement& load, std::optional<std::size_t> period);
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
/// Gives each time period that has intervals an ERSEPF of its own.
void set_event_factors_by_period(const SettlementContext& context, Portfolio& portfolio,
                                 std::optional<int> decimals, std::string_view rule);
/// Technical Requirements 14: a half goes up. Empty `decimals` leave the factor as it is.
double rounded_factor(double factor, std::optional<int> decimals);
/// Rounds a portfolio's final factor, and records any change.
double rounded_and_recorded(const SettlementContext& context, Findings& findings, double factor,
                            std::optional<int> decimals, std::string_view rule);

/// Returns the first two tests in a row that a standard resource failed in this term, or nothing.
std::span<const TestRecord> failed_test_pair(const ResourceReview& resource);
int failed_events(const ResourceSettlement& settled);

/// Sorts spans, and joins those that meet.
std::vector<TimeSpan> merged(std::vector<TimeSpan> spans);

}  // namespace ersim
