#include "models/auction/screening.hpp"

#include <algorithm>

#include "models/core/numbers.hpp"
#include "models/rules/limits.hpp"

namespace ersim {
namespace {

/// A resource's other offers and earlier awards limit what each of its offers may do.
struct OfferingLoad {
  PeriodSet committed;  ///< Earlier auctions awarded these periods.
  bool committed_to_grow = false;
  PeriodSet weather_sensitive;  ///< It offers these periods as weather-sensitive in this auction.
  PeriodSet admitted;           ///< Its offers in these periods passed the screening.
  WeightedMean weather_sensitive_mw;
  bool serves_other_periods = false;
};

bool grows(const Offer& offer) { return offer.projected_sites > offer.initial_sites; }

bool shares_hours(const RuleSet& rules, std::size_t period, PeriodSet others) {
  for (const std::size_t other : others) {
    if (other == period || rules.periods[other].within == period || rules.periods[period].within == other) {
      return true;
    }
  }
  return false;
}

Rejection screen_alone(const Offer& offer, bool bought, const RuleSet& rules,
                       const PeriodCalendar& calendar) {
  const ServiceType& type = rules.types[offer.type];
  if (offer.suspended) return Rejection::suspended;
  if (!offer.qualified) return Rejection::not_qualified;
  if (!bought) return Rejection::type_not_bought;
  if (!periods_served(rules, type, calendar.term()).contains(offer.period) ||
      calendar.hours(offer.period) == 0) {
    return Rejection::period_not_served;
  }
  if (offer.self_provided && !type.offers.self_provision) return Rejection::no_self_provision;
  if (offer.in_other_program && !type.offers.other_programs) return Rejection::other_program;
  if (to_kw(offer.mw) < std::max<std::int64_t>(1, to_kw(type.offers.minimum_mw)))
    return Rejection::below_minimum;
  if (!offer.self_provided && to_cents(offer.price) > to_cents(rules.auctions[type.auction].price_cap)) {
    return Rejection::above_price_cap;
  }
  return Rejection::none;
}

/// NPRR505 3.14.3.5(4), (7) and (8), and pilot 5.B and 6, limit a load's growth and its other awards.
Rejection screen_weather_sensitive(const Offer& offer, const OfferingLoad& load, const RuleSet& rules) {
  if (shares_hours(rules, offer.period, load.committed)) return Rejection::already_committed;
  if (grows(offer) && load.serves_other_periods) return Rejection::population_not_fixed;
  const double allowed =
      most_added_sites(rules.types[offer.type].offers.growth, offer.initial_sites, offer.projected_sites,
                       load.weather_sensitive_mw.value_or(offer.mw));
  return below(allowed, offer.projected_sites - offer.initial_sites) ? Rejection::growth_limit
                                                                     : Rejection::none;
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
    if (outcomes[i].awarded_mw == 0) continue;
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
  std::vector<bool> bought;
  for (const ServiceType& type : rules.types) bought.push_back(is_bought(rules, type, calendar.term()));
  // These collect the offers that are valid when each is taken alone.
  std::vector<std::size_t> weather_sensitive;
  std::vector<std::size_t> standard;
  for (std::size_t i = 0; i < offers.size(); ++i) {
    const ServiceType& type = rules.types[offers[i].type];
    if (type.auction != auction) continue;
    outcomes[i].rejection = screen_alone(offers[i], bought[offers[i].type], rules, calendar);
    if (outcomes[i].rejection != Rejection::none) continue;
    (type.weather_sensitive ? weather_sensitive : standard).push_back(i);
  }
  for (const std::size_t i : weather_sensitive) {
    loads[offers[i].resource].weather_sensitive.add(offers[i].period);
    loads[offers[i].resource].weather_sensitive_mw.add(offers[i].mw, calendar.hours(offers[i].period));
  }
  for (const std::size_t i : standard) {
    OfferingLoad& load = loads[offers[i].resource];
    if (!shares_hours(rules, offers[i].period, load.weather_sensitive)) load.serves_other_periods = true;
  }
  for (const std::size_t i : weather_sensitive) {
    OfferingLoad& load = loads[offers[i].resource];
    outcomes[i].rejection = screen_weather_sensitive(offers[i], load, rules);
    if (outcomes[i].rejection == Rejection::none) load.admitted.add(offers[i].period);
  }
  for (const std::size_t i : standard) {
    outcomes[i].rejection = screen_standard(offers[i], loads[offers[i].resource], rules);
  }
}

}  // namespace ersim
