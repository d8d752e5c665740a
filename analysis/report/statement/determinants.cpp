#include "analysis/report/statement/determinant_rows.hpp"
#include "models/core/cents.hpp"
#include "models/settlement/pay_totals.hpp"

namespace ersim {
namespace {

using namespace determinants;

/// The Protocols have no such amounts, so these names are ersim's own.
void add_adjustments(Rows& rows, const Scope& scope, const PaymentRules& rules, PayCents pay) {
  if (rules.energy.rate.applies()) rows.cents("ENERGYAMT", scope, -pay.energy);
  if (rules.claw_back.applies()) rows.cents("CLAWBACKAMT", scope, pay.claw_back);
}

void add_resource_adjustments(Rows& rows, const SettledCase& settled, const Portfolio& portfolio) {
  const ServiceType& type = settled.file.rules.types[portfolio.type];
  const std::vector<PayCents> pay = resource_pay(settled.settlement, portfolio);
  for (std::size_t row = 0; row < pay.size(); ++row) {
    const std::size_t index = portfolio.resources[row];
    const PayAdjustments& adjustments = settled.settlement.resources[index].adjustments;
    const Scope scope{settled.file.facts.qses[portfolio.qse].name, type.name,
                      settled.file.facts.resources[index].name};
    if (type.payment.energy.rate.applies()) {
      rows.number("SHEDMWH", scope, adjustments.shed_mwh);
      rows.cents("ENERGYAMTRESTOT", scope, -pay[row].energy);
    }
    if (type.payment.claw_back.shortfall.applies()) rows.number("SHORTMWH", scope, adjustments.short_mwh);
    if (type.payment.claw_back.applies()) rows.cents("CLAWBACKAMTRESTOT", scope, pay[row].claw_back);
  }
}

/// Each resource of a kind with its own price gets a row, since no column holds the kind.
void add_kind_prices(Rows& rows, const SettledCase& settled, const Pool& pool, Scope scope) {
  for (std::size_t index = 0; index < settled.file.facts.resources.size(); ++index) {
    const CaseResource& resource = settled.file.facts.resources[index];
    if (pool.kind_price_of(resource) == nullptr ||
        !serves_in(pool, resource, settled.settlement.resources[index]))
      continue;
    scope.qse = settled.file.facts.qses[resource.qse].name;
    scope.resource = resource.name;
    rows.number("KINDPRICE", scope, pool.price_of(resource));
  }
}

void add_pool(Rows& rows, const SettledCase& settled, const Pool& pool) {
  const RuleSet& rules = settled.file.rules;
  Scope scope{"", rules.types[pool.type].name, "", rules.periods[pool.period].name, pool.contract_period};
  rows.number(pool.clearing_price ? "ERSPRICE" : "COMPAVGPRICE", scope, pool.mean_price);
  add_kind_prices(rows, settled, pool, scope);
  rows.number("COMPDELMWTOT", scope, pool.competitive_mw);
  rows.cents("ERSPAMTTOT", scope, -pool.payment_cents);
  for (std::size_t qse = 0; qse < pool.qses.size(); ++qse) {
    const PoolShare& share = pool.qses[qse];
    scope.qse = settled.file.facts.qses[qse].name;
    rows.number("ERSLRS", scope, share.load_ratio_share);
    if (share.self_provides) {
      rows.number("SPDELMW", scope, share.self_provided_mw);
      rows.number("SPCUL", scope, share.self_provision_limit_mw);
    }
    rows.cents("COMPAMT", scope, -rounded_cents(share.competitive_usd));
    rows.cents("SPAMT", scope, -rounded_cents(share.self_provided_usd));
    add_adjustments(rows, scope, rules.types[pool.type].payment, share.pay);
    rows.cents("ERSPAMT", scope, -share.payment_cents);
    rows.cents("LAERSAMT", scope, share.charge_cents);
  }
}

void add_totals(Rows& rows, const SettledCase& settled, std::size_t qse) {
  for (std::size_t type = 0; type < settled.file.rules.types.size(); ++type) {
    for (const std::span<const Pool> pools : pools_by_contract(settled.settlement, type)) {
      const QseTotals total = qse_totals(pools, qse);
      const Scope scope{settled.file.facts.qses[qse].name, settled.file.rules.types[type].name, "", "",
                        pools.front().contract_period};
      rows.cents("ERSPAMTQSETOT", scope, -total.payment_cents);
      rows.cents("LAERSAMTQSETOT", scope, total.charge_cents);
    }
  }
}

}  // namespace

std::string determinants_csv(const SettledCase& settled) {
  Rows rows;
  for (std::size_t qse = 0; qse < settled.file.facts.qses.size(); ++qse) add_totals(rows, settled, qse);
  for (const Pool& pool : settled.settlement.pools) add_pool(rows, settled, pool);
  for (const Portfolio& portfolio : settled.settlement.portfolios) {
    add_portfolio(rows, settled, portfolio);
    add_resource_adjustments(rows, settled, portfolio);
  }
  return rows.text();
}

}  // namespace ersim
