#pragma once

#include <stdexcept>
#include <vector>

#include "models/core/numbers.hpp"
#include "models/settlement/case.hpp"

namespace ersim {

/// Settlement throws this where the rules need an interval's energy price, and the case has none or two.
struct UnknownPrice : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

/// An interval's energy price is the mean, by time, of the prices that a case gives within it.
class IntervalPrices {
 public:
  IntervalPrices(const std::vector<PricedSpan>& prices, TimeSpan term);

  /// `start` begins an interval of the term. Throws UnknownPrice.
  double usd_per_mwh(Instant start) const;

 private:
  struct Interval {
    WeightedMean price;
    bool disputed = false;
  };

  std::size_t index_of(Instant start) const;

  Instant term_start_;
  std::vector<Interval> intervals_;
};

}  // namespace ersim
