#include <algorithm>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

double own_event_factor_in(const ResourceSettlement& resource, std::size_t period) {
  WeightedMean mean;
  for (const ScoredDeployment& deployment : resource.deployments) {
    for (const ScoredInterval& interval : deployment.intervals) {
      if (!is_event(deployment) || interval.period != period) continue;
      mean.add(is_lowered(deployment) ? interval.lowered_eipf : interval.eipf, interval.fraction);
    }
  }
  return mean.value_or(1);
}

}  // namespace

PayFactors pay_factors(const ServiceType& type, const Portfolio& portfolio,
                       const ResourceSettlement& resource, const ContractService& service,
                       std::size_t period) {
  const bool events_by_period = !type.weather_sensitive && type.performance.by_time_period;
  if (pays_each_load_alone(type)) {
    return {1, service.availability[period],
            events_by_period ? own_event_factor_in(resource, period) : resource.event_factor};
  }
  const double availability = portfolio.availability_in[period].value_or(portfolio.availability);
  // A time period that is scored apart and saw no event has only its availability to go by.
  if (events_by_period && !portfolio.event_factor_in[period]) return {1, availability, 1};
  return {*portfolio.availability_weights[service.contract_period], availability,
          portfolio.event_factor_in[period].value_or(portfolio.event_factor)};
}

/// Protocols 6.6.11.1: the portfolio's factors turn an award into COMPDELMW or SPDELMW.
void set_delivered_mw(const ResourceReview& resource, const Portfolio& portfolio) {
  const bool on_its_own = pays_each_load_alone(resource.type);
  ResourceSettlement& settled = resource.settled;
  for (ContractService& service : settled.services) {
    if (service.awaits_renewal) continue;
    // A renewal delivers the hours from its own start on.
    const auto renewal = std::find_if(
        settled.services.begin() + static_cast<std::ptrdiff_t>(service.contract_period) + 1,
        settled.services.end(), [](const ContractService& later) { return !later.awaits_renewal; });
    const bool renewed = service.exhausted_at && renewal != settled.services.end();
    for (const std::size_t period : awarded_periods(resource.facts.awards)) {
      const auto [weight, availability, event_factor] =
          pay_factors(resource.type, portfolio, settled, service, period);
      const double blend = weight * availability + (1 - weight) * std::min(1.0, event_factor);
      const double factor = (on_its_own ? event_factor : std::min(1.0, blend)) * settled.payment_factor;
      service.delivered_mw[period] =
          resource.facts.awards[period].mw * factor * (on_its_own ? availability : 1);
      const double hours =
          renewed ? resource.calendar.hours(period, {resource.contracts[service.contract_period].span.start,
                                                     resource.contracts[renewal->contract_period].span.start})
                  : service.paid_hours[period];
      settled.delivered_mw[period] +=
          service.delivered_mw[period] * ratio_or(hours, resource.calendar.hours(period), 0);
    }
  }
}

}  // namespace ersim
