#include "analysis/report/pages/exhibit.hpp"

#include "io/results/result_file.hpp"

namespace ersim::report {

double TableRow::operator[](std::string_view column) const {
  return cells_[position_of(table_->columns, column).value()];
}

const std::string& TableRow::label(std::string_view column) const {
  const std::size_t position = position_of(table_->columns, column).value();
  return table_->columns[position].labels.at(static_cast<std::size_t>(cells_[position]));
}

TableReader::TableReader(const ResultLayout& layout, std::string_view name,
                         std::initializer_list<std::string_view> columns) {
  const auto position = position_of(layout.tables, name);
  if (!position) return;
  for (const std::string_view column : columns) {
    if (!position_of(layout.tables[*position].columns, column)) return;
  }
  position_ = *position;
  table_ = &layout.tables[position_];
}

std::vector<TableRow> TableReader::rows(const PathResult& path, std::size_t variant) const {
  std::vector<TableRow> rows;
  if (table_ == nullptr) return rows;
  const std::span<const double> cells = path.variants[variant].tables[position_];
  const std::size_t width = table_->columns.size();
  for (std::size_t start = 0; start < cells.size(); start += width)
    rows.emplace_back(*table_, cells.subspan(start, width));
  return rows;
}

}  // namespace ersim::report
