#include "io/series/header.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <span>

#include "io/series/stamp.hpp"
#include "io/series/time_columns.hpp"
#include "io/tables/cells.hpp"
#include "io/tables/rows.hpp"

namespace ersim::datafile {
namespace {

constexpr std::size_t rows_searched = 200;
constexpr std::size_t cells_searched = 1'000'000;

struct TopRow {
  int line = 0;
  std::vector<std::string> cells;
};
using TopRows = std::span<const TopRow>;

bool is_date(const std::string& cell) {
  auto stamp = parse_stamp(cell, DateOrder::month_first);
  if (!stamp) stamp = parse_stamp(cell, DateOrder::day_first);
  return stamp && stamp->day;
}

bool has_date(const TopRow& row) { return std::ranges::any_of(row.cells, is_date); }

bool has_number(const TopRow& row) {
  return std::ranges::any_of(row.cells, [](const std::string& cell) { return is_number(cell); });
}

/// NOAA's ISD-Lite has no header: each line is twelve whole numbers, starting with the date and hour.
bool is_isd_lite(const TopRow& row) {
  const auto is_whole = [](const std::string& cell) {
    return !cell.empty() && cell.find_first_not_of("-0123456789") == std::string::npos;
  };
  return row.cells.size() == 12 && std::ranges::all_of(row.cells, is_whole) &&
         is_date(fmt::format("{}-{}-{}", row.cells[0], row.cells[1], row.cells[2]));
}

/// Open-Meteo gives `utc_offset_seconds` in a small table above the data, and keeps it all year.
std::optional<Minutes> stated_offset(TopRows above) {
  for (std::size_t row = 0; row + 1 < above.size(); ++row) {
    const std::vector<std::string>& values = above[row + 1].cells;
    for (std::size_t column = 0; column < std::min(above[row].cells.size(), values.size()); ++column) {
      if (name_key(above[row].cells[column]) != "utcoffsetseconds") continue;
      const auto seconds = parse_number(values[column], DecimalMark::point);
      if (seconds && std::abs(*seconds) <= 14 * 3600) return Minutes(std::lround(*seconds / 60));
    }
  }
  return std::nullopt;
}

/// The header is the row at `header`, or none if that is also the first row of `data`.
Header header_at(TopRows rows, std::size_t header, std::size_t data) {
  Header found{.first_data_line = rows[data].line, .utc_offset = stated_offset(rows.first(header))};
  for (const TopRow& row : rows.subspan(data)) found.first_rows.push_back(row.cells);
  if (header == data) {
    for (std::size_t i = 1; i <= rows[data].cells.size(); ++i)
      found.names.push_back(fmt::format("column {}", i));
    return found;
  }
  found.names = rows[header].cells;
  found.line = rows[header].line;
  for (const TopRow& units : rows.subspan(header + 1, data - header - 1)) {
    if (units.cells[0].starts_with('#')) continue;
    found.names.resize(std::max(found.names.size(), units.cells.size()));
    for (std::size_t i = 0; i < units.cells.size(); ++i) {
      if (time_role(found.names[i]) && !parse_utc_offset(units.cells[i])) continue;
      found.names[i] = std::string(trimmed(found.names[i] + " " + units.cells[i]));
    }
  }
  return found;
}

/// A row that names a time column, with a figure in that column at most two rows of text further down.
std::optional<Header> header_by_names(TopRows rows) {
  for (std::size_t header = 0; header + 1 < rows.size(); ++header) {
    const std::vector<std::string>& names = rows[header].cells;
    const auto time =
        std::ranges::find_if(names, [](const std::string& name) { return time_role(name).has_value(); });
    if (names.size() < 2 || time == names.end() || has_date(rows[header])) continue;
    const auto column = static_cast<std::size_t>(time - names.begin());
    for (std::size_t data = header + 1; data < std::min(header + 4, rows.size()); ++data) {
      const std::string cell = column < rows[data].cells.size() ? rows[data].cells[column] : "";
      if (time_role(cell)) break;
      const bool is_note = rows[data].cells[0].starts_with('#');
      if (!is_note && (has_date(rows[data]) || has_number(rows[data]))) return header_at(rows, header, data);
    }
  }
  return std::nullopt;
}

/// The row above the first that has both a date and a number.
std::optional<Header> header_by_content(TopRows rows) {
  for (std::size_t data = 0; data < rows.size(); ++data) {
    if (!has_date(rows[data]) || !has_number(rows[data])) continue;
    while (data > 0 && has_date(rows[data - 1]) && is_date(rows[data - 1].cells[0])) --data;
    const bool has_header = data > 0 && rows[data - 1].cells.size() > 1 && !has_date(rows[data - 1]);
    return header_at(rows, has_header ? data - 1 : data, data);
  }
  return std::nullopt;
}

}  // namespace

std::optional<Header> find_series_header(const Sheet& sheet) {
  std::vector<TopRow> rows;
  RowCursor cursor(sheet);
  for (std::size_t cells = 0; rows.size() < rows_searched && cells < cells_searched && cursor.next();) {
    rows.push_back({cursor.line(), {cursor.cells().begin(), cursor.cells().end()}});
    cells += cursor.cells().size();
  }
  if (!rows.empty() && is_isd_lite(rows[0])) {
    Header header = header_at(rows, 0, 0);
    header.names = {"year",     "month",          "day",        "hour",      "temp_c",  "dew_point_c",
                    "pressure", "wind_direction", "wind_speed", "sky_cover", "rain_1h", "rain_6h"};
    header.utc_offset = Minutes(0);
    header.is_isd_lite = true;
    return header;
  }
  const auto named = header_by_names(rows);
  return named ? named : header_by_content(rows);
}

}  // namespace ersim::datafile
