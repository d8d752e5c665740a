#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "models/rules/service_type.hpp"

namespace ersim {

/// The year is divided into Standard Contract Terms, with names such as `summer`.
struct TermOfYear {
  std::string name;
  int first_month = 1;
  int months = 4;
};

enum class Pricing { as_bid, clearing_price };

struct AuctionRules {
  std::string name;
  int round = 1;  ///< Lower rounds are held first.
  Pricing pricing = Pricing::as_bid;
  double price_cap = 80;          ///< The cap is in $/MW/h.
  std::optional<double> most_mw;  ///< The limit holds in each time period.
  /// Above `most_mw` all awards shrink in proportion. Otherwise the dearest offers are left out.
  bool shrinks_all = false;
};

struct Funds {
  double yearly_usd = 50e6;
  double renewals_usd = 0;  ///< Renewals alone may spend this much more in a year.
  /// The keys are the names of the term and the time period. A weight that is not given is 1.
  std::map<std::string, std::map<std::string, double>> risk_weights;
};

/// A rule set holds every rule of the market. io/formats/rules reads it, and checks that it is consistent.
struct RuleSet {
  std::string name;  ///< The name is for people, and no code may branch on it.
  std::string description;
  Holidays holidays;
  std::vector<TermOfYear> terms;    ///< They cover the year in order. The funds' year starts with the first.
  std::vector<TimePeriod> periods;  ///< Every `period` indexes these.
  AlertThresholds alerts;
  Funds funds;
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

/// Says whether ERCOT buys a type in a term. A term goes by its first day.
bool is_bought(const RuleSet& rules, const ServiceType& type, Term term);

}  // namespace ersim
