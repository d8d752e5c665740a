#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "io/series/day_columns.hpp"
#include "io/series/stamp.hpp"

namespace ersim::datafile {

/// Returns the part of a row's time that a column of this name holds, if any.
std::optional<ColumnRole> time_role(std::string_view name);

/// These columns hold each row's time.
struct TimeColumns {
  using Column = std::optional<std::size_t>;

  std::size_t clock = 0;  ///< It holds a time of day, an hour's number, or a date with its time.
  Column date;            ///< Beside `year` and `month`, it holds the day of the month.
  Column year;
  Column month;
  Column minute;
  Column end;       ///< It holds the interval's end, where `clock` holds its start.
  Column interval;  ///< It numbers the quarters of the hour, from 1.
  Column repeated_flag;
  bool numbers_intervals = false;  ///< If so, `clock` counts the day's 15-minute intervals, from 1.
  std::optional<DayColumns> day;   ///< It is set where each row is a whole day, and so has only a `date`.
  std::optional<StampPosition> stamps;  ///< The name of the clock's column may give this and the offset.
  std::optional<Minutes> utc_offset;
  std::vector<bool> holds_time;  ///< It has an entry for every column, used or not.
};

/// Returns nothing if no column holds a date.
std::optional<TimeColumns> find_time_columns(const Header& header);

/// This is a row's time as the file writes it.
struct RowTime {
  Day day;
  Minutes time{0};  ///< It counts from that day's midnight on the file's clock.
  std::optional<Minutes> utc_offset;
  bool repeated = false;          ///< The row is marked as the second pass through the repeated hour.
  bool numbered_hour = false;     ///< The hour is written as 17 rather than 17:00.
  std::optional<Minutes> length;  ///< It is known if the row gives both ends.
  bool is_range = false;          ///< The time is written as 16:00-16:15, so `time` is a start.
};

/// Fails at the cell that is not a date or a time.
RowTime read_row_time(const RowCursor& row, const TimeColumns& columns, DateOrder order);

}  // namespace ersim::datafile
