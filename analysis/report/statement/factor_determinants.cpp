#include <algorithm>

#include "analysis/report/statement/determinant_rows.hpp"
#include "models/settlement/scoring.hpp"

namespace ersim::determinants {
namespace {

void add_service(Rows& rows, const Scope& scope, const RuleSet& rules, const CaseResource& resource,
                 const ContractService& service) {
  const ServiceType& type = rules.types[resource.type];
  if (service.awaits_renewal) return;
  if (!type.weather_sensitive && !pays_each_load_alone(type)) {
    rows.number("ERSAFWT", scope.in(service.contract_period), service.availability_weight);
  }
  for (const std::size_t period : awarded_periods(resource.awards)) {
    const Scope here = scope.in(service.contract_period).in(rules.periods[period].name);
    rows.number(resource.self_provided ? "SPOFFERMW" : "COMPOFFERMW", here, resource.awards[period].mw);
    if (!resource.self_provided) rows.number("OFFERPRICE", here, resource.awards[period].price);
    rows.number("TPH", here, service.paid_hours[period]);
    if (!type.weather_sensitive) {
      if (type.performance.each_load_alone)
        rows.number("EILSAFU", here, service.measured_availability[period]);
      rows.number(type.performance.each_load_alone ? "EILSAF" : "ERSAF", here,
                  type.availability.caps_each_resource ? std::min(1.0, service.availability[period])
                                                       : service.availability[period]);
      rows.number("HOURS", here, service.counted_hours[period]);
    }
    rows.number(resource.self_provided ? "SPDELMW" : "COMPDELMW", here, service.delivered_mw[period]);
  }
}

void add_resource(Rows& rows, Scope scope, const SettledCase& settled, std::size_t index) {
  const CaseResource& resource = settled.file.facts.resources[index];
  const ResourceSettlement& result = settled.settlement.resources[index];
  const ServiceType& type = settled.file.rules.types[resource.type];
  scope.resource = resource.name;
  rows.number("ERSEPF", scope, result.event_factor);
  if (type.weather_sensitive) {
    rows.number("OFFERMW", scope, result.sites.offered_mw);
    rows.number("penalty_exponent", scope, result.sites.exponent);
  } else {
    rows.number("ERSAFCOMB", scope, result.availability);
    if (type.performance.test_factor.applies) rows.number("ERSTESTPF", scope, result.test_factor);
  }
  rows.flag("exhausted", scope, result.exhausted);
  rows.flag("suspended", scope, result.suspended);
  for (const ContractService& service : result.services)
    add_service(rows, scope, settled.file.rules, resource, service);
}

}  // namespace

void add_portfolio(Rows& rows, const SettledCase& settled, const Portfolio& portfolio) {
  const ServiceType& type = settled.file.rules.types[portfolio.type];
  const Scope scope{settled.file.facts.qses[portfolio.qse].name, type.name};
  rows.number("ERSAFCOMB", scope, portfolio.availability);
  rows.number("ERSEPF", scope, portfolio.event_factor);
  for (const std::size_t period : portfolio.periods) {
    const Scope here = scope.in(settled.file.rules.periods[period].name);
    if (const auto factor = portfolio.availability_in[period]) rows.number("ERSAFCOMB", here, *factor);
    if (const auto factor = portfolio.event_factor_in[period]) rows.number("ERSEPF", here, *factor);
  }
  const bool blends = !pays_each_load_alone(type);
  for (std::size_t contract = 0; blends && contract < portfolio.availability_weights.size(); ++contract) {
    if (const auto weight = portfolio.availability_weights[contract])
      rows.number("ERSAFWT", scope.in(contract), *weight);
  }
  rows.flag("violation", scope, portfolio.violations.any());
  for (const std::size_t resource : portfolio.resources) add_resource(rows, scope, settled, resource);
}

}  // namespace ersim::determinants
