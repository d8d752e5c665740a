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

MeteredSites read_with_losses(const MeterSources& sources, const CaseResource& resource,
                              const Context& context) {
  MeteredSites sites = read_metered_sites(sources, context.warnings, context.rules.holidays);
  for (Series* const series : {&sites.meter_kwh, &sites.control_kwh}) {
    for (double& kwh : series->values) kwh = with_losses(kwh, resource);
  }
  return sites;
}

/// Calls `visit(interval, period, mw)` for each interval of the days that a resource serves. The period is
/// empty outside its awards, and the MW are NaN in a gap.
void visit_readings(const CaseResource& resource, const MeteredSites& sites, const PeriodCalendar& calendar,
                    auto visit) {
  const TimeSpan served = resource.participation ? resource.participation->days.span() : calendar.span();
  const PeriodSet awarded = awarded_periods(resource.awards);
  for (Instant start = served.start; const double mwh : in_mwh(sites.readings(served))) {
    visit(TimeSpan{start, start + interval_length}, calendar.period_at(start, awarded),
          mwh * intervals_per_hour);
    start += interval_length;
  }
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

void fill_load(CaseResource& resource, const MeteredSites& sites, const Node& node, const Context& context) {
  const bool is_generator = resource.metering == Metering::generator;
  const bool gap_is_base_load = resource.metering == Metering::alternate_baseline &&
                                context.rules.types[resource.type].availability.missing_is_base_load;
  int intervals = 0;
  int gaps = 0;
  int awarded_gaps = 0;
  visit_readings(resource, sites, context.calendar,
                 [&](TimeSpan interval, std::optional<std::size_t> period, double mw) {
                   ++intervals;
                   gaps += std::isnan(mw);
                   awarded_gaps += period && std::isnan(mw);
                   if (std::isnan(mw)) {
                     resource.load.spells.push_back(
                         {interval, period && gap_is_base_load ? resource.declared_mw[*period] : 0});
                   } else if (!is_generator || mw > 0) {
                     (is_generator ? resource.load.runs : resource.load.spells).push_back({interval, mw});
                   }
                 });
  if (awarded_gaps == 0) return;
  const char* const of_load = gap_is_base_load ? "its base load in availability" : "no load in availability";
  context.warn(node.nearest("meter"),
               fmt::format("{} of {} {} intervals have no reading, and the {} in awarded hours count as {}; "
                           "to avoid that, state availability",
                           gaps, resource.participation ? "its days'" : "the term's", intervals, awarded_gaps,
                           is_generator ? "unavailable" : of_load));
}

void check_keys(const CaseResource& resource, const ServiceType& type, const MeterKeys& keys,
                const Node& node) {
  const bool on_default_baseline = resource.metering == Metering::default_baseline;
  if (keys.method && keys.sources.meter.files.empty())
    node.nearest("baseline").fail("needs a meter file beside it, under the key meter");
  const bool starts_on_default =
      resource.metering == Metering::alternate_baseline && type.performance.partial_first_interval_on_default;
  if (!keys.output.files.empty() && resource.metering != Metering::generator)
    node.nearest("output_meter").fail("goes only with metering: generator");
  if (keys.method && !on_default_baseline && !starts_on_default)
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
  const ServiceType& type = context.rules.types[resource.type];
  check_keys(resource, type, keys, node);
  if (keys.sources.meter.files.empty()) return;
  const MeteredSites load =
      read_with_losses(with_deployment_days(keys.sources, resource, context), resource, context);
  if (keys.method == BaselineMethod::control_group)
    context.warn(node.nearest("baseline"), load.control_group_scaling());
  for (std::size_t i = 0; i < resource.deployments.size(); ++i) {
    try {
      fill_deployment(resource.deployments[i], load, keys, type.dispatch.ramp);
    } catch (const NoBaseline& cause) {
      node.nearest("deployments").children[i].fail("{}: {}", keys.sources.meter.files[0], cause.what());
    }
  }
  // A generator's meter shows what it exported, which some rules go by, and not what it had ready.
  const bool shows_availability = !type.weather_sensitive && (resource.metering != Metering::generator ||
                                                              type.availability.judges_generators_by_export);
  if (shows_availability && node.find("availability") == nullptr && node.find("load") == nullptr)
    fill_load(resource, load, node, context);
}

void fill_from_output_meter(CaseResource& generator, const MeterKeys& keys, GeneratorOutput& output,
                            const Context& context) {
  if (keys.output.files.empty()) return;
  const ServiceType& type = context.rules.types[generator.type];
  const MeteredSites sites = read_with_losses({.meter = keys.output}, generator, context);
  for (const Deployment& deployment : generator.deployments) {
    const std::vector<double> mwh = in_mwh(sites.readings(deployment.response(type.dispatch.ramp)));
    if (std::ranges::none_of(mwh, [](double one) { return std::isnan(one); }))
      output.mwh_by_dispatch.emplace(deployment.dispatched, mwh);
  }
  std::vector<LoadSpell> unavailable;
  visit_readings(generator, sites, context.calendar,
                 [&](TimeSpan interval, std::optional<std::size_t> period, double mw) {
                   if (mw > 0) output.used_on_site_mw[interval.start] = mw;
                   // Protocols 8.1.3.1.3.2(2)(d)(i) and (iii) give these two causes.
                   if (period && (std::isnan(mw) ||
                                  below(output.self_serve_mw[*period] + generator.declared_mw[*period], mw)))
                     unavailable.push_back({interval});
                 });
  for (const LoadSpell& run : generator.load.runs) {
    if (const auto used = output.used_on_site_mw.find(run.span.start); used != output.used_on_site_mw.end())
      used->second -= run.mw;
  }
  if (type.availability.judges_generators_by_export && !generator.stated_availability)
    generator.load.spells = with_outages(generator.load.spells, unavailable);
}

}  // namespace ersim::case_format
