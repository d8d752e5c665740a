#include <algorithm>

#include "models/settlement/contract_periods.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

/// Protocols 6.6.11.1, TPH: a resource is paid to the term's end in the contract period that exhausts it.
void add_services(const ResourceReview& resource, const Obligation& obligation) {
  const Instant term_end = resource.calendar.span().end;
  std::span<const Instant> exhaustions = obligation.exhaustions();
  for (std::size_t index = 0; index < resource.contracts.size(); ++index) {
    ContractService& service = resource.settled.services.emplace_back();
    service.contract_period = index;
    const std::size_t renewals = obligation.exhaustions().size() - exhaustions.size();
    TimeSpan paid = resource.contracts[index].span;
    service.awaits_renewal = renewals > 0 && obligation.renewal_starts()[renewals - 1] >= paid.end;
    if (service.awaits_renewal) continue;
    service.renewal = renewals > 0;
    if (!exhaustions.empty() && std::min(exhaustions.front(), term_end) <= paid.end) {
      service.exhausted_at = exhaustions.front();
      service.paid_past_its_end = index + 1 < resource.contracts.size();
      exhaustions = exhaustions.subspan(1);
      paid.end = term_end;
    }
    for (const std::size_t period : awarded_periods(resource.facts.awards)) {
      service.paid_hours[period] = resource.calendar.hours(period, paid);
    }
    if (exhaustions.empty() && obligation.exhausted()) break;
  }
}

void record_obligation(const ResourceReview& resource, const Obligation& obligation) {
  const ObligationUse& use = obligation.use();
  if (obligation.renewals() > 0) {
    resource.record(resource.settled.findings, arithmetic("times exhausted and renewed: {0}",
                                                          {obligation.renewals()}, "obligation.renewable"));
  }
  const Finding::Figures since{obligation.renewals() > 0 ? " since its last renewal" : ""};
  if (use.time_limit) {
    resource.record(
        resource.settled.findings,
        {"hours exhausted", use.time_spent(), in_hours(use.time), in_hours(*use.time_limit),
         "obligation.hours", "its events{0} ran {value} h in awarded hours, against {limit}", since});
  }
  if (!use.event_limit) return;
  const char* const rule =
      resource.type.obligation.events_per_month ? "obligation.events_per_month" : "obligation.events";
  resource.record(resource.settled.findings,
                  ask_at_least("events exhausted", use.events, *use.event_limit, rule,
                               "it served {value}{0}, against {limit}", since));
}

}  // namespace

void lay_out_contract_periods(const SettlementContext& context) {
  const std::vector<CaseResource>& resources = context.facts.resources;
  const std::vector<Obligation> obligations =
      replayed_obligations(context.facts, context.rules, context.calendar);
  context.result.contract_periods =
      contract_periods_by_type(context.facts, obligations, context.rules, context.calendar);
  for (std::size_t i = 0; i < resources.size(); ++i) {
    if (awarded_periods(resources[i].awards).empty()) continue;
    context.result.resources[i].exhausted = !obligations[i].exhaustions().empty();
    add_services(context.resource(i), obligations[i]);
    if (context.record.keeps_findings) record_obligation(context.resource(i), obligations[i]);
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
