#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/tables/rows.hpp"
#include "io/text/date_time.hpp"

namespace ersim::datafile {

/// A role is what a name says of its column.
enum class ColumnRole {
  start,  ///< The column holds the start of each interval.
  end,
  time,  ///< The column holds a time, and its name does not say which end of the interval that marks.
  date,
  year,
  month,
  minute,
  interval,        ///< The column numbers the quarters of an hour, or of a whole day.
  repeated_flag,   ///< The column flags the second pass through autumn's repeated hour.
  month_first,     ///< The column's dates have the month first, so a lone 06/01/2013 needs no warning.
  key,             ///< The column names each row's site or settlement point.
  main_key,        ///< The column is a key that outranks any other.
  channel,         ///< The column tells consumption from generation.
  default_series,  ///< The column, or the rows with this key, are read unless the user chooses others.
  temperature,
  price_word,  ///< Any column with this word in its name holds prices.
  load_word,
};

/// A publisher is recognised by the top of its sheets.
struct SheetTop {
  std::span<const Row> above;          ///< These rows stand above the header.
  std::span<const std::string> names;  ///< A sheet with no header has none.
  std::span<const std::string> first_cells;

  /// Tells whether the header has a column with this `name_key`.
  bool has_column(std::string_view key) const;
  /// Returns the number under the label with this `name_key`, in a small table above the header.
  std::optional<double> number_above(std::string_view key) const;
};

/// A publisher's entry says how its files differ from a plain table.
/// Lists of names hold `name_key`s, parted by spaces.
struct Publisher {
  /// These names count in every file, since people keep them when they copy columns into sheets of their own.
  /// A list such as "*avg" matches any name that holds "avg".
  std::vector<std::pair<ColumnRole, std::string_view>> names;

  /// The fields below apply only to the sheets that this accepts.
  bool (*recognises)(const SheetTop&) = [](const SheetTop&) { return false; };
  /// A layout with no header names its columns here.
  std::vector<std::string> columns;
  /// Returns the offset that times keep all year, or nothing for Central prevailing time.
  std::optional<Minutes> (*utc_offset)(const SheetTop&) = [](const SheetTop&) {
    return std::optional<Minutes>();
  };
  /// This applies where neither the user nor the sheet says which end of an interval a time marks.
  std::optional<StampPosition> stamps;
  /// This applies where neither the user nor the sheet gives a unit.
  std::string_view temperature_unit;
  bool unit_needs_whole_degrees = false;  ///< A sheet with fractions of a degree is in some other unit.
  std::string_view in_tenths;             ///< These columns hold ten times their values.
  std::optional<double> missing_code;
  std::string_view suspect_mark;  ///< It may follow a reading, which is still kept.
  /// The rows are a weather station's reports, which come at uneven times and may share a minute.
  bool has_station_reports = false;
  bool has_second_table = false;  ///< Another table may follow the series, and is left out.
  /// Two series may share a key. `key_suffix` then tells them apart by their cells in this column.
  std::string_view type_column;
  const char* (*key_suffix)(std::string_view type) = nullptr;
};

/// Returns the table, whose first entry is the plain table's.
const std::vector<Publisher>& publishers();

/// Returns the first entry that recognises the sheet, or else the plain table's.
const Publisher& find_publisher(const SheetTop& top);

/// Tells whether any entry gives this role to a `name_key`.
bool has_role(std::string_view key, ColumnRole role);

}  // namespace ersim::datafile
