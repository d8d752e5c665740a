#include "models/auction/screening.hpp"

#include <algorithm>
#include <vector>

#include "models/auction/kinds.hpp"
#include "models/core/numbers.hpp"
#include "models/rules/limits.hpp"

namespace ersim {
namespace {

/// A resource's other offers and earlier awards limit what each of its offers may do.
/// A type that a resource can only win alone takes no part, except in the limit on growth.
struct OfferingLoad {
  PeriodSet committed;  ///< Earlier auctions awarded these periods.
  bool committed_to_grow = false;
  PeriodSet weather_sensitive;  ///< It offers these periods as weather-sensitive in this auction.
  PeriodSet admitted;           ///< Its offers in these periods passed the screening.
  WeightedMean weather_sensitive_mw;
  double largest_weather_sensitive_mw = 0;
  bool serves_other_periods = false;
};

/// These are a type's facts in one term.
struct TypeInTerm {
  bool bought = false;
  PeriodSet periods;
};

bool is_won_alone(const Offer& offer, const RuleSet& rules) {
  return rules.types[offer.type].offers.one_type_a_term;
}

bool grows(const Offer& offer) { return offer.projected_sites > offer.initial_sites; }

bool shares_hours(const RuleSet& rules, std::size_t period, PeriodSet others) {
  for (const std::size_t other : others) {
    if (other == period || rules.periods[other].within == period || rules.periods[period].within == other) {
      return true;
    }
  }
  return false;
}

Rejection screen_alone(const Offer& offer, const TypeInTerm& in_term, const RuleSet& rules,
                       const PeriodCalendar& calendar) {
  const ServiceType& type = rules.types[offer.type];
  const AuctionRules& auction = rules.auctions[type.auction];
  if (offer.suspended) return Rejection::suspended;
  if (!offer.qualified) return Rejection::not_qualified;
  if (!is_eligible(auction, offer.kind)) return Rejection::kind_not_eligible;
  if (offer.has_homes && !type.offers.homes) return Rejection::homes_not_eligible;
  if (!in_term.bought) return Rejection::type_not_bought;
  if (!in_term.periods.contains(offer.period) || calendar.hours(offer.period) == 0) {
    return Rejection::period_not_served;
  }
  if (offer.self_provided && !type.offers.self_provision) return Rejection::no_self_provision;
  if (offer.in_other_program && !type.offers.other_programs) return Rejection::other_program;
  const std::int64_t minimum_kw = std::max<std::int64_t>(1, to_kw(type.offers.minimum_mw));
  if (to_kw(offer.mw) < minimum_kw) return Rejection::below_minimum;
  if (to_kw(offer.valid_mw()) < std::max(minimum_kw, to_kw(std::min(offer.least_mw, offer.mw))))
    return Rejection::not_validated;
  if (!offer.self_provided && to_cents(offer.price) > to_cents(price_cap_for(auction, offer.kind))) {
    return Rejection::above_price_cap;
  }
  return Rejection::none;
}

/// Protocols 3.14.3.1(13) and (14), as NPRR505 3.14.3.5(7) before them, limit a load's growth.
Rejection screen_sites(const Offer& offer, const OfferingLoad& load, const GrowthRule& growth) {
  if (growth.most_sites && std::max(offer.initial_sites, offer.projected_sites) > *growth.most_sites)
    return Rejection::too_many_sites;
  const double mw =
      growth.by_largest_mw ? load.largest_weather_sensitive_mw : load.weather_sensitive_mw.value_or(offer.mw);
  const double allowed = most_added_sites(growth, offer.initial_sites, offer.projected_sites, mw);
  return below(allowed, offer.projected_sites - offer.initial_sites) ? Rejection::growth_limit
                                                                     : Rejection::none;
}

/// NPRR505 3.14.3.5(4) and (8), and pilot 5.B and 6, limit a load's other awards.
Rejection screen_weather_sensitive(const Offer& offer, const OfferingLoad& load, const RuleSet& rules) {
  if (!is_won_alone(offer, rules)) {
    if (shares_hours(rules, offer.period, load.committed)) return Rejection::already_committed;
    if (grows(offer) && load.serves_other_periods) return Rejection::population_not_fixed;
  }
  return screen_sites(offer, load, rules.types[offer.type].offers.growth);
}

/// A weather-sensitive offer that enters the auction shuts out its load's standard offer of the same hours.
Rejection screen_standard(const Offer& offer, const OfferingLoad& load, const RuleSet& rules) {
  if (shares_hours(rules, offer.period, load.committed) || shares_hours(rules, offer.period, load.admitted)) {
    return Rejection::already_committed;
  }
  return load.committed_to_grow ? Rejection::population_not_fixed : Rejection::none;
}

std::vector<OfferingLoad> committed_loads(std::span<const Offer> offers, const RuleSet& rules,
                                          std::span<const OfferOutcome> outcomes) {
  std::vector<OfferingLoad> loads(std::ranges::max(offers, {}, &Offer::resource).resource + 1);
  for (std::size_t i = 0; i < offers.size(); ++i) {
    if (outcomes[i].awarded_mw == 0 || is_won_alone(offers[i], rules)) continue;
    OfferingLoad& load = loads[offers[i].resource];
    load.committed.add(offers[i].period);
    if (rules.types[offers[i].type].weather_sensitive) {
      load.committed_to_grow = load.committed_to_grow || grows(offers[i]);
    } else {
      load.serves_other_periods = true;
    }
  }
  return loads;
}

}  // namespace

void screen_offers(std::size_t auction, std::span<const Offer> offers, const RuleSet& rules,
                   const PeriodCalendar& calendar, std::span<OfferOutcome> outcomes) {
  if (offers.empty()) return;
  std::vector<OfferingLoad> loads = committed_loads(offers, rules, outcomes);
  std::vector<TypeInTerm> in_term;
  for (const ServiceType& type : rules.types)
    in_term.push_back(
        {is_bought(rules, type, calendar.term()), periods_served(rules, type, calendar.term())});
  // These collect the offers that are valid when each is taken alone.
  std::vector<std::size_t> weather_sensitive;
  std::vector<std::size_t> standard;
  for (std::size_t i = 0; i < offers.size(); ++i) {
    const ServiceType& type = rules.types[offers[i].type];
    if (type.auction != auction) continue;
    double& largest_mw = loads[offers[i].resource].largest_weather_sensitive_mw;
    if (type.weather_sensitive) largest_mw = std::max(largest_mw, offers[i].mw);
    outcomes[i].rejection = screen_alone(offers[i], in_term[offers[i].type], rules, calendar);
    if (outcomes[i].rejection != Rejection::none) continue;
    if (type.weather_sensitive) weather_sensitive.push_back(i);
    if (!type.weather_sensitive && !type.offers.one_type_a_term) standard.push_back(i);
  }
  for (const std::size_t i : weather_sensitive) {
    if (!is_won_alone(offers[i], rules)) loads[offers[i].resource].weather_sensitive.add(offers[i].period);
    loads[offers[i].resource].weather_sensitive_mw.add(offers[i].mw, calendar.hours(offers[i].period));
  }
  for (const std::size_t i : standard) {
    OfferingLoad& load = loads[offers[i].resource];
    if (!shares_hours(rules, offers[i].period, load.weather_sensitive)) load.serves_other_periods = true;
  }
  for (const std::size_t i : weather_sensitive) {
    OfferingLoad& load = loads[offers[i].resource];
    outcomes[i].rejection = screen_weather_sensitive(offers[i], load, rules);
    if (outcomes[i].rejection == Rejection::none && !is_won_alone(offers[i], rules))
      load.admitted.add(offers[i].period);
  }
  for (const std::size_t i : standard) {
    outcomes[i].rejection = screen_standard(offers[i], loads[offers[i].resource], rules);
  }
}

}  // namespace ersim
