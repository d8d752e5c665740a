#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "models/calendar/time.hpp"
#include "models/results/path_result.hpp"

namespace ersim {

/// Holds one row of one path's table, whose cells are read by the names of their columns.
struct TableRow {
  const TableLayout* table = nullptr;
  std::size_t variant = 0;
  std::vector<double> cells;

  const Column& column(std::string_view name) const;
  double operator[](std::string_view name) const;
  /// Reads a column that holds names.
  const std::string& label(std::string_view name) const;
  /// Reads a column that holds seconds since 1970.
  Instant instant(std::string_view name) const;
};

/// Returns a table's rows, variant after variant. There are none if the layout lacks the table or a column.
std::vector<TableRow> table_rows(const ResultLayout& layout, const PathResult& path, std::string_view table,
                                 std::initializer_list<std::string_view> columns);

}  // namespace ersim
