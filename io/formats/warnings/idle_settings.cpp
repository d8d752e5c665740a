#include <algorithm>
#include <fmt/format.h>
#include <string>
#include <utility>
#include <vector>

#include "io/formats/rules/cited.hpp"
#include "io/formats/warnings/idle_tables.hpp"

namespace ersim {
namespace {

/// Says why rules have no money or MW of their own under a time period's name. Empty means that they have.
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

/// Takes each key of a table with the reason why it is lost, if it is. A variant that loses them all is
/// compared on other terms than the scenario set.
void add_lost_entries(IdleKeys& idle, const std::vector<std::pair<std::string, std::string>>& entries,
                      const std::string& consequence) {
  const bool loses_all =
      std::ranges::none_of(entries, [](const auto& entry) { return entry.second.empty(); });
  for (const auto& [key, why] : entries)
    idle.add(key, {{!why.empty(), "*", loses_all ? why + consequence : why, loses_all}});
}

/// A weight for a term that is not run does act, since it takes its share of the year's funds.
void add_idle_procurement(IdleKeys& idle, const VariantFacts& facts) {
  const RuleSet& rules = facts.market.rules;
  const Procurement& procurement = facts.market.procurement;
  std::vector<std::pair<std::string, std::string>> weights;
  for (const auto& [term, by_period] : procurement.risk_weights) {
    const bool has_term = std::ranges::count(rules.terms, term, &TermOfYear::name) > 0;
    for (const auto& [period, weight] : by_period) {
      weights.emplace_back("procurement.risk_weights." + term + "." + period,
                           has_term ? why_no_period(rules, period) : "since the rules have no term " + term);
    }
  }
  add_lost_entries(idle, weights, ", so their own weights split the funds");

  std::vector<std::pair<std::string, std::string>> amounts;
  for (const auto& [period, mw] : procurement.fixed_mw_by_period)
    amounts.emplace_back("procurement.fixed_mw_by_period." + period, why_no_period(rules, period));
  add_lost_entries(idle, amounts, ", so fixed_mw holds in all of them");

  const auto has_own_mw = [&](const TimePeriod& period) {
    return period.within || procurement.fixed_mw_by_period.contains(period.name);
  };
  idle.add("procurement",
           {{procurement.fixed_mw.has_value(), "risk_weights", "while fixed_mw replaces the spending limits"},
            {std::ranges::all_of(rules.periods, has_own_mw), "fixed_mw",
             "since fixed_mw_by_period names every time period"}});
}

std::vector<IdleRow> operations_rows(const VariantFacts& facts) {
  const Sellers sellers = facts.sellers();
  const auto starts_with_voice = [](const ServiceType& type) {
    return type.dispatch.ramp_starts_with == RampStart::voice_call;
  };
  const auto has_early_xml = [&](const ServiceType& type) {
    return starts_with_voice(type) && !type.dispatch.xml_periods.empty();
  };
  const auto has_xml = [&](const ServiceType& type) {
    return !starts_with_voice(type) || has_early_xml(type);
  };
  const auto goes_in_halves = [](const ServiceType& type) {
    return type.dispatch.two_groups_from_mw.has_value();
  };
  const auto is_tested_monthly = [](const ServiceType& type) {
    return type.weather_sensitive && type.tests.most_per_month > 0;
  };
  const auto has_notice = [](const ServiceType& type) { return type.dispatch.trigger.notice > Seconds(0); };
  const auto may_miss_its_call = [&](const ServiceType& type) {
    return (starts_with_voice(type) ? facts.market.operations.voice : facts.market.operations.xml)
               .failure_chance > 0;
  };
  return {
      {sellers.none_offers(goes_in_halves), "second_group_after_minutes",
       "since no type that is offered has dispatch.two_groups_from_mw"},
      {sellers.none_offers(can_be_renewed), "renews", "since no type that is offered is renewable"},
      {sellers.none_offers(is_tested_monthly), "test_hour_choices",
       "since no weather-sensitive type is offered and tested in any term of the run"},
      {sellers.none_offers(has_notice), "forecast_error_mw",
       "since no type that is offered has dispatch.trigger.notice_hours"},
      {sellers.none_offers(starts_with_voice), "voice xml_lead_seconds",
       "since the rules dispatch by XML alone"},
      {sellers.none_offers(has_xml), "xml", "since the rules send no XML message"},
      {sellers.none_offers(has_early_xml), "xml_lead_seconds",
       "since the rules send no XML message ahead of a call"},
      {sellers.none_offers(may_miss_its_call), "call_back_minutes",
       "while the instruction's failure_chance is 0"},
  };
}

std::vector<IdleRow> baselines_rows(const Sellers& sellers) {
  const auto uses = [](BaselineMethod method) {
    return [method](const Seller& s) { return s.has_baseline(method); };
  };
  const auto is_adjusted = [](const Seller& s) {
    return s.is_of(StandardKind::default_baseline_load) ||
           (s.aggregation_kind != nullptr && uses_history(s.aggregation_kind->behaviour.baseline));
  };
  return {
      {sellers.none(uses(BaselineMethod::middle_8_of_10)), "like_days days_dropped_each_end",
       "since no aggregation has the baseline middle-8-of-10"},
      {sellers.none(uses(BaselineMethod::matching_day_pair)), "matching_pairs matching_stops_hours_before",
       "since no aggregation has the baseline matching-day-pair"},
      {sellers.none(is_adjusted), "adjustment_starts_hours_before adjustment_intervals",
       "since no resource has a baseline with an event-day adjustment"},
      {true, "regression_history_months",
       "in a simulation, where recruitment.share_with_history says which sites have enough history"},
  };
}

std::vector<IdleRow> energy_price_rows(const Market& market) {
  const EnergyPriceRules& prices = market.energy_prices;
  return {
      {!prices.has(PriceTreatment::floor), "floor_usd_per_mwh", "unless the treatment includes floor"},
      {!adder_in_force(prices, market.rules.price_adder).applies, "adder_fade_hours",
       "unless the treatment includes adder, or the rules' own adder is in force"},
      {!prices.has(PriceTreatment::reserve_demand_curve), "reserve_demand_curve",
       "unless the treatment includes reserve-demand-curve"},
  };
}

}  // namespace

void add_idle_settings(IdleKeys& idle, const VariantFacts& facts) {
  add_idle_procurement(idle, facts);
  idle.add("operations", operations_rows(facts));
  idle.add("baselines", baselines_rows(facts.sellers()));
  idle.add("energy_prices", energy_price_rows(facts.market));
}

}  // namespace ersim
