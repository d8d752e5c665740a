#include "models/auction/screening.hpp"

#include <algorithm>

#include "models/core/numbers.hpp"
#include "models/rules/limits.hpp"

namespace ersim {
namespace {

/// What one resource's offers, taken together, mean for each of them.
struct OfferingLoad {
  PeriodSet committed;  ///< By earlier auctions.
  bool committed_to_grow = false;
  PeriodSet weather_sensitive;  ///< Offered in this auction.
  PeriodSet admitted;           ///< Those of them that enter it.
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

Rejection fault_of_its_own(const Offer& offer, bool bought, const RuleSet& rules,
                           const PeriodCalendar& calendar) {
  const ServiceType& type = rules.types[offer.type];
  if (offer.suspended) return Rejection::suspended;
  if (!offer.qualified) return Rejection::not_qualified;
  if (!bought) return Rejection::type_not_bought;
  if (!type.periods.contains(offer.period) || calendar.hours(offer.period) == 0) {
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

/// NPRR505 3.14.3.5(4), (7) and (8); pilot 5.B and 6.
Rejection fault_as_weather_sensitive(const Offer& offer, const OfferingLoad& load, const RuleSet& rules) {
  if (shares_hours(rules, offer.period, load.committed)) return Rejection::already_committed;
  if (grows(offer) && load.serves_other_periods) return Rejection::population_not_fixed;
  const double allowed =
      most_added_sites(rules.types[offer.type].offers.growth, offer.initial_sites, offer.projected_sites,
                       load.weather_sensitive_mw.value_or(offer.mw));
  return below(allowed, offer.projected_sites - offer.initial_sites) ? Rejection::growth_limit
                                                                     : Rejection::none;
}

/// A weather-sensitive offer that enters the auction shuts out its load's standard offer of the same hours.
Rejection fault_as_standard(const Offer& offer, const OfferingLoad& load, const RuleSet& rules) {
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

/// The offers of one auction that have no fault of their own.
struct ValidOffers {
  std::vector<std::size_t> weather_sensitive;
  std::vector<std::size_t> standard;
};

/// Marks the others in `outcomes`.
ValidOffers sound_offers(std::size_t auction, std::span<const Offer> offers, const RuleSet& rules,
                         const PeriodCalendar& calendar, std::span<OfferOutcome> outcomes) {
  std::vector<bool> bought;
  for (const ServiceType& type : rules.types) bought.push_back(is_bought(rules, type, calendar.term()));
  ValidOffers sound;
  for (std::size_t i = 0; i < offers.size(); ++i) {
    const ServiceType& type = rules.types[offers[i].type];
    if (type.auction != auction) continue;
    outcomes[i].rejection = fault_of_its_own(offers[i], bought[offers[i].type], rules, calendar);
    if (outcomes[i].rejection != Rejection::none) continue;
    (type.weather_sensitive ? sound.weather_sensitive : sound.standard).push_back(i);
  }
  return sound;
}

}  // namespace

void screen_offers(std::size_t auction, std::span<const Offer> offers, const RuleSet& rules,
                   const PeriodCalendar& calendar, std::span<OfferOutcome> outcomes) {
  if (offers.empty()) return;
  std::vector<OfferingLoad> loads = committed_loads(offers, rules, outcomes);
  const auto [weather_sensitive, standard] = sound_offers(auction, offers, rules, calendar, outcomes);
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
    outcomes[i].rejection = fault_as_weather_sensitive(offers[i], load, rules);
    if (outcomes[i].rejection == Rejection::none) load.admitted.add(offers[i].period);
  }
  for (const std::size_t i : standard) {
    outcomes[i].rejection = fault_as_standard(offers[i], loads[offers[i].resource], rules);
  }
}

std::string_view reason_for(Rejection rejection) {
  switch (rejection) {
    case Rejection::none:
      return "";
    case Rejection::suspended:
      return "it or its QSE is suspended";
    case Rejection::not_qualified:
      return "it does not qualify for its type or baseline";
    case Rejection::type_not_bought:
      return "its type is not bought in this term";
    case Rejection::period_not_served:
      return "its type does not serve this time period";
    case Rejection::below_minimum:
      return "it is below the minimum offer";
    case Rejection::above_price_cap:
      return "its price is above the cap";
    case Rejection::no_self_provision:
      return "its type may not be self-provided";
    case Rejection::other_program:
      return "another demand response program has its capacity";
    case Rejection::growth_limit:
      return "its projected sites pass the growth limit";
    case Rejection::population_not_fixed:
      return "a load that also serves other periods must keep a fixed population";
    case Rejection::already_committed:
      return "the load offers or serves these hours under another type";
    case Rejection::spending_limit:
      return "it does not fit the spending limit";
    case Rejection::capacity_limit:
      return "it does not fit the MW to be bought";
    case Rejection::shrunk:
      return "all awards shrank in proportion to fit the MW cap";
    case Rejection::shrunk_below_minimum:
      return "shrinking to the MW cap would push it under its own minimum";
  }
  return "";
}

}  // namespace ersim
