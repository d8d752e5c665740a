#pragma once

#include <array>
#include <span>

#include "models/baseline/meter.hpp"
#include "models/calendar/timeline.hpp"

namespace ersim {

inline constexpr std::size_t slots_per_day = 96;

/// A profile holds a day's kWh by the clock, so slot 64 is 16:00 to 16:15 even when the clock changes.
using DayProfile = std::array<double, slots_per_day>;

struct MeteredDay {
  /// The repeated autumn hour is the mean of both. The skipped spring hour repeats the hour before it.
  DayProfile kwh;
  /// The total covers the day's real intervals. It is `Series::gap` if any is missing.
  double total_kwh = 0;

  bool complete() const { return !std::isnan(total_kwh); }
};

MeteredDay read_day(const Meter& meter, const Timeline& timeline, std::size_t date);

/// Returns the slot that holds a moment on the timeline.
std::size_t slot_of(const Timeline& timeline, Instant time);

bool is_one_of_days(Day day, std::span<const Day> days);

}  // namespace ersim
