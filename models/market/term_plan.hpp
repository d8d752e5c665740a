#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "models/bidding/beliefs.hpp"
#include "models/market/funds.hpp"
#include "models/market/rating.hpp"

namespace ersim {

/// This is what a resource expects of an award. Both shares are of the awarded MW times hours.
struct ExpectedPerformance {
  /// The resource offers this service type. It is empty if none is bought.
  std::optional<std::size_t> type;
  double paid_share = 1;  ///< This is net of any claw-back that grows with the price.
  double curtailed_share = 0;
  /// It expects this much on top of its price, in $/MW/h. A charge is negative.
  double other_pay_usd_per_mw_h = 0;
};

/// This is what bidders know of one term of the year under one variant's rules. Every year shares it.
struct TermExpectations {
  std::vector<SiteRating> ratings;               ///< Each kind of aggregation has one.
  std::vector<ExpectedPerformance> performance;  ///< Each resource has one.
  /// There are no beliefs in a rehearsal, where everything is offered and bought.
  std::optional<Beliefs> beliefs;
};

/// Returns the expectations before any rehearsal, with no penalties, curtailment or beliefs.
TermExpectations initial_expectations(const Market& market, const Climate& climate,
                                      const PeriodCalendar& calendar);

/// A plan holds the parts of one variant's term that are the same in every path.
struct TermPlan {
  PeriodCalendar calendar;
  TermBudget budget;
  std::shared_ptr<const TermExpectations> expectations;

  const Term& term() const { return calendar.term(); }
  /// Returns a number that tells this term's random streams from another's.
  std::int64_t number() const { return term().first_day.time_since_epoch().count(); }
};

}  // namespace ersim
