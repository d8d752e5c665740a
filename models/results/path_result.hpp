#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace ersim {

/// A column describes one number that a run records.
struct Column {
  std::string name;
  /// The units are "USD", "MW", "MWh", "USD/MWh", "USD/MW/h", "h", "count", "share" and the like.
  std::string units;
  std::string description;
  /// If there are labels, the column holds names, and each number is an index into them.
  std::vector<std::string> labels;
  /// The few metrics that decide a policy are shown to people under this heading. The others have none.
  std::string headline;
};

/// A path may have any number of rows in a table, such as one for each QSE or each event.
struct TableLayout {
  std::string name;
  std::string description;
  std::vector<Column> columns;
  /// Paths from this number on have no rows. Empty means that all paths have rows.
  std::optional<std::uint64_t> kept_paths;
};

/// The layout says what every path of a run records, for each variant alike.
struct ResultLayout {
  std::vector<std::string> variants;
  std::vector<Column> metrics;
  std::vector<TableLayout> tables;
};

/// Metrics and tables are in the order of the ResultLayout. Every number is finite.
struct VariantResult {
  std::vector<double> metrics;
  /// Each table holds its cells row after row.
  std::vector<std::vector<double>> tables;
};

/// The table `homes_by_temperature` has bands of this width.
inline constexpr double temperature_band_f = 5;

struct PathResult {
  std::uint64_t path = 0;
  std::vector<VariantResult> variants;
};

}  // namespace ersim
