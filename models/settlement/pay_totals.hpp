#pragma once

#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "models/settlement/settlement.hpp"

namespace ersim {

inline double sum_over_periods(const ByPeriod<double>& usd) {
  return std::accumulate(usd.begin(), usd.end(), 0.0);
}

/// Says whether a resource has a part in a pool. One that is exhausted has none until it is renewed.
inline bool serves_in(const Pool& pool, const CaseResource& facts, const ResourceSettlement& settled) {
  return facts.type == pool.type && facts.awards[pool.period].mw > 0 &&
         pool.contract_period < settled.services.size() &&
         !settled.services[pool.contract_period].awaits_renewal;
}

/// Returns a resource's pay for delivered MW and for energy, less any claw-back.
inline double net_payment_usd(const ResourceSettlement& settled, std::size_t period) {
  return settled.payment_usd[period] + settled.adjustments.net_usd(period);
}

PayCents qse_pay(std::span<const Pool> pools, std::size_t qse);

/// Shares what a portfolio is paid among its resources, in whole cents that add up to it.
std::vector<PayCents> resource_pay(const Settlement& settlement, const Portfolio& portfolio);

}  // namespace ersim
