#include "io/text/encoding.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <iconv.h>
#include <string_view>

namespace ersim {
namespace {

/// The bytes in the character at the front, or 0 if it is not well formed (RFC 3629, section 4).
std::size_t character_bytes(std::string_view text) {
  const auto byte = [text](std::size_t i) {
    return i < text.size() ? static_cast<unsigned char>(text[i]) : 0;
  };
  const int lead = byte(0);
  if (lead < 0x80) return 1;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  const int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  if (byte(1) < lowest || byte(1) > highest) return 0;
  const std::size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  for (std::size_t i = 2; i < size; ++i) {
    if ((byte(i) & 0xC0) != 0x80) return 0;
  }
  return size;
}

struct Census {
  std::size_t utf8_characters = 0;  ///< Beyond ASCII.
  std::size_t stray_bytes = 0;
  bool has_foreign_word = false;
};

Census census_of(std::string_view bytes) {
  constexpr std::string_view spaces_and_dashes = "\xA0\x85\x96\x97";
  constexpr std::string_view unused_by_1252 = "\x81\x8D\x8F\x90\x9D";
  Census census;
  std::size_t run = 0;
  std::size_t strays_in_run = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    if (static_cast<unsigned char>(bytes[at]) < 0x80) {
      run = strays_in_run = 0;
      ++at;
      continue;
    }
    const std::size_t size = character_bytes(bytes.substr(at));
    census.has_foreign_word |= size == 0 && unused_by_1252.find(bytes[at]) != std::string_view::npos;
    ++(size == 0 ? census.stray_bytes : census.utf8_characters);
    if (spaces_and_dashes.find(bytes[at]) == std::string_view::npos) {
      run += std::max<std::size_t>(size, 1);
      strays_in_run += size == 0;
    }
    census.has_foreign_word |= run >= 4 && strays_in_run >= 3;
    at += std::max<std::size_t>(size, 1);
  }
  return census;
}

/// Whether two bytes of Shift JIS would be odd in Windows-1252, as a quote or Ž before a small letter is not.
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

/// Shift JIS hides from the census, since the second byte of a character is often ASCII.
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

}  // namespace

std::optional<std::string> to_utf8(std::string bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text;
  std::array<char, 4096> chunk{};
  char* in = bytes.data();
  std::size_t in_left = bytes.size();
  for (bool valid = true; valid && in_left > 0;) {
    char* out = chunk.data();
    std::size_t out_left = chunk.size();
    valid =
        iconv(converter, &in, &in_left, &out, &out_left) != static_cast<std::size_t>(-1) || errno == E2BIG;
    text.append(chunk.data(), out);
  }
  iconv_close(converter);
  return in_left == 0 ? std::optional(std::move(text)) : std::nullopt;
}

std::string valid_utf8(std::string bytes) {
  const Census census = census_of(bytes);
  if (census.stray_bytes == 0) return bytes;
  // A pair of Windows-1252 letters, such as É”, can be a UTF-8 character by chance.
  const bool mostly_utf8 = census.utf8_characters >= census.stray_bytes || bytes.starts_with("\uFEFF");
  std::string text;
  for (std::string_view rest = bytes; !rest.empty();) {
    const std::size_t size = mostly_utf8 ? character_bytes(rest) : 0;
    text += size == 0 ? from_windows_1252(rest[0]) : rest.substr(0, size);
    rest.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return text;
}

bool is_other_code_page(std::string_view bytes) {
  const Census census = census_of(bytes);
  return census.has_foreign_word ||
         (census.stray_bytes > census.utf8_characters && has_shift_jis_word(bytes));
}

std::string replaced_all(std::string text, std::string_view old, std::string_view with) {
  if (text.find(old) == std::string::npos) return text;
  std::string result;
  std::string_view rest = text;
  for (std::size_t found = rest.find(old); found != rest.npos; found = rest.find(old)) {
    result.append(rest.substr(0, found)).append(with);
    rest.remove_prefix(found + old.size());
  }
  return result.append(rest);
}

}  // namespace ersim
