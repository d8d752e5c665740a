#include "io/series/header.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <span>

#include "io/series/stamp.hpp"
#include "io/series/time_columns.hpp"
#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

constexpr std::size_t rows_searched = 200;
constexpr std::size_t cells_searched = 1'000'000;

bool is_date(const std::string& cell) {
  return in_either_order(parse_stamp, cell).value_or(Stamp{}).day.has_value();
}
bool has_date(const Row& row) { return std::ranges::any_of(row.cells, is_date); }
bool has_number(const Row& row) { return std::ranges::any_of(row.cells, is_number); }
bool is_comment(const Row& row) { return row.cells[0].starts_with('#'); }

/// Joins any rows of units on to the first row, which holds the names.
std::vector<std::string> names_with_units(std::span<const Row> rows) {
  std::vector<std::string> names = rows[0].cells;
  for (const Row& units : rows.subspan(1)) {
    if (is_comment(units)) continue;
    names.resize(std::max(names.size(), units.cells.size()));
    for (std::size_t i = 0; i < units.cells.size(); ++i) {
      if (time_role(names[i]) && !parse_utc_offset(units.cells[i])) continue;
      names[i] = std::string(trimmed(names[i] + " " + units.cells[i]));
    }
  }
  return names;
}

/// The header is the row at `header`. There is none if that is also `data`, the first row of data.
Header header_at(std::span<const Row> rows, std::size_t header, std::size_t data) {
  Header found{.line = header < data ? rows[header].line : 0, .first_data_line = rows[data].line};
  found.first_rows.assign(rows.subspan(data).begin(), rows.end());
  if (header < data) found.names = names_with_units(rows.subspan(header, data - header));
  const SheetTop top{rows.first(header), found.names, rows[data].cells};
  found.publisher = &find_publisher(top);
  found.utc_offset = found.publisher->utc_offset(top);
  if (header < data) return found;
  found.names = found.publisher->columns;
  while (found.names.size() < rows[data].cells.size())
    found.names.push_back(fmt::format("column {}", found.names.size() + 1));
  return found;
}

/// Finds a row that names a time column, and has a date or a number at most three rows below it.
std::optional<Header> header_by_names(std::span<const Row> rows) {
  for (std::size_t header = 0; header + 1 < rows.size(); ++header) {
    const std::vector<std::string>& names = rows[header].cells;
    const auto time =
        std::ranges::find_if(names, [](const std::string& name) { return time_role(name).has_value(); });
    if (names.size() < 2 || time == names.end() || has_date(rows[header])) continue;
    const auto column = static_cast<std::size_t>(time - names.begin());
    for (std::size_t data = header + 1; data < std::min(header + 4, rows.size()); ++data) {
      if (time_role(rows[data].cell(column))) break;
      if (!is_comment(rows[data]) && (has_date(rows[data]) || has_number(rows[data])))
        return header_at(rows, header, data);
    }
  }
  return std::nullopt;
}

/// Finds the row above the first that has both a date and a number.
std::optional<Header> header_by_content(std::span<const Row> rows) {
  for (std::size_t data = 0; data < rows.size(); ++data) {
    if (!has_date(rows[data]) || !has_number(rows[data])) continue;
    while (data > 0 && has_date(rows[data - 1]) && is_date(rows[data - 1].cells[0])) --data;
    const bool has_header = data > 0 && rows[data - 1].cells.size() > 1 && !has_date(rows[data - 1]);
    return header_at(rows, has_header ? data - 1 : data, data);
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::string_view> Header::first_cells(std::size_t column) const {
  std::vector<std::string_view> cells;
  for (const Row& row : first_rows) cells.push_back(row.cell(column));
  return cells;
}

std::optional<Header> find_series_header(const Sheet& sheet) {
  std::vector<Row> rows;
  RowCursor cursor(sheet);
  for (std::size_t cells = 0; rows.size() < rows_searched && cells < cells_searched && cursor.next();) {
    rows.push_back(cursor.copy());
    cells += cursor.cells().size();
  }
  if (!rows.empty() && !find_publisher({.first_cells = rows[0].cells}).columns.empty())
    return header_at(rows, 0, 0);
  const auto named = header_by_names(rows);
  return named ? named : header_by_content(rows);
}

}  // namespace ersim::datafile
