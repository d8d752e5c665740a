#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "models/auction/stack.hpp"
#include "models/core/cents.hpp"
#include "models/settlement/clearing_price.hpp"
#include "models/settlement/pay_adjustments.hpp"
#include "models/settlement/pay_totals.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// A supplier is one resource in one pool.
struct Supplier {
  const CaseResource* facts;
  ResourceSettlement* settled;
  ContractService* service;
};

void set_prices(const SettlementContext& context, std::span<const Supplier> suppliers, Pool& pool) {
  const std::size_t auction = context.rules.types[pool.type].auction;
  pool.clearing_price = clearing_price(context.facts, context.rules, auction, pool.period, "");
  for (const KindRules& kind : context.rules.auctions[auction].kinds) {
    const auto is_of_kind = [&](const Supplier& one) { return one.facts->kind == kind.name; };
    if (!kind.own_price || std::ranges::none_of(suppliers, is_of_kind)) continue;
    pool.kind_prices.push_back(
        {kind.name,
         clearing_price(context.facts, context.rules, auction, pool.period, kind.name).value_or(0)});
  }
}

void pay_competitive(std::span<const Supplier> suppliers, Pool& pool) {
  WeightedMean mean_price;
  for (const auto& [facts, settled, service] : suppliers) {
    pool.qses[facts->qse].awarded_mw += facts->awards[pool.period].mw;
    if (facts->self_provided) continue;
    const double mw = service->delivered_mw[pool.period];
    const double price = pool.price_of(*facts);
    const double usd = price * mw * service->paid_hours[pool.period];
    if (pool.kind_price_of(*facts) == nullptr) mean_price.add(price, mw);
    pool.competitive_mw += mw;
    pool.qses[facts->qse].competitive_mw += mw;
    pool.qses[facts->qse].competitive_usd += usd;
    service->payment_usd[pool.period] = usd;
    settled->payment_usd[pool.period] += usd;
  }
  pool.mean_price = pool.clearing_price.value_or(mean_price.value_or(0));
}

/// Protocols 6.6.11.1: each self-provider's limit, SPCUL, is its share of all the MW that count.
void limit_self_provision(Pool& pool) {
  double base_mw = pool.competitive_mw;
  for (const PoolShare& qse : pool.qses) base_mw += qse.self_provided_mw;
  if (pool.competitive_mw <= 0) base_mw = 0;
  // Each pass solves the equations for the QSEs now held to their limit. The total only falls.
  for (auto passes = std::ranges::count_if(pool.qses, &PoolShare::self_provides); passes > 0; --passes) {
    double unlimited_mw = pool.competitive_mw;
    double limited_share = 0;
    for (const PoolShare& qse : pool.qses) {
      const bool limited = qse.load_ratio_share * base_mw < qse.self_provided_mw;
      limited_share += limited ? qse.load_ratio_share : 0;
      unlimited_mw += limited ? 0 : qse.self_provided_mw;
    }
    if (limited_share >= 1) break;
    base_mw = std::min(base_mw, unlimited_mw / (1 - limited_share));
  }
  for (PoolShare& qse : pool.qses) {
    if (qse.self_provides) qse.self_provision_limit_mw = qse.load_ratio_share * base_mw;
    pool.self_provided_mw += std::min(qse.self_provided_mw, qse.self_provision_limit_mw);
  }
}

/// A QSE held to its limit is held to it evenly across its resources, whose paid hours may differ.
void pay_self_provided(std::span<const Supplier> suppliers, Pool& pool) {
  for (const auto& [facts, settled, service] : suppliers) {
    if (!facts->self_provided) continue;
    pool.qses[facts->qse].self_provides = true;
    pool.qses[facts->qse].self_provided_award_mw += facts->awards[pool.period].mw;
    pool.qses[facts->qse].self_provided_mw += service->delivered_mw[pool.period];
  }
  limit_self_provision(pool);
  for (const auto& [facts, settled, service] : suppliers) {
    if (!facts->self_provided) continue;
    PoolShare& qse = pool.qses[facts->qse];
    const double hours = service->paid_hours[pool.period] *
                         ratio_or(service->delivered_mw[pool.period], qse.self_provided_mw, 0);
    const double usd =
        pool.price_of(*facts) * std::min(qse.self_provision_limit_mw, qse.self_provided_mw) * hours;
    qse.self_provided_hours += hours;
    qse.self_provided_usd += usd;
    service->payment_usd[pool.period] = usd;
    settled->payment_usd[pool.period] += usd;
  }
}

/// Protocols 6.6.11.2: charges follow load. The cents that rounding leaves over go to the largest remainders.
/// Where claw-backs exceed the payments, load is credited in the same way.
void charge_by_share(const std::vector<CaseQse>& qses, Pool& pool) {
  std::vector<double> remainders;
  const std::int64_t total_cents = std::abs(pool.payment_cents);
  std::int64_t unassigned_cents = total_cents;
  for (PoolShare& qse : pool.qses) {
    const double cents = without_float_noise(qse.load_ratio_share * static_cast<double>(total_cents));
    qse.charge_cents = static_cast<std::int64_t>(cents);
    remainders.push_back(without_float_noise(cents - static_cast<double>(qse.charge_cents)));
    unassigned_cents -= qse.charge_cents;
  }
  std::vector<std::size_t> order(qses.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](std::size_t a, std::size_t b) {
    return remainders[a] != remainders[b] ? remainders[a] > remainders[b] : qses[a].name < qses[b].name;
  });
  for (std::size_t rank = 0; rank + 1 < order.size() && unassigned_cents > 0; ++rank, --unassigned_cents) {
    ++pool.qses[order[rank]].charge_cents;
  }
  pool.qses[order.back()].charge_cents += unassigned_cents;
  if (pool.payment_cents >= 0) return;
  for (PoolShare& qse : pool.qses) qse.charge_cents = -qse.charge_cents;
}

void pay_for_capacity(const SettlementContext& context, std::span<const Supplier> suppliers, Pool pool) {
  set_prices(context, suppliers, pool);
  const ContractPeriod& contract = context.result.contract_periods[pool.type][pool.contract_period];
  for (const double share : load_ratio_shares(context, contract, pool.period)) pool.qses.push_back({share});
  pay_competitive(suppliers, pool);
  pay_self_provided(suppliers, pool);
  context.result.pools.push_back(std::move(pool));
}

void round_payments(Pool& pool) {
  for (PoolShare& qse : pool.qses) {
    qse.pay = {rounded_cents(qse.competitive_usd + qse.self_provided_usd), rounded_cents(qse.energy_usd),
               rounded_cents(qse.claw_back_usd)};
    qse.payment_cents = qse.pay.net();
    pool.payment_cents += qse.payment_cents;
  }
}

void open_pool(const SettlementContext& context, Pool pool) {
  std::vector<Supplier> suppliers;
  for (std::size_t index = 0; index < context.facts.resources.size(); ++index) {
    const CaseResource& resource = context.facts.resources[index];
    ResourceSettlement& settled = context.result.resources[index];
    if (serves_in(pool, resource, settled))
      suppliers.push_back({&resource, &settled, &settled.services[pool.contract_period]});
  }
  if (!suppliers.empty()) pay_for_capacity(context, suppliers, std::move(pool));
}

void add_up_totals(Settlement& result) {
  std::int64_t cost_cents = 0;
  for (std::size_t qse = 0; qse < result.qses.size(); ++qse) {
    const auto [payment_cents, charge_cents] = qse_totals(result.pools, qse);
    result.qses[qse].payment_usd = from_cents(payment_cents);
    result.qses[qse].charge_usd = from_cents(charge_cents);
    cost_cents += payment_cents;
  }
  result.cost_usd = from_cents(cost_cents);
}

}  // namespace

void settle_money(const SettlementContext& context) {
  for (std::size_t type = 0; type < context.rules.types.size(); ++type) {
    for (std::size_t contract = 0; contract < context.result.contract_periods[type].size(); ++contract) {
      for (std::size_t period = 0; period < context.calendar.period_count(); ++period)
        open_pool(context, {type, contract, period});
    }
  }
  adjust_pay(context);
  for (Pool& pool : context.result.pools) {
    round_payments(pool);
    charge_by_share(context.facts.qses, pool);
  }
  add_up_totals(context.result);
}

}  // namespace ersim
