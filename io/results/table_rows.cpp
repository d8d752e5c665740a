#include "io/results/table_rows.hpp"

#include <algorithm>

#include "io/results/result_file.hpp"

namespace ersim {

const Column& TableRow::column(std::string_view name) const {
  return table->columns[position_of(table->columns, name).value()];
}

double TableRow::operator[](std::string_view name) const {
  return cells[position_of(table->columns, name).value()];
}

const std::string& TableRow::label(std::string_view name) const {
  return column(name).labels.at(static_cast<std::size_t>((*this)[name]));
}

Instant TableRow::instant(std::string_view name) const {
  return Instant(Seconds(static_cast<std::int64_t>((*this)[name])));
}

std::vector<TableRow> table_rows(const ResultLayout& layout, const PathResult& path, std::string_view table,
                                 std::initializer_list<std::string_view> columns) {
  const auto position = position_of(layout.tables, table);
  if (!position) return {};
  const TableLayout& found = layout.tables[*position];
  const auto is_missing = [&](std::string_view name) { return !position_of(found.columns, name); };
  if (std::ranges::any_of(columns, is_missing)) return {};
  std::vector<TableRow> rows;
  for (std::size_t variant = 0; variant < path.variants.size(); ++variant) {
    const std::vector<double>& cells = path.variants[variant].tables[*position];
    for (auto start = cells.begin(); start != cells.end(); start += std::ssize(found.columns))
      rows.push_back({&found, variant, {start, start + std::ssize(found.columns)}});
  }
  return rows;
}

}  // namespace ersim
