#include <algorithm>
#include <fmt/core.h>
#include <memory>

#include "io/formats/cases/case_format.hpp"
#include "models/core/numbers.hpp"
#include "models/settlement/scoring.hpp"

namespace ersim::case_format {
namespace {

/// A cut of this many times the award is likelier to be in kWh than to be real.
constexpr double implausible_cut = 50;

void check_times(const Deployment& deployment, const Node& node, const PeriodCalendar& calendar) {
  if (deployment.recalled < deployment.dispatched) {
    node.nearest("recalled").fail("the recall comes before its dispatch, {}", iso(deployment.dispatched));
  }
  if (!calendar.span().contains(deployment.dispatched)) {
    node.nearest("dispatched").fail("lies outside the term, " + iso(calendar.term()));
  }
}

/// Returns where the readings start if they were written for the ramp of the case's own rules.
std::optional<Instant> start_under_own_rules(const Deployment& deployment, std::size_t count,
                                             const ServiceType& type, const Context& context) {
  if (!context.own_rules) return std::nullopt;
  const auto own_type = find_type(*context.own_rules, type.name);
  if (!own_type) return std::nullopt;
  const TimeSpan response = deployment.response(context.own_rules->types[*own_type].dispatch.ramp);
  return count == touched_interval_count(response) ? std::optional(interval_start(response.start))
                                                   : std::nullopt;
}

/// Keeps those of the readings from `start` on that a Sustained Response Period touches.
void trim_readings(std::vector<double>& mwh, Instant start, TimeSpan response, const Node& node,
                   const RuleSet& rules) {
  if (response.empty()) return mwh.clear();
  const TimeSpan given{start, start + std::ssize(mwh) * interval_length};
  const TimeSpan needed = touched_intervals(response);
  if (overlap(given, needed) != needed) {
    node.fail(
        "covers {} to {}, but under {} the Sustained Response Period needs {} to {}; add the missing "
        "values, and give the start of the first as readings_from",
        iso(given.start), iso(given.end), rules.name, iso(needed.start), iso(needed.end));
  }
  mwh.erase(mwh.begin(), mwh.begin() + (needed.start - start) / interval_length);
  mwh.resize(touched_interval_count(response));
}

void align_readings(Deployment& deployment, std::vector<double>& output_mwh,
                    std::optional<Instant> readings_from, const ServiceType& type, const Node& node,
                    const Context& context) {
  if (readings_from && *readings_from != interval_start(*readings_from)) {
    node.nearest("readings_from").fail("must be the start of a 15-minute interval");
  }
  const auto align = [&](std::vector<double>& mwh, const char* key) {
    const auto start =
        readings_from ? readings_from : start_under_own_rules(deployment, mwh.size(), type, context);
    if (mwh.empty() || !start) return;
    trim_readings(mwh, *start, deployment.response(type.dispatch.ramp), node.nearest(key), context.rules);
  };
  align(deployment.baseline_mwh, "baseline_mwh");
  align(deployment.actual_mwh, "actual_mwh");
  align(output_mwh, "output_mwh");
}

void check_count(const Node& deployment, const char* key, std::size_t given, TimeSpan response) {
  const std::size_t count = touched_interval_count(response);
  if (given == count) return;
  const Node& readings = deployment.nearest(key);
  if (count == 0) readings.fail("must be empty: the recall came before the ramp's end");
  readings.fail(
      "{}, but the Sustained Response Period, from {} (dispatch plus ramp) to {}, touches {} interval{}{}",
      given == 0 ? fmt::format("gives no {}", key)
                 : fmt::format("has {} value{}", given, given == 1 ? "" : "s"),
      iso(response.start), iso(response.end), count, count == 1 ? "" : "s",
      given > count ? "; to give more, say where they start with readings_from" : "");
}

void warn_of_kwh(const Deployment& deployment, const CaseResource& resource, const Node& node,
                 const Context& context) {
  const double award_mw = std::ranges::max(resource.awards, {}, &Award::mw).mw;
  double cut_mw = 0;
  for (std::size_t i = 0; i < deployment.actual_mwh.size(); ++i) {
    cut_mw = std::max(cut_mw, intervals_per_hour * (deployment.baseline_mwh[i] - deployment.actual_mwh[i]));
  }
  if (award_mw == 0 || cut_mw < implausible_cut * award_mw) return;
  context.warn(node, fmt::format("cuts up to {:.6g} MW against an award of {} MW; are its readings in kWh?",
                                 cut_mw, award_mw));
}

/// Returns whether the rules read a default baseline for its first interval.
bool check_partial_first_interval(const Deployment& deployment, const CaseResource& resource,
                                  const Node& node, const Context& context) {
  const ServiceType& type = context.rules.types[resource.type];
  const bool applies =
      resource.metering == Metering::alternate_baseline && type.performance.partial_first_interval_on_default;
  const std::vector<ScoredInterval> owed =
      owed_intervals(deployment.response(type.dispatch.ramp), resource.awards, context.calendar);
  if (!applies || owed.empty() || is_full(owed.front())) {
    if (deployment.started_below_base_load)
      context.warn(node.nearest("started_below_base_load"),
                   "has no effect, since no partial first interval is scored on a default baseline");
    return applies;
  }
  const double base_mwh = resource.declared_mw[owed.front().period] / intervals_per_hour;
  if (deployment.baseline_mwh.empty() && !deployment.started_below_base_load &&
      at_least(deployment.actual_mwh.front(), base_mwh)) {
    context.warn(node,
                 "its partial first interval is scored on award plus base load, where ERCOT would use a "
                 "default baseline; give that as baseline_mwh");
  }
  return true;
}

void check_sites(const Deployment& deployment, const CaseResource& resource, const Node& node,
                 const PeriodCalendar& calendar) {
  const int month = calendar.term().month_index(calendar.day_at(deployment.dispatched));
  const double enrolled = resource.monthly_sites[static_cast<std::size_t>(month)];
  if (!below(enrolled, deployment.sites_dispatched.value_or(0))) return;
  node.nearest("sites_dispatched").fail("is more than the {} sites enrolled that month", enrolled);
}

}  // namespace

yaml::Binding describe_deployment(Deployment& deployment, const CaseResource& resource,
                                  GeneratorOutput& output, const Context& context) {
  const auto energy = yaml::numbers(yaml::between(-1e6, 1e6));
  const auto readings_from = std::make_shared<std::optional<Instant>>();
  const auto output_mwh = std::make_shared<std::vector<double>>();
  yaml::Binding fields = yaml::record({
      {"kind",
       yaml::choice(deployment.kind, {{"event", DeploymentKind::event}, {"test", DeploymentKind::test}}),
       "event or test.", yaml::required},
      {"dispatched", yaml::instant(deployment.dispatched),
       "When the ramp starts: the voice call, or today the time in the XML message.", yaml::required},
      {"recalled", yaml::instant(deployment.recalled), "The time of the recall.", yaml::required},
      {"sites_dispatched", yaml::maybe(deployment.sites_dispatched, site_count),
       "By default, all of that month's sites."},
      {"weather_factor", yaml::number(deployment.weather_factor, yaml::up_to(1e6)),
       "The reduction at normal peak weather over that at the actual weather."},
      {"readings_from", yaml::maybe(*readings_from, yaml::instant),
       "The start of the first value's interval, if the lists hold more than the Sustained Response Period."},
      {"baseline_mwh", yaml::list(deployment.baseline_mwh, energy),
       "The baseline in each interval that the Sustained Response Period touches."},
      {"actual_mwh", yaml::list(deployment.actual_mwh, energy),
       "The load in each of those intervals. For a generator, its injection."},
      {"output_mwh", unwritten(yaml::list(*output_mwh, energy)),
       "A generator's own output in each of those intervals, if it is scored apart from a co-located load."},
      {"started_below_base_load", unwritten(yaml::flag(deployment.started_below_base_load)),
       "Finer data shows that the load was below its base load in its part of a partial first interval."},
      {"wires_fault", unwritten(yaml::flag(deployment.wires_fault)),
       "An earlier fault of the wires company spoiled its baseline."},
  });
  return yaml::checked(std::move(fields), [&, readings_from, output_mwh](const Node& node) {
    check_times(deployment, node, context.calendar);
    const ServiceType& type = context.rules.types[resource.type];
    align_readings(deployment, *output_mwh, *readings_from, type, node, context);
    if (output_mwh->empty()) return;
    check_count(node, "output_mwh", output_mwh->size(), deployment.response(type.dispatch.ramp));
    output.mwh_by_dispatch[deployment.dispatched] = *output_mwh;
  });
}

void check_deployment(const Deployment& deployment, const CaseResource& resource, const Node& node,
                      const Context& context) {
  const ServiceType& type = context.rules.types[resource.type];
  const TimeSpan response = deployment.response(type.dispatch.ramp);
  const bool has_baseline = resource.metering == Metering::default_baseline;
  if (has_baseline) check_count(node, "baseline_mwh", deployment.baseline_mwh.size(), response);
  check_count(node, "actual_mwh", deployment.actual_mwh.size(), response);
  if (type.weather_sensitive) check_sites(deployment, resource, node, context.calendar);

  const bool reads_first_baseline = check_partial_first_interval(deployment, resource, node, context);
  if (deployment.wires_fault && !type.obligation.excuses.wires_fault) {
    context.warn(node.nearest("wires_fault"),
                 "has no effect, since these rules score a deployment despite one");
  }
  if (has_baseline) {
    warn_of_kwh(deployment, resource, node, context);
  } else if (!deployment.baseline_mwh.empty() && !reads_first_baseline) {
    context.warn(node.nearest("baseline_mwh"),
                 "has no effect, since the resource is not on a default baseline");
  }
  const TimeSpan called = deployment.span();
  if (!called.empty() && context.calendar.time_in(awarded_periods(resource.awards), called) == Seconds(0)) {
    context.warn(node, "lies outside the resource's awarded hours, so it is not scored");
  }
}

}  // namespace ersim::case_format
