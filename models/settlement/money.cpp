#include <algorithm>
#include <numeric>

#include "models/auction/stack.hpp"
#include "models/settlement/cents.hpp"
#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// A supplier is one resource in one contract period.
struct Supplier {
  const CaseResource* facts;
  ResourceSettlement* settled;
  ContractService* service;
};

/// ERSPRICE is the highest competitive award of all the types that share an auction.
std::optional<double> clearing_price(const SettlementContext& context, std::size_t auction,
                                     std::size_t period) {
  if (context.rules.auctions[auction].pricing != Pricing::clearing_price) return std::nullopt;
  double price = 0;
  for (const CaseResource& resource : context.facts.resources) {
    const Award& award = resource.awards[period];
    if (award.mw > 0 && !resource.self_provided && context.rules.types[resource.type].auction == auction) {
      price = std::max(price, award.price);
    }
  }
  return price;
}

void pay_competitive(std::span<const Supplier> suppliers, Pool& pool) {
  WeightedMean mean_price;
  for (const auto& [facts, settled, service] : suppliers) {
    pool.qses[facts->qse].awarded_mw += facts->awards[pool.period].mw;
    if (facts->self_provided || facts->awards[pool.period].mw <= 0) continue;
    const double mw = service->delivered_mw[pool.period];
    const double price = pool.price_of(facts->awards[pool.period]);
    const double usd = price * mw * service->paid_hours[pool.period];
    mean_price.add(price, mw);
    pool.qses[facts->qse].competitive_mw += mw;
    pool.qses[facts->qse].competitive_usd += usd;
    service->payment_usd[pool.period] = usd;
    settled->payment_usd[pool.period] += usd;
  }
  pool.competitive_mw = mean_price.weight();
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
  const auto provides = [&](const CaseResource* facts) {
    return facts->self_provided && facts->awards[pool.period].mw > 0;
  };
  for (const auto& [facts, settled, service] : suppliers) {
    if (!provides(facts)) continue;
    pool.qses[facts->qse].self_provides = true;
    pool.qses[facts->qse].self_provided_mw += service->delivered_mw[pool.period];
  }
  limit_self_provision(pool);
  for (const auto& [facts, settled, service] : suppliers) {
    if (!provides(facts)) continue;
    PoolShare& qse = pool.qses[facts->qse];
    const double hours = service->paid_hours[pool.period] *
                         ratio_or(service->delivered_mw[pool.period], qse.self_provided_mw, 0);
    const double usd = pool.mean_price * std::min(qse.self_provision_limit_mw, qse.self_provided_mw) * hours;
    qse.self_provided_hours += hours;
    qse.self_provided_usd += usd;
    service->payment_usd[pool.period] = usd;
    settled->payment_usd[pool.period] += usd;
  }
}

/// Protocols 6.6.11.2: charges follow load. The cents that rounding leaves over go to the largest remainders.
void charge_by_share(const std::vector<CaseQse>& qses, Pool& pool) {
  std::vector<double> remainders;
  std::int64_t unassigned_cents = pool.payment_cents;
  for (PoolShare& qse : pool.qses) {
    const double cents = without_float_noise(qse.load_ratio_share * static_cast<double>(pool.payment_cents));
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
}

void settle_pool(const SettlementContext& context, std::span<const Supplier> suppliers, Pool pool) {
  pool.clearing_price = clearing_price(context, context.rules.types[pool.type].auction, pool.period);
  const ContractPeriod& contract = context.result.contract_periods[pool.type][pool.contract_period];
  for (const double share : load_ratio_shares(context, contract, pool.period)) pool.qses.push_back({share});
  pay_competitive(suppliers, pool);
  pay_self_provided(suppliers, pool);
  for (PoolShare& qse : pool.qses) {
    qse.payment_cents = rounded_cents(qse.competitive_usd + qse.self_provided_usd);
    pool.payment_cents += qse.payment_cents;
  }
  charge_by_share(context.facts.qses, pool);
  context.result.pools.push_back(std::move(pool));
}

void settle_contract_period(const SettlementContext& context, std::size_t type, std::size_t contract) {
  std::vector<Supplier> suppliers;
  PeriodSet periods;
  for (std::size_t index = 0; index < context.facts.resources.size(); ++index) {
    const CaseResource& resource = context.facts.resources[index];
    ResourceSettlement& settled = context.result.resources[index];
    if (resource.type != type || contract >= settled.services.size()) continue;
    suppliers.push_back({&resource, &settled, &settled.services[contract]});
    for (const std::size_t period : awarded_periods(resource.awards)) periods.add(period);
  }
  for (const std::size_t period : periods) settle_pool(context, suppliers, {type, contract, period});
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
      settle_contract_period(context, type, contract);
    }
  }
  add_up_totals(context.result);
}

std::vector<std::span<const Pool>> pools_by_contract(const Settlement& settlement, std::size_t type) {
  std::vector<std::span<const Pool>> contracts;
  std::span<const Pool> rest = std::ranges::equal_range(settlement.pools, type, {}, &Pool::type);
  for (; !rest.empty(); rest = rest.subspan(contracts.back().size())) {
    contracts.emplace_back(
        std::ranges::equal_range(rest, rest.front().contract_period, {}, &Pool::contract_period));
  }
  return contracts;
}

QseTotals qse_totals(std::span<const Pool> pools, std::size_t qse) {
  QseTotals totals;
  for (const Pool& pool : pools) {
    totals.payment_cents += pool.qses[qse].payment_cents;
    totals.charge_cents += pool.qses[qse].charge_cents;
  }
  return totals;
}

// Rounding the running total, rather than each part, makes the parts add up.
std::vector<std::int64_t> resource_payment_cents(const Settlement& settlement, const Portfolio& portfolio) {
  const auto pools = std::ranges::equal_range(settlement.pools, portfolio.type, {}, &Pool::type);
  const auto paid_cents = static_cast<double>(qse_totals(pools, portfolio.qse).payment_cents);
  std::vector<double> running_usd;
  double total_usd = 0;
  for (const std::size_t index : portfolio.resources) {
    for (const double usd : settlement.resources[index].payment_usd) total_usd += usd;
    running_usd.push_back(total_usd);
  }
  std::vector<std::int64_t> cents;
  for (const double usd : running_usd)
    cents.push_back(std::llround(paid_cents * ratio_or(usd, total_usd, 0)));
  std::adjacent_difference(cents.begin(), cents.end(), cents.begin());
  return cents;
}

}  // namespace ersim
