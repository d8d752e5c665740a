#pragma once

#include "models/auction/auction.hpp"
#include "models/market/market.hpp"

namespace ersim {

/// A budget is a term's part of the yearly funds, if every other term spends exactly its own.
struct TermBudget {
  AuctionDemand demand;
  Day funding_year;  ///< This is the first day of the term's funding year.
  double planned_usd = 0;
  double planned_to_year_end_usd = 0;  ///< It covers this term and every later one of the year.
  double renewal_fund_usd = 0;
  PeriodSet funded_periods;  ///< These have a spending limit of their own.
  PeriodSet stated_limits;   ///< What other terms leave or overspend does not move these periods' limits.
};

TermBudget budget_for(const RuleSet& rules, Term term);

/// Tracks the year's funds as one path spends them. What a term leaves or overspends is spread over the rest
/// of its funding year. Terms that the path does not simulate are taken to spend their plan.
class YearlyFunds {
 public:
  /// Returns the term's demand.
  AuctionDemand open_term(const TermBudget& budget);
  void commit(double usd) { carried_usd_ -= usd; }
  /// Pays from the renewal fund, then from what is left of the year's. Pays nothing if both fall short.
  bool try_to_renew(double usd);

 private:
  TermBudget budget_;
  double carried_usd_ = 0;
  double renewal_fund_usd_ = 0;
};

}  // namespace ersim
