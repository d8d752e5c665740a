#pragma once

#include <optional>
#include <span>
#include <vector>

#include "models/baseline/regression.hpp"
#include "models/loads/aggregation.hpp"
#include "models/loads/building.hpp"

namespace ersim::test {

/// This is the plain model that the fast one is checked against. Every home has its own building, a
/// thermostat that turns on and off, and its own random draws, and is stepped minute by minute. It shares
/// only the weather and the spec with the fast model.
class HomeByHome {
 public:
  /// Draws `spec.initial_sites` homes, whose meters begin at `start`, the start of an interval.
  HomeByHome(const AggregationSpec& spec, const SiteWorld& world, std::span<const double> temp_f,
             Instant start);

  /// Deploys all homes but any control group, and estimates the baseline from their meters.
  /// Each call must come after the last, which leaves no trace. The regression is fitted at the first.
  AggregationResponse deploy(const DeploymentCall& call, Instant recalled, Seconds after_recall = {});

  /// Returns what the last deployment saved, or drew again, in each interval from its dispatch to
  /// `after_recall` beyond its recall.
  const Series& reduction_kwh() const { return reduction_kwh_; }

  struct Home {
    Building building;
    double size = 1;
    bool electric_heat = false;
    double gap_closed = 0;  ///< It closes this share of its gap to a steady temperature in a minute.
    double indoor_f = 0;
    bool calling = false;
    double wander = 0;  ///< Its base load is this many standard deviations from its mean.
  };

 private:
  /// Runs on with no control, to the start of an interval.
  void run_until(Instant time);
  const SiteConditions& conditions_at(Instant time) const;
  Home draw_home(Stream& stream) const;
  void control_home(Home home, Stream stream, TimeSpan signal, AggregationResponse& totals);
  std::vector<double> baseline_kwh(const DeploymentCall& call, TimeSpan sustained);

  const AggregationSpec& spec_;
  PathKey key_;
  const StockLoad& weather_;
  std::span<const double> temp_f_;
  std::vector<Home> homes_;
  std::size_t dispatched_;  ///< This many homes, from the first, are dispatched.
  Series meter_kwh_;
  Series control_kwh_;
  Series reduction_kwh_;
  std::optional<LoadRegression> regression_;
};

}  // namespace ersim::test
