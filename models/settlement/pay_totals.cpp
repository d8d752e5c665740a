#include "models/settlement/pay_totals.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

/// Rounding the running total, rather than each part, makes the parts add up.
std::vector<std::int64_t> shared_out(std::int64_t total_cents, const Settlement& settlement,
                                     const Portfolio& portfolio, auto amounts_of) {
  std::vector<double> running_usd;
  double total_usd = 0;
  for (const std::size_t index : portfolio.resources) {
    for (const double usd : amounts_of(settlement.resources[index])) total_usd += usd;
    running_usd.push_back(total_usd);
  }
  std::vector<std::int64_t> cents;
  for (const double usd : running_usd)
    cents.push_back(std::llround(static_cast<double>(total_cents) * ratio_or(usd, total_usd, 0)));
  std::adjacent_difference(cents.begin(), cents.end(), cents.begin());
  return cents;
}

}  // namespace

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

PayCents qse_pay(std::span<const Pool> pools, std::size_t qse) {
  PayCents total;
  for (const Pool& pool : pools) {
    total.capacity += pool.qses[qse].pay.capacity;
    total.energy += pool.qses[qse].pay.energy;
    total.claw_back += pool.qses[qse].pay.claw_back;
  }
  return total;
}

std::vector<PayCents> resource_pay(const Settlement& settlement, const Portfolio& portfolio) {
  const PayCents total =
      qse_pay(std::ranges::equal_range(settlement.pools, portfolio.type, {}, &Pool::type), portfolio.qse);
  const auto capacity = shared_out(total.capacity, settlement, portfolio,
                                   [](const ResourceSettlement& one) { return one.payment_usd; });
  const auto energy = shared_out(total.energy, settlement, portfolio,
                                 [](const ResourceSettlement& one) { return one.adjustments.energy_usd; });
  const auto claw_back =
      shared_out(total.claw_back, settlement, portfolio,
                 [](const ResourceSettlement& one) { return one.adjustments.claw_back_usd; });
  std::vector<PayCents> pay;
  for (std::size_t i = 0; i < capacity.size(); ++i) pay.push_back({capacity[i], energy[i], claw_back[i]});
  return pay;
}

}  // namespace ersim
