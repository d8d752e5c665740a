#include <vector>

#include "io/formats/warnings/idle_tables.hpp"

namespace ersim {
namespace {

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
  const auto needs_a_new_run = [](const Seller& s) {
    return s.is_of(StandardKind::generator) &&
           s.offers([](const ServiceType& type) { return type.availability.judges_generators_by_export; });
  };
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
      {sellers.none(needs_a_new_run), "generator_repair_hours",
       "since no generator offers a type with availability.judges_generators_by_export"},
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
  idle.add("operations", operations_rows(facts));
  idle.add("baselines", baselines_rows(facts.sellers()));
  idle.add("energy_prices", energy_price_rows(facts.market));
}

}  // namespace ersim
