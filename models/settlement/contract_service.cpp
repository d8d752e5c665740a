#include <algorithm>

#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// Protocols 6.6.11.1, TPH: a resource is paid to the term's end in the contract period that exhausts it.
std::vector<ContractService> services_of(const SettlementContext& context, const CaseResource& resource,
                                         const Obligation& obligation) {
  const std::vector<ContractPeriod>& contracts = context.result.contract_periods[resource.type];
  std::span<const Instant> exhaustions = obligation.exhaustions();
  std::vector<ContractService> services;
  for (std::size_t index = 0; index < contracts.size(); ++index) {
    ContractService& service = services.emplace_back();
    service.contract_period = index;
    TimeSpan paid = contracts[index].span;
    if (!exhaustions.empty() && std::min(exhaustions.front(), context.calendar.span().end) <= paid.end) {
      service.exhausted_at = exhaustions.front();
      exhaustions = exhaustions.subspan(1);
      paid.end = context.calendar.span().end;
    }
    for (const std::size_t period : awarded_periods(resource.awards)) {
      service.paid_hours[period] = context.calendar.hours(period, paid);
    }
    if (exhaustions.empty() && obligation.exhausted()) break;
  }
  return services;
}

}  // namespace

void lay_out_contract_periods(const SettlementContext& context) {
  const std::vector<CaseResource>& resources = context.facts.resources;
  std::vector<Obligation> obligations;
  obligations.reserve(resources.size());
  std::vector<std::vector<Instant>> endings(context.rules.types.size());
  for (const CaseResource& resource : resources) {
    const std::vector<Instant>& recalls =
        obligations.emplace_back(replayed_obligation(resource, context.rules, context.calendar))
            .exhaustions();
    if (!context.rules.types[resource.type].obligation.ends_contract_period) continue;
    endings[resource.type].insert(endings[resource.type].end(), recalls.begin(), recalls.end());
  }
  for (std::vector<Instant>& recalls : endings) {
    context.result.contract_periods.push_back(contract_periods(context.calendar, std::move(recalls)));
  }
  for (std::size_t i = 0; i < resources.size(); ++i) {
    if (awarded_periods(resources[i].awards).empty()) continue;
    context.result.resources[i].exhausted = !obligations[i].exhaustions().empty();
    context.result.resources[i].services = services_of(context, resources[i], obligations[i]);
  }
}

std::vector<TimeSpan> merged(std::vector<TimeSpan> spans) {
  std::ranges::sort(spans, {}, &TimeSpan::start);
  std::size_t kept = 0;
  for (const TimeSpan span : spans) {
    if (kept > 0 && span.start <= spans[kept - 1].end) {
      spans[kept - 1].end = std::max(spans[kept - 1].end, span.end);
    } else if (!span.empty()) {
      spans[kept++] = span;
    }
  }
  spans.resize(kept);
  return spans;
}

}  // namespace ersim
