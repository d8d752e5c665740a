#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/rules/procurement_rules.hpp"
#include "models/rules/service_type.hpp"

namespace ersim {

/// The year is divided into Standard Contract Terms, with names such as `summer`.
struct TermOfYear {
  std::string name;
  int first_month = 1;
  int months = 4;
};

/// These are the first and the last year in which a rule set held. Either may be unknown.
struct YearsInForce {
  std::optional<int> from;
  std::optional<int> to;
};

/// A rule set holds every rule of the market. io/formats/rules reads it, and checks that it is consistent.
struct RuleSet {
  std::string name;  ///< The name is for people, and no code may branch on it.
  std::string description;
  YearsInForce in_force;  ///< Only warnings read this.
  Holidays holidays;
  std::vector<TermOfYear> terms;    ///< They cover the year in order. The funds' year starts with the first.
  std::vector<TimePeriod> periods;  ///< Every `period` indexes these.
  AlertThresholds alerts;
  PriceAdderRule price_adder;
  EarlyCurtailmentRule early_curtailment;
  Funds funds;
  Demand demand;
  std::vector<AuctionRules> auctions;  ///< The auctions are held in this order.
  std::vector<ServiceType> types;      ///< Every `type` indexes these.
};

inline PeriodCalendar calendar_of(const RuleSet& rules, Term term) {
  return {term, rules.periods, rules.holidays};
}

std::optional<std::size_t> find_period(const RuleSet& rules, std::string_view name);
std::optional<std::size_t> find_type(const RuleSet& rules, std::string_view name);

const TermOfYear& term_of_year(const RuleSet& rules, Day day);
/// Returns the whole Standard Contract Term around a day.
Term term_around(const RuleSet& rules, Day day);
/// Returns the twelve months of funds around a day.
Term funding_year(const RuleSet& rules, Day day);

/// Returns the keys of the Standard Contract Term around a day.
TermKeys term_keys(const RuleSet& rules, Day day);

/// Returns the time periods that a type serves if it is bought in a term. A term goes by its first day.
PeriodSet periods_served(const RuleSet& rules, const ServiceType& type, Term term);
/// Returns the time periods that a type serves in one term or another.
PeriodSet periods_ever_served(const ServiceType& type);
/// Says whether ERCOT buys a type in a term. A term goes by its first day.
bool is_bought(const RuleSet& rules, const ServiceType& type, Term term);

}  // namespace ersim
