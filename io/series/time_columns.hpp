#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "io/series/day_columns.hpp"
#include "io/series/stamp.hpp"
#include "io/tables/rows.hpp"

namespace ersim::datafile {

enum class TimeRole { start, end, neutral, date, year, month, minute, interval, repeated_flag };

/// What a column of this name says of a row's time, if anything.
std::optional<TimeRole> time_role(std::string_view name);

/// Where a sheet's rows keep their time.
struct TimeColumns {
  using Column = std::optional<std::size_t>;

  std::size_t clock = 0;  ///< A time of day, an hour's number, or a date with its time.
  Column date;            ///< Or the day of the month, beside `year` and `month`.
  Column year;
  Column month;
  Column minute;
  Column end;       ///< Of the interval, where `clock` is its start.
  Column interval;  ///< The quarter of the hour, from 1.
  Column repeated_flag;
  bool numbers_intervals = false;     ///< Then `clock` counts the day's 15-minute intervals, from 1.
  std::optional<DayColumns> day;      ///< Where each row is a whole day, and so has only a `date`.
  std::optional<StampMarks> marks;    ///< If the clock column's name says.
  std::optional<Minutes> utc_offset;  ///< If its name says.
  std::vector<bool> holds_time;       ///< By column, including those not used.
};

/// Empty if no column holds a date.
std::optional<TimeColumns> find_time_columns(const Header& header);

/// A row's time as the file writes it.
struct RowTime {
  Day day;
  Minutes time{0};  ///< Since that day's midnight on the file's clock.
  std::optional<Minutes> utc_offset;
  bool repeated = false;          ///< Marked as the second pass through autumn's repeated hour.
  bool numbered_hour = false;     ///< Written as 17 rather than 17:00.
  std::optional<Minutes> length;  ///< If the row gives both ends.
  bool is_range = false;          ///< Written as 16:00-16:15, so that `time` is a start.
};

/// Fails at the cell that is not a date or a time.
RowTime read_row_time(const RowCursor& row, const TimeColumns& columns, DateOrder order);

}  // namespace ersim::datafile
