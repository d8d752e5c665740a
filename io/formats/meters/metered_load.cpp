#include "io/formats/meters/metered_load.hpp"

#include <algorithm>
#include <fmt/core.h>

#include "models/baseline/regression.hpp"

namespace ersim {
namespace {

/// In kWh for each Settlement Interval.
SeriesData read_meters(const DataFiles& source, DataWarnings& warnings) {
  if (source.files.empty()) return {};
  SeriesData data = read_series(source, Quantity::meter_energy, warnings);
  const Seconds step = data.series.step;
  if (interval_length % step != Seconds(0)) {
    warnings.push_back(
        fmt::format("{}: each {}-minute reading was spread evenly over 15-minute intervals, which "
                    "blurs the start and end of a deployment",
                    source.files[0], step / Minutes(1)));
  }
  data.series = averaged_to(data.series, interval_length);
  for (double& kwh : data.series.values) kwh *= in_hours(interval_length) / in_hours(step);
  return data;
}

}  // namespace

MeteredLoad::MeteredLoad(MeterSources sources, DataWarnings& warnings, const BaselineRules& rules,
                         const Holidays& holidays)
    : sources_(std::move(sources)),
      rules_(rules),
      meter_(read_meters(sources_.meter, warnings)),
      control_(read_meters(sources_.control, warnings)),
      timeline_(meter_.series.days(), holidays),
      temp_f_(timeline_.hours().size(), Series::gap) {
  if (sources_.weather.files.empty()) return;
  temp_f_ = on_timeline(read_series(sources_.weather, Quantity::temperature, warnings).series, timeline_);
}

BaselineInputs MeteredLoad::inputs(const Meter& meter, const Meter& control) const {
  return {.timeline = timeline_,
          .meter = meter,
          .deployment_days = sources_.deployment_days,
          .rules = rules_,
          .control = sources_.control.files.empty() ? nullptr : &control,
          .control_sites = static_cast<double>(sources_.control_sites.value_or(control_.sites)),
          .sites = static_cast<double>(sources_.sites.value_or(meter_.sites)),
          .alternate_kw = sources_.alternate_kw};
}

std::string MeteredLoad::control_group_scaling() const {
  return fmt::format(
      "the control group's sum was divided by its sites, {}, and multiplied by the sites metered, {}",
      sources_.control_sites.value_or(control_.sites), sources_.sites.value_or(meter_.sites));
}

MeasuredDeployment MeteredLoad::measure(const BaselineRequest& request) const {
  if (!timeline_.span().contains(request.dispatched) || request.span.end > timeline_.span().end) {
    throw NoBaseline(fmt::format("the readings run from {}, which does not cover {} to {}", iso(days()),
                                 iso(request.dispatched), iso(request.span.end)));
  }
  const SeriesMeter meter(meter_.series);
  const SeriesMeter control(control_.series);
  BaselineInputs known = inputs(meter, control);
  std::optional<LoadRegression> regression;
  if (request.method == BaselineMethod::regression) {
    known.regression = &regression.emplace(timeline_, meter, temp_f_, day_of(request.dispatched),
                                           sources_.deployment_days, rules_);
  }
  return {estimate_baseline(known, request), readings(request.span)};
}

BaselineAccuracy MeteredLoad::score(const BaselineTrial& trial) const {
  const SeriesMeter meter(meter_.series);
  const SeriesMeter control(control_.series);
  return score_baseline(inputs(meter, control), trial, temp_f_);
}

}  // namespace ersim
