#include "models/market/term_plan.hpp"

namespace ersim {

TermExpectations initial_expectations(const Market& market, const Climate& climate,
                                      const PeriodCalendar& calendar) {
  TermExpectations expectations{rate_sites(market, climate, calendar)};
  for (const Resource& resource : market.population.resources) {
    expectations.performance.push_back({type_to_offer(market.rules, calendar.term(), resource)});
  }
  return expectations;
}

}  // namespace ersim
