#include "io/tables/cells.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <fmt/core.h>

#include "io/text/encoding.hpp"

namespace ersim::datafile {
namespace {

constexpr std::string_view no_break_space = "\u00A0";

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
bool is_upper(char letter) { return letter >= 'A' && letter <= 'Z'; }
bool is_lower(char letter) { return letter >= 'a' && letter <= 'z'; }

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

/// Digits with a decimal point, if any separators stand between groups of three.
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

std::optional<double> dressed_number(std::string_view cell, DecimalMark mark) {
  std::string tidied(cell);
  tidied = replaced_all(std::move(tidied), "\u2212", "-");
  tidied = replaced_all(std::move(tidied), no_break_space, " ");
  tidied = replaced_all(std::move(tidied), "\u202F", " ");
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

std::string_view trimmed(std::string_view text) {
  const auto is_blank = [](char letter) { return letter == ' ' || letter == '\t' || letter == '\n'; };
  while (!text.empty() && (is_blank(text.front()) || text.starts_with(no_break_space))) {
    text.remove_prefix(is_blank(text.front()) ? 1 : no_break_space.size());
  }
  while (!text.empty() && (is_blank(text.back()) || text.ends_with(no_break_space))) {
    text.remove_suffix(is_blank(text.back()) ? 1 : no_break_space.size());
  }
  return text;
}

std::vector<std::string> name_words(std::string_view name) {
  std::string text(name);
  for (const std::string_view mark : {"\u00A0", "\u00B0", "\u00BA", "\uFEFF", "\uFF08", "\uFF09"}) {
    text = replaced_all(std::move(text), mark, " ");
  }
  // The capitals inside these units do not start words.
  text = replaced_all(std::move(text), "kWH", "kWh");
  text = replaced_all(std::move(text), "kW", " kw");
  text = replaced_all(std::move(text), "%", " percent ");
  text = replaced_all(std::move(text), "$", " usd ");
  std::vector<std::string> words;
  char previous = ' ';
  const auto in_word = [](char letter) {
    return is_digit(letter) || is_upper(letter) || is_lower(letter) || (letter & 0x80) != 0;
  };
  for (const char letter : text) {
    if (in_word(letter)) {
      if (!in_word(previous) || (is_lower(previous) && is_upper(letter))) words.emplace_back();
      words.back() += is_upper(letter) ? static_cast<char>(letter | ' ') : letter;
    }
    previous = letter;
  }
  return words;
}

std::string name_key(std::string_view name) {
  std::string key;
  for (const std::string& word : name_words(name)) key += word;
  return key;
}

bool is_among(std::string_view word, std::string_view list) {
  for (std::size_t start = 0; start < list.size();) {
    const std::size_t end = std::min(list.find(' ', start), list.size());
    if (list.substr(start, end - start) == word) return true;
    start = end + 1;
  }
  return false;
}

bool has_word(std::string_view name, std::string_view list) {
  return std::ranges::any_of(name_words(name),
                             [list](const std::string& word) { return is_among(word, list); });
}

std::string listed(const std::vector<std::string>& names) {
  constexpr std::size_t most = 20;
  std::string text;
  for (std::size_t i = 0; i < std::min(names.size(), most); ++i)
    text += (i == 0 ? "" : ", ") + shown(names[i]);
  return names.size() > most ? fmt::format("{} and {} more", text, names.size() - most) : text;
}

std::string shown(std::string_view cell) {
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
  if (mark == DecimalMark::point) {
    if (const auto value = plain_number(cell)) return value;
  }
  return dressed_number(cell, mark);
}

bool is_number(std::string_view cell) {
  return parse_number(cell, DecimalMark::point) || parse_number(cell, DecimalMark::comma);
}

void DecimalSurvey::see(std::string_view cell) {
  if (mark_ || cell.find_first_of(".,") == std::string_view::npos) return;
  const bool with_point = parse_number(cell, DecimalMark::point).has_value();
  const bool with_comma = parse_number(cell, DecimalMark::comma).has_value();
  if (with_point != with_comma) mark_ = with_point ? DecimalMark::point : DecimalMark::comma;
}

CellNumber cell_number(std::string_view cell, std::optional<DecimalMark> mark, const DataOptions& options) {
  const auto value = parse_number(cell, mark.value_or(DecimalMark::point));
  if (value && mark) return {*value};
  if (cell.empty()) return {.problem = "the cell is empty; expected a number"};
  const auto other = parse_number(cell, mark == DecimalMark::comma ? DecimalMark::point : DecimalMark::comma);
  if (value && (!other || *other == *value)) return {*value};
  if (value) {
    return {.problem =
                fmt::format("{} could be {} or {}; give {} or {}", shown(cell), *value, *other,
                            options.how_to_set("decimal", "point"), options.how_to_set("decimal", "comma"))};
  }
  if (!other) return {.problem = fmt::format("expected a number, not {}", shown(cell))};
  const bool commas = mark == DecimalMark::comma;
  return {.problem = fmt::format("{} does not fit the decimal {} of this file; mend it, or give {}",
                                 shown(cell), commas ? "commas" : "points",
                                 options.how_to_set("decimal", commas ? "point" : "comma"))};
}

}  // namespace ersim::datafile
