#include "sim/agents/dispatcher.hpp"

#include <algorithm>
#include <utility>

namespace ersim {

Dispatcher::Dispatcher(AgentContext& context, TaskQueue& tasks)
    : context_(context),
      tasks_(tasks),
      contracts_(context.record.facts.resources.size()),
      resources_by_type_(context.market.rules.types.size()) {
  for (std::size_t index = 0; index < contracts_.size(); ++index) {
    const CaseResource& resource = context.facts_of(index);
    const PeriodSet periods = awarded_periods(resource.awards);
    if (periods.empty()) continue;
    contracts_[index] =
        Contract{Obligation(context.market.rules, resource.type, context.plan.calendar, periods)};
    resources_by_type_[resource.type].push_back(index);
  }
}

bool Dispatcher::may_call(std::size_t resource) const {
  return !contracts_[resource]->running && contracts_[resource]->obligation.may_call(context_.now());
}

bool Dispatcher::is_in_event(std::size_t resource) const {
  const std::optional<Running>& running = contracts_[resource]->running;
  return running && running->kind == DeploymentKind::event;
}

Dispatcher::Deployed Dispatcher::deployed_of(std::size_t type) const {
  const Instant now = context_.now();
  const Seconds ramp = context_.market.rules.types[type].dispatch.ramp;
  Deployed deployed;
  for (const std::size_t resource : resources_by_type_[type]) {
    if (!is_in_event(resource)) continue;
    const Instant response_start = contracts_[resource]->running->dispatched + ramp;
    const ByPeriod<Award>& awards = context_.facts_of(resource).awards;
    const auto period =
        context_.plan.calendar.period_at(std::max(now, response_start), awarded_periods(awards));
    deployed.contracted_mw += period ? awards[*period].mw : 0;
    deployed.is_measured &= response_start <= interval_start(now) - interval_length;
  }
  return deployed;
}

bool Dispatcher::has_cut_term_short() const {
  const auto was_exhausted = [this](std::size_t resource) {
    return !contracts_[resource]->obligation.exhaustions().empty();
  };
  for (std::size_t type = 0; type < resources_by_type_.size(); ++type) {
    if (!context_.market.rules.types[type].obligation.ends_contract_period) continue;
    if (std::ranges::any_of(resources_by_type_[type], was_exhausted)) return true;
  }
  return false;
}

void Dispatcher::call_event(std::size_t type, const std::vector<std::size_t>& resources) {
  std::map<Instant, std::vector<std::size_t>> by_deadline;
  for (const std::size_t resource : resources) {
    ++contracts_[resource]->events;
    by_deadline[contracts_[resource]->obligation.recall_deadline(context_.now())].push_back(resource);
  }
  dispatch({.kind = DeploymentKind::event, .type = type, .resources = resources});
  for (auto& [deadline, due] : by_deadline) schedule_recall(deadline, std::move(due));
}

void Dispatcher::call_test(std::size_t resource, Seconds response, std::optional<int> half) {
  const Instant now = context_.now();
  const std::size_t type = context_.facts_of(resource).type;
  const DispatchRules& rules = context_.market.rules.types[type].dispatch;
  dispatch({.kind = DeploymentKind::test, .type = type, .resources = {resource}, .half = half});
  // A test uses none of the obligation's hours, so it has the deadline of a resource that has used none.
  const Obligation unused(context_.market.rules, type, context_.plan.calendar,
                          awarded_periods(context_.facts_of(resource).awards));
  schedule_recall(std::min(now + rules.ramp + response, unused.recall_deadline(now)), {resource});
}

void Dispatcher::recall(const std::vector<std::size_t>& resources) {
  for (const std::size_t resource : resources) {
    Contract& contract = *contracts_[resource];
    contract.obligation.record(contract.running->kind, contract.running->dispatched, context_.now());
    contract.running.reset();
    const std::optional<Instant> renewal = contract.obligation.renewal_start();
    contract.awaits_renewal = renewal && context_.market.operations.renews;
    if (contract.awaits_renewal) schedule_renewals(*renewal);
  }
  for (auto& [qse, own] : by_qse(resources)) context_.qses[qse].send(RecallInstruction{std::move(own)});
}

void Dispatcher::dispatch(DispatchInstruction instruction) {
  const Instant now = context_.now();
  for (const std::size_t resource : instruction.resources)
    contracts_[resource]->running = {instruction.kind, now};
  for (auto& [qse, own] : by_qse(instruction.resources)) {
    instruction.resources = std::move(own);
    context_.qses[qse].send(instruction);
  }
}

void Dispatcher::schedule_recall(Instant time, std::vector<std::size_t> resources) {
  tasks_.schedule(time, [this, resources = std::move(resources), dispatched = context_.now()]() mutable {
    std::erase_if(resources, [&](std::size_t resource) {
      const std::optional<Running>& running = contracts_[resource]->running;
      return !running || running->dispatched != dispatched;
    });
    recall(resources);
  });
}

void Dispatcher::schedule_renewals(Instant midnight) {
  if (midnight == renewal_scheduled_ || midnight >= context_.plan.calendar.span().end) return;
  renewal_scheduled_ = midnight;
  tasks_.schedule(midnight, [this] { renew_exhausted(); });
}

/// Protocols 3.14.3.1(15)(b): it runs on until the recall of all that were deployed when an exhaustion's day
/// ended.
bool Dispatcher::contract_period_runs_on(std::size_t type) const {
  if (!context_.market.rules.types[type].obligation.waits_for_recalls) return false;
  std::optional<Instant> day_ended;
  for (const std::size_t resource : resources_by_type_[type]) {
    const Contract& contract = *contracts_[resource];
    if (contract.awaits_renewal) day_ended = std::max(day_ended, contract.obligation.renewal_start());
  }
  return std::ranges::any_of(resources_by_type_[type], [&](std::size_t resource) {
    const Contract& contract = *contracts_[resource];
    return is_in_event(resource) && contract.running->dispatched < day_ended &&
           contract.obligation.recall_deadline(contract.running->dispatched) > context_.now();
  });
}

/// Returns the exhausted resources whose contract period is over, and puts the others off by a day.
std::set<std::size_t> Dispatcher::take_due_for_renewal() {
  std::set<std::size_t> due;
  for (std::size_t type = 0; type < resources_by_type_.size(); ++type) {
    if (contract_period_runs_on(type)) {
      schedule_renewals(context_.plan.calendar.end_of_day(context_.now()));
      continue;
    }
    for (const std::size_t resource : resources_by_type_[type]) {
      if (std::exchange(contracts_[resource]->awaits_renewal, false)) due.insert(resource);
    }
  }
  return due;
}

/// Renews the cheapest first, each at the price that it is paid, while the year's funds last.
void Dispatcher::renew_exhausted() {
  renewal_scheduled_.reset();
  const std::set<std::size_t> due = take_due_for_renewal();
  TermRecord& record = context_.record;
  const TimeSpan rest{context_.now(), context_.plan.calendar.span().end};
  std::map<std::size_t, ByPeriod<Award>> candidates;
  for (std::size_t index = 0; index < record.offers.size(); ++index) {
    const Offer& offer = record.offers[index];
    if (!due.contains(offer.resource) || !context_.resource_at(offer.resource).opts_to_renew) continue;
    const OfferOutcome& outcome = record.auction.outcomes[index];
    candidates[offer.resource][offer.period] = {outcome.awarded_mw, outcome.price};
  }
  std::multimap<double, std::pair<std::size_t, double>> by_price;
  for (const auto& [resource, awards] : candidates) {
    const double usd = award_value_usd(awards, context_.plan.calendar, rest);
    double mwh = 0;
    for (const std::size_t period : awarded_periods(awards)) {
      mwh += awards[period].mw * context_.plan.calendar.hours(period, rest);
    }
    if (mwh > 0) by_price.emplace(usd / mwh, std::pair(resource, usd));
  }
  for (const auto& [price, renewal] : by_price) {
    const auto [resource, usd] = renewal;
    if (!context_.state.funds.try_to_renew(usd)) continue;
    contracts_[resource]->obligation.renew(rest.start);
    CaseResource& facts = context_.facts_of(resource);
    facts.renewals = contracts_[resource]->obligation.renewals();
    if (context_.type_of(resource).obligation.waits_for_recalls)
      facts.renewed_from.push_back(context_.plan.calendar.day_at(rest.start));
  }
}

std::map<std::size_t, std::vector<std::size_t>> Dispatcher::by_qse(
    const std::vector<std::size_t>& resources) const {
  std::map<std::size_t, std::vector<std::size_t>> lists;
  for (const std::size_t resource : resources) lists[context_.resource_at(resource).qse].push_back(resource);
  return lists;
}

}  // namespace ersim
