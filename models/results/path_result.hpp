#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace ersim {

/// One number that a run records.
struct Column {
  std::string name;
  /// "USD", "MW", "MWh", "USD/MWh", "USD/MW/h", "h", "count", "share" and the like.
  std::string units;
  std::string description;
  /// If not empty, the column holds names: each number is an index into these.
  std::vector<std::string> labels;
  /// Of the few metrics that decide a policy: the heading under which people see it. Otherwise empty.
  std::string headline;
};

/// Rows of which a path may have any number, such as one for each QSE or each event.
struct TableLayout {
  std::string name;
  std::string description;
  std::vector<Column> columns;
  /// If given, paths from this number on have no rows.
  std::optional<std::uint64_t> kept_paths;
};

/// What every path of a run records, for each variant alike.
struct ResultLayout {
  std::vector<std::string> variants;
  std::vector<Column> metrics;
  std::vector<TableLayout> tables;
};

/// Ordered as the ResultLayout is. Every number is finite.
struct VariantResult {
  std::vector<double> metrics;
  /// Each table's cells, row after row.
  std::vector<std::vector<double>> tables;
};

struct PathResult {
  std::uint64_t path = 0;
  std::vector<VariantResult> variants;
};

}  // namespace ersim
