#include "io/series/time_columns.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <map>

#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

constexpr std::string_view zone_words = "utc gmt cst cdt cpt ct central local";

std::optional<Minutes> offset_in_name(std::string_view name) {
  std::optional<Minutes> offset;
  const std::vector<std::string> words = name_words(name);
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (!is_among(words[i], "utc gmt cst cdt")) continue;
    if (offset) return std::nullopt;  // "CST/CDT" is prevailing time.
    const std::size_t sign = name.find_last_of("+-");
    const auto shifted = sign == std::string_view::npos || i + 1 == words.size()
                             ? std::nullopt
                             : parse_utc_offset(name.substr(sign, name.find_first_of(")]", sign) - sign));
    offset = shifted ? shifted : parse_utc_offset(words[i]);
  }
  return offset;
}

/// Reads even names that have no role of their own, such as "Time (Hour-Ending)" or "read_end_time".
std::optional<StampPosition> stamps_in_name(std::string_view name) {
  if (time_role(name) == ColumnRole::start || has_word(name, "start starting beginning"))
    return StampPosition::start;
  if (time_role(name) == ColumnRole::end || has_word(name, "end ending")) return StampPosition::end;
  return std::nullopt;
}

/// A workbook's dates all have a time, which is midnight where the user wrote none.
bool holds_whole_days(const Header& header, std::size_t column) {
  return std::ranges::none_of(header.first_cells(column), [](std::string_view cell) {
    const auto stamp = in_either_order(parse_stamp_or_number, cell);
    return stamp && stamp->time.value_or(Minutes(0)) != Minutes(0);
  });
}

/// The names and the first cells suggest these columns, from which `find_time_columns` chooses.
struct TimeClues {
  std::map<ColumnRole, std::size_t> named;
  TimeColumns::Column first_dates;
  TimeColumns::Column first_times;
  std::vector<bool> holds_time;

  TimeColumns::Column find(ColumnRole role) const {
    return named.contains(role) ? std::optional(named.at(role)) : std::nullopt;
  }
};

TimeClues time_clues(const Header& header) {
  TimeClues clues;
  for (std::size_t column = 0; column < header.names.size(); ++column) {
    const auto role = time_role(header.names[column]);
    bool has_dates = false;
    bool has_times = false;
    for (std::size_t row = 0; row < std::min<std::size_t>(header.first_rows.size(), 5); ++row) {
      // A number counts as a date only in a column that is named as a time.
      const auto stamp =
          in_either_order(role ? parse_stamp_or_number : parse_stamp, header.first_rows[row].cell(column));
      has_dates |= stamp && stamp->day;
      has_times |= stamp && stamp->time;
    }
    clues.holds_time.push_back(role || has_dates || has_times);
    // Of a local time and its UTC twin, the twin is never ambiguous.
    if (role && (!clues.find(*role) || offset_in_name(header.names[column]))) clues.named[*role] = column;
    if (has_dates && (!clues.first_dates || (role && !time_role(header.names[*clues.first_dates]))))
      clues.first_dates = column;
    if (has_times && !has_dates && !clues.first_times) clues.first_times = column;
  }
  return clues;
}

TimeColumns::Column clock_column(const Header& header, const TimeClues& clues) {
  if (const auto start = clues.find(ColumnRole::start)) return start;
  if (clues.first_dates && time_role(header.names[*clues.first_dates]) == ColumnRole::time &&
      !clues.find(ColumnRole::date)) {
    return clues.first_dates;
  }
  for (const auto column : {clues.find(ColumnRole::end), clues.find(ColumnRole::time), clues.first_times}) {
    if (column) return column;
  }
  return clues.first_dates;
}

/// Rows with a date and no time of day may hold a whole day each, or number their intervals.
bool find_times_within_days(const Header& header, std::size_t date, TimeColumns& columns) {
  if (!holds_whole_days(header, date)) return false;
  columns.day = find_day_columns(header, date);
  const bool is_date = time_role(header.names[date]).value_or(ColumnRole::date) == ColumnRole::date;
  if (!columns.day && !(columns.interval && is_date)) return false;
  columns.date = date;
  columns.numbers_intervals = !columns.day;
  columns.clock = columns.day ? date : *columns.interval;
  columns.stamps = columns.day ? StampPosition::start : StampPosition::end;
  columns.interval.reset();
  return true;
}

[[noreturn]] void fail_cell(const RowCursor& row, std::size_t column, std::string_view expected) {
  throw InputError(row.where(column), "expected {}, not {}", expected, quoted_cell(row.cell(column)));
}

int whole_cell(const RowCursor& row, std::size_t column, int low, int high, std::string_view what) {
  const auto value = parse_any_number(row.cell(column));
  if (!value || *value != std::floor(*value) || *value < low || *value > high) {
    fail_cell(row, column, fmt::format("{} from {} to {}", what, low, high));
  }
  return static_cast<int>(*value);
}

Day read_date(const RowCursor& row, const TimeColumns& columns, DateOrder order) {
  if (!columns.year) {
    const auto stamp = parse_stamp_or_number(row.cell(*columns.date), order);
    if (!stamp || !stamp->day) fail_cell(row, *columns.date, "a date from 1950 to 2199, such as 2013-08-07");
    return *stamp->day;
  }
  const int year = whole_cell(row, *columns.year, earliest_year, latest_year, "a year");
  const int month = whole_cell(row, *columns.month, 1, 12, "a month");
  if (const auto day = checked_day(year, month, whole_cell(row, *columns.date, 1, 31, "a day"))) return *day;
  fail_cell(row, *columns.date, "a day of that month");
}

RowTime read_clock(const RowCursor& row, const TimeColumns& columns, DateOrder order) {
  if (columns.numbers_intervals) {
    return {.day = read_date(row, columns, order),
            .time = Minutes(15) * whole_cell(row, columns.clock, 1, 100, "a 15-minute interval"),
            .length = Minutes(15)};
  }
  const std::string_view cell = row.cell(columns.clock);
  const auto stamp = parse_stamp_or_number(cell, order);
  // A spreadsheet leaves the time off at midnight.
  if (stamp && stamp->day)
    return {*stamp->day, stamp->time.value_or(Minutes(0)), stamp->utc_offset, stamp->repeated};
  if (!columns.date)
    fail_cell(row, columns.clock, "a date and time from 1950 to 2199, such as 2013-08-07T16:00");
  const Day day = read_date(row, columns, order);
  if (stamp && stamp->length)
    return {.day = day, .time = *stamp->time, .length = stamp->length, .is_range = true};
  if (stamp) return {day, *stamp->time, stamp->utc_offset, stamp->repeated};
  if (!is_number(cell)) fail_cell(row, columns.clock, "a time such as 16:00, or an hour's number");
  if (cell.size() > 2 && cell.size() <= 4) {  // The cell may be 1615 for 16:15, or 100 for 01:00.
    const std::size_t split = cell.size() - 2;
    const auto military = parse_stamp(fmt::format("{}:{}", cell.substr(0, split), cell.substr(split)), order);
    if (military && cell.find_first_not_of("0123456789") == std::string_view::npos)
      return {day, *military->time};
  }
  const int lowest = columns.stamps == StampPosition::end ? 1 : 0;
  return {.day = day,
          .time = Hours(whole_cell(row, columns.clock, lowest, 25, "an hour")),
          .numbered_hour = true};
}

void apply_end(RowTime& time, const RowCursor& row, std::size_t column, DateOrder order) {
  const auto end = parse_stamp(row.cell(column), order);
  if (!end || !end->time) return;
  const Minutes length = *end->time - time.time;
  // An interval may start as clocks go back at 02:00 and end at 01:15, so it starts at the second 01:00.
  if (!time.utc_offset && time.time == Hours(2) && length < Minutes(0) && length > Hours(-1)) {
    time.time = Hours(1);
  }
  if (length > Minutes(0)) time.length = length;
}

}  // namespace

std::optional<ColumnRole> time_role(std::string_view name) {
  std::string bare_name;
  for (const std::string& word : name_words(name.substr(0, name.find_first_of("([")))) {
    if (!is_among(word, zone_words)) bare_name += word;
  }
  using enum ColumnRole;
  for (const ColumnRole role : {start, end, time, date, year, month, minute, interval, repeated_flag}) {
    if (has_role(bare_name, role)) return role;
  }
  return std::nullopt;
}

std::optional<TimeColumns> find_time_columns(const Header& header) {
  const TimeClues clues = time_clues(header);
  TimeColumns columns{.minute = clues.find(ColumnRole::minute),
                      .interval = clues.find(ColumnRole::interval),
                      .repeated_flag = clues.find(ColumnRole::repeated_flag),
                      .holds_time = clues.holds_time};
  auto date = clues.first_dates;
  if (!date) {
    date = clues.find(ColumnRole::date);
    columns.year = clues.find(ColumnRole::year);
    columns.month = clues.find(ColumnRole::month);
    if (!date || !columns.year || !columns.month) return std::nullopt;
  }
  const auto clock = clock_column(header, clues);
  if (clock != clues.first_dates || !find_times_within_days(header, *date, columns)) {
    if (!clock) return std::nullopt;
    columns.clock = *clock;
    columns.stamps = stamps_in_name(header.names[*clock]);
    if (clues.find(ColumnRole::start)) columns.end = clues.find(ColumnRole::end);
    if (clock != clues.first_dates) columns.date = date;
  }
  columns.utc_offset = offset_in_name(header.names[columns.clock]);
  return columns;
}

RowTime read_row_time(const RowCursor& row, const TimeColumns& columns, DateOrder order) {
  if (columns.day) return {.day = read_date(row, columns, order), .length = columns.day->step};
  RowTime time = read_clock(row, columns, order);
  if (time.numbered_hour && columns.minute)
    time.time += Minutes(whole_cell(row, *columns.minute, 0, 59, "a minute"));
  if (columns.interval && !time.is_range &&
      (time.numbered_hour || (columns.date && columns.stamps == StampPosition::end))) {
    const int quarter = whole_cell(row, *columns.interval, 1, 4, "an interval");
    time.time += Minutes(15) * (quarter - (columns.stamps == StampPosition::start ? 1 : 4));
    time.length = Minutes(15);
  }
  if (columns.end) apply_end(time, row, *columns.end, order);
  if (columns.repeated_flag && !row.cell(*columns.repeated_flag).empty()) {
    const auto flag = parse_flag(row.cell(*columns.repeated_flag));
    if (!flag) fail_cell(row, *columns.repeated_flag, "Y, N, true or false");
    time.repeated |= *flag;
  }
  return time;
}

}  // namespace ersim::datafile
