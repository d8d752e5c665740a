#include "io/text/format.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

namespace ersim {
namespace {

/// Counts UTF-8 characters rather than bytes, less the combining accents that start with 0xCC.
std::size_t width_of(std::string_view text) {
  return static_cast<std::size_t>(
      std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80 && byte != '\xCC'; }));
}

}  // namespace

std::string grouped(double value, int decimals) {
  std::string digits = fmt::format("{:.{}f}", std::abs(value), decimals);
  const bool negative = value < 0 && digits.find_first_of("123456789") != std::string::npos;
  for (std::size_t end = std::min(digits.find('.'), digits.size()); end > 3; end -= 3)
    digits.insert(end - 3, ",");
  return negative ? "-" + digits : digits;
}

std::string csv_text(std::string_view text) {
  // Some spreadsheets trim spaces before they look for a formula.
  const std::size_t sign = text.find_first_of("=+-@\t\r");
  std::string cell = sign != std::string_view::npos && sign == text.find_first_not_of(" \n") ? "'" : "";
  for (const char letter : text) cell.append(letter == '"' ? 2 : 1, letter);
  return cell.find_first_of(",;\"\t\n\r") == std::string::npos ? cell : '"' + cell + '"';
}

bool beyond_ascii(std::string_view text) {
  return std::ranges::any_of(text, [](unsigned char byte) { return byte >= 0x80; });
}

std::string aligned(const std::vector<TextRow>& rows, std::size_t left_columns) {
  std::vector<std::size_t> widths;
  for (const TextRow& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], width_of(row[i]));
  }
  std::string text;
  for (const TextRow& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - width_of(row[i]), ' ');
      line += (i < left_columns ? row[i] + padding : padding + row[i]) + "  ";
    }
    text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

}  // namespace ersim
