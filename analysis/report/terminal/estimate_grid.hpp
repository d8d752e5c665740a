#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/report/digits.hpp"

namespace ersim {

inline constexpr std::string_view clear_mark = "*";
inline constexpr std::string_view unseen_mark = "†";

struct GridCell {
  RoundedEstimate estimate;
  std::string_view mark;  ///< A mark is one character, or empty.
};

struct GridRow {
  std::string label;
  std::map<std::string, GridCell> cells;  ///< The cells are keyed by the name of their column.
};

struct GridSection {
  std::string title;
  std::vector<GridRow> rows;
};

/// Adds a metric's row to a section of means, and to one of differences from the first variant.
void add_metric_rows(const std::string& label, const std::vector<std::string>& variants,
                     const MetricSummary& metric, const DisplayUnit& unit, GridSection& means,
                     GridSection& differences);
/// Returns the metric's headline, followed by the unit in brackets.
std::string metric_label(const Column& metric, const DisplayUnit& unit);

/// Sets the sections one under another, with each column lined up on its ±, and a blank line after each.
/// Columns that do not fit in a line of 100 characters continue below.
std::string draw_grid(const std::vector<GridSection>& sections, const std::vector<std::string>& columns);

}  // namespace ersim
