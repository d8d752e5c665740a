#include "models/market/term_plan.hpp"

namespace ersim {

TermExpectations unrehearsed_expectations(const Market& market, const Climate& climate,
                                          const PeriodCalendar& calendar) {
  TermExpectations expectations{rate_sites(market, climate, calendar)};
  for (const Resource& provider : market.population.resources) {
    expectations.performance.push_back(
        {provider.aggregated
             ? expectations.ratings[provider.aggregated->kind].type
             : type_to_offer(market.rules, calendar.term(), false, provider.economics.preferred_ramp)});
  }
  return expectations;
}

}  // namespace ersim
