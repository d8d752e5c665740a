#pragma once

#include <string>
#include <string_view>

namespace ersim {

inline constexpr std::string_view utf16_little_endian = "\xFF\xFE";
inline constexpr std::string_view utf16_big_endian = "\xFE\xFF";

/// Returns the byte-order mark that UTF-16 text has or should have, and "" for any other text.
std::string_view utf16_mark(std::string_view bytes);

/// Converts UTF-8, UTF-16 or Windows-1252 to UTF-8 with no byte-order mark and with `\n` line ends.
/// Refuses other encodings, in the name of `file`.
std::string decode_text(std::string bytes, const std::string& file);

/// Converts Windows-1252, or UTF-8 with a few bytes of it, to UTF-8. It never refuses.
std::string valid_utf8(std::string bytes);

}  // namespace ersim
