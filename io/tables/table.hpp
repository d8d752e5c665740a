#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/tables/options.hpp"
#include "io/tables/rows.hpp"
#include "io/text/error.hpp"

namespace ersim {

/// One column may go by any of these names, the usual one first. Case, spaces and punctuation do not count.
using ColumnNames = std::vector<std::string>;

/// A DataTable holds a small file of named columns in memory. Rows count from 0, below the header.
/// Each reader of a cell fails with the file, line, column and cause.
class DataTable {
 public:
  /// Reads delimited text, .gz, .zip, .xls or .xlsx, whatever the file is called.
  /// The header is the row that holds most of `expected`; titles above it and empty rows are passed over.
  DataTable(const std::string& file, const ColumnNames& expected, const TableOptions& options = {});

  std::size_t row_count() const { return rows_.size(); }
  /// Returns the names as the file writes them.
  const std::vector<std::string>& header() const { return header_.cells; }

  std::optional<std::size_t> find_column(const ColumnNames& names) const;
  /// Fails, listing the file's columns, if none has any of the names.
  std::size_t column(const ColumnNames& names) const;

  /// Returns the cell trimmed, which may leave it empty.
  const std::string& text(std::size_t row, std::size_t column) const;
  /// Takes `1,234.5`, `$16`, `5%`, and decimal commas where the file uses them. Both bounds are allowed.
  double number(std::size_t row, std::size_t column, double low, double high) const;
  std::int64_t whole(std::size_t row, std::size_t column, std::int64_t low, std::int64_t high) const;
  /// Takes true or false, yes or no, Y or N, 1 or 0.
  bool flag(std::size_t row, std::size_t column) const;

  Location where(std::size_t row, std::size_t column) const;
  /// Throws an InputError that reads "offers.csv:14:3: offer_mw: cause".
  [[noreturn]] void fail(std::size_t row, std::size_t column, std::string_view cause) const;

 private:
  std::string file_;
  TableOptions options_;  ///< Its `decimal` is filled in, if the file shows which mark it uses.
  datafile::Row header_;
  std::vector<datafile::Row> rows_;
};

}  // namespace ersim
