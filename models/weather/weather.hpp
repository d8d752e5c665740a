#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "models/calendar/series.hpp"
#include "models/weather/climate.hpp"

namespace ersim {

/// A scripted heat wave or cold snap. It builds over the day before and fades over the day after.
struct WeatherSpell {
  Day first_day;
  int days = 1;
  /// If given, every path's daily high and low in the spell are these. Both or neither.
  std::optional<double> high_f;
  std::optional<double> low_f;
  double warmer_by_f = 0;  ///< Negative for cold.
};

/// Drought summers are too rare for a few years of data to show, so they are an assumption.
/// Houston had one in the 50 years to 2018: 2011.
struct DroughtSummers {
  double chance = 0.02;
  double warmer_by_f = 5;
};

struct WeatherSpec {
  Climate climate;
  DroughtSummers drought_summers;
  /// Hourly. It replaces generated weather wherever it has a value.
  std::optional<Series> replay_f;
  // Stress. It applies to the terms, and leaves the history before them as it was.
  double warmer_by_f = 0;
  std::vector<WeatherSpell> spells;
};

/// The weather of a scenario, prepared once. Copies share the timeline.
class WeatherModel {
 public:
  /// `terms` runs from the first day of a path's first term to the last day of its last.
  WeatherModel(WeatherSpec spec, Term terms);

  /// From 371 days (53 weeks) before `terms` to two days after it. Its business days follow the default
  /// Holidays, since people's habits do not depend on a variant's rules.
  const Timeline& timeline() const { return *timeline_; }
  const std::shared_ptr<const Timeline>& shared_timeline() const { return timeline_; }

  /// One path's temperature in each of `timeline().hours()`: generated or replayed, then stressed. No NaN.
  std::vector<double> draw_temperatures_f(PathKey key) const;

  /// Normal peak weather: the median year's hottest hour among `hours`, which index the timeline and are
  /// not empty. It comes from the climate alone, never from a replay, a stress or the seed.
  /// It draws 101 years, which takes about 10 ms: call it when preparing a scenario, not for each path.
  double normal_peak_f(std::span<const std::size_t> hours) const;
  /// The same for a winter peak: the median year's coldest hour.
  double normal_coldest_f(std::span<const std::size_t> hours) const;

 private:
  double median_year_extreme_f(std::span<const std::size_t> hours, double sign) const;

  WeatherSpec spec_;
  Term terms_;
  std::shared_ptr<const Timeline> timeline_;
};

}  // namespace ersim
