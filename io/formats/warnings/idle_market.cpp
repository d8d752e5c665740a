#include <algorithm>
#include <string>
#include <vector>

#include "io/formats/warnings/idle_tables.hpp"

namespace ersim {
namespace {

constexpr const char* nothing_weather_sensitive =
    "since no weather-sensitive type is bought in any term of the run";

constexpr const char* population_is_fixed =
    "in a run of one term on standard terms, which fix an aggregation's sites";

constexpr const char* offers_nothing =
    "on ERS, since the rules buy nothing from that kind in any term of the run";

bool offers_no_type(const Seller& seller) { return seller.types.empty(); }

bool may_grow(const VariantFacts& facts, const Seller& seller) {
  return facts.terms.size() > 1 || seller.is_on_weather_sensitive_terms();
}

bool recruits(const Seller& seller) {
  return seller.entry->recruits_per_month.value_or(
             seller.aggregation_kind->behaviour.recruitment.sites_per_month) > 0;
}

std::vector<IdleRow> whole_market_rows(const Sellers& sellers) {
  const auto may_sit_out = [](const Seller& s) { return s.group != nullptr && !s.qse->as_stated; };
  const auto is_firmed = [](const Seller& s) { return s.entry != nullptr && s.is_on_standard_terms(); };
  const auto responds_to_price = [](const Seller& s) {
    return s.group != nullptr && !s.is_of(StandardKind::generator) &&
           s.resource_kind->behaviour.price_response_chance > 0;
  };
  return {
      {sellers.none(may_sit_out), "participation participation_deviation",
       "since there is no standard resource outside QSEs that are as_stated"},
      {sellers.none(is_firmed), "standard_terms_firmness", "since no aggregation offers on standard terms"},
      {sellers.none(&Seller::is_self_provided), "self_provision_up_to_usd_per_mw_h",
       "since no resource is self_provided"},
      {sellers.none(responds_to_price), "price_response_usd_per_mwh",
       "since no load has a price_response_chance"},
  };
}

/// `followers` are the sellers that the strategy prices.
std::vector<IdleRow> strategy_rows(const Strategy& strategy, const Sellers& followers) {
  return {
      {followers.all(&Seller::is_self_provided), "*",
       "since it prices no offer: self-provided resources have no price, and a QSE's own strategy replaces "
       "the market's"},
      {strategy.kind != StrategyKind::markup, "markup", "unless the strategy's kind is markup"},
      {strategy.kind != StrategyKind::best_response, "market_power price_belief",
       "unless the strategy's kind is best-response"},
      {strategy.kind != StrategyKind::roth_erev, "learning", "unless the strategy's kind is roth-erev"},
  };
}

std::vector<IdleRow> sizing_rows(const VariantFacts& facts, const Sellers& followers) {
  const Sellers sized = followers.where(&Seller::is_on_weather_sensitive_terms);
  const auto states_sites = [](const Seller& s) { return s.entry->projected_sites.has_value(); };
  const auto states_mw = [](const Seller& s) { return s.entry->offer_mw.has_value(); };
  return {
      {!facts.buys(&ServiceType::weather_sensitive), "*", nothing_weather_sensitive},
      {sized.empty(), "*", "since it sizes no aggregation: there is none, or each has its QSE's own sizing"},
      {sized.all(states_sites) && sized.all(states_mw), "*",
       "since each aggregation states its projected_sites and offer_mw"},
      {sized.all(states_sites), "sites_factor", "since each aggregation states its projected_sites"},
  };
}

/// Both sorts of kind have these rows. `sellers` are those of the kind.
std::vector<IdleRow> owner_rows(const VariantFacts& facts, const Sellers& sellers) {
  const bool may_be_homes = !sellers.none([](const Seller& s) { return s.entry != nullptr; });
  return {
      {sellers.empty(), "*", "since no QSE has anything of this kind"},
      {sellers.all(offers_no_type), may_be_homes ? "* !stock.kind" : "*", offers_nothing},
      {sellers.all([](const Seller& s) { return s.qse->as_stated; }), "cost_spread",
       "since every QSE with this kind is as_stated"},
      {sellers.none(&Seller::has_choice_of_type), "preferred_ramp_minutes",
       "since the rules give this kind no choice of ramp in any term of the run"},
      {sellers.none_offers(can_be_renewed), "renewing_share",
       "since no type that this kind offers is renewable"},
      {!facts.market.operations.renews, "renewing_share", "while operations.renews is false"},
  };
}

std::vector<IdleRow> resource_kind_rows(const StandardSpec& spec, const Sellers& sellers) {
  const auto excuses_outages = [](const ServiceType& type) { return type.availability.notified_share > 0; };
  return {
      {spec.kind == StandardKind::generator, "base_load_share price_response_chance performance.return_hours",
       "on a generator"},
      {sellers.none([](const Seller& s) { return s.is_of(StandardKind::default_baseline_load); }),
       "performance.baseline_error", "unless the kind is on a default baseline"},
      {sellers.all([](const Seller& s) { return s.group->count == 1; }), "size_spread",
       "since each group of this kind has one resource"},
      {spec.reliability.outages.per_year == 0,
       "reliability.outages.mean_hours reliability.outages.remaining_share "
       "reliability.outages.notified_share",
       "while per_year is 0"},
      {spec.reliability.shutdowns.per_year == 0,
       "reliability.shutdowns.mean_hours reliability.shutdowns.remaining_share "
       "reliability.shutdowns.notified_share",
       "while per_year is 0"},
      {sellers.none_offers(excuses_outages),
       "reliability.outages.notified_share reliability.shutdowns.notified_share",
       "since the rules excuse no notified outage"},
  };
}

std::vector<IdleRow> aggregation_kind_rows(const VariantFacts& facts, const AggregationSpec& spec,
                                           const Sellers& sellers) {
  return {
      {sellers.none([&](const Seller& s) { return may_grow(facts, s); }), "recruitment", population_is_fixed},
      {spec.control.method != ControlMethod::cycling, "control.cycling_off_share",
       "unless the method is cycling"},
      {spec.control.method != ControlMethod::setback, "control.setback_f", "unless the method is setback"},
      {spec.baseline != BaselineMethod::control_group, "control_group_sites",
       "unless the baseline is control-group"},
      {spec.stock.electric_heat_share == 0, "stock.heating_kw", "while electric_heat_share is 0"},
      {spec.opt_out.rate_per_hour == 0, "opt_out.outdoor_doubling_f opt_out.indoor_doubling_f",
       "while rate_per_hour is 0"},
      {spec.churn.share_per_event == 0, "churn.growth_per_event", "while share_per_event is 0"},
      {sellers.all([](const Seller& s) { return s.entry->recruits_per_month.has_value(); }),
       "recruitment.sites_per_month", "since each aggregation of this kind has its own recruits_per_month"},
      {sellers.none(recruits), "recruitment.spread recruitment.share_with_history",
       "since nobody is recruited"},
      {!uses_history(spec.baseline), "recruitment.share_with_history", "on a baseline that needs no history"},
  };
}

std::vector<IdleRow> aggregation_rows(const VariantFacts& facts, const Seller& seller) {
  const auto tests_in_groups = [](const ServiceType& type) {
    return type.weather_sensitive && type.tests.groups > 1 && type.tests.most_per_month > 0;
  };
  return {
      {!seller.is_on_weather_sensitive_terms(), "projected_sites offer_mw asks_for_one_group",
       nothing_weather_sensitive},
      {!may_grow(facts, seller), "recruits_per_month", population_is_fixed},
      {!seller.offers(tests_in_groups), "asks_for_one_group", "since the rules test no load in groups"},
      {seller.has_baseline(BaselineMethod::control_group), "asks_for_one_group",
       "on the baseline control-group"},
      {!seller.offers([](const ServiceType& type) { return !type.offers.other_programs; }),
       "in_other_program", "since the rules admit capacity that is in another program"},
  };
}

void add_idle_qses(IdleKeys& idle, const VariantFacts& facts) {
  const auto& qses = facts.market.spec.qses;
  const auto with_load =
      std::ranges::count_if(qses, [](const auto& qse) { return qse.second.load_ratio_share > 0; });
  for (const auto& [name, qse] : qses) {
    const std::string key = "market.qses." + name;
    const Sellers own = facts.sellers().where([owner = &qse](const Seller& s) { return s.qse == owner; });
    idle.add(key,
             {{qse.load_ratio_share == 0, "load_swing", "while its load_ratio_share is 0"},
              {with_load == 1, "load_swing", "while one QSE has all the load"},
              {own.empty(), "as_stated strategy sizing", "since the QSE has nothing that the rules buy"}});
    if (qse.strategy) idle.add(key + ".strategy", strategy_rows(*qse.strategy, own));
    idle.add(key + ".sizing", sizing_rows(facts, own));
  }
  const Sellers everyone = facts.everyone();
  for (const Seller* const seller : everyone.members) {
    idle.add(seller->key, {{offers_no_type(*seller), "* !kind", offers_nothing}});
    if (seller->entry != nullptr) idle.add(seller->key, aggregation_rows(facts, *seller));
  }
}

}  // namespace

void add_idle_market(IdleKeys& idle, const VariantFacts& facts) {
  const MarketSpec& spec = facts.market.spec;
  const Sellers sellers = facts.sellers();
  idle.add("market", whole_market_rows(sellers));
  idle.add("market.strategy",
           strategy_rows(spec.strategy, sellers.where([](const Seller& s) { return !s.qse->strategy; })));
  idle.add("market.sizing",
           sizing_rows(facts, sellers.where([](const Seller& s) { return !s.qse->sizing; })));
  for (const auto& [name, kind] : spec.resource_kinds) {
    const Sellers own =
        facts.everyone().where([of = &kind](const Seller& s) { return s.resource_kind == of; });
    idle.add("market.resource_kinds." + name, owner_rows(facts, own));
    idle.add("market.resource_kinds." + name, resource_kind_rows(kind.behaviour, own));
  }
  for (const auto& [name, kind] : spec.aggregation_kinds) {
    const Sellers own =
        facts.everyone().where([of = &kind](const Seller& s) { return s.aggregation_kind == of; });
    idle.add("market.aggregation_kinds." + name, owner_rows(facts, own));
    idle.add("market.aggregation_kinds." + name, aggregation_kind_rows(facts, kind.behaviour, own));
  }
  add_idle_qses(idle, facts);
}

}  // namespace ersim
