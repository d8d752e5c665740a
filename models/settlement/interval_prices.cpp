#include "models/settlement/interval_prices.hpp"

#include <cmath>
#include <string>

namespace ersim {

IntervalPrices::IntervalPrices(const std::vector<PricedSpan>& prices, TimeSpan term)
    : term_start_(term.start), intervals_(touched_interval_count(term)) {
  constexpr double half_a_cent = 0.005;
  for (const auto& [whole_span, usd_per_mwh] : prices) {
    const TimeSpan span = overlap(whole_span, term);
    if (span.empty()) continue;
    for (Instant start = interval_start(span.start); start < span.end; start += interval_length) {
      Interval& interval = intervals_[index_of(start)];
      const auto seconds =
          static_cast<double>(overlap(span, {start, start + interval_length}).length().count());
      const bool overlaps = interval.price.weight() + seconds > static_cast<double>(interval_length.count());
      if (overlaps && std::abs(interval.price.value_or(0) - usd_per_mwh) > half_a_cent)
        interval.disputed = true;
      interval.price.add(usd_per_mwh, seconds);
    }
  }
}

double IntervalPrices::usd_per_mwh(Instant start) const {
  const Interval& interval = intervals_.at(index_of(start));
  if (interval.price.weight() > 0 && !interval.disputed) return interval.price.value_or(0);
  throw UnknownPrice("the rules' price_share needs the energy price of the interval from " + iso(start) +
                     (interval.disputed ? ", and the case gives two that differ"
                                        : "; give it under prices, or in a price_file"));
}

std::size_t IntervalPrices::index_of(Instant start) const {
  return static_cast<std::size_t>((start - term_start_) / interval_length);
}

}  // namespace ersim
