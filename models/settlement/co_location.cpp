#include <algorithm>
#include <stdexcept>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

// Protocols 8.1.3.1.2(3): a load and a generator that share their sites get one score.
namespace ersim {
namespace {

/// Returns one side of a joint deployment with the other's reduction and obligation added to it.
ScoredDeployment with_partner(ScoredDeployment own, const ScoredDeployment& partner) {
  for (std::size_t index = 0; index < own.intervals.size(); ++index) {
    own.intervals[index].actual_mwh -= reduction_mwh(partner.intervals[index], partner.baseline_scale);
    own.intervals[index].owed_mwh += partner.intervals[index].owed_mwh;
  }
  return own;
}

/// Protocols 8.1.3.1.2(3)(c)(ii)(B): on the alternate baseline, the load adds what it owes times its EIPF.
void count_by_eipf(ScoredDeployment& load) {
  for (ScoredInterval& interval : load.intervals)
    interval.baseline_mwh = interval.actual_mwh + interval.eipf * due_mwh(interval);
}

void attribute(const ScoredDeployment& joint, ScoredDeployment& side) {
  for (std::size_t index = 0; index < side.intervals.size(); ++index)
    side.intervals[index].eipf = joint.intervals[index].eipf;
  side.factor = side.initial_factor = joint.factor;
  side.first_full_eipf = joint.first_full_eipf;
  side.failed = joint.failed;
  side.joint = true;
  std::erase_if(side.findings,
                [](const Finding& finding) { return finding.rule == "performance.pass_mark"; });
  side.findings.insert(side.findings.end(), joint.findings.begin(), joint.findings.end());
}

/// What excuses one of the two excuses the other, since they share a meter.
void share_excuses(const ResourceSettlement& from, ResourceSettlement& to) {
  for (const ExcusedDeployment& excused : from.excused) {
    if (std::erase_if(to.deployments,
                      [&](const ScoredDeployment& one) { return one.index == excused.index; }) > 0)
      to.excused.push_back(excused);
  }
}

void join(const SettlementContext& context, std::size_t generator_index, std::size_t load_index) {
  const CaseResource& facts = context.facts.resources[load_index];
  ResourceSettlement& generator = context.result.resources[generator_index];
  ResourceSettlement& load = context.result.resources[load_index];
  generator.scored_with = load_index;
  load.scored_with = generator_index;
  share_excuses(generator, load);
  share_excuses(load, generator);
  const auto is_alike = [](const ScoredDeployment& a, const ScoredDeployment& b) {
    return a.index == b.index && a.intervals.size() == b.intervals.size();
  };
  if (!std::ranges::equal(load.deployments, generator.deployments, is_alike)) {
    throw std::invalid_argument(facts.name + " and its co-located generator must owe the same intervals");
  }
  for (std::size_t index = 0; index < load.deployments.size(); ++index) {
    if (facts.metering == Metering::alternate_baseline) count_by_eipf(load.deployments[index]);
    ScoredDeployment joint = with_partner(load.deployments[index], generator.deployments[index]);
    joint.findings.clear();
    score_readings(joint, context.rules.types[facts.type], context.record);
    attribute(joint, load.deployments[index]);
    attribute(joint, generator.deployments[index]);
  }
}

/// Protocols 8.1.3.2(4)(b): a load of 100 kW that is scored apart passes a test if the generator covers both.
void cover_small_load(const ResourceReview& load, const ResourceSettlement& generator) {
  constexpr double small_mw = 0.1;
  if (below(small_mw, std::ranges::max(load.facts.awards, {}, &Award::mw).mw)) return;
  for (ScoredDeployment& test : load.settled.deployments) {
    const auto own = std::ranges::find(generator.deployments, test.index, &ScoredDeployment::index);
    if (is_event(test) || !test.failed || own == generator.deployments.end() ||
        own->intervals.size() != test.intervals.size())
      continue;
    ScoredDeployment both = *own;
    for (std::size_t index = 0; index < both.intervals.size(); ++index)
      both.intervals[index].owed_mwh += test.intervals[index].owed_mwh;
    score_readings(both, load.type, {});
    test.failed = !load.record(
        test.findings,
        ask("passed after all", !both.failed, "",
            "over both awards its generator scores {0}  [Protocols 8.1.3.2(4)(b)]", {both.factor}));
  }
}

}  // namespace

void join_co_located(const SettlementContext& context) {
  const std::vector<CaseResource>& resources = context.facts.resources;
  for (std::size_t index = 0; index < resources.size(); ++index) {
    const CaseResource& generator = resources[index];
    if (!generator.co_location) continue;
    const auto load = std::ranges::find_if(resources, [&](const CaseResource& one) {
      return one.qse == generator.qse && one.type == generator.type &&
             one.name == generator.co_location->load;
    });
    if (load == resources.end()) continue;
    const auto load_index = static_cast<std::size_t>(load - resources.begin());
    generator.co_location->jointly
        ? join(context, index, load_index)
        : cover_small_load(context.resource(load_index), context.result.resources[index]);
  }
}

ScoredDeployment& joint_partner(const SettlementContext& context, std::size_t resource,
                                const ScoredDeployment& deployment) {
  ResourceSettlement& partner = context.result.resources[*context.result.resources[resource].scored_with];
  return *std::ranges::find(partner.deployments, deployment.index, &ScoredDeployment::index);
}

// Protocols 8.1.3.3.1(4)(d) sets this order.
void lower_jointly(ScoredDeployment& generator, ScoredDeployment& load, double target) {
  generator.baseline_scale = baseline_scale_for(alone(with_partner(generator, load)), {}, target);
  ScoredDeployment joint = with_partner(load, generator);
  if (below(target, mean_eipf(alone(joint), {}, 1)))
    load.baseline_scale = baseline_scale_for(alone(joint), {}, target);
  lower_baseline(joint, {}, load.baseline_scale);
  for (ScoredDeployment* const side : {&generator, &load}) {
    side->factor = joint.factor;
    for (std::size_t index = 0; index < joint.intervals.size(); ++index)
      side->intervals[index].lowered_eipf = joint.intervals[index].lowered_eipf;
  }
}

}  // namespace ersim
