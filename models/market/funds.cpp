#include "models/market/funds.hpp"

#include <algorithm>
#include <numeric>

#include "models/auction/spending.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

double total(const ByPeriod<double>& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

bool is_bound_by_funds(const TermBudget& budget) {
  for (const std::size_t period : budget.funded_periods) {
    if (budget.demand.spends_to_limit(period)) return true;
  }
  return false;
}

double planned_after_usd(const RuleSet& rules, Day day, Day year_end) {
  double usd = 0;
  while (day < year_end) {
    const Term next{day + Days(1), term_around(rules, day + Days(1)).last_day};
    usd += total(spending_limits_usd(rules, next));
    day = next.last_day;
  }
  return usd;
}

}  // namespace

TermBudget budget_for(const RuleSet& rules, Term term) {
  const Term year = funding_year(rules, term.first_day);
  TermBudget budget{.demand = demand_in(rules, term),
                    .funding_year = year.first_day,
                    .renewal_fund_usd = rules.funds.renewals_usd,
                    .stated_limits = periods_with_stated_limits(rules, term)};
  for (std::size_t period = 0; period < rules.periods.size(); ++period) {
    if (!rules.periods[period].within) budget.funded_periods.add(period);
  }
  budget.planned_usd = total(budget.demand.limit_usd);
  budget.planned_to_year_end_usd =
      budget.planned_usd + planned_after_usd(rules, term.last_day, year.last_day);
  return budget;
}

AuctionDemand YearlyFunds::open_term(const TermBudget& budget) {
  if (budget.funding_year != budget_.funding_year) {
    carried_usd_ = 0;
    renewal_fund_usd_ = budget.renewal_fund_usd;
  }
  budget_ = budget;
  const double scale = std::max(0.0, 1 + ratio_or(carried_usd_, budget.planned_to_year_end_usd, 0));
  carried_usd_ += budget.planned_usd;
  AuctionDemand demand = budget.demand;
  for (std::size_t period = 0; period < demand.limit_usd.size(); ++period) {
    if (!budget.stated_limits.contains(period)) demand.limit_usd[period] *= scale;
  }
  return demand;
}

bool YearlyFunds::try_to_renew(double usd) {
  const double year_left_usd = carried_usd_ + budget_.planned_to_year_end_usd - budget_.planned_usd;
  if (is_bound_by_funds(budget_) && usd > renewal_fund_usd_ + std::max(0.0, year_left_usd)) return false;
  const double from_fund_usd = std::min(usd, renewal_fund_usd_);
  renewal_fund_usd_ -= from_fund_usd;
  commit(usd - from_fund_usd);
  return true;
}

}  // namespace ersim
