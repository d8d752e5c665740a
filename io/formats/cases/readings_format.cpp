#include <memory>

#include "io/formats/cases/meter_format.hpp"

namespace ersim::case_format {
namespace {

using yaml::between;
using yaml::required;
using yaml::up_to;

yaml::Binding describe_spell(LoadSpell& spell) {
  return spanned(spell.span,
                 {{"mw", yaml::number(spell.mw, between(-1e6, 1e6)), "The load in that time."},
                  {"excuse", describe_excuse(spell.excuse), "Why it may be left out of availability."}});
}

yaml::Binding describe_load(LoadRecord& load, const RuleSet& rules) {
  return yaml::record({
      {"normal_mw", by_period(load.normal_mw, rules, up_to(1e6)), "The load outside the spells.", required},
      {"spells", yaml::list(load.spells, describe_spell), "Times of another load."},
  });
}

/// Binds a part of the stated availability, which exists once any of its keys is given.
yaml::Binding stated(std::optional<StatedAvailability>& availability,
                     ByPeriod<double> StatedAvailability::*part, const RuleSet& rules, yaml::Range range) {
  const auto describe = [part, &rules, range](StatedAvailability& value) {
    return by_period(value.*part, rules, range);
  };
  yaml::Binding binding = yaml::maybe(availability, describe);
  binding.read = [read = binding.read](const Node& node) {
    if (node.kind == Node::Kind::null) node.fail("has no value; expected a number, or a map by time period");
    read(node);
  };
  return binding;
}

/// One number of excluded hours is a total, which each awarded period shares by its hours.
yaml::Binding describe_excluded_hours(CaseResource& resource, const Context& context) {
  yaml::Binding binding =
      stated(resource.stated_availability, &StatedAvailability::excluded_hours, context.rules, up_to(1e4));
  binding.write = [&] {
    Node node = Node::map();
    for (const std::size_t period : awarded_periods(resource.awards)) {
      if (!resource.stated_availability || resource.stated_availability->excluded_hours[period] == 0)
        continue;
      node.set(context.rules.periods[period].name,
               yaml::number(resource.stated_availability->excluded_hours[period], {}).write());
    }
    return node;
  };
  return yaml::checked(std::move(binding), [&](const Node& node) {
    const PeriodSet awarded = awarded_periods(resource.awards);
    const double awarded_hours = in_hours(context.calendar.time_in(awarded, context.calendar.span()));
    for (const std::size_t period : awarded) {
      double& excluded = resource.stated_availability->excluded_hours[period];
      const double hours = context.calendar.hours(period);
      const double limit = node.kind == Node::Kind::map ? hours : awarded_hours;
      if (excluded > limit) node.fail("{} hours are more than the {} awarded", excluded, limit);
      if (node.kind != Node::Kind::map && excluded > 0) excluded *= hours / awarded_hours;
    }
  });
}

yaml::Binding describe_run(LoadSpell& run) {
  return spanned(run.span, {{"mw", yaml::number(run.mw, up_to(1e6)), "Its export.", required}});
}

/// A generator's `load` is the capacity that it has ready, which no meter reads.
void add_losses_to_stated(CaseResource& resource, GeneratorOutput& output) {
  const auto raise = [&](auto& readings) {
    for (double& reading : readings) reading = with_losses(reading, resource);
  };
  for (Deployment& deployment : resource.deployments) {
    raise(deployment.baseline_mwh);
    raise(deployment.actual_mwh);
  }
  for (auto& [dispatched, mwh] : output.mwh_by_dispatch) raise(mwh);
  for (LoadSpell& run : resource.load.runs) run.mw = with_losses(run.mw, resource);
  if (resource.metering == Metering::generator) return;
  raise(resource.load.normal_mw);
  for (LoadSpell& spell : resource.load.spells) spell.mw = with_losses(spell.mw, resource);
}

}  // namespace

yaml::Binding describe_metering(Metering& metering) {
  return yaml::choice(metering, {{"default-baseline", Metering::default_baseline},
                                 {"alternate-baseline", Metering::alternate_baseline},
                                 {"generator", Metering::generator}});
}

yaml::Binding with_readings(std::vector<yaml::Field> fields, CaseResource& resource,
                            GeneratorOutputs& outputs, const Context& context) {
  struct Keys {
    MeterKeys meter;
    std::vector<Outage> outages;
    GeneratorOutput output;
  };
  const RuleSet& rules = context.rules;
  const auto keys = std::make_shared<Keys>();
  const auto deployment = [&, keys](Deployment& value) {
    return describe_deployment(value, resource, keys->output, context);
  };
  fields.insert(
      fields.end(),
      {
          {"declared_mw", by_period(resource.declared_mw, rules, up_to(1e6)),
           "The maximum base load on the alternate baseline, or a generator's injection capacity."},
          {"self_serve_mw", unwritten(by_period(keys->output.self_serve_mw, rules, up_to(1e6))),
           "What a generator may make for its own site."},
          {"loss_factor", unwritten(yaml::number(resource.loss_factor, up_to(0.5))),
           "Its distribution loss factor. Every reading is divided by 1 less this share."},
          {"availability",
           stated(resource.stated_availability, &StatedAvailability::factor, rules, up_to(1e3)),
           "Its availability factor."},
          {"excluded_hours", describe_excluded_hours(resource, context),
           "Hours that the stated availability leaves out."},
          {"load", describe_load(resource.load, rules),
           "Its load, from which availability is worked out instead."},
          {"outages", describe_outages(keys->outages),
           "Times out of service, which may be left out of its availability."},
          {"runs", yaml::list(resource.load.runs, describe_run),
           "Times outside its deployments at which a generator exported."},
          {"meter", describe_files(keys->meter.sources.meter),
           "Meter files, of one site or many, in place of the deployments' arrays. A generator's hold its "
           "export."},
          {"output_meter", describe_files(keys->meter.output), "Meter files of a generator's own output."},
          {"baseline", describe_baseline(keys->meter),
           "The method that gives the baseline from the meter files."},
          {"deployments", yaml::list(resource.deployments, deployment), "Its events and tests."},
      });
  return yaml::checked(yaml::record(std::move(fields)), [&, keys](const Node& node) {
    if (!resource.participation) check_awards(resource, node, context);
    add_losses_to_stated(resource, keys->output);
    fill_from_meter(resource, keys->meter, node, context);
    fill_from_output_meter(resource, keys->meter, keys->output, context);
    check_readings(resource, node, context);
    add_outages(resource, keys->outages, node, context);
    if (resource.metering == Metering::generator) outputs[resource.name] = std::move(keys->output);
  });
}

}  // namespace ersim::case_format
