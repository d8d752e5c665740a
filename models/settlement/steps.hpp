#pragma once

#include <span>
#include <vector>

#include "models/settlement/settlement.hpp"

/// The steps of `settle`, in the order that it takes them.
namespace ersim {

/// A settlement in the making.
struct SettlementContext {
  const SettlementCase& facts;
  const RuleSet& rules;
  const PeriodCalendar& calendar;
  Settlement& result;

  const ServiceType& type_of(const Portfolio& portfolio) const { return rules.types[portfolio.type]; }
};

/// Replays each obligation, to find the contract periods and each resource's service in them.
void lay_out_contract_periods(const SettlementContext& context);

/// Fills in a standard resource's counted hours and measured availability in one contract period.
void measure_availability(const SettlementContext& context, const CaseResource& resource,
                          ContractService& service);

/// The spans in which any resource of a standard type was deployed for a scored event.
std::vector<TimeSpan> events_of_type(const SettlementContext& context, std::size_t type);
/// ERSEPF of a standard portfolio, and of each of its resources.
void score_standard_events(const SettlementContext& context, std::span<const TimeSpan> events,
                           Portfolio& portfolio);
/// Judges a standard resource's tests, adds them to its standing, and sets ERSTESTPF.
void review_tests(const SettlementContext& context, std::size_t resource);
/// ERSAFCOMB and ERSAFWT of a standard portfolio.
void score_standard_availability(const SettlementContext& context, Portfolio& portfolio);

/// Each load's triggers, before any penalty.
void review_sites(const SettlementContext& context, std::size_t resource);
void apply_site_penalties(const WeatherSensitiveRules& rules, ResourceSettlement& load);
/// ERSEPF of a weather-sensitive portfolio, with its loads' penalties.
void score_weather_sensitive(const SettlementContext& context, Portfolio& portfolio);

/// Violations and suspensions.
void review_compliance(const SettlementContext& context, Portfolio& portfolio);

/// ERSLRS of each QSE. They sum to 1.
std::vector<double> load_ratio_shares(const SettlementContext& context, const ContractPeriod& contract,
                                      std::size_t period);
/// From factors to delivered MW, payments and charges.
void settle_money(const SettlementContext& context);

/// The weighted mean of their EIPFs: 1 with no interval, and 0 if none has any weight.
double portfolio_factor(std::span<const PortfolioInterval> intervals);

/// The first two tests in a row that a standard resource failed in this term, or nothing.
std::span<const TestRecord> failed_test_pair(const ResourceSettlement& resource, Term term);

/// Spans in order, with those that meet joined.
std::vector<TimeSpan> merged(std::vector<TimeSpan> spans);

}  // namespace ersim
