#include "models/baseline/metered_sites.hpp"

#include <fmt/core.h>

#include "models/baseline/regression.hpp"

namespace ersim {
namespace {

BaselineInputs inputs_of(const MeteredSites& metered, const Meter& meter, const Meter& control) {
  return {.timeline = metered.timeline,
          .meter = meter,
          .deployment_days = metered.deployment_days,
          .control = metered.control_kwh.values.empty() ? nullptr : &control,
          .control_sites = static_cast<double>(metered.control_sites),
          .sites = static_cast<double>(metered.sites),
          .alternate_kw = metered.alternate_kw};
}

}  // namespace

std::string MeteredSites::control_group_scaling() const {
  return fmt::format(
      "the control group's sum was divided by its sites, {}, and multiplied by the sites metered, {}",
      control_sites, sites);
}

MeasuredDeployment MeteredSites::measure(const BaselineRequest& request) const {
  if (!timeline.span().contains(request.dispatched) || request.span.end > timeline.span().end) {
    throw NoBaseline(fmt::format("the readings run from {}, which does not cover {} to {}", iso(days()),
                                 iso(request.dispatched), iso(request.span.end)));
  }
  const SeriesMeter meter(meter_kwh);
  const SeriesMeter control(control_kwh);
  BaselineInputs inputs = inputs_of(*this, meter, control);
  std::optional<LoadRegression> regression;
  if (request.method == BaselineMethod::regression) {
    inputs.regression =
        &regression.emplace(timeline, meter, temp_f, day_of(request.dispatched), deployment_days);
  }
  return {estimate_baseline(inputs, request), readings(request.span)};
}

std::vector<MethodScore> MeteredSites::score(std::span<const BaselineMethod> methods,
                                             BaselineTrial trial) const {
  const SeriesMeter meter(meter_kwh);
  const SeriesMeter control(control_kwh);
  const bool may_adjust = trial.adjust;
  std::vector<MethodScore> scores;
  for (const BaselineMethod method : methods) {
    trial.method = method;
    for (const bool adjust : {true, false}) {
      if (adjust && !(may_adjust && uses_history(method))) continue;
      trial.adjust = adjust;
      const BaselineAccuracy accuracy = score_baseline(inputs_of(*this, meter, control), trial, temp_f);
      if (accuracy.days > 0) scores.push_back({method, adjust, accuracy});
    }
  }
  return scores;
}

}  // namespace ersim
