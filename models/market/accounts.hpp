#pragma once

#include <vector>

#include "models/market/term_plan.hpp"
#include "models/market/term_record.hpp"

namespace ersim {

/// Returns each resource's account, from a record that has been settled. Owners bear the standby cost of what
/// was awarded, and the deployment cost of what they truly shed.
std::vector<Account> compute_accounts(const Market& market, const TermPlan& plan, PathKey key,
                                      const TermRecord& record);

/// Returns a QSE's profit by type and time period, from a record that has its accounts.
std::vector<Earning> earnings_of(const Qse& qse, const TermRecord& record);

}  // namespace ersim
