#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "models/bidding/beliefs.hpp"
#include "models/market/funds.hpp"
#include "models/market/rating.hpp"

namespace ersim {

/// What a provider expects of an award. Both are shares of the awarded MW times hours.
struct ExpectedPerformance {
  std::optional<std::size_t> type;  ///< That it offers.
  double paid_share = 1;
  double curtailed_share = 0;
};

/// What bidders know of one term of the year under one variant's rules. Every year shares it.
struct TermExpectations {
  std::vector<SiteRating> ratings;               ///< By kind of aggregation.
  std::vector<ExpectedPerformance> performance;  ///< By resource.
  /// Empty in a rehearsal, where everything is offered and bought.
  std::optional<Beliefs> beliefs;
};

/// A season as it stands before any rehearsal.
TermExpectations unrehearsed_expectations(const Market& market, const Climate& climate,
                                          const PeriodCalendar& calendar);

/// One variant's term, as far as it is the same in every path.
struct TermPlan {
  PeriodCalendar calendar;
  TermBudget budget;
  std::shared_ptr<const TermExpectations> expectations;

  const Term& term() const { return calendar.term(); }
  /// Tells this term's random streams from another's.
  std::int64_t number() const { return term().first_day.time_since_epoch().count(); }
};

}  // namespace ersim
