#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ersim {

/// Empty if the bytes are not valid in that encoding, which is named as iconv names it.
std::optional<std::string> to_utf8(std::string bytes, const char* encoding);

/// From UTF-8, Windows-1252, or UTF-8 with a few bytes of the other.
std::string valid_utf8(std::string bytes);

/// Whether Windows-1252 would give a word of nonsense, as Cyrillic, Chinese or Japanese text does.
bool is_other_code_page(std::string_view bytes);

std::string replaced_all(std::string text, std::string_view old, std::string_view with);

}  // namespace ersim
