#include "io/tables/cells.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <charconv>
#include <cmath>
#include <fmt/core.h>

namespace ersim::datafile {
namespace {

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text = trimmed(text.substr(prefix.size()));
  return true;
}

bool take_suffix(std::string_view& text, std::string_view suffix) {
  if (!text.ends_with(suffix)) return false;
  text = trimmed(text.substr(0, text.size() - suffix.size()));
  return true;
}

std::optional<double> plain_number(std::string_view text) {
  double value = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const bool valid = error == std::errc() && stop == text.data() + text.size() && std::isfinite(value);
  return valid ? std::optional(value) : std::nullopt;
}

/// Reads an unsigned number, provided that any separators stand between groups of three digits.
std::optional<double> grouped_number(std::string_view text, DecimalMark mark) {
  const char decimal = mark == DecimalMark::point ? '.' : ',';
  const std::string_view separators = mark == DecimalMark::point ? ", '" : ". '";
  const std::size_t whole_end = std::min(text.find(decimal), text.size());
  const std::size_t first_separator = text.find_first_of(separators);
  const bool has_groups = first_separator != std::string_view::npos;
  if (text.starts_with('-') || (has_groups && (first_separator >= whole_end || text[0] == '0')))
    return std::nullopt;
  std::string digits;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (has_groups && i < whole_end && (whole_end - i) % 4 == 0) {
      if (i == 0 || text[i] != text[first_separator]) return std::nullopt;
    } else {
      if (text[i] == '.' && decimal != '.') return std::nullopt;
      digits += i == whole_end ? '.' : text[i];
    }
  }
  return plain_number(digits);
}

std::optional<double> formatted_number(std::string_view cell, DecimalMark mark) {
  std::string tidied(cell);
  boost::replace_all(tidied, "\u2212", "-");
  for (const std::string_view space : {"\u00A0", "\u202F"}) boost::replace_all(tidied, space, " ");
  std::string_view text = tidied;
  take_prefix(text, "$");
  const bool bracketed = text.ends_with(')') && take_prefix(text, "(") && take_suffix(text, ")");
  const bool negative = bracketed || take_prefix(text, "-") || take_suffix(text, "-");
  if (!negative) take_prefix(text, "+");
  take_prefix(text, "$");
  const double divisor = take_suffix(text, "%") ? 100 : 1;
  const auto size = grouped_number(text, mark);
  return size ? std::optional((negative ? -*size : *size) / divisor) : std::nullopt;
}

}  // namespace

std::string quoted_cell(std::string_view cell) {
  std::size_t size = std::min<std::size_t>(cell.size(), 60);
  while (size > 0 && size < cell.size() && (cell[size] & 0xC0) == 0x80) --size;
  std::string text(cell.substr(0, size));
  std::ranges::replace_if(
      text, [](unsigned char letter) { return letter < ' '; }, ' ');
  return fmt::format("\"{}{}\"", text, size < cell.size() ? "..." : "");
}

bool is_missing(std::string_view cell) {
  if (cell.empty()) return true;
  if (is_digit(cell.back())) return false;
  return is_among(cell, "- -- * M") || is_among(name_key(cell), "na nan null none missing");
}

bool is_total(std::string_view cell) {
  return is_among(name_key(cell),
                  "total totals grandtotal subtotal sum average mean max maximum min minimum");
}

bool is_rounded_id(std::string_view cell) {
  return cell.find("E+") != std::string_view::npos && is_number(cell);
}

std::optional<bool> parse_flag(std::string_view cell) {
  const std::string word =
      cell.starts_with('-') || cell.find('.') != std::string_view::npos ? "" : name_key(cell);
  if (is_among(word, "true t yes y 1") || cell == "1.0") return true;
  if (is_among(word, "false f no n 0") || cell == "0.0") return false;
  return std::nullopt;
}

std::optional<double> parse_number(std::string_view cell, DecimalMark mark) {
  const auto plain = mark == DecimalMark::point ? plain_number(cell) : std::nullopt;
  return plain ? plain : formatted_number(cell, mark);
}

std::optional<double> parse_any_number(std::string_view cell) {
  const auto value = parse_number(cell, DecimalMark::point);
  return value ? value : parse_number(cell, DecimalMark::comma);
}

std::optional<DecimalMark> decimal_mark_of(std::string_view cell) {
  if (cell.find_first_of(".,") == std::string_view::npos) return std::nullopt;
  const bool with_point = parse_number(cell, DecimalMark::point).has_value();
  if (with_point == parse_number(cell, DecimalMark::comma).has_value()) return std::nullopt;
  return with_point ? DecimalMark::point : DecimalMark::comma;
}

CellNumber cell_number(std::string_view cell, std::optional<DecimalMark> mark, const TableOptions& options) {
  const auto value = parse_number(cell, mark.value_or(DecimalMark::point));
  if (value && mark) return {*value};
  if (cell.empty()) return {.problem = "the cell is empty; expected a number"};
  const auto other = parse_number(cell, mark == DecimalMark::comma ? DecimalMark::point : DecimalMark::comma);
  if (value && (!other || *other == *value)) return {*value};
  if (value) {
    return {.problem = fmt::format("{} could be {} or {}; give {}", quoted_cell(cell), *value, *other,
                                   options.how_to_set("decimal", "point", "comma"))};
  }
  if (!other) return {.problem = fmt::format("expected a number, not {}", quoted_cell(cell))};
  const bool commas = mark == DecimalMark::comma;
  return {.problem = fmt::format("{} does not fit the decimal {} of this file; mend it, or give {}",
                                 quoted_cell(cell), commas ? "commas" : "points",
                                 options.how_to_set("decimal", commas ? "point" : "comma"))};
}

}  // namespace ersim::datafile
