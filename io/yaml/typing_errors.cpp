#include "io/yaml/typing_errors.hpp"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <fmt/core.h>
#include <sstream>

namespace ersim::yaml {
namespace {

constexpr std::array<std::string_view, 5> curly_quotes{"“", "”", "„", "‘", "’"};
constexpr std::size_t quote_bytes = curly_quotes[0].size();

/// A word processor puts in no-break, thin and zero-width spaces, and soft and no-break hyphens.
constexpr std::array<std::pair<std::string_view, std::string_view>, 6> special_characters{
    {{"\u00A0", " "}, {"\u202F", " "}, {"\u2009", " "}, {"\u200B", ""}, {"\u00AD", ""}, {"\u2011", "-"}}};

std::string with_plain_bullet(std::string_view line) {
  const std::size_t indent = std::min(line.find_first_not_of(' '), line.size());
  // The last is the bullet of Word's Symbol font.
  for (const std::string_view bullet : {"\u2013", "\u2014", "\u2022", "\uF0B7"}) {
    if (!line.substr(indent).starts_with(bullet)) continue;
    const std::string_view item = line.substr(indent + bullet.size());
    if (item.starts_with(' ') || item.starts_with('\t'))
      return fmt::format("{}- {}", line.substr(0, indent), item.substr(1));
  }
  return std::string(line);
}

bool is_curly_quote(std::string_view text) { return std::ranges::count(curly_quotes, text) > 0; }

bool has_curly_quote(std::string_view text) {
  return std::ranges::any_of(curly_quotes,
                             [text](std::string_view quote) { return text.find(quote) != text.npos; });
}

bool is_numeric(const std::string& text) {
  return !text.empty() && text.find_first_not_of("0123456789.,%$+-") == std::string::npos;
}

std::size_t leading_digits(const std::string& text) {
  return std::min(text.find_first_not_of("0123456789"), text.size());
}

}  // namespace

std::string as_plainly_typed(std::string text) {
  for (const auto& [special, plain] : special_characters) boost::replace_all(text, special, plain);
  std::string plain;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = rest.substr(0, std::min(rest.find('\n'), rest.size() - 1) + 1);
    plain += with_plain_bullet(line);
    rest.remove_prefix(line.size());
  }
  return plain;
}

std::string without_curly_quotes(const Node& scalar) {
  const std::string_view text = scalar.text;
  if (!is_curly_quote(text.substr(0, quote_bytes))) return scalar.text;
  const std::string_view rest = text.substr(quote_bytes);
  if (!has_curly_quote(rest) && !text.starts_with("’")) {
    scalar.fail("the curly quote of {:.60} is never closed; use straight quotes", text);
  }
  const bool closed = rest.size() >= quote_bytes && is_curly_quote(rest.substr(rest.size() - quote_bytes));
  return std::string(closed ? rest.substr(0, rest.size() - quote_bytes) : text);
}

bool continues_number(const std::string& text, const Location& start, const Node& next) {
  return is_numeric(text) && is_numeric(next.text) && leading_digits(next.text) > 0 &&
         next.where.line == start.line &&
         next.where.column == start.column + static_cast<int>(text.size()) + 1;
}

void refuse_split_thousands(const Node& list) {
  const Node* suspect = nullptr;
  bool has_spaced_comma = false;
  bool has_leading_zero = false;
  for (std::size_t i = 1; i < list.children.size(); ++i) {
    const Node& before = list.children[i - 1];
    const Node& item = list.children[i];
    if (!continues_number(before.text, before.where, item)) {
      has_spaced_comma |= item.where.line == before.where.line;
    } else if (leading_digits(item.text) != 3 || leading_digits(before.text) > 3 ||
               before.text.find('.') != std::string::npos) {
      return;  // The writer leaves out spaces after commas.
    } else {
      has_leading_zero |= item.text.starts_with('0');
      if (suspect == nullptr) suspect = &before;
    }
  }
  if (suspect == nullptr || (!has_spaced_comma && !has_leading_zero)) return;
  suspect->fail(
      "inside [ ] a comma parts two values; write {0}{1} if {0},{1} is one number, or {0}, {1} if it is two",
      suspect->text, (suspect + 1)->text);
}

std::string likely_cause(const std::string& text, int line) {
  std::istringstream lines(text);
  std::string content;
  for (int i = 0; i < line; ++i) std::getline(lines, content);
  if (content.find('\t') < content.find_first_not_of(" \t")) return "; indent with spaces, not tabs";
  if (has_curly_quote(content)) return "; use straight quotes, not curly ones";
  if (content.find('"') < content.find('\\') && content.find('\\') != std::string::npos) {
    return "; inside double quotes a backslash starts an escape, so write paths with /";
  }
  if (text.starts_with("```")) return "; remove the ``` lines around the text";
  return "; check the indentation, brackets and quotes on this line and the one before";
}

}  // namespace ersim::yaml
