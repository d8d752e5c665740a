#include "tests/support/model_comparison.hpp"

#include <algorithm>
#include <numeric>

#include "models/loads/planning.hpp"
#include "tests/support/home_by_home.hpp"
#include "tests/support/made_up_weather.hpp"

namespace ersim::test {
namespace {

constexpr Seconds ramp = Minutes(30);
constexpr Seconds length = Hours(2);

double mean_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double kw_per_site(double mwh, const AggregationResponse& response) {
  return 1000 * intervals_per_hour * mwh / static_cast<double>(response.sites_dispatched);
}

class Sample {
 public:
  void add(const AggregationResponse& response, double award_kw_per_site) {
    std::vector<double> eipfs;
    for (std::size_t i = 0; i < response.metered.actual_mwh.size(); ++i) {
      const double cut_kw =
          kw_per_site(response.metered.baseline_mwh[i] - response.metered.actual_mwh[i], response);
      eipfs.push_back(std::clamp(cut_kw / award_kw_per_site, 0.0, 1.0));
    }
    ersepfs_.push_back(mean_of(eipfs));
    reductions_kw_.push_back(true_reduction_kw(response));
    errors_kw_.push_back(measured_reduction_kw(response) - true_reduction_kw(response));
  }
  ModelOutcomes outcomes() const {
    return {moments_of(reductions_kw_), moments_of(errors_kw_), moments_of(ersepfs_)};
  }

 private:
  std::vector<double> reductions_kw_, errors_kw_, ersepfs_;
};

DeploymentCall call_on(Day day) { return {at_clock(day, 15), ramp, at_clock(day, 15)}; }
Instant recall_on(Day day) { return call_on(day).sustained_from() + length; }

double planned_kw(const AggregationSpec& spec, double temp_f) {
  return ReductionPlanner(spec).reduction_kw({temp_f, 16, ramp, length});
}

AggregationResponse run_fast(const AggregationSpec& spec, const SiteWorld& world, Day term_start, Day day) {
  Aggregation homes(spec, world);
  homes.roster().begin_term(term_start);
  homes.deploy(call_on(day));
  return homes.finish(recall_on(day));
}

}  // namespace

Moments moments_of(const std::vector<double>& sample) {
  const double mean = mean_of(sample);
  double squares = 0;
  for (const double value : sample) squares += (value - mean) * (value - mean);
  return {mean, std::sqrt(squares / static_cast<double>(sample.size() - 1))};
}

double true_reduction_kw(const AggregationResponse& response) {
  return kw_per_site(mean_of(response.metered.true_reduction_mwh), response);
}

double measured_reduction_kw(const AggregationResponse& response) {
  return kw_per_site(mean_of(response.metered.baseline_mwh) - mean_of(response.metered.actual_mwh), response);
}

ModelComparison compare_on_one_day(const AggregationSpec& spec, double high_f, int trials) {
  const Day day = make_day(2013, 8, 7);
  const Timeline timeline({day - Days(1), day});
  const std::vector<double> temp_f = repeating_temp_f(timeline, high_f);
  const double award_kw = planned_kw(spec, high_f);
  Sample plain;
  Sample fast;
  for (int trial = 0; trial < 2000; ++trial) {
    const SiteWorld world({1, static_cast<std::uint64_t>(trial)}, timeline, temp_f);
    fast.add(run_fast(spec, world, day, day), award_kw);
    if (trial >= trials) continue;
    plain.add(HomeByHome(spec, world, temp_f, at_clock(day, 12)).deploy(call_on(day), recall_on(day)),
              award_kw);
  }
  return {plain.outcomes(), fast.outcomes()};
}

ModelComparison compare_after_a_year(const AggregationSpec& spec, int paths) {
  const Timeline& timeline = summer_timeline();
  const std::vector<double> temp_f = seasonal_temp_f(timeline);
  const Term summer{make_day(2013, 7, 1), make_day(2013, 8, 31)};
  Sample plain;
  Sample fast;
  for (int path = 0; path < paths; ++path) {
    const SiteWorld world({1, static_cast<std::uint64_t>(path)}, timeline, temp_f);
    HomeByHome homes(spec, world, temp_f, start_of(summer.first_day - Days(365)));
    for (Day day = summer.first_day; day <= summer.last_day; ++day) {
      const double award_kw = planned_kw(spec, temp_f[timeline.hour_index(at_clock(day, 16))]);
      plain.add(homes.deploy(call_on(day), recall_on(day)), award_kw);
      fast.add(run_fast(spec, world, summer.first_day, day), award_kw);
    }
  }
  return {plain.outcomes(), fast.outcomes()};
}

}  // namespace ersim::test
