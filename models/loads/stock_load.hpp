#pragma once

#include <map>
#include <span>
#include <vector>

#include "models/baseline/regression.hpp"
#include "models/core/random.hpp"
#include "models/loads/curtailment.hpp"

namespace ersim {

/// Simulates a stock's load through a path's weather, had nobody controlled it. It meters the mean site.
class StockLoad final : public Meter {
 public:
  StockLoad(const BuildingStock& stock, PathKey key, const Timeline& timeline,
            std::span<const double> temp_f);

  void read(Instant start, std::span<double> kwh) const override;

  const BuildingStock& stock() const { return stock_; }
  const Timeline& timeline() const { return timeline_; }
  /// Returns classes that take the steps of a Curtailment.
  const BuildingClasses& classes() const { return fine_classes_; }

  // These are indexed as the timeline's hours are.
  std::span<const SiteConditions> conditions() const { return conditions_; }
  double unit_kw(std::size_t hour) const { return unit_kw_[hour]; }
  double mean_kw(std::size_t hour) const { return conditions_[hour].base_kw + unit_kw_[hour]; }
  /// Returns the deviation of the energy that a site holds in its deadband, as its unit turns on and off.
  double cycling_deviation_kwh(std::size_t hour) const;

  /// Takes the snapshot at the top of the hour that holds `time`, or of the timeline's last hour.
  StockSnapshot snapshot(Instant time) const;

  /// Returns ERCOT's regression for the mean site, fitted to the year before a day.
  const LoadRegression& regression(Day before) const;

 private:
  BuildingStock stock_;
  const Timeline& timeline_;
  std::span<const double> temp_f_;
  BuildingClasses hourly_classes_;
  BuildingClasses fine_classes_;
  std::vector<SiteConditions> conditions_;
  std::vector<float> unit_kw_;
  std::vector<ByClass> indoor_at_midnight_f_;
  double stored_per_kw_;
  mutable std::map<Day, LoadRegression> regressions_;
};

}  // namespace ersim
