#include "models/auction/spending.hpp"

#include <algorithm>
#include <numeric>
#include <string>
#include <vector>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

double risk_weight(const Funds& funds, const TermKeys& term, const std::string& period) {
  for (const std::string& key : {term.date, term.name}) {
    const auto in_term = funds.risk_weights.find(key);
    if (in_term != funds.risk_weights.end() && in_term->second.contains(period))
      return in_term->second.at(period);
  }
  return 1;
}

ByPeriod<double> risk_hours(const RuleSet& rules, Term days) {
  const PeriodCalendar calendar = calendar_of(rules, days);
  ByPeriod<double> weighted{};
  for (int index = 0; index < days.months(); ++index) {
    const Term month = days.month(index);
    const TermKeys term = term_keys(rules, month.first_day);
    for (std::size_t period = 0; period < rules.periods.size(); ++period) {
      const double weight = risk_weight(rules.funds, term, rules.periods[period].name);
      if (!rules.periods[period].within) weighted[period] += weight * calendar.hours(period, month.span());
    }
  }
  return weighted;
}

ByPeriod<double> limits_by_risk(const RuleSet& rules, Term term, double funds_usd, Term funded_days) {
  const ByPeriod<double> all = risk_hours(rules, funded_days);
  const double usd_per_risk_hour = ratio_or(funds_usd, std::accumulate(all.begin(), all.end(), 0.0), 0);
  ByPeriod<double> limits = risk_hours(rules, term);
  for (double& limit : limits) limit *= usd_per_risk_hour;
  return limits;
}

ByPeriod<double> limits_from_yearly_funds(const RuleSet& rules, Term term) {
  return limits_by_risk(rules, term, rules.funds.yearly_usd, funding_year(rules, term.first_day));
}

/// Splits days where one Standard Contract Term ends and the next begins.
std::vector<Term> parts_by_term(const RuleSet& rules, Term days) {
  std::vector<Term> parts;
  for (Day day = days.first_day; day <= days.last_day; day = parts.back().last_day + Days(1))
    parts.push_back({day, std::min(days.last_day, term_around(rules, day).last_day)});
  return parts;
}

StatedLimits limits_stated_for(const RuleSet& rules, Day day) {
  const TermKeys term = term_keys(rules, day);
  StatedLimits stated;
  for (const std::string& key : {term.name, term.date}) {
    const auto entry = rules.funds.limits.find(key);
    if (entry == rules.funds.limits.end()) continue;
    if (entry->second.term_usd) stated = {entry->second.term_usd};
    for (const auto& [period, usd] : entry->second.period_usd) stated.period_usd[period] = usd;
  }
  return stated;
}

ByPeriod<double> limits_in_one_term(const RuleSet& rules, Term part) {
  const StatedLimits stated = limits_stated_for(rules, part.first_day);
  const Term whole = term_around(rules, part.first_day);
  ByPeriod<double> limits = stated.term_usd ? limits_by_risk(rules, part, *stated.term_usd, whole)
                                            : limits_from_yearly_funds(rules, part);
  const PeriodCalendar calendar = calendar_of(rules, whole);
  for (const auto& [name, usd] : stated.period_usd) {
    const std::size_t period = *find_period(rules, name);
    limits[period] = usd * ratio_or(calendar.hours(period, part.span()), calendar.hours(period), 0);
  }
  return limits;
}

}  // namespace

ByPeriod<double> spending_limits_usd(const RuleSet& rules, Term term) {
  if (periods_with_stated_limits(rules, term).empty()) return limits_from_yearly_funds(rules, term);
  ByPeriod<double> limits{};
  for (const Term part : parts_by_term(rules, term)) {
    const ByPeriod<double> own = limits_in_one_term(rules, part);
    for (std::size_t period = 0; period < limits.size(); ++period) limits[period] += own[period];
  }
  return limits;
}

PeriodSet periods_with_stated_limits(const RuleSet& rules, Term term) {
  PeriodSet periods;
  for (const Term part : parts_by_term(rules, term)) {
    const StatedLimits stated = limits_stated_for(rules, part.first_day);
    for (std::size_t period = 0; period < rules.periods.size(); ++period) {
      if (stated.term_usd || stated.period_usd.contains(rules.periods[period].name)) periods.add(period);
    }
  }
  return periods;
}

AuctionDemand demand_in(const RuleSet& rules, Term term) {
  const Demand& stated = rules.demand;
  AuctionDemand demand{.limit_usd = spending_limits_usd(rules, term),
                       .within_funds = stated.within_funds.value_or(false)};
  if (stated.fixed_mw) demand.fixed_mw.emplace().fill(*stated.fixed_mw);
  for (std::size_t period = 0; period < rules.periods.size(); ++period) {
    const std::string& name = rules.periods[period].name;
    if (stated.fixed_mw_by_period.contains(name))
      (*demand.fixed_mw)[period] = stated.fixed_mw_by_period.at(name);
    demand.curves[period] =
        stated.curve_by_period.contains(name) ? stated.curve_by_period.at(name) : stated.curve;
  }
  return demand;
}

}  // namespace ersim
