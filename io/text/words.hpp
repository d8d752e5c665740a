#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ersim {

constexpr bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
constexpr bool starts_with_digit(std::string_view text) { return !text.empty() && is_digit(text[0]); }

/// Removes spaces, tabs, line ends and no-break spaces from both ends.
std::string_view trimmed(std::string_view text);

/// Splits a name into words in lower case: "Wind Output, MW" and "windOutput_mw" both give wind, output, mw.
std::vector<std::string> name_words(std::string_view name);
/// Runs a name's words together, so that case, spaces and punctuation do not count.
std::string name_key(std::string_view name);

/// Tells whether `word` is in a list such as "load demand total".
bool is_among(std::string_view word, std::string_view list);
/// Tells whether any word of `name` is in such a list.
bool has_word(std::string_view name, std::string_view list);

}  // namespace ersim
