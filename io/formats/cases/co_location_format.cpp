#include <algorithm>
#include <set>

#include "io/formats/cases/case_format.hpp"

namespace ersim::case_format {
namespace {

/// Protocols 8.1.3.1.2(2) and (3) say which pairs are co-located, and which may be scored apart.
void check_pair(const CaseResource& generator, const CaseResource& load, const Node& node) {
  if (load.metering == Metering::generator) node.fail("{} is a generator, not a load", load.name);
  if (awarded_periods(load.awards) != awarded_periods(generator.awards))
    node.fail("{} must have awards in the same time periods", load.name);
  if (!generator.co_location->jointly && load.metering != Metering::alternate_baseline) {
    node.nearest("scored").fail(
        "only a load on the alternate baseline may be scored apart from its generator");
  }
  const auto is_same_call = [](const Deployment& a, const Deployment& b) {
    return a.kind == b.kind && a.span() == b.span();
  };
  if (!std::ranges::equal(generator.deployments, load.deployments, is_same_call) ||
      generator.renewals != load.renewals || generator.renewed_from != load.renewed_from) {
    node.fail("{} must have the same deployments and renewals, since the two are called together", load.name);
  }
}

/// Protocols 8.1.3.1.2(3)(c)(i)(A): the site's load is its generation plus its import less its export.
void add_own_supply(CaseResource& load, const CaseResource& generator, const GeneratorOutputs& outputs) {
  const auto add_from = [&](const CaseResource& source) {
    const std::map<Instant, double>& used_mw = outputs.at(source.name).used_on_site_mw;
    const auto add_to = [&](CaseResource& server) {
      for (LoadSpell& spell : server.load.spells) {
        const auto used = used_mw.find(interval_start(spell.span.start));
        if (used != used_mw.end() && spell.span.length() <= interval_length) spell.mw += used->second;
      }
    };
    add_to(load);
    for (CaseResource& substitute : load.substitutes) add_to(substitute);
  };
  add_from(generator);
  for (const CaseResource& substitute : generator.substitutes) {
    if (!substitute.disallowed) add_from(substitute);
  }
}

/// Protocols 8.1.3.1.2(3)(c)(i)(B): the generator is scored on its output, over both its declared capacities.
void judge_by_output(CaseResource& generator, const GeneratorOutput& output, const PeriodCalendar& calendar) {
  for (std::size_t period = 0; period < generator.declared_mw.size(); ++period)
    generator.declared_mw[period] += output.self_serve_mw[period];
  // A run's export is then compared with the same sum.
  for (LoadSpell& run : generator.load.runs) {
    const auto period = calendar.period_at(run.span.start, awarded_periods(generator.awards));
    run.mw += period ? output.self_serve_mw[*period] : std::ranges::max(output.self_serve_mw);
  }
}

void score_apart(CaseResource& generator, CaseResource& load, const GeneratorOutputs& outputs,
                 const Node& node, const Context& context) {
  for (std::size_t index = 0; index < generator.deployments.size(); ++index) {
    Deployment& deployment = generator.deployments[index];
    if (deployment.actual_mwh.empty()) continue;
    const auto& by_dispatch = outputs.at(server_of(generator, deployment).name).mwh_by_dispatch;
    const auto output = by_dispatch.find(deployment.dispatched);
    if (output == by_dispatch.end())
      node.nearest("scored").fail(
          "needs the generator's output in the deployment of {}, as output_mwh or output_meter",
          iso(deployment.dispatched));
    for (std::size_t interval = 0; interval < deployment.actual_mwh.size(); ++interval) {
      load.deployments[index].actual_mwh[interval] +=
          output->second[interval] - deployment.actual_mwh[interval];
    }
    deployment.actual_mwh = output->second;
  }
  add_own_supply(load, generator, outputs);
  judge_by_output(generator, outputs.at(generator.name), context.calendar);
  for (CaseResource& substitute : generator.substitutes)
    judge_by_output(substitute, outputs.at(substitute.name), context.calendar);
}

}  // namespace

yaml::Binding describe_co_location(std::optional<CoLocation>& co_location) {
  return unwritten(yaml::maybe(co_location, [](CoLocation& value) {
    return yaml::record({
        {"load", yaml::name(value.load), "The load, of the same QSE and type.", yaml::required},
        {"scored", yaml::choice(value.jointly, {{"jointly", true}, {"separately", false}}),
         "Only a load on the alternate baseline may be scored separately."},
    });
  }));
}

void check_co_locations(NestedQse& qse, const Node& resources, const Context& context) {
  std::set<const CaseResource*> paired;
  for (std::size_t index = 0; index < qse.resources.size(); ++index) {
    CaseResource& generator = qse.resources[index];
    if (!generator.co_location) continue;
    const Node& node = resources.children[index].nearest("co_located");
    const auto load = std::ranges::find_if(qse.resources, [&](const CaseResource& one) {
      return one.name == generator.co_location->load && one.type == generator.type;
    });
    if (load == qse.resources.end())
      node.nearest("load").fail("its QSE has no resource of this name and the same type");
    if (!paired.insert(&*load).second)
      node.nearest("load").fail("another generator is co-located with it; give the two as one resource");
    check_pair(generator, *load, node);
    if (!generator.co_location->jointly) score_apart(generator, *load, qse.outputs, node, context);
  }
}

}  // namespace ersim::case_format
