#include "io/formats/warnings/variant_facts.hpp"

#include <algorithm>
#include <iterator>
#include <map>

#include "models/market/rating.hpp"

namespace ersim {
namespace {

/// An aggregation offers on standard terms where no weather-sensitive type is bought.
Seller with_types(Seller seller, const RuleSet& rules, std::span<const Term> terms) {
  const bool is_group = seller.group != nullptr;
  const Seconds ramp =
      (is_group ? seller.resource_kind->economics : seller.aggregation_kind->economics).preferred_ramp;
  const Applicant applicant{seller.kind,
                            !is_group && seller.aggregation_kind->behaviour.stock.kind == SiteKind::homes};
  for (const Term term : terms) {
    auto index = type_to_offer(rules, term, !is_group, ramp, applicant);
    if (!index) index = type_to_offer(rules, term, false, ramp, applicant);
    if (!index) continue;
    const ServiceType& type = rules.types[*index];
    if (std::ranges::count(seller.types, &type) == 0) seller.types.push_back(&type);
    seller.has_preferred_ramp &= type.dispatch.ramp == ramp;
    seller.has_choice_of_type |= std::ranges::any_of(rules.types, [&](const ServiceType& other) {
      return other.weather_sensitive == type.weather_sensitive && other.dispatch.ramp != type.dispatch.ramp &&
             is_bought(rules, other, term);
    });
  }
  return seller;
}

}  // namespace

VariantFacts::VariantFacts(const Market& of_market, std::span<const Term> in_terms)
    : market(of_market), terms(in_terms) {
  const MarketSpec& spec = market.spec;
  std::map<std::string, StandardKind> measured_as;
  for (const Resource& resource : market.population.resources) {
    if (resource.standard) measured_as[resource.kind] = resource.standard->kind;
  }
  const auto add = [&](const Seller& seller) { sellers_.push_back(with_types(seller, market.rules, terms)); };
  for (const auto& [name, qse] : spec.qses) {
    const std::string key = "market.qses." + name;
    for (const auto& [label, group] : qse.resources)
      add({key + ".resources." + label, group.kind, &qse, &group, &spec.resource_kinds.at(group.kind),
           nullptr, nullptr, measured_as.at(group.kind)});
    for (const auto& [label, entry] : qse.aggregations)
      add({key + ".aggregations." + label, entry.kind, &qse, nullptr, nullptr, &entry,
           &spec.aggregation_kinds.at(entry.kind)});
  }
}

Sellers VariantFacts::sellers() const {
  return everyone().where([](const Seller& seller) { return !seller.types.empty(); });
}

Sellers VariantFacts::everyone() const {
  Sellers all;
  for (const Seller& seller : sellers_) all.members.push_back(&seller);
  return all;
}

std::vector<Term> VariantFacts::terms_that_buy(const ServiceType& type) const {
  std::vector<Term> buying;
  std::ranges::copy_if(terms, std::back_inserter(buying),
                       [&](Term term) { return is_bought(market.rules, type, term); });
  return buying;
}

bool VariantFacts::buys_period(std::string_view name) const {
  const auto period = find_period(market.rules, name);
  return period && buys([&](const ServiceType& type) {
           return std::ranges::any_of(terms_that_buy(type), [&](Term term) {
             return periods_served(market.rules, type, term).contains(*period);
           });
         });
}

bool can_be_exhausted(const ServiceType& type) {
  const ObligationRules& limits = type.obligation;
  return limits.time || !limits.time_in_term.empty() || limits.events || limits.events_per_month;
}

}  // namespace ersim
