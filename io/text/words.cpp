#include "io/text/words.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <numeric>

namespace ersim {
namespace {

bool is_upper(char letter) { return letter >= 'A' && letter <= 'Z'; }
bool is_lower(char letter) { return letter >= 'a' && letter <= 'z'; }
bool is_in_word(char letter) {
  return is_digit(letter) || is_upper(letter) || is_lower(letter) || (letter & 0x80) != 0;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view no_break_space = "\u00A0";
  const auto is_blank = [](char letter) { return letter == ' ' || letter == '\t' || letter == '\n'; };
  while (!text.empty() && (is_blank(text.front()) || text.starts_with(no_break_space)))
    text.remove_prefix(is_blank(text.front()) ? 1 : no_break_space.size());
  while (!text.empty() && (is_blank(text.back()) || text.ends_with(no_break_space)))
    text.remove_suffix(is_blank(text.back()) ? 1 : no_break_space.size());
  return text;
}

std::vector<std::string> name_words(std::string_view name) {
  std::string text(name);
  for (const std::string_view mark : {"\u00A0", "\u00B0", "\u00BA", "\uFEFF", "\uFF08", "\uFF09"})
    boost::replace_all(text, mark, " ");
  // The capitals inside these units do not start words.
  boost::replace_all(text, "kWH", "kWh");
  boost::replace_all(text, "kW", " kw");
  boost::replace_all(text, "%", " percent ");
  boost::replace_all(text, "$", " usd ");
  std::vector<std::string> words;
  char previous = ' ';
  for (const char letter : text) {
    if (is_in_word(letter)) {
      if (!is_in_word(previous) || (is_lower(previous) && is_upper(letter))) words.emplace_back();
      words.back() += is_upper(letter) ? static_cast<char>(letter | ' ') : letter;
    }
    previous = letter;
  }
  return words;
}

std::string name_key(std::string_view name) {
  const std::vector<std::string> words = name_words(name);
  return std::accumulate(words.begin(), words.end(), std::string());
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
  return std::ranges::any_of(name_words(name), [list](const auto& word) { return is_among(word, list); });
}

}  // namespace ersim
