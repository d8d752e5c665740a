#include "models/auction/auction.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "models/auction/kinds.hpp"
#include "models/auction/one_type.hpp"
#include "models/auction/screening.hpp"
#include "models/core/cents.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

Rejection rejection_for(StackLimit limit) {
  switch (limit) {
    case StackLimit::funds:
      return Rejection::spending_limit;
    case StackLimit::mw:
      return Rejection::capacity_limit;
    case StackLimit::curve:
      return Rejection::demand_curve;
    case StackLimit::kind:
      return Rejection::kind_limit;
    case StackLimit::shares:
      return Rejection::share_limit;
    case StackLimit::none:
      break;
  }
  return Rejection::none;
}

class Auctioneer {
 public:
  Auctioneer(std::span<const Offer> offers, const RuleSet& rules, const PeriodCalendar& calendar,
             const AuctionDemand& demand, PathKey key)
      : offers_(offers), rules_(rules), calendar_(calendar), remaining_(demand), key_(key) {
    result_.outcomes.resize(offers.size());
    stack_.reserve(offers.size());
  }

  AuctionResult hold_all(std::span<const std::size_t> withdrawn) && {
    for (std::size_t auction = 0; auction < rules_.auctions.size(); ++auction) {
      screen_offers(auction, offers_, rules_, calendar_, result_.outcomes);
      for (const std::size_t i : withdrawn) {
        Rejection& rejection = result_.outcomes[i].rejection;
        if (rejection == Rejection::none) rejection = Rejection::other_type;
      }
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
    const std::size_t funding = funding_period(period);
    demand.curve = remaining_.curves[funding];
    if (remaining_.fixed_mw && demand.curve.empty())
      demand.most_kw = to_kw(std::max(0.0, (*remaining_.fixed_mw)[funding]));
    if (remaining_.spends_to_limit(funding)) demand.limit_usd = std::max(0.0, remaining_.limit_usd[funding]);
    for (const KindRules& kind : auction.kinds)
      demand.kinds.push_back(remaining_.limits_kinds ? demand_for_kind(kind) : KindDemand{kind.own_price});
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
      if (to_kw(offer.valid_mw()) < to_kw(offer.mw)) result_.outcomes[i].rejection = Rejection::not_validated;
      (offer.self_provided ? self_provided_ : stack_)
          .push_back({to_cents(offer.price), to_kw(offer.valid_mw()), to_kw(offer.least_mw),
                      Stream(key_, offer.name, purpose, draw)(), i,
                      find_kind(rules_.auctions[auction], offer.kind)});
    }
  }

  /// Pilot 6: above the cap all awards shrink, and only a load's own stated minimum stops it.
  void shrink(std::int64_t most_kw) {
    shrink_stack(stack_, std::max<std::int64_t>(0, most_kw));
    for (const StackOffer& entry : stack_) {
      if (entry.kw == to_kw(offers_[entry.id].valid_mw())) continue;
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

  void count_self_provision(StackDemand& demand) const {
    for (const StackOffer& entry : self_provided_) {
      demand.self_provided_kw += entry.kw;
      if (entry.kind != unnamed_kind) demand.kinds[entry.kind].self_provided_kw += entry.kw;
    }
  }

  double cost_rounded_by_type(const StackDemand& demand, const StackResult& result) const {
    std::vector<double> usd_per_hour(rules_.types.size());
    for (const StackOffer& entry : stack_)
      usd_per_hour[offers_[entry.id].type] += from_kw(entry.awarded_kw) * price_paid(entry, demand, result);
    for (const StackOffer& entry : self_provided_)
      usd_per_hour[offers_[entry.id].type] +=
          from_kw(entry.kw) * self_provision_price(entry.kind, demand, result);
    std::int64_t cents = 0;
    for (const double usd : usd_per_hour) cents += rounded_cents(usd * demand.hours);
    return from_cents(cents);
  }

  /// Rounding may bring under the limit what passes it by up to half a cent for each type.
  StackResult clear_rounding_by_type(const StackDemand& demand) {
    StackDemand lenient = demand;
    lenient.limit_usd += 0.005 * static_cast<double>(rules_.types.size());
    StackResult result = clear_stack(stack_, lenient);
    if (cost_rounded_by_type(demand, result) > demand.limit_usd * (1 + 1e-14))
      result = clear_stack(stack_, demand);
    result.spending_usd = cost_rounded_by_type(demand, result);
    return result;
  }

  void award(const ClearedStack& cleared) {
    for (const StackOffer& entry : self_provided_) {
      result_.outcomes[entry.id].awarded_mw = from_kw(entry.kw);
      result_.outcomes[entry.id].price = self_provision_price(entry.kind, cleared.demand, cleared.result);
    }
    for (const StackOffer& entry : stack_) {
      OfferOutcome& outcome = result_.outcomes[entry.id];
      outcome.awarded_mw = from_kw(entry.awarded_kw);
      if (entry.awarded_kw > 0) outcome.price = price_paid(entry, cleared.demand, cleared.result);
      if (entry.awarded_kw < entry.kw) outcome.rejection = rejection_for(entry.stopped_by);
    }
  }

  void spend(const ClearedStack& cleared) {
    const std::size_t funding = funding_period(cleared.period);
    result_.spending_usd += cleared.result.spending_usd;
    remaining_.limit_usd[funding] -= cleared.result.spending_usd;
    const double mw = from_kw(cleared.result.awarded_kw + cleared.demand.self_provided_kw) *
                      ratio_or(cleared.demand.hours, calendar_.hours(funding), 0);
    if (remaining_.fixed_mw) (*remaining_.fixed_mw)[funding] -= mw;
    remaining_.curves[funding] = remaining_.curves[funding].after(mw);
  }

  void clear(std::size_t auction, std::size_t period) {
    const AuctionRules& own_rules = rules_.auctions[auction];
    StackDemand demand = demand_for(own_rules, period);
    build_stack(auction, period);
    count_self_provision(demand);
    if (own_rules.shrinks_all && own_rules.most_mw)
      shrink(to_kw(*own_rules.most_mw) - demand.self_provided_kw);
    set_proration_limits();
    sort_stack(stack_);
    if (remaining_.limits_kinds) turn_shares_into_mw(demand, own_rules.kinds, stack_);
    StackResult result =
        own_rules.rounds_cost_by_type ? clear_rounding_by_type(demand) : clear_stack(stack_, demand);
    result_.stacks.push_back({auction, period, std::move(demand), std::move(result)});
    award(result_.stacks.back());
    spend(result_.stacks.back());
  }

  std::span<const Offer> offers_;
  const RuleSet& rules_;
  const PeriodCalendar& calendar_;
  AuctionDemand remaining_;
  PathKey key_;
  std::vector<StackOffer> stack_;
  std::vector<StackOffer> self_provided_;
  AuctionResult result_;
};

}  // namespace

std::string_view reason_for(Rejection rejection) {
  static const std::map<Rejection, std::string_view> reasons{
      {Rejection::suspended, "it or its QSE is suspended"},
      {Rejection::not_qualified, "it does not qualify for its type or baseline"},
      {Rejection::kind_not_eligible, "its kind of resource is not eligible"},
      {Rejection::homes_not_eligible, "its type takes no homes"},
      {Rejection::too_many_sites, "it holds or projects more sites than one resource may have"},
      {Rejection::other_type, "the resource won another service type in this term"},
      {Rejection::not_validated, "its mean load less its maximum base load does not cover it"},
      {Rejection::demand_curve, "it does not fit under the demand curve"},
      {Rejection::kind_limit, "it does not fit the MW or the share that its kind may have"},
      {Rejection::share_limit, "more would leave another kind under its least share"},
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

AuctionDemand unlimited_demand() {
  constexpr double more_than_any_market_mw = 1e9;
  AuctionDemand demand{.limits_kinds = false};
  demand.fixed_mw.emplace().fill(more_than_any_market_mw);
  return demand;
}

AuctionResult hold_auctions(std::span<const Offer> offers, const RuleSet& rules,
                            const PeriodCalendar& calendar, const AuctionDemand& demand, PathKey key) {
  std::vector<std::size_t> withdrawn;
  while (true) {
    AuctionResult result = Auctioneer(offers, rules, calendar, demand, key).hold_all(withdrawn);
    const std::vector<std::size_t> surplus =
        offers_of_surplus_types(offers, rules, calendar, result.outcomes);
    if (surplus.empty()) return result;
    withdrawn.insert(withdrawn.end(), surplus.begin(), surplus.end());
  }
}

}  // namespace ersim
