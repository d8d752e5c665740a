#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "models/settlement/case.hpp"
#include "models/settlement/workings.hpp"

/// Protocols 8.1.3.1.4 turns meter readings into a resource's own factors.
namespace ersim {

/// A reduction is negative where the load ran above its baseline, which penalties multiply by `scale`.
inline double reduction_mwh(const ScoredInterval& interval, double scale = 1) {
  return scale * interval.baseline_mwh - interval.actual_mwh;
}
inline double cut_mwh(const ScoredInterval& interval, double scale = 1) {
  return std::max(0.0, reduction_mwh(interval, scale));
}
inline double due_mwh(const ScoredInterval& interval) { return interval.fraction * interval.owed_mwh; }
inline bool is_full(const ScoredInterval& interval) { return interval.fraction == 1; }
inline bool is_lowered(const ScoredDeployment& deployment) {
  return deployment.baseline_scale != 1 || deployment.factor != deployment.initial_factor;
}
inline bool is_event(const ScoredDeployment& deployment) { return deployment.kind == DeploymentKind::event; }

/// Returns the intervals of a Sustained Response Period that count, with what is owed but no readings yet.
/// A partial last interval does not count, nor one without an award, nor any if none is full.
std::vector<ScoredInterval> owed_intervals(TimeSpan response, const ByPeriod<Award>& awards,
                                           const PeriodCalendar& calendar);

/// Returns why the rules excuse a resource from one of its deployments, or nothing.
std::optional<ExcusedDeployment> excuse_for(const CaseResource& resource, std::size_t index,
                                            const RuleSet& rules, const PeriodCalendar& calendar);
/// Says whether they would have excused it from an event for which it was not called.
bool is_excused_at(const CaseResource& resource, TimeSpan event, const ServiceType& type);

/// Scores a deployment before any penalty. Returns nothing if none of its intervals counts.
std::optional<ScoredDeployment> score_deployment(const CaseResource& resource, std::size_t index,
                                                 const RuleSet& rules, const PeriodCalendar& calendar,
                                                 FindingRecorder record);
/// Sets a deployment's EIPFs and factors from its readings, and whether a standard resource failed it.
void score_readings(ScoredDeployment& scored, const ServiceType& type, FindingRecorder record);

/// Technical Requirements 10 and 11: says whether a provisional resource failed a test or an event.
bool is_disallowed(const CaseResource& resource, const RuleSet& rules, const PeriodCalendar& calendar);

/// Asks whether a standard resource or portfolio failed a deployment.
Finding ask_failed(double factor, double first_full_eipf, bool judges_first_interval, double pass_mark);

/// This says how EIPFs become a factor. The default is the mean of capped EIPFs, weighted by IntFrac.
struct Averaging {
  bool capped = true;
  bool by_delivery = false;  ///< The weights are also multiplied by the cut.
  bool weather_in_weights = false;
  bool weather_in_eipf = false;
};

/// Returns how the rules average one weather-sensitive load's EIPFs.
Averaging load_averaging(const WeatherSensitiveRules& rules);

/// Multiplies each baseline by `scale`, or else by its deployment's own. Returns 0 if nothing has weight.
double mean_eipf(std::span<const ScoredDeployment> deployments, Averaging averaging,
                 std::optional<double> scale);

/// Returns the largest multiplier of the baselines, at most `ceiling`, at which `mean_eipf` is `target`.
double baseline_scale_for(std::span<const ScoredDeployment> deployments, Averaging averaging, double target,
                          double ceiling = 1);

/// Multiplies the baseline by `scale`, and scores the deployment again.
void lower_baseline(ScoredDeployment& deployment, Averaging averaging, double scale);

inline std::span<const ScoredDeployment> alone(const ScoredDeployment& deployment) {
  return {&deployment, 1};
}

inline bool pays_each_load_alone(const ServiceType& type) {
  return !type.weather_sensitive && type.performance.each_load_alone;
}

TestRecord test_record(const ScoredDeployment& test, const PeriodCalendar& calendar);

/// Returns the sum of IntFrac.
double scored_length(const ScoredDeployment& deployment);

}  // namespace ersim
