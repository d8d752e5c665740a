#include <algorithm>
#include <fmt/core.h>

#include "io/formats/cases/meter_format.hpp"

namespace ersim::case_format {
namespace {

std::vector<double> in_mwh(std::vector<double> kwh) {
  for (double& value : kwh) value /= 1000;
  return kwh;
}

MeterSources with_deployment_days(MeterSources sources, const CaseResource& resource,
                                  const Context& context) {
  for (const Deployment& deployment : resource.deployments) {
    const Day last = day_of(std::min(deployment.recalled - Seconds(1), context.calendar.span().end));
    for (Day day = day_of(deployment.dispatched); day <= last; day += Days(1))
      sources.deployment_days.push_back(day);
  }
  return sources;
}

void fill_deployment(Deployment& deployment, const MeteredSites& load, const MeterKeys& keys, Seconds ramp) {
  const TimeSpan response = deployment.response(ramp);
  if (response.empty()) return;
  if (deployment.actual_mwh.empty()) {
    deployment.actual_mwh = in_mwh(load.readings(response));
    const auto gap = std::ranges::find_if(deployment.actual_mwh, [](double mwh) { return std::isnan(mwh); });
    if (gap != deployment.actual_mwh.end()) {
      throw NoBaseline(fmt::format(
          "the meter has no reading at {}; mend the file, or give actual_mwh",
          iso(interval_start(response.start) + (gap - deployment.actual_mwh.begin()) * interval_length)));
    }
  }
  if (keys.method && deployment.baseline_mwh.empty()) {
    deployment.baseline_mwh =
        in_mwh(load.measure({*keys.method, deployment.dispatched, response, keys.adjust}).baseline.kwh);
  }
}

void fill_load(CaseResource& resource, const MeteredSites& load, const Node& node, const Context& context) {
  const TimeSpan term = context.calendar.span();
  Instant start = term.start;
  int gaps = 0;
  for (const double mwh : in_mwh(load.readings(term))) {
    gaps += std::isnan(mwh);
    resource.load.spells.push_back(
        {{start, start + interval_length}, std::isnan(mwh) ? 0 : mwh * intervals_per_hour});
    start += interval_length;
  }
  if (gaps == 0) return;
  context.warn(node.nearest("meter"),
               fmt::format("{} of the term's {} intervals have no reading, and count as no load in "
                           "availability; to avoid that, state availability",
                           gaps, resource.load.spells.size()));
}

void check_keys(const CaseResource& resource, const MeterKeys& keys, const Node& node) {
  const bool on_default_baseline = resource.metering == Metering::default_baseline;
  if (keys.method && keys.sources.meter.files.empty())
    node.nearest("baseline").fail("needs a meter file beside it, under the key meter");
  if (keys.method && !on_default_baseline)
    node.nearest("baseline").fail("goes only with metering: default-baseline");
  const auto lacks_baseline = [](const Deployment& deployment) { return deployment.baseline_mwh.empty(); };
  if (!keys.sources.meter.files.empty() && !keys.method && on_default_baseline &&
      std::ranges::any_of(resource.deployments, lacks_baseline)) {
    node.nearest("meter").fail("needs a method beside it, such as \"baseline: middle-8-of-10\"");
  }
}

}  // namespace

void fill_from_meter(CaseResource& resource, const MeterKeys& keys, const Node& node,
                     const Context& context) {
  check_keys(resource, keys, node);
  if (keys.sources.meter.files.empty()) return;
  const ServiceType& type = context.rules.types[resource.type];
  const MeteredSites load = read_metered_sites(with_deployment_days(keys.sources, resource, context),
                                               context.warnings, context.rules.holidays);
  if (keys.method == BaselineMethod::control_group)
    context.warn(node.nearest("baseline"), load.control_group_scaling());
  for (std::size_t i = 0; i < resource.deployments.size(); ++i) {
    try {
      fill_deployment(resource.deployments[i], load, keys, type.dispatch.ramp);
    } catch (const NoBaseline& cause) {
      node.nearest("deployments").children[i].fail("{}: {}", keys.sources.meter.files[0], cause.what());
    }
  }
  // A generator's meter shows what it made, not what it had ready.
  const bool shows_availability = !type.weather_sensitive && resource.metering != Metering::generator;
  if (shows_availability && node.find("availability") == nullptr && node.find("load") == nullptr)
    fill_load(resource, load, node, context);
}

}  // namespace ersim::case_format
