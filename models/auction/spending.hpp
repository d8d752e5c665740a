#pragma once

#include "models/auction/auction.hpp"
#include "models/rules/rule_set.hpp"

namespace ersim {

/// A time period's limit in a term is `funds * risk * hours / the funding year's sum of risk * hours`, unless
/// the rules state it. Part of a term gets a stated limit in proportion to its hours. A period within another
/// has none of its own. This lays out a whole year, so keep the result.
ByPeriod<double> spending_limits_usd(const RuleSet& rules, Term term);

/// Returns the time periods whose limit the rules state, for some or all of these days.
PeriodSet periods_with_stated_limits(const RuleSet& rules, Term term);

/// Returns what the rules set out to buy in a term.
AuctionDemand demand_in(const RuleSet& rules, Term term);

}  // namespace ersim
