#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

namespace ersim {

using Seconds = std::chrono::seconds;
using Minutes = std::chrono::minutes;
using Hours = std::chrono::hours;
using Days = std::chrono::days;

/// A moment, in whole seconds of UTC.
using Instant = std::chrono::sys_seconds;
/// A reading of a clock in Central prevailing time.
using ClockTime = std::chrono::local_seconds;
/// A date in Central prevailing time.
using Day = std::chrono::local_days;

/// ERCOT's Settlement Interval.
inline constexpr Seconds interval_length = Minutes(15);
inline constexpr int intervals_per_hour = 4;

constexpr Day make_day(int year, unsigned month, unsigned day) {
  return Day(std::chrono::year(year) / std::chrono::month(month) / std::chrono::day(day));
}
constexpr int year_of(Day day) { return static_cast<int>(std::chrono::year_month_day(day).year()); }
constexpr unsigned month_of(Day day) {
  return static_cast<unsigned>(std::chrono::year_month_day(day).month());
}
/// 0 on 1 January.
constexpr int day_of_year(Day day) { return static_cast<int>((day - make_day(year_of(day), 1, 1)).count()); }

constexpr double in_hours(Seconds length) { return static_cast<double>(length.count()) / 3600; }
inline constexpr double interval_hours = in_hours(interval_length);
/// To the nearest second.
constexpr Seconds from_hours(double hours) {
  return std::chrono::round<Seconds>(std::chrono::duration<double, std::ratio<3600>>(hours));
}

/// Settlement Intervals since 1970: an index for random streams that every variant agrees on.
constexpr std::int64_t interval_number(Instant time) {
  return std::chrono::floor<std::chrono::duration<std::int64_t, std::ratio<900>>>(time)
      .time_since_epoch()
      .count();
}
constexpr Instant interval_start(Instant time) { return Instant(interval_number(time) * interval_length); }

/// From `start` up to, and not including, `end`.
struct TimeSpan {
  Instant start;
  Instant end;

  constexpr Seconds length() const { return end - start; }
  constexpr bool empty() const { return end <= start; }
  constexpr bool contains(Instant time) const { return start <= time && time < end; }
  bool operator==(const TimeSpan&) const = default;
};

/// Of zero length where the two do not meet.
constexpr TimeSpan overlap(TimeSpan a, TimeSpan b) {
  const Instant start = a.start > b.start ? a.start : b.start;
  const Instant end = a.end < b.end ? a.end : b.end;
  return {start, end > start ? end : start};
}

/// The whole intervals that a span touches. Empty for an empty span.
constexpr TimeSpan touched_intervals(TimeSpan span) {
  const Instant first = interval_start(span.start);
  return {first, span.empty() ? first : interval_start(span.end - Seconds(1)) + interval_length};
}

constexpr std::size_t touched_interval_count(TimeSpan span) {
  return static_cast<std::size_t>(touched_intervals(span).length() / interval_length);
}

// Central prevailing time. These search the time zone database: hot loops use a Timeline.

ClockTime clock_time(Instant time);
Day day_of(Instant time);
Instant start_of(Day day);

/// The moments at which the clock shows a reading: the same one twice, except in the repeated autumn hour.
struct ClockReading {
  Instant first;
  Instant last;
};
/// Empty in the hour that spring skips.
std::optional<ClockReading> instants_at(ClockTime reading);

/// 2013-08-07
std::string iso(Day day);
/// 2013-08-07T16:00-05:00, with seconds only where there are any.
std::string iso(Instant time);

}  // namespace ersim
