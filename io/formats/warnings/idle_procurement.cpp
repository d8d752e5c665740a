#include <algorithm>
#include <fmt/format.h>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "io/formats/rules/cited.hpp"
#include "io/formats/warnings/idle_tables.hpp"
#include "models/auction/spending.hpp"
#include "models/market/procurement.hpp"

namespace ersim {
namespace {

/// Each is a dotted key, with the reason why the rules have no place for it, or with nothing.
using Entries = std::vector<std::pair<std::string, std::string>>;

std::string why_no_period(const RuleSet& rules, const std::string& name) {
  const auto period = find_period(rules, name);
  if (!period) {
    return fmt::format("since the rules have no time period {}, only {}", name,
                       fmt::join(rule_format::names_of(rules.periods), ", "));
  }
  const auto outer = rules.periods[*period].within;
  return outer ? fmt::format("since {} is bought from the share of {}", name, rules.periods[*outer].name)
               : "";
}

std::string why_no_term(const RuleSet& rules, const std::string& key) {
  return term_name_of(rules, key) ? "" : "since the rules have no term " + key;
}

/// `term` is empty where the map is not under one.
void add_periods(Entries& entries, const std::string& key, const std::string& term, const auto& by_period,
                 const RuleSet& rules) {
  const std::string no_term = term.empty() ? "" : why_no_term(rules, term);
  for (const auto& [period, value] : by_period)
    entries.emplace_back(key + "." + period, no_term.empty() ? why_no_period(rules, period) : no_term);
}

/// A variant that loses every entry of a table is compared on other terms than the scenario set.
void add_lost(IdleKeys& idle, const Entries& entries, const std::string& consequence) {
  const bool loses_all =
      std::ranges::none_of(entries, [](const auto& entry) { return entry.second.empty(); });
  for (const auto& [key, why] : entries)
    idle.add("procurement." + key, {{!why.empty(), "*", loses_all ? why + consequence : why, loses_all}});
}

void add_unknown_names(IdleKeys& idle, const Procurement& procurement, const RuleSet& rules) {
  Entries weights;
  for (const auto& [term, by_period] : procurement.risk_weights)
    add_periods(weights, "risk_weights." + term, term, by_period, rules);
  add_lost(idle, weights, ", so their own weights split the funds");

  Entries limits;
  for (const auto& [term, stated] : procurement.limits) {
    if (stated.term_usd) limits.emplace_back("limits_usd." + term, why_no_term(rules, term));
    add_periods(limits, "limits_usd." + term, term, stated.period_usd, rules);
  }
  add_lost(idle, limits, ", so their own funds set the limits");

  Entries amounts;
  add_periods(amounts, "fixed_mw_by_period", "", procurement.fixed_mw_by_period, rules);
  add_periods(amounts, "demand_curve_by_period", "", procurement.curve_by_period, rules);
  add_lost(idle, amounts, ", so none of them gets a demand of its own");

  Entries served;
  for (const auto& [term, names] : procurement.weather_sensitive_periods) {
    const auto is_known = [&](const std::string& name) { return find_period(rules, name).has_value(); };
    const bool knows_none = !names.empty() && std::ranges::none_of(names, is_known);
    served.emplace_back("weather_sensitive_periods." + term,
                        knows_none ? why_no_period(rules, names.front()) : why_no_term(rules, term));
  }
  add_lost(idle, served, ", so their own time periods are bought");
}

/// Adds the names and dates by which tables by term know these days.
void add_term_keys(std::set<std::string>& keys, const RuleSet& rules, Term days) {
  for (Day day = days.first_day; day <= days.last_day; day = term_around(rules, day).last_day + Days(1)) {
    const auto [date, name] = term_keys(rules, day);
    keys.insert({date, name});
  }
}

/// A weight for a term that is not run does act, since it takes its share of the year's funds. A later term's
/// limit acts on the money that is carried between terms.
void add_terms_not_run(IdleKeys& idle, const std::string& parent, const VariantFacts& facts) {
  const RuleSet& rules = facts.market.rules;
  std::set<std::string> run;
  std::set<std::string> to_year_end;
  std::set<std::string> funded;
  bool states_all = true;
  for (const Term term : facts.terms) {
    const Term year = funding_year(rules, term.first_day);
    add_term_keys(run, rules, term);
    add_term_keys(to_year_end, rules, {term.first_day, std::max(term.last_day, year.last_day)});
    add_term_keys(funded, rules, {year.first_day, std::max(term.last_day, year.last_day)});
    const PeriodSet stated = periods_with_stated_limits(rules, term);
    for (std::size_t period = 0; period < rules.periods.size(); ++period)
      states_all = states_all && (rules.periods[period].within || stated.contains(period));
  }
  const std::string all_stated = "on any auction, since limits_usd states every limit of the run";
  if (parent == "rules.funds") idle.add(parent, {{states_all, "yearly_usd", all_stated}});
  const bool shares_a_sum = std::ranges::any_of(rules.funds.limits, [&](const auto& entry) {
    return run.contains(entry.first) && entry.second.term_usd;
  });
  for (const auto& [term, weights] : rules.funds.risk_weights) {
    idle.add(parent + ".risk_weights." + term,
             {{!funded.contains(term), "*", "since no term of the run lies in that year of funds"},
              {states_all && !(shares_a_sum && run.contains(term)), "*", all_stated}});
  }
  for (const auto& [term, stated] : rules.funds.limits) {
    idle.add(parent + ".limits_usd." + term,
             {{!to_year_end.contains(term), "*", "since that term is not run"},
              {facts.terms.size() == 1 && !run.contains(term), "*",
               "on the auction, since that term is not run"}});
  }
}

void add_served_periods(IdleKeys& idle, const VariantFacts& facts) {
  const RuleSet& rules = facts.market.rules;
  const auto& table = facts.market.procurement.weather_sensitive_periods;
  std::vector<const std::vector<std::string>*> read;
  for (const Term term : facts.terms) read.push_back(find_in_term(table, term_keys(rules, term.first_day)));
  idle.add("procurement", {{std::ranges::none_of(rules.types, &ServiceType::weather_sensitive),
                            "weather_sensitive_periods", "since the rules have no weather-sensitive type"}});
  for (const auto& [term, names] : table) {
    idle.add("procurement.weather_sensitive_periods." + term,
             {{std::ranges::count(read, &names) == 0, "*",
               "since no term of the run takes its value from there"}});
    for (const ServiceType& type : rules.types) {
      idle.add("rules.types." + type.name + ".time_periods_in_term." + term,
               {{type.weather_sensitive, "*", "since procurement.weather_sensitive_periods replaces it"}});
    }
  }
}

/// A proposal that loses its demand to the scenario's is no longer that proposal.
void add_replaced_rules(IdleKeys& idle, const Procurement& procurement) {
  const std::string why = "since the scenario's procurement, which it may inherit, replaces it";
  const auto replace = [&](const std::string& key, const auto& by_period) {
    for (const auto& [period, value] : by_period) idle.add("rules." + key + "." + period, {{true, "*", why}});
  };
  idle.add("rules.demand",
           {{procurement.fixed_mw || !procurement.curve.empty(), "* !within_funds", why, true},
            {procurement.within_funds.has_value(), "within_funds", why}});
  replace("demand.demand_curve_by_period", procurement.curve_by_period);
  for (const auto& [term, weights] : procurement.risk_weights) replace("funds.risk_weights." + term, weights);
  for (const auto& [term, stated] : procurement.limits) {
    idle.add("rules.funds.limits_usd." + term, {{stated.term_usd.has_value(), "*", why}});
    replace("funds.limits_usd." + term, stated.period_usd);
  }
}

}  // namespace

void add_idle_procurement(IdleKeys& idle, const VariantFacts& facts) {
  const RuleSet& rules = facts.market.rules;
  idle.add("procurement", {{!has_spending_limits(rules), "risk_weights limits_usd", limits_are_replaced}});
  idle.add("procurement", demand_rows(rules));
  add_unknown_names(idle, facts.market.procurement, rules);
  for (const char* const parent : {"procurement", "rules.funds"}) add_terms_not_run(idle, parent, facts);
  add_served_periods(idle, facts);
  add_replaced_rules(idle, facts.market.procurement);
}

}  // namespace ersim
