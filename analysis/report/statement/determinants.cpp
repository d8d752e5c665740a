#include "analysis/report/statement/determinant_rows.hpp"
#include "models/settlement/cents.hpp"

namespace ersim {
namespace {

using namespace determinants;

void add_pool(Rows& rows, const SettledCase& settled, const Pool& pool) {
  const RuleSet& rules = settled.file.rules;
  Scope scope{"", rules.types[pool.type].name, "", rules.periods[pool.period].name, pool.contract_period};
  rows.number(pool.clearing_price ? "ERSPRICE" : "COMPAVGPRICE", scope, pool.mean_price);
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
  for (const Portfolio& portfolio : settled.settlement.portfolios) add_portfolio(rows, settled, portfolio);
  return rows.text();
}

}  // namespace ersim
