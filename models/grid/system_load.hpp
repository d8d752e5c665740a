#pragma once

#include <array>
#include <span>
#include <vector>

#include "models/calendar/timeline.hpp"
#include "models/grid/piecewise_linear.hpp"
#include "models/weather/persistence.hpp"
#include "models/weather/seasons.hpp"

namespace ersim {

/// Buildings store heat, so load answers the temperature smoothed over each of these times. The first is
/// the hour's own temperature.
inline constexpr std::array<double, 3> load_memory_hours{1, 6, 36};
using SmoothedTemperatures = std::array<double, load_memory_hours.size()>;

/// The response to a temperature is straight between 30, 40, ... 100 F, and goes straight on beyond them.
inline constexpr std::size_t load_knot_count = 8;
using ByLoadKnot = std::array<double, load_knot_count>;

/// Places a temperature between two knots of the response.
struct KnotBlend {
  std::size_t lower = 0;
  double upper_weight = 0;

  explicit KnotBlend(double temperature_f);
  double of(const ByLoadKnot& values) const {
    return values[lower] + upper_weight * (values[lower + 1] - values[lower]);
  }
};

/// Holds the regression for one hour of the clock, before growth.
struct HourlyLoadFit {
  ByMonth season_mw{};
  double saturday_mw = 0;
  double sunday_or_holiday_mw = 0;
  std::array<ByLoadKnot, load_memory_hours.size()> weather_mw{};

  /// Adds the response to each of the temperatures to a load.
  double with_weather_mw(double load_mw, const SmoothedTemperatures& smoothed_f) const {
    for (std::size_t i = 0; i < smoothed_f.size(); ++i) load_mw += KnotBlend(smoothed_f[i]).of(weather_mw[i]);
    return load_mw;
  }
};

/// In the middle of `year`, load is `scale` times the regression, plus `flat_mw`.
struct LoadYear {
  int year = 0;
  double scale = 1;
  double flat_mw = 0;
};

/// Describes system load, as `ersim calibrate` fits it.
struct SystemLoadModel {
  std::array<HourlyLoadFit, hours_per_day> by_clock_hour{};
  std::vector<LoadYear> years;  ///< There is at least one, and they are in rising order.
  /// `scale` grows at this compound rate before the first of `years` and after the last.
  double growth_per_year = 0;
  /// This gives the standard deviation of actual over expected load, by temperature.
  PiecewiseLinear residual_deviation;
  Persistence residual_memory;  ///< Its step is an hour.
};

enum class LoadDayType { business, saturday, sunday_or_holiday };
LoadDayType load_day_type(const Timeline::Date& date);

struct LoadGrowth {
  double scale = 1;
  double flat_mw = 0;
};
LoadGrowth load_growth_on(const SystemLoadModel& model, Day day);

// Below, `temperatures_f` is indexed as the timeline's hours, and the result has a value for each hour
// of `hours` or `term`.

std::vector<SmoothedTemperatures> smoothed_temperatures(std::span<const double> temperatures_f,
                                                        HourRange hours);

std::vector<double> expected_load_mw(const SystemLoadModel& model, const Timeline& timeline,
                                     std::span<const double> temperatures_f, Term term);

/// Draws correlated residuals about the expected load.
std::vector<double> draw_load_mw(const SystemLoadModel& model, const Timeline& timeline,
                                 std::span<const double> temperatures_f, Term term, PathKey key);

}  // namespace ersim
