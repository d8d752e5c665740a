#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "analysis/report/pages/html.hpp"
#include "models/results/path_result.hpp"

namespace ersim::report {

/// A part of the page that is made from the result's tables. It sees each path once, and keeps little of it.
class Exhibit {
 public:
  virtual ~Exhibit() = default;
  virtual void add(const PathResult& path) = 0;
  virtual Html shown() const = 0;
};

std::unique_ptr<Exhibit> offer_stacks(const ResultLayout& layout);
std::unique_ptr<Exhibit> qse_payments(const ResultLayout& layout);
std::unique_ptr<Exhibit> emergency_day(const ResultLayout& layout);
std::unique_ptr<Exhibit> capacity_by_temperature(const ResultLayout& layout);

/// One row of one path's table, read by the names of its columns.
class TableRow {
 public:
  TableRow(const TableLayout& table, std::span<const double> cells) : table_(&table), cells_(cells) {}

  double operator[](std::string_view column) const;
  /// The text of a column that holds names.
  const std::string& label(std::string_view column) const;

 private:
  const TableLayout* table_;
  std::span<const double> cells_;
};

/// One of a result's tables. If the result lacks it or one of the columns, it has no rows.
class TableReader {
 public:
  TableReader(const ResultLayout& layout, std::string_view name,
              std::initializer_list<std::string_view> columns);

  std::vector<TableRow> rows(const PathResult& path, std::size_t variant) const;

 private:
  const TableLayout* table_ = nullptr;
  std::size_t position_ = 0;
};

}  // namespace ersim::report
