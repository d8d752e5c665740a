#pragma once

#include <algorithm>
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

/// An instant is a moment, in whole seconds of UTC.
using Instant = std::chrono::sys_seconds;
/// A clock time is what a clock in Central prevailing time shows.
using ClockTime = std::chrono::local_seconds;
/// A day is a date in Central prevailing time.
using Day = std::chrono::local_days;

/// An interval is ERCOT's Settlement Interval.
inline constexpr Seconds interval_length = Minutes(15);
inline constexpr int intervals_per_hour = 4;

constexpr Day make_day(int year, unsigned month, unsigned day) {
  return Day(std::chrono::year(year) / std::chrono::month(month) / std::chrono::day(day));
}
constexpr int year_of(Day day) { return static_cast<int>(std::chrono::year_month_day(day).year()); }
constexpr unsigned month_of(Day day) {
  return static_cast<unsigned>(std::chrono::year_month_day(day).month());
}
/// Counts from 0 on 1 January.
constexpr int day_of_year(Day day) { return static_cast<int>((day - make_day(year_of(day), 1, 1)).count()); }

constexpr double in_hours(Seconds length) { return static_cast<double>(length.count()) / 3600; }
inline constexpr double interval_hours = in_hours(interval_length);
/// Rounds to the nearest second.
constexpr Seconds from_hours(double hours) {
  return std::chrono::round<Seconds>(std::chrono::duration<double, std::ratio<3600>>(hours));
}

// These count from 1970, which gives random streams an index that every variant agrees on.
constexpr std::int64_t day_number(Day day) { return day.time_since_epoch().count(); }
constexpr std::int64_t interval_number(Instant time) {
  using Intervals = std::chrono::duration<std::int64_t, std::ratio<interval_length.count()>>;
  return std::chrono::floor<Intervals>(time.time_since_epoch()).count();
}
constexpr Instant interval_start(Instant time) { return Instant(interval_number(time) * interval_length); }

/// A span runs from `start` up to, and not including, `end`.
struct TimeSpan {
  Instant start;
  Instant end;

  constexpr Seconds length() const { return end - start; }
  constexpr bool empty() const { return end <= start; }
  constexpr bool contains(Instant time) const { return start <= time && time < end; }
  bool operator==(const TimeSpan&) const = default;
};

/// Returns a span of zero length if the two do not meet.
constexpr TimeSpan overlap(TimeSpan a, TimeSpan b) {
  const Instant start = std::max(a.start, b.start);
  return {start, std::max(start, std::min(a.end, b.end))};
}

/// Returns the whole intervals that a span touches. An empty span touches none.
constexpr TimeSpan touched_intervals(TimeSpan span) {
  const Instant first = interval_start(span.start);
  return {first, span.empty() ? first : interval_start(span.end - Seconds(1)) + interval_length};
}

constexpr std::size_t touched_interval_count(TimeSpan span) {
  return static_cast<std::size_t>(touched_intervals(span).length() / interval_length);
}

// These convert to and from Central prevailing time. They search the time zone database, so hot loops use a
// Timeline instead.

ClockTime clock_time(Instant time);
Day day_of(Instant time);
Instant start_of(Day day);

/// The clock shows a reading at these two moments, which differ only in the repeated autumn hour.
struct ClockReading {
  Instant first;
  Instant last;
};
/// Returns nothing for the hour that spring skips.
std::optional<ClockReading> instants_at(ClockTime reading);

/// Writes a day as "2013-08-07".
std::string iso(Day day);
/// Writes a moment as "2013-08-07T16:00-05:00", with seconds only where there are any.
std::string iso(Instant time);

}  // namespace ersim
