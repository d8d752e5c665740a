#include <algorithm>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {

/// Protocols 6.6.11.1: the portfolio's factors turn an award into COMPDELMW or SPDELMW.
void set_delivered_mw(const ResourceReview& resource, const Portfolio& portfolio) {
  const bool on_its_own = pays_each_load_alone(resource.type);
  ResourceSettlement& settled = resource.settled;
  for (ContractService& service : settled.services) {
    const double weight = *portfolio.availability_weights[service.contract_period];
    const double blend =
        weight * portfolio.availability + (1 - weight) * std::min(1.0, portfolio.event_factor);
    const double factor = (on_its_own ? settled.event_factor : std::min(1.0, blend)) * settled.payment_factor;
    const TimeSpan contract = resource.contracts[service.contract_period].span;
    const bool renewed = service.exhausted_at && &service != &settled.services.back();
    for (const std::size_t period : awarded_periods(resource.facts.awards)) {
      const double availability = on_its_own ? service.availability[period] : 1;
      service.delivered_mw[period] = resource.facts.awards[period].mw * factor * availability;
      const double hours = renewed ? resource.calendar.hours(period, contract) : service.paid_hours[period];
      settled.delivered_mw[period] +=
          service.delivered_mw[period] * ratio_or(hours, resource.calendar.hours(period), 0);
    }
  }
}

}  // namespace ersim
