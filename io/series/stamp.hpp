#pragma once

#include <optional>
#include <string_view>

#include "io/series/options.hpp"

namespace ersim::datafile {

/// Day 0 of a spreadsheet's dates.
inline constexpr Day spreadsheet_epoch = make_day(1899, 12, 30);

/// What one cell says of a time: a date, a time of day, or both.
struct Stamp {
  std::optional<Day> day;
  /// To the nearest minute, which removes a spreadsheet's jitter. Up to 25:00.
  std::optional<Minutes> time;
  std::optional<Minutes> utc_offset;
  bool repeated = false;          ///< ERCOT's "02:00 DST".
  std::optional<Minutes> length;  ///< Of a range such as 16:00-16:15, which starts at `time`.
};

/// Empty if the cell is no such thing. Years run from 1950 to 2199.
std::optional<Stamp> parse_stamp(std::string_view cell, DateOrder order);

/// As `parse_stamp`, and also a spreadsheet's day number, or seconds or milliseconds since 1970.
std::optional<Stamp> parse_stamp_or_number(std::string_view cell, DateOrder order);

/// Z, UTC, CST, -06:00, UTC-6 and the like.
std::optional<Minutes> parse_utc_offset(std::string_view text);

}  // namespace ersim::datafile
