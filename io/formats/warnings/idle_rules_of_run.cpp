#include <algorithm>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "io/formats/warnings/idle_tables.hpp"
#include "io/text/error.hpp"

namespace ersim {
namespace {

/// Adds each entry of a table by term that none of the terms reads, and the key that the table always
/// replaces.
template <class T>
void add_unread_terms(IdleKeys& idle, const std::string& key, const std::string& replaced_key,
                      const std::map<std::string, T>& table, const RuleSet& rules,
                      std::span<const Term> terms) {
  std::vector<const T*> read;
  for (const Term term : terms) read.push_back(find_in_term(table, term_keys(rules, term.first_day)));
  for (const auto& [name, value] : table) {
    idle.add(key + "." + name, {{std::ranges::count(read, &value) == 0, "*",
                                 "since no term of the run takes its value from there"}});
  }
  idle.add(replaced_key,
           {{std::ranges::count(read, nullptr) == 0, "*",
             "since " + key.substr(key.rfind('.') + 1) + " replaces it in every term of the run"}});
}

/// The keys that decide who offers a type are spared, since a change to one may be why nobody does.
std::vector<IdleRow> unused_type_rows(const ServiceType& type, const VariantFacts& facts,
                                      const Sellers& sellers) {
  const bool is_never_bought = facts.terms_that_buy(type).empty();
  const Sellers rivals = facts.sellers().where([&](const Seller& seller) {
    return seller.offers(
        [&](const ServiceType& other) { return other.weather_sensitive == type.weather_sensitive; });
  });
  const std::string nobody = "since no resource offers the type " + type.name;
  return {
      {is_never_bought, "* !terms !time_periods_in_term",
       "since the type " + type.name + " is bought in no term of the run"},
      {!is_never_bought && sellers.empty() && rivals.empty(),
       "* !terms !time_periods_in_term !weather_sensitive !offers.homes !auction", nobody},
      {!is_never_bought && sellers.empty(),
       rivals.all(&Seller::has_preferred_ramp)
           ? "* !terms !time_periods_in_term !weather_sensitive !offers.homes"
           : "* !terms !time_periods_in_term !weather_sensitive !dispatch.ramp_minutes",
       nobody + ": each takes the one that best fits its kind's preferred_ramp_minutes"},
  };
}

std::vector<IdleRow> offered_type_rows(const ServiceType& type, const VariantFacts& facts,
                                       const Sellers& sellers) {
  const auto is_in_other_program = [](const Seller& s) {
    return s.entry != nullptr && s.entry->in_other_program;
  };
  const auto is_on_alternate = [](const Seller& s) { return s.is_of(StandardKind::alternate_baseline_load); };
  const auto is_tested_whole = [](const Seller& s) {
    return s.entry == nullptr || s.entry->asks_for_one_group || s.has_baseline(BaselineMethod::control_group);
  };
  const auto is_generator = [](const Seller& s) { return s.is_of(StandardKind::generator); };
  const auto has_homes = [](const Seller& s) {
    return s.entry != nullptr && s.aggregation_kind->behaviour.stock.kind == SiteKind::homes;
  };
  const auto may_fail_alternate_test = [](const Seller& s) {
    return s.group != nullptr && s.resource_kind->behaviour.kind == StandardKind::alternate_baseline_load &&
           s.resource_kind->behaviour.price_response_chance > 0;
  };
  const bool is_one_term = facts.terms.size() == 1;
  return {
      {sellers.none(&Seller::is_self_provided), "offers.self_provision",
       "since no resource of the type is self-provided"},
      {sellers.none(is_in_other_program), "offers.other_programs",
       "since no aggregation of the type is in_other_program"},
      {facts.sellers().none_offers([&](const ServiceType& other) { return &other != &type; }),
       "dispatch.trigger.order", "since no other type is offered"},
      {true, "scoring.periods_of_other_terms", "in a simulation, since only a settlement case reads it"},
      {sellers.none(is_on_alternate), "performance.partial_first_interval_on_default",
       "since no resource of the type is on the alternate baseline"},
      {sellers.none(may_fail_alternate_test), "performance.alternate_up_to_price_response",
       "since no alternate-baseline-load of the type has a price_response_chance"},
      {sellers.none(is_generator), "availability.judges_generators_by_export",
       "since no resource of the type is a generator"},
      {facts.everyone().none(has_homes), "offers.homes", "since the market has no aggregation of homes"},
      {true, "offers.one_type_a_term", "in a simulation, where each resource offers one type"},
      {!facts.market.operations.renews, "obligation.renewable", "while operations.renews is false"},
      {sellers.all(is_tested_whole), "tests.groups tests.one_group_below_mw",
       "since each aggregation of the type has a control group, or asks_for_one_group"},
      {sellers.all(is_on_alternate), "availability.load_share availability.must_exceed",
       "since every resource of the type is on the alternate baseline"},
      {true,
       "availability.excludes_unverifiable availability.missing_is_base_load obligation.excuses.wires_fault "
       "scoring.wires_fault_from",
       "in a simulation, where no meter or wire fails"},
      {!type.weather_sensitive && type.tests.most_per_term == 0,
       "availability.averages_failed_tests performance.tests_judge_first_interval performance.test_factor",
       "while tests.most_per_term is 0"},
      {is_one_term, "suspension.months scoring.cubing_violation.years",
       "in a run of one term, since it acts on later ones"},
  };
}

void add_idle_type(IdleKeys& idle, const ServiceType& type, const VariantFacts& facts) {
  const std::string key = "rules.types." + type.name;
  const Sellers sellers =
      facts.sellers().where([&](const Seller& s) { return std::ranges::count(s.types, &type) > 0; });
  idle.add(key, unused_type_rows(type, facts, sellers));
  const RuleSet& rules = facts.market.rules;
  add_unread_terms(idle, key + ".time_periods_in_term", key + ".time_periods", type.periods_in_term, rules,
                   facts.terms);
  if (sellers.empty()) return;
  idle.add(key, offered_type_rows(type, facts, sellers));
  add_unread_terms(idle, key + ".obligation.hours_in_term", key + ".obligation.hours",
                   type.obligation.time_in_term, rules, facts.terms_that_buy(type));
}

void add_idle_auction(IdleKeys& idle, std::size_t index, const VariantFacts& facts) {
  const AuctionRules& auction = facts.market.rules.auctions[index];
  const std::string key = "rules.auctions." + auction.name;
  const auto is_in_it = [index](const ServiceType& type) { return type.auction == index; };
  idle.add(key,
           {{std::ranges::any_of(facts.market.rules.types, is_in_it) && facts.sellers().none_offers(is_in_it),
             "* !kinds", "since nothing is offered in that auction in any term of the run"}});
  std::vector<std::string> kinds;
  const Sellers everyone = facts.everyone();
  for (const Seller* const seller : everyone.members) add_once(kinds, {seller->kind});
  for (const KindRules& kind : auction.kinds) {
    const Sellers own = everyone.where([&](const Seller& s) { return s.kind == kind.name; });
    idle.add(key + ".kinds." + kind.name,
             {{own.empty(), "*", "since no QSE has the kind " + kind.name + "; " + suggest(kind.name, kinds),
               true},
              {own.none_offers(is_in_it), "* !eligible",
               "since nothing of that kind is offered in that auction"}});
  }
}

std::vector<IdleRow> funds_rows(const VariantFacts& facts) {
  return {
      {!facts.market.operations.renews, "renewals_usd", "while operations.renews is false"},
      {facts.sellers().none_offers(can_be_renewed), "renewals_usd",
       "since no type that is offered is renewable"},
  };
}

std::vector<IdleRow> adder_rows(const Market& market) {
  const EnergyPriceRules& prices = market.energy_prices;
  return {
      {!prices.has(PriceTreatment::rules), "price_adder", "while energy_prices.treatment leaves out `rules`"},
      {prices.adder_fade.has_value(), "price_adder.fade_hours",
       "while energy_prices.adder_fade_hours replaces it"},
      {!adder_in_force(prices, market.rules.price_adder).applies, "early_curtailment.adder_fade_hours",
       "while no price adder is in force"},
  };
}

}  // namespace

void add_idle_rules_of_run(IdleKeys& idle, const VariantFacts& facts) {
  const RuleSet& rules = facts.market.rules;
  for (const ServiceType& type : rules.types) add_idle_type(idle, type, facts);
  for (std::size_t index = 0; index < rules.auctions.size(); ++index) add_idle_auction(idle, index, facts);
  idle.add("rules", adder_rows(facts.market));
  idle.add("rules.funds", funds_rows(facts));
}

}  // namespace ersim
