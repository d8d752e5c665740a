#include <cmath>

#include "sim/path/tables/table.hpp"

namespace ersim {
namespace {

void fill_qses(const Tally& tally, const Names& names, Rows& rows) {
  for (std::size_t qse = 0; qse < tally.qses.size(); ++qse) {
    const ResourceTally& sums = tally.qses[qse];
    const QseSettlement& settled = tally.record.settlement.qses[qse];
    rows.add(names.qses.number_of(tally.record.facts.qses[qse].name), sums.awarded_mwh / tally.hours,
             sums.delivered_mwh / tally.hours, settled.payment_usd, settled.charge_usd, sums.profit_usd(),
             sums.withheld_usd, sums.squared, sums.cubed, settled.violations.any());
  }
}

void fill_periods(const Tally& tally, const Names& names, Rows& rows) {
  const RuleSet& rules = tally.simulated.market.rules;
  for (const ClearedStack& stack : tally.record.auction.stacks) {
    for (std::size_t type = 0; type < rules.types.size(); ++type) {
      const PeriodSet served = periods_served(rules, rules.types[type], tally.record.facts.term);
      if (rules.types[type].auction != stack.auction || !served.contains(stack.period)) continue;
      const PeriodTally& sums = tally.period_tallies[type][stack.period];
      const StackDemand& demand = stack.demand;
      const bool limits_mw = demand.most_kw < unlimited_kw;
      rows.add(names.types.number_of(rules.types[type].name),
               names.periods.number_of(rules.periods[stack.period].name), stack.auction,
               demand.pricing == Pricing::clearing_price, demand.hours,
               std::isfinite(demand.limit_usd) ? demand.limit_usd : 0,
               limits_mw ? from_kw(demand.most_kw) : 0, sums.offered_mw, sums.awarded_mw,
               sums.self_provided_mw, sums.delivered_mw, sums.price.value_or(0), sums.highest_price,
               sums.payment_usd);
    }
  }
}

void fill_offers(const Tally& tally, const Names& names, Rows& rows) {
  const Market& market = tally.simulated.market;
  for (std::size_t index = 0; index < tally.record.offers.size(); ++index) {
    const Offer& offer = tally.record.offers[index];
    const Resource& resource = market.population.resources[offer.resource];
    rows.add(names.resources.number_of(resource.name),
             names.qses.number_of(market.population.qses[resource.qse].name),
             names.types.number_of(market.rules.types[offer.type].name),
             names.periods.number_of(market.rules.periods[offer.period].name), offer.self_provided, offer.mw,
             offer.self_provided ? 0 : offer.price, tally.record.auction.outcomes[index].awarded_mw);
  }
}

}  // namespace

Table qse_table(const Names& names) {
  return {by_term("qses", "Each QSE's term",
                  {name_column("qse", names.qses),
                   {"awarded_mw", "MW", "As a mean over all the term's hours"},
                   {"delivered_mw", "MW", "The part that settlement credits"},
                   {"payment_usd", "USD", "What it is paid"},
                   {"charge_usd", "USD", "What it is charged for its share of load"},
                   {"profit_usd", "USD", "Its payment less its resources' costs. The charge is not in it"},
                   {"withheld_usd", "USD", "The value of awarded capacity that was not credited"},
                   {"squared_loads", "count", "Its weather-sensitive loads whose factor was squared"},
                   {"cubed_loads", "count", "Those whose factor was cubed"},
                   flag_column("violation", "it has a violation")}),
          fill_qses};
}

Table period_table(const Names& names) {
  return {by_term("time_periods", "Each service type in each time period",
                  {name_column("type", names.types),
                   name_column("time_period", names.periods),
                   {"auction", "count", "The number of its auction, from 0. Types may share one"},
                   flag_column("clearing_price", "that auction pays a clearing price"),
                   {"hours", "h", "In the time period"},
                   {"limit_usd", "USD", "What the auction may spend; 0 if it buys a fixed MW"},
                   {"limit_mw", "MW", "The most that it may buy; 0 if only money limits it"},
                   {"offered_mw", "MW", "Self-provision included"},
                   {"awarded_mw", "MW", "Self-provision included"},
                   {"self_provided_mw", "MW", "Awarded without a price"},
                   {"delivered_mw", "MW", "The part of the awards that settlement credits"},
                   {"mean_price_usd_per_mw_h", "USD/MW/h", "Of competitive awards, by MW"},
                   {"highest_price_usd_per_mw_h", "USD/MW/h", "Of competitive awards"},
                   {"payment_usd", "USD", "Self-provision and renewals included"}}),
          fill_periods};
}

Table offer_table(const Names& names, const Detail& detail) {
  return {by_term("offers", "Every offer",
                  {name_column("resource", names.resources),
                   name_column("qse", names.qses),
                   name_column("type", names.types),
                   name_column("time_period", names.periods),
                   flag_column("self_provided", "it is self-provided"),
                   {"offered_mw", "MW", "Its capacity"},
                   {"price_usd_per_mw_h", "USD/MW/h", "Its price; 0 if self-provided"},
                   {"awarded_mw", "MW", "The part that was accepted"}},
                  detail.offer_paths),
          fill_offers};
}

}  // namespace ersim
