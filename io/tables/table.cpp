#include "io/tables/table.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <set>

#include "io/tables/cells.hpp"

namespace ersim {
namespace {

using namespace datafile;

constexpr int rows_searched_for_header = 100;
constexpr std::size_t max_table_cells = 20'000'000;

struct HeaderFound {
  const Sheet* sheet = nullptr;
  int line = 0;
  std::ptrdiff_t matches = 0;
  std::size_t cells = 0;
};

/// With no match at all, this takes the widest row, so that a message can list the file's columns.
HeaderFound find_header(const Sheet& sheet, const ColumnNames& expected) {
  HeaderFound best{&sheet};
  RowCursor rows(sheet);
  for (int row = 0; row < rows_searched_for_header && rows.next(); ++row) {
    std::set<std::string> keys;
    for (const std::string_view cell : rows.cells()) keys.insert(name_key(cell));
    const auto matches = std::ranges::count_if(
        expected, [&](const auto& key) { return keys.contains(key); }, name_key);
    if (matches > best.matches || (best.matches == 0 && rows.cells().size() > best.cells))
      best = {&sheet, rows.line(), matches, rows.cells().size()};
  }
  return best;
}

std::pair<Sheet, int> find_table(const std::string& file, const ColumnNames& expected,
                                 const TableOptions& options) {
  const std::vector<Sheet> sheets = open_sheets(file, options);
  std::vector<HeaderFound> headers;
  for (const Sheet& sheet : sheets) headers.push_back(find_header(sheet, expected));
  const HeaderFound best =
      std::ranges::max(headers, {}, [](const auto& h) { return std::pair(h.matches, h.line > 0); });
  if (best.line == 0) throw InputError({file}, "is empty");
  std::erase_if(headers, [&](const HeaderFound& header) { return header.matches < best.matches; });
  if (best.matches == 0 || headers.size() == 1) return {*best.sheet, best.line};
  throw InputError({file}, "the sheets {} all have such a table; choose one with {}",
                   quoted_list(headers, [](const HeaderFound& header) { return header.sheet->name; }),
                   options.how_to_set("sheet", "NAME"));
}

}  // namespace

DataTable::DataTable(const std::string& file, const ColumnNames& expected, const TableOptions& options)
    : options_(options) {
  const auto [sheet, header_line] = find_table(file, expected, options);
  file_ = sheet.label;
  RowCursor rows(sheet);
  while (rows.next()) {
    Row line = rows.copy();
    if (line.line == header_line) header_ = line;
    if (line.line <= header_line) continue;
    if (line.cells == header_.cells || (line.cells.size() == 1 && line.cells[0].starts_with('#'))) continue;
    rows.check_width(header_.cells.size());
    if ((rows_.size() + 1) * header_.cells.size() > max_table_cells)
      throw InputError({file_}, "has more than the limit of {} cells for a table", max_table_cells);
    for (std::size_t i = 0; !options_.decimal && i < line.cells.size(); ++i)
      options_.decimal = decimal_mark_of(line.cells[i]);
    line.cells.resize(header_.cells.size());
    rows_.push_back(std::move(line));
  }
  if (!rows_.empty() && is_among(name_key(rows_.back().cells[0]), "total totals grandtotal")) {
    throw InputError(where(rows_.size() - 1, 0),
                     "a row of totals would be counted as one more entry; remove it");
  }
  if (!options_.decimal && (sheet.from_workbook || rows.delimiter() == ','))
    options_.decimal = DecimalMark::point;
}

std::optional<std::size_t> DataTable::find_column(const ColumnNames& names) const {
  for (const std::string& name : names) {
    const auto is_it = [key = name_key(name)](const std::string& cell) { return name_key(cell) == key; };
    const auto found = std::ranges::find_if(header_.cells, is_it);
    if (found == header_.cells.end()) continue;
    if (std::any_of(found + 1, header_.cells.end(), is_it))
      throw InputError({file_, header_.line}, "two columns are named {}", quoted_cell(*found));
    return static_cast<std::size_t>(found - header_.cells.begin());
  }
  return std::nullopt;
}

std::size_t DataTable::column(const ColumnNames& names) const {
  if (const auto found = find_column(names)) return *found;
  throw InputError({file_, header_.line}, "there is no column {}; the columns are {}", names.at(0),
                   quoted_list(header_.cells));
}

const std::string& DataTable::text(std::size_t row, std::size_t column) const {
  return rows_.at(row).cells.at(column);
}

double DataTable::number(std::size_t row, std::size_t column, double low, double high) const {
  const std::string& cell = text(row, column);
  const CellNumber number = cell_number(cell, options_.decimal, options_);
  if (!number.problem.empty()) fail(row, column, number.problem);
  if (number.value < low) fail(row, column, fmt::format("must be at least {}, not {}", low, cell));
  if (number.value > high) fail(row, column, fmt::format("must be at most {}, not {}", high, cell));
  return number.value;
}

std::int64_t DataTable::whole(std::size_t row, std::size_t column, std::int64_t low,
                              std::int64_t high) const {
  constexpr double largest_exact = 0x1p53;
  const double value = number(row, column, std::max(static_cast<double>(low), -largest_exact),
                              std::min(static_cast<double>(high), largest_exact));
  if (value != std::floor(value))
    fail(row, column, "expected a whole number, not " + quoted_cell(text(row, column)));
  return static_cast<std::int64_t>(value);
}

bool DataTable::flag(std::size_t row, std::size_t column) const {
  const auto value = parse_flag(text(row, column));
  if (!value) fail(row, column, "expected true or false, not " + quoted_cell(text(row, column)));
  return *value;
}

Location DataTable::where(std::size_t row, std::size_t column) const {
  return {file_, rows_.at(row).line, static_cast<int>(column) + 1};
}

void DataTable::fail(std::size_t row, std::size_t column, std::string_view cause) const {
  throw InputError(where(row, column), "{}: {}", header_.cells.at(column), cause);
}

}  // namespace ersim
