#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "models/calendar/series.hpp"
#include "models/weather/climate.hpp"

namespace ersim {

/// A spell is a scripted heat wave or cold snap. It builds over the day before and fades over the day after.
struct WeatherSpell {
  Day first_day;
  int days = 1;
  /// If given, every path's daily high and low in the spell are these. A spell has both or neither.
  std::optional<double> high_f;
  std::optional<double> low_f;
  double warmer_by_f = 0;  ///< It is negative for a cold snap.

  TimeSpan span() const { return Term{first_day, first_day + Days(days - 1)}.span(); }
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
  /// This hourly series replaces generated weather wherever it has a value.
  std::optional<Series> replay_f;
  // These stresses apply to the terms, and leave the history before them as it was.
  double warmer_by_f = 0;
  std::vector<WeatherSpell> spells;
};

/// Draws the weather of a scenario's paths. Copies share the timeline.
class WeatherModel {
 public:
  /// `terms` runs from the first day of a path's first term to the last day of its last.
  WeatherModel(WeatherSpec spec, Term terms);

  /// The timeline runs from 371 days (53 weeks) before `terms` to two days after it. Its business days follow
  /// the default Holidays, since people's habits do not depend on a variant's rules.
  const Timeline& timeline() const { return *timeline_; }
  const std::shared_ptr<const Timeline>& shared_timeline() const { return timeline_; }

  /// Returns one path's temperature in each of the timeline's hours: generated or replayed, then stressed.
  /// It has no gaps.
  std::vector<double> draw_temperatures_f(PathKey key) const;

  /// Returns normal peak weather: the median year's hottest hour among `hours`, which index the timeline and
  /// are not empty. It comes from the climate alone, never from a replay, a stress or the seed.
  /// It draws 101 years, which takes about 10 ms: call it when preparing a scenario, not for each path.
  double normal_peak_f(std::span<const std::size_t> hours) const { return median_extreme_f(hours, 1); }
  /// Returns the median year's coldest hour, which is normal peak weather in winter.
  double normal_coldest_f(std::span<const std::size_t> hours) const { return median_extreme_f(hours, -1); }

 private:
  double median_extreme_f(std::span<const std::size_t> hours, double sign) const;

  WeatherSpec spec_;
  Term terms_;
  std::shared_ptr<const Timeline> timeline_;
};

}  // namespace ersim
