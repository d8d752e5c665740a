#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ersim {

/// Writes 1,234,567.89, and never -0.
std::string grouped(double value, int decimals = 0);

/// Writes "1 path" or "2,000 paths".
template <class Number>
std::string counted(Number count, const std::string& thing) {
  return grouped(static_cast<double>(count)) + " " + thing + (count == 1 ? "" : "s");
}

/// Makes a user's text one CSV cell, quoted where it must be, that no spreadsheet reads as a formula.
std::string csv_text(std::string_view text);

/// Excel reads a CSV that goes beyond ASCII only if it starts with this byte-order mark.
inline constexpr const char* byte_order_mark = "\uFEFF";
bool beyond_ascii(std::string_view text);
inline std::string marked_for_excel(const std::string& csv) {
  return beyond_ascii(csv) ? byte_order_mark + csv : csv;
}

using TextRow = std::vector<std::string>;

/// Lines up rows for a terminal. The first `left_columns` are text; the others are set to the right.
std::string aligned(const std::vector<TextRow>& rows, std::size_t left_columns = 1);

}  // namespace ersim
