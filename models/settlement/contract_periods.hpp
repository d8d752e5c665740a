#pragma once

#include <span>
#include <vector>

#include "models/settlement/case.hpp"

namespace ersim {

/// Returns each resource's obligation at the term's end.
std::vector<Obligation> replayed_obligations(const SettlementCase& facts, const RuleSet& rules,
                                             const PeriodCalendar& calendar);

std::vector<std::vector<ContractPeriod>> contract_periods_by_type(const SettlementCase& facts,
                                                                  std::span<const Obligation> obligations,
                                                                  const RuleSet& rules,
                                                                  const PeriodCalendar& calendar);

/// Puts off each renewal until the contract period that exhausted the resource has ended, which other
/// resources' events may delay. Drops a renewal for which the term then has no day left.
void date_renewals(SettlementCase& facts, const RuleSet& rules, const PeriodCalendar& calendar);

}  // namespace ersim
