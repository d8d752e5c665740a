#include <algorithm>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>

#include "models/market/candidate_offers.hpp"
#include "sim/agents/agent_context.hpp"

namespace ersim {
namespace {

/// A QSE stops enrolling at the size above which no weather-sensitive type would take an aggregation.
std::int64_t most_sites_allowed(const RuleSet& rules) {
  constexpr double no_limit = 1e18;
  std::optional<double> most;
  for (const ServiceType& type : rules.types) {
    if (type.weather_sensitive)
      most = std::max(most.value_or(0), type.offers.growth.most_sites.value_or(no_limit));
  }
  return static_cast<std::int64_t>(most.value_or(no_limit));
}

/// A Qualified Scheduling Entity offers its customers' loads, keeps their rosters, and switches them.
class QseAgent {
 public:
  QseAgent(AgentContext& context, std::size_t index)
      : context_(context), index_(index), qse_(context.market.population.qses[index]), tag_(qse_.name) {
    for (const std::size_t resource : qse_.resources) {
      if (context.resource_at(resource).aggregation) aggregations_.push_back(resource);
    }
  }

  void run() {
    while (!finished_) {
      if (const auto message = context_.qses[index_].receive(next_month_start())) {
        std::visit([this](const auto& content) { handle(content); }, *message);
      } else {
        begin_month();
      }
    }
  }

 private:
  void handle(const RequestForOffers&) {
    for (const std::size_t resource : aggregations_) {
      roster(resource).hold_to(most_sites_allowed(context_.market.rules));
      roster(resource).begin_term(term().first_day);
    }
    const CandidateOfferBuilder builder(context_.market, context_.plan, context_.world.key);
    std::vector<CandidateOffer> candidates;
    for (const std::size_t resource : qse_.resources) {
      builder.add(resource, context_.resource_at(resource).aggregation ? roster(resource).enrolled() : 0,
                  candidates);
    }
    if (const std::optional<Beliefs>& beliefs = context_.plan.expectations->beliefs) {
      const Stream stream = context_.stream(tag_, "bidding", context_.plan.number());
      candidates = make_offers(*beliefs, index_, candidates, context_.state.learners[index_], stream);
      context_.record.response_gap += response_gap(*beliefs, index_, candidates);
    }
    OfferSubmission submission{index_};
    submission.offers.reserve(candidates.size());
    for (const CandidateOffer& candidate : candidates) submission.offers.push_back(candidate.offer);
    context_.ercot.send(std::move(submission));
  }

  void handle(const AwardNotice& notice) {
    for (const AwardNotice::Entry& entry : notice.entries) contracts_[entry.resource] = entry;
    report_sites();
  }

  void handle(const DispatchInstruction& instruction) {
    const Instant now = context_.now();
    const DispatchRules& rules = context_.market.rules.types[instruction.type].dispatch;
    const bool had_notice = instruction.kind == DeploymentKind::event && rules.trigger.notice > Seconds(0);
    const DeploymentCall call{now, rules.ramp, had_notice ? now : time_reached(rules)};
    for (const std::size_t resource : instruction.resources) {
      context_.physical_resources.deploy(
          resource, {instruction.kind, call, contracts_.at(resource).awards, instruction.half});
    }
  }

  void handle(const RecallInstruction& instruction) {
    MeterData data;
    for (const std::size_t resource : instruction.resources) {
      MeterReading reading = context_.physical_resources.recall(resource, context_.now());
      context_.record.responses.push_back(reading.truth);
      data.deployments_by_resource.emplace_back(resource, std::move(reading.metered));
    }
    context_.ercot.send(std::move(data));
  }

  void handle(const EndOfTerm&) {
    LoadData data;
    for (const auto& [resource, contract] : contracts_) {
      if (!on_standard_terms(resource)) continue;
      const bool is_aggregation = context_.resource_at(resource).aggregation.has_value();
      data.records_by_resource.emplace_back(
          resource, is_aggregation ? std::move(aggregation_loads_[resource])
                                   : context_.physical_resources.load_record(resource));
    }
    context_.ercot.send(std::move(data));
    finished_ = true;
  }

  Instant time_reached(const DispatchRules& rules) const {
    const Instant now = context_.now();
    const Operations& operations = context_.market.operations;
    const PeriodCalendar& calendar = context_.plan.calendar;
    const Stream stream = context_.stream(tag_, "channels", calendar.day_at(now).time_since_epoch().count());
    if (rules.ramp_starts_with == RampStart::xml_message)
      return time_instructed_by_xml(operations, now, stream);
    return time_instructed(operations, now, calendar.period_at(now, rules.xml_periods).has_value(), stream);
  }

  std::optional<Instant> next_month_start() {
    if (aggregations_.empty() || month_ + 1 >= term().months()) return std::nullopt;
    if (!next_month_start_) next_month_start_ = start_of(term().month(month_ + 1).first_day);
    return next_month_start_;
  }

  void begin_month() {
    ++month_;
    next_month_start_.reset();
    for (const std::size_t resource : aggregations_) {
      const auto contract = contracts_.find(resource);
      const auto most_added = contract == contracts_.end()
                                  ? std::numeric_limits<std::int64_t>::max()
                                  : static_cast<std::int64_t>(contract->second.most_added_sites);
      roster(resource).begin_month(term().month(month_).first_day, most_added);
    }
    report_sites();
  }

  void report_sites() {
    SiteUpdate update;
    for (const std::size_t resource : aggregations_) {
      if (!contracts_.contains(resource)) continue;
      update.sites_by_resource.emplace_back(resource, static_cast<double>(roster(resource).enrolled()));
      if (on_standard_terms(resource)) record_aggregation_load(resource);
    }
    if (!update.sites_by_resource.empty()) context_.ercot.send(std::move(update));
  }

  /// An aggregation is on a default baseline, so all that counts is whether it draws its award.
  void record_aggregation_load(std::size_t resource) {
    const double award_mw = largest_mw(contracts_.at(resource).awards);
    const std::vector<LoadSpell> spells = as_load_spells(context_.state.aggregations[resource]->spells_below(
        context_.type_of(resource).availability.load_share * award_mw, term().month(month_).span()));
    LoadRecord& record = aggregation_loads_[resource];
    record.normal_mw.fill(award_mw);
    record.spells.insert(record.spells.end(), spells.begin(), spells.end());
  }

  const Term& term() const { return context_.plan.term(); }
  Roster& roster(std::size_t resource) { return context_.state.aggregations[resource]->roster(); }
  bool on_standard_terms(std::size_t resource) const { return !context_.type_of(resource).weather_sensitive; }

  AgentContext& context_;
  std::size_t index_;
  const Qse& qse_;
  Tag tag_;
  std::vector<std::size_t> aggregations_;
  std::map<std::size_t, AwardNotice::Entry> contracts_;
  std::map<std::size_t, LoadRecord> aggregation_loads_;
  int month_ = 0;
  std::optional<Instant> next_month_start_;
  bool finished_ = false;
};

}  // namespace

void run_qse_agent(AgentContext& context, std::size_t qse) { QseAgent(context, qse).run(); }

}  // namespace ersim
