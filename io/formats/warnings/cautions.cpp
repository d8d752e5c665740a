#include "io/formats/warnings/cautions.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <optional>

namespace ersim {
namespace {

double highest_energy_price(const VariantFacts& facts) {
  const EnergyPriceRules& prices = facts.market.energy_prices;
  double highest = prices.has(PriceTreatment::reserve_demand_curve)
                       ? prices.reserve_demand_curve.value_of_lost_load_usd_per_mwh
                       : 0;
  for (const Term term : facts.terms)
    highest = std::max(
        highest, prices.offer_cap_usd_per_mwh.value_or(historical_offer_cap_usd_per_mwh(term.first_day)));
  return highest;
}

void add_type_cautions(std::vector<Caution>& cautions, const ServiceType& type, const VariantFacts& facts) {
  const Sellers sellers =
      facts.sellers().where([&](const Seller& s) { return std::ranges::count(s.types, &type) > 0; });
  if (sellers.empty()) return;
  const std::string key = "rules.types." + type.name;
  if (type.payment.adjusts_pay() && facts.market.spec.rehearsals == 0)
    cautions.push_back(
        {key + ".payment",
         "moves payments but no offer, since bidders learn of it in market.rehearsals, which is 0"});
  if (const double highest = highest_energy_price(facts);
      type.dispatch.trigger.price_from_usd_per_mwh > highest)
    cautions.push_back({key + ".dispatch.trigger.price_from_usd_per_mwh",
                        fmt::format("is never reached, since energy prices stop at ${}/MWh", highest)});
  if (!type.weather_sensitive) return;
  if (type.tests.groups > 2) cautions.push_back({key + ".tests.groups", "is simulated as 2"});
  const std::optional<double> most_sites = type.offers.growth.most_sites;
  for (const Seller* const seller : sellers.members) {
    if (!most_sites || static_cast<double>(seller->entry->sites) <= *most_sites) continue;
    cautions.push_back(
        {seller->key + ".sites",
         fmt::format("is above the rules' offers.most_sites, {}, so its offers are rejected; split it",
                     *most_sites)});
  }
}

}  // namespace

std::vector<Caution> cautions_of(const VariantFacts& facts) {
  std::vector<Caution> cautions;
  for (const ServiceType& type : facts.market.rules.types) add_type_cautions(cautions, type, facts);
  for (const auto& [term, names] : facts.market.procurement.weather_sensitive_periods) {
    const auto is_unknown = [&](const std::string& name) { return !find_period(facts.market.rules, name); };
    if (std::ranges::all_of(names, is_unknown) || std::ranges::none_of(names, is_unknown)) continue;
    cautions.push_back(
        {"procurement.weather_sensitive_periods." + term,
         "names a time period that the rules lack, " + *std::ranges::find_if(names, is_unknown)});
  }
  const EnergyPriceRules& prices = facts.market.energy_prices;
  const PriceAdderRule& adder = facts.market.rules.price_adder;
  const bool adds_a_treatment =
      prices.has(PriceTreatment::floor) || prices.has(PriceTreatment::reserve_demand_curve);
  if (adder.applies && adds_a_treatment && !adder_in_force(prices, adder).applies) {
    cautions.push_back({"energy_prices.treatment",
                        "switches off the rules' own price adder; to keep it, add `rules` to the list"});
  }
  return cautions;
}

}  // namespace ersim
