#include "models/market/procurement.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace ersim {
namespace {

/// Calls `change` with each of the rules' entries that one of the scenario's replaces. An entry under a
/// term's name replaces the rules' dated entries of that term too, and the scenario's own dated entries come
/// last.
template <class Own, class Laid>
void lay_over(ByTerm<Own>& table, const ByTerm<Laid>& laid, const RuleSet& rules, auto change) {
  for (const auto& [key, entry] : laid) {
    if (term_name_of(rules, key) != key) continue;
    table.try_emplace(key);
    for (auto& [own_key, own] : table) {
      if (term_name_of(rules, own_key) == key) change(own, entry);
    }
  }
  for (const auto& [key, entry] : laid) {
    if (term_name_of(rules, key).value_or(key) != key) change(table[key], entry);
  }
}

template <class T>
void lay_periods_over(std::map<std::string, T>& own, const std::map<std::string, T>& laid,
                      const RuleSet& rules) {
  for (const auto& [name, value] : laid) {
    const std::optional<std::size_t> period = find_period(rules, name);
    if (period && !rules.periods[*period].within) own[name] = value;
  }
}

void apply_demand(const Demand& laid, RuleSet& rules) {
  Demand& own = rules.demand;
  if (laid.fixed_mw || !laid.curve.empty())
    own = {.fixed_mw = laid.fixed_mw, .curve = laid.curve, .within_funds = own.within_funds};
  lay_periods_over(own.fixed_mw_by_period, laid.fixed_mw_by_period, rules);
  lay_periods_over(own.curve_by_period, laid.curve_by_period, rules);
  if (laid.within_funds) own.within_funds = laid.within_funds;
}

void apply_weather_sensitive_periods(const ByTerm<std::vector<std::string>>& names_by_term, RuleSet& rules) {
  ByTerm<PeriodSet> laid;
  for (const auto& [key, names] : names_by_term) {
    PeriodSet periods;
    for (const std::string& name : names) {
      if (const auto period = find_period(rules, name)) periods.add(*period);
    }
    if (names.empty() || !periods.empty()) laid[key] = periods;
  }
  for (ServiceType& type : rules.types) {
    if (!type.weather_sensitive) continue;
    lay_over(type.periods_in_term, laid, rules, [](PeriodSet& own, PeriodSet periods) { own = periods; });
    for (const auto& [key, periods] : laid) {
      if (!type.terms.empty() && term_name_of(rules, key) == key) type.terms.push_back(key);
    }
  }
}

}  // namespace

std::optional<std::string> term_name_of(const RuleSet& rules, const std::string& key) {
  if (std::ranges::count(rules.terms, key, &TermOfYear::name) > 0) return key;
  // A date is written as 2026-06-01.
  const auto starts_term = [&](const TermOfYear& term) {
    return key.size() == 10 &&
           key.ends_with(iso(make_day(2000, static_cast<unsigned>(term.first_month), 1)).substr(4));
  };
  const auto term = std::ranges::find_if(rules.terms, starts_term);
  return term == rules.terms.end() ? std::nullopt : std::optional(term->name);
}

void apply_procurement(const Procurement& procurement, RuleSet& rules) {
  lay_over(rules.funds.risk_weights, procurement.risk_weights, rules,
           [&](auto& own, const auto& weights) { lay_periods_over(own, weights, rules); });
  lay_over(rules.funds.limits, procurement.limits, rules, [&](StatedLimits& own, const StatedLimits& limits) {
    if (limits.term_usd) own = {limits.term_usd};
    lay_periods_over(own.period_usd, limits.period_usd, rules);
  });
  apply_demand(procurement, rules);
  apply_weather_sensitive_periods(procurement.weather_sensitive_periods, rules);
}

}  // namespace ersim
