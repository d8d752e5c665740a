#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "models/calendar/time.hpp"

// This is the one grammar of dates and times. YAML files, flags and tables all use it.
namespace ersim {

inline constexpr int earliest_year = 1950;
inline constexpr int latest_year = 2199;

/// An order settles only dates such as 01/02/2013, which end with the year and do not name the month.
enum class DateOrder { month_first, day_first };
/// A row's time may mark either end of its interval.
enum class StampPosition { start, end };

/// A stamp is a date, a time of day, or both, as someone wrote it.
struct Stamp {
  std::optional<Day> day;
  /// The time runs up to 25:00. It is rounded to the minute, which removes a spreadsheet's jitter.
  std::optional<Minutes> time;
  std::optional<Minutes> utc_offset;
  bool repeated = false;              ///< "02:00 DST" and "02:00*" mark autumn's repeated hour.
  std::optional<Minutes> length;      ///< Only a range such as 16:00-16:15 has one, and starts at `time`.
  std::optional<Seconds> exact_time;  ///< This is `time` unrounded, and is empty if it has a fraction.
};

/// Returns nothing unless the whole text is a real date or time.
std::optional<Stamp> parse_stamp(std::string_view text, DateOrder order);

/// Says why a date is ambiguous when it stands alone, with no others in a column to show its order, or why
/// it or its time cannot be real. Returns "" if it is sound with the month first, or is no date at all.
std::string fault_in_lone_date(std::string_view text);

/// Reads Z, UTC, CST, -06:00, UTC-6 and the like.
std::optional<Minutes> parse_utc_offset(std::string_view text);

/// Returns nothing if there is no such date from `earliest_year` to `latest_year`.
std::optional<Day> checked_day(int year, int month, int day);

}  // namespace ersim
