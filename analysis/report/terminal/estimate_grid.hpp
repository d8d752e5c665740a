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
  std::string_view mark;  ///< One character, or none.
};

struct GridRow {
  std::string label;
  std::map<std::string, GridCell> cells;  ///< By the name of their column.
};

struct GridSection {
  std::string title;
  std::vector<GridRow> rows;
};

/// Sets the sections one under another, with each column lined up on its ±, and a blank line after each.
/// Columns that do not fit in `width` continue below.
std::string draw_grid(const std::vector<GridSection>& sections, const std::vector<std::string>& columns,
                      std::size_t width);

}  // namespace ersim
