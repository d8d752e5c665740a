#include "io/text/encoding.hpp"

#include <algorithm>
#include <array>
#include <boost/locale/utf.hpp>
#include <iconv.h>
#include <optional>

#include "io/text/error.hpp"
#include "io/text/format.hpp"

namespace ersim {
namespace {

/// Returns nothing if the bytes are not valid in `encoding`, which is named as iconv names it.
std::optional<std::string> to_utf8(std::string bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  // No byte of UTF-16 or Windows-1252 grows to more than three.
  std::string text(3 * bytes.size(), '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  return in_left == 0 ? std::optional(std::string(text.data(), out)) : std::nullopt;
}

/// Returns the length of the UTF-8 character at the front, or 0 if it is not well formed.
std::size_t character_bytes(std::string_view text) {
  namespace utf = boost::locale::utf;
  const char* end = text.data();
  const utf::code_point code = utf::utf_traits<char>::decode(end, end + text.size());
  return utf::is_valid_codepoint(code) ? static_cast<std::size_t>(end - text.data()) : 0;
}

struct ByteCounts {
  std::size_t utf8_characters = 0;  ///< ASCII characters are not counted.
  std::size_t stray_bytes = 0;
  bool has_foreign_word = false;  ///< Windows-1252 would give a word of nonsense, as it does of Cyrillic.
};

ByteCounts count_bytes(std::string_view bytes) {
  constexpr std::string_view spaces_and_dashes = "\xA0\x85\x96\x97";
  constexpr std::string_view unused_by_1252 = "\x81\x8D\x8F\x90\x9D";
  ByteCounts counts;
  std::size_t run = 0;
  std::size_t strays_in_run = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    if (static_cast<unsigned char>(bytes[at]) < 0x80) {
      run = strays_in_run = 0;
      ++at;
      continue;
    }
    const std::size_t size = character_bytes(bytes.substr(at));
    counts.has_foreign_word |= size == 0 && unused_by_1252.find(bytes[at]) != std::string_view::npos;
    ++(size == 0 ? counts.stray_bytes : counts.utf8_characters);
    if (spaces_and_dashes.find(bytes[at]) == std::string_view::npos) {
      run += std::max<std::size_t>(size, 1);
      strays_in_run += size == 0;
    }
    counts.has_foreign_word |= run >= 4 && strays_in_run >= 3;
    at += std::max<std::size_t>(size, 1);
  }
  return counts;
}

/// Tells whether two bytes of Shift JIS would be odd in Windows-1252.
/// A quote or Ž before a small letter is not.
bool is_odd_in_1252(unsigned char lead, unsigned char trail) {
  constexpr std::string_view punctuation = "\x85\x91\x92\x93\x94\x95\x96\x97\x99";
  constexpr std::string_view letters = "\x8A\x8C\x8E\x9A\x9C\x9E";
  const auto is_in = [](std::string_view set, unsigned char byte) {
    return set.find(static_cast<char>(byte)) != set.npos;
  };
  if (lead > 0x9F) return false;
  if (is_in(punctuation, lead)) return trail >= 0x80 && !is_in(punctuation, trail);
  return !is_in(letters, lead) || trail < 'a' || trail > 'z';
}

/// Shift JIS needs a test of its own, since the second byte of a character is often ASCII.
bool has_shift_jis_word(std::string_view bytes) {
  int characters = 0;
  bool odd = false;
  for (std::size_t at = 0; at + 1 < bytes.size(); ++at) {
    const auto lead = static_cast<unsigned char>(bytes[at]);
    const auto trail = static_cast<unsigned char>(bytes[at + 1]);
    if (((lead < 0x81 || lead > 0x9F) && (lead < 0xE0 || lead > 0xEA)) || trail < 0x40) {
      characters = 0;
      odd = false;
      continue;
    }
    odd |= is_odd_in_1252(lead, trail);
    if (++characters >= 2 && odd) return true;
    ++at;
  }
  return false;
}

const std::string& from_windows_1252(char byte) {
  static const auto letters = [] {
    std::array<std::string, 256> table;
    for (std::size_t i = 0; i < table.size(); ++i) {
      table[i] = to_utf8(std::string(1, static_cast<char>(i)), "WINDOWS-1252").value_or("\uFFFD");
    }
    return table;
  }();
  return letters[static_cast<unsigned char>(byte)];
}

std::string with_strays_decoded(std::string bytes, const ByteCounts& counts) {
  if (counts.stray_bytes == 0) return bytes;
  // A pair of Windows-1252 letters, such as É”, can be a UTF-8 character by chance.
  const bool mostly_utf8 = counts.utf8_characters >= counts.stray_bytes || bytes.starts_with(byte_order_mark);
  std::string text;
  for (std::string_view rest = bytes; !rest.empty();) {
    const std::size_t size = mostly_utf8 ? character_bytes(rest) : 0;
    text += size == 0 ? from_windows_1252(rest[0]) : rest.substr(0, size);
    rest.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return text;
}

std::optional<std::string> any_to_utf8(std::string bytes) {
  if (const std::string_view mark = utf16_mark(bytes); !mark.empty())
    return to_utf8(std::move(bytes), mark == utf16_little_endian ? "UTF-16LE" : "UTF-16BE");
  const ByteCounts counts = count_bytes(bytes);
  if (counts.has_foreign_word || (counts.stray_bytes > counts.utf8_characters && has_shift_jis_word(bytes)))
    return std::nullopt;
  return with_strays_decoded(std::move(bytes), counts);
}

void unify_line_ends(std::string& text) {
  if (text.find('\r') == std::string::npos) return;
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\r' && text[i + 1] == '\n') continue;
    text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
}

}  // namespace

std::string_view utf16_mark(std::string_view bytes) {
  if (bytes.size() < 2) return "";
  // Text with no mark shows itself by the zero byte beside its first character, which is ASCII.
  if (bytes.starts_with(utf16_little_endian) || bytes[1] == 0) return utf16_little_endian;
  return bytes.starts_with(utf16_big_endian) || bytes[0] == 0 ? utf16_big_endian : "";
}

std::string decode_text(std::string bytes, const std::string& file) {
  auto text = any_to_utf8(std::move(bytes));
  if (!text || text->find('\0') != std::string::npos)
    throw InputError({file}, "is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8");
  std::string_view rest = *text;
  while (rest.starts_with(byte_order_mark)) rest.remove_prefix(std::string_view(byte_order_mark).size());
  text->erase(0, text->size() - rest.size());
  unify_line_ends(*text);
  return std::move(*text);
}

std::string valid_utf8(std::string bytes) {
  const ByteCounts counts = count_bytes(bytes);
  return with_strays_decoded(std::move(bytes), counts);
}

}  // namespace ersim
