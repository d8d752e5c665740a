#pragma once

#include <span>

#include "models/calendar/timeline.hpp"

namespace ersim {

/// These figures compare a term's weather with the record.
struct WeatherSummary {
  double mean_daily_high_f = 0;
  double daily_high_deviation_f = 0;
  double daily_high_lag_correlation = 0;  ///< The lag is one day.
  double days_at_or_above_100_f = 0;
  double hottest_f = 0;
  double coldest_f = 0;
};

/// `temperatures_f` is indexed as the timeline's hours, and `term` lies on the timeline.
WeatherSummary summarise_weather(const Timeline& timeline, std::span<const double> temperatures_f, Term term);

}  // namespace ersim
