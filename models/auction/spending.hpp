#pragma once

#include "models/rules/rule_set.hpp"

namespace ersim {

/// A time period's limit in a term is `funds * risk * hours / the funding year's sum of risk * hours`.
/// A period within another has none of its own. This lays out a whole year, so keep the result.
/// The risk weights are `rules.funds.risk_weights`.
ByPeriod<double> spending_limits_usd(const RuleSet& rules, Term term);

}  // namespace ersim
