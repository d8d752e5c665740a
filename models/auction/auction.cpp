#include "models/auction/auction.hpp"

#include <algorithm>
#include <map>

#include "models/auction/screening.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

class Auctioneer {
 public:
  Auctioneer(std::span<const Offer> offers, const RuleSet& rules, const PeriodCalendar& calendar,
             const AuctionDemand& demand, PathKey key)
      : offers_(offers), rules_(rules), calendar_(calendar), remaining_(demand), key_(key) {
    result_.outcomes.resize(offers.size());
    stack_.reserve(offers.size());
  }

  AuctionResult hold_all() && {
    for (std::size_t auction = 0; auction < rules_.auctions.size(); ++auction) {
      screen_offers(auction, offers_, rules_, calendar_, result_.outcomes);
      // A period within another spends from that one's limit, so it goes first.
      for (const bool within : {true, false}) {
        for (const std::size_t period : periods_of(auction)) {
          if (rules_.periods[period].within.has_value() == within) clear(auction, period);
        }
      }
    }
    return std::move(result_);
  }

 private:
  PeriodSet periods_of(std::size_t auction) const {
    PeriodSet periods;
    for (const ServiceType& type : rules_.types) {
      if (type.auction != auction) continue;
      for (const std::size_t period : periods_served(rules_, type, calendar_.term())) periods.add(period);
    }
    return periods;
  }

  std::size_t funding_period(std::size_t period) const {
    return rules_.periods[period].within.value_or(period);
  }

  StackDemand demand_for(const AuctionRules& auction, std::size_t period) const {
    StackDemand demand{.pricing = auction.pricing, .hours = calendar_.hours(period)};
    if (remaining_.fixed_mw) {
      demand.most_kw = to_kw(std::max(0.0, (*remaining_.fixed_mw)[funding_period(period)]));
    } else {
      demand.limit_usd = std::max(0.0, remaining_.limit_usd[funding_period(period)]);
    }
    if (auction.most_mw) demand.most_kw = std::min(demand.most_kw, to_kw(*auction.most_mw));
    return demand;
  }

  void build_stack(std::size_t auction, std::size_t period) {
    constexpr Tag purpose("auction tie");
    const std::int64_t draw =
        calendar_.term().first_day.time_since_epoch().count() * static_cast<std::int64_t>(max_time_periods) +
        static_cast<std::int64_t>(period);
    stack_.clear();
    self_provided_.clear();
    for (std::size_t i = 0; i < offers_.size(); ++i) {
      const Offer& offer = offers_[i];
      if (offer.period != period || rules_.types[offer.type].auction != auction) continue;
      if (result_.outcomes[i].rejection != Rejection::none) continue;
      if (offer.self_provided) {
        self_provided_.push_back(i);
      } else {
        stack_.push_back({to_cents(offer.price), to_kw(offer.mw), to_kw(offer.least_mw),
                          Stream(key_, offer.name, purpose, draw)(), i});
      }
    }
  }

  /// Pilot 6: above the cap all awards shrink, and only a load's own stated minimum stops it.
  void shrink(std::int64_t most_kw) {
    shrink_stack(stack_, std::max<std::int64_t>(0, most_kw));
    for (const StackOffer& entry : stack_) {
      if (entry.kw == to_kw(offers_[entry.id].mw)) continue;
      result_.outcomes[entry.id].rejection =
          entry.kw == 0 ? Rejection::shrunk_below_minimum : Rejection::shrunk;
    }
    std::erase_if(stack_, [](const StackOffer& entry) { return entry.kw == 0; });
  }

  void set_proration_limits() {
    for (StackOffer& entry : stack_) {
      const Offer& offer = offers_[entry.id];
      const std::int64_t minimum_kw = to_kw(rules_.types[offer.type].offers.minimum_mw);
      entry.least_kw =
          offer.may_prorate ? std::min(entry.kw, std::max(entry.least_kw, minimum_kw)) : entry.kw;
    }
  }

  void award(const ClearedStack& cleared) {
    const bool as_bid = cleared.demand.pricing == Pricing::as_bid;
    const double price = as_bid ? cleared.result.mean_price : from_cents(cleared.result.highest_price_cents);
    for (const std::size_t i : self_provided_) result_.outcomes[i] = {from_kw(to_kw(offers_[i].mw)), price};
    std::int64_t room_kw = cleared.demand.most_kw - cleared.demand.self_provided_kw;
    for (const StackOffer& entry : stack_) {
      OfferOutcome& outcome = result_.outcomes[entry.id];
      outcome.awarded_mw = from_kw(entry.awarded_kw);
      if (entry.awarded_kw > 0) outcome.price = as_bid ? from_cents(entry.price_cents) : price;
      if (entry.awarded_kw < entry.kw) {
        const bool no_room = entry.awarded_kw == room_kw || room_kw < entry.least_kw;
        outcome.rejection = no_room ? Rejection::capacity_limit : Rejection::spending_limit;
      }
      room_kw -= entry.awarded_kw;
    }
  }

  void spend(const ClearedStack& cleared) {
    const std::size_t funding = funding_period(cleared.period);
    result_.spending_usd += cleared.result.spending_usd;
    remaining_.limit_usd[funding] -= cleared.result.spending_usd;
    if (!remaining_.fixed_mw) return;
    const double mw = from_kw(cleared.result.awarded_kw + cleared.demand.self_provided_kw);
    (*remaining_.fixed_mw)[funding] -= mw * ratio_or(cleared.demand.hours, calendar_.hours(funding), 0);
  }

  void clear(std::size_t auction, std::size_t period) {
    const AuctionRules& own_rules = rules_.auctions[auction];
    StackDemand demand = demand_for(own_rules, period);
    build_stack(auction, period);
    for (const std::size_t i : self_provided_) demand.self_provided_kw += to_kw(offers_[i].mw);
    if (own_rules.shrinks_all && own_rules.most_mw)
      shrink(to_kw(*own_rules.most_mw) - demand.self_provided_kw);
    set_proration_limits();
    sort_stack(stack_);
    result_.stacks.push_back({auction, period, demand, clear_stack(stack_, demand)});
    award(result_.stacks.back());
    spend(result_.stacks.back());
  }

  std::span<const Offer> offers_;
  const RuleSet& rules_;
  const PeriodCalendar& calendar_;
  AuctionDemand remaining_;
  PathKey key_;
  std::vector<StackOffer> stack_;
  std::vector<std::size_t> self_provided_;
  AuctionResult result_;
};

}  // namespace

std::string_view reason_for(Rejection rejection) {
  static const std::map<Rejection, std::string_view> reasons{
      {Rejection::suspended, "it or its QSE is suspended"},
      {Rejection::not_qualified, "it does not qualify for its type or baseline"},
      {Rejection::type_not_bought, "its type is not bought in this term"},
      {Rejection::period_not_served, "its type does not serve this time period"},
      {Rejection::below_minimum, "it is below the minimum offer"},
      {Rejection::above_price_cap, "its price is above the cap"},
      {Rejection::no_self_provision, "its type may not be self-provided"},
      {Rejection::other_program, "another demand response program has its capacity"},
      {Rejection::growth_limit, "its projected sites pass the growth limit"},
      {Rejection::population_not_fixed, "a load that also serves other periods must keep a fixed population"},
      {Rejection::already_committed, "the load offers or serves these hours under another type"},
      {Rejection::spending_limit, "it does not fit the spending limit"},
      {Rejection::capacity_limit, "it does not fit the MW to be bought"},
      {Rejection::shrunk, "all awards shrank in proportion to fit the MW cap"},
      {Rejection::shrunk_below_minimum, "shrinking to the MW cap would push it under its own minimum"},
  };
  return rejection == Rejection::none ? "" : reasons.at(rejection);
}

AuctionResult hold_auctions(std::span<const Offer> offers, const RuleSet& rules,
                            const PeriodCalendar& calendar, const AuctionDemand& demand, PathKey key) {
  return Auctioneer(offers, rules, calendar, demand, key).hold_all();
}

}  // namespace ersim
