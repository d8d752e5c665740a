#include "models/settlement/contract_periods.hpp"

#include <algorithm>
#include <utility>

namespace ersim {
namespace {

void add_breaks(const CaseResource& resource, const Obligation& obligation, const RuleSet& rules,
                const PeriodCalendar& calendar, ContractBreaks& breaks) {
  const ObligationRules& own_rules = rules.types[resource.type].obligation;
  if (!own_rules.ends_contract_period) return;
  for (const Instant recalled : obligation.exhaustions()) breaks.exhausting_recalls.push_back(recalled);
  for (const Day day : resource.renewed_from) breaks.late_renewals.push_back(start_of(day));
  if (!own_rules.waits_for_recalls) return;
  for (std::size_t index = 0; index < resource.deployments.size(); ++index) {
    const Deployment& event = resource.deployments[index];
    if (event.kind != DeploymentKind::event) continue;
    if (obligation.exhaustions().empty() || !owed_nothing_in(resource, index, rules, calendar))
      breaks.events.push_back(event.span());
  }
}

struct EarlyRenewal {
  Instant recalled;
  std::size_t resource = 0;
  std::size_t renewal = 0;
  Instant contract_end;
};

/// Returns the first renewal that starts before the contract period of its exhaustion has ended.
std::optional<EarlyRenewal> first_early_renewal(const SettlementCase& facts,
                                                std::span<const Obligation> obligations,
                                                const std::vector<std::vector<ContractPeriod>>& contracts) {
  std::optional<EarlyRenewal> first;
  for (std::size_t resource = 0; resource < obligations.size(); ++resource) {
    const std::vector<Instant>& starts = obligations[resource].renewal_starts();
    for (std::size_t renewal = 0; renewal < starts.size(); ++renewal) {
      const Instant recalled = obligations[resource].exhaustions()[renewal];
      const Instant end = std::ranges::lower_bound(contracts[facts.resources[resource].type], recalled, {},
                                                   [](const ContractPeriod& one) { return one.span.end; })
                              ->span.end;
      if (starts[renewal] < end && (!first || recalled < first->recalled))
        first = {recalled, resource, renewal, end};
    }
  }
  return first;
}

}  // namespace

std::vector<Obligation> replayed_obligations(const SettlementCase& facts, const RuleSet& rules,
                                             const PeriodCalendar& calendar) {
  std::vector<Obligation> obligations;
  obligations.reserve(facts.resources.size());
  for (const CaseResource& resource : facts.resources)
    obligations.push_back(replayed_obligation(resource, rules, calendar));
  return obligations;
}

std::vector<std::vector<ContractPeriod>> contract_periods_by_type(const SettlementCase& facts,
                                                                  std::span<const Obligation> obligations,
                                                                  const RuleSet& rules,
                                                                  const PeriodCalendar& calendar) {
  std::vector<ContractBreaks> breaks(rules.types.size());
  for (std::size_t index = 0; index < obligations.size(); ++index) {
    add_breaks(facts.resources[index], obligations[index], rules, calendar,
               breaks[facts.resources[index].type]);
  }
  std::vector<std::vector<ContractPeriod>> contracts;
  contracts.reserve(breaks.size());
  for (ContractBreaks& of_type : breaks) contracts.push_back(contract_periods(calendar, std::move(of_type)));
  return contracts;
}

// Putting off one renewal changes only what follows it, so they are put off one at a time, from the first.
void date_renewals(SettlementCase& facts, const RuleSet& rules, const PeriodCalendar& calendar) {
  std::vector<Obligation> obligations = replayed_obligations(facts, rules, calendar);
  while (const auto early = first_early_renewal(
             facts, obligations, contract_periods_by_type(facts, obligations, rules, calendar))) {
    CaseResource& resource = facts.resources[early->resource];
    // A day too early stands for the earliest that there is, so later renewals stay free to move.
    resource.renewed_from.resize(std::max(resource.renewed_from.size(), early->renewal + 1),
                                 facts.term.first_day);
    resource.renewed_from[early->renewal] = day_of(early->contract_end);
    if (early->contract_end == calendar.span().end) {
      resource.renewals = static_cast<int>(early->renewal);
      resource.renewed_from.resize(early->renewal);
    }
    obligations = replayed_obligations(facts, rules, calendar);
  }
  for (std::size_t index = 0; index < obligations.size(); ++index) {
    CaseResource& resource = facts.resources[index];
    resource.renewals = obligations[index].renewals();
    if (resource.renewed_from.empty()) continue;
    resource.renewed_from.clear();
    for (const Instant start : obligations[index].renewal_starts())
      resource.renewed_from.push_back(day_of(start));
  }
}

}  // namespace ersim
