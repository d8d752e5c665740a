#include "io/text/error.hpp"

#include <algorithm>
#include <cctype>
#include <fmt/format.h>
#include <numeric>
#include <utility>

namespace ersim {
namespace {

std::string describe(const Location& where) {
  if (where.line == 0) return where.file;
  if (where.column == 0) return fmt::format("{}:{}", where.file, where.line);
  return fmt::format("{}:{}:{}", where.file, where.line, where.column);
}

/// A message quotes the user's text, which must not steer the terminal.
std::string printable(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char letter) { return std::iscntrl(letter) != 0 && letter != '\n'; }, ' ');
  return text;
}

bool same_letter(unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); }

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (same_letter(letter, b[j - 1]) ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

std::string message_at(const Location& where, std::string_view cause) {
  return printable(fmt::format("{}: {}", describe(where), cause));
}

void add_once(std::vector<std::string>& list, const std::vector<std::string>& messages) {
  for (const std::string& message : messages) {
    if (std::ranges::find(list, message) == list.end()) list.push_back(message);
  }
}

std::string suggest(std::string_view word, const std::vector<std::string>& known) {
  if (known.empty()) return "there are none to choose from";
  const auto distance = [word](const std::string& name) { return edit_distance(word.substr(0, 100), name); };
  const std::string& nearest = *std::ranges::min_element(known, {}, distance);
  if (distance(nearest) <= std::max<std::size_t>(1, (nearest.size() + 1) / 3)) {
    return fmt::format("did you mean {}?", nearest);
  }
  const auto shown = std::min<std::ptrdiff_t>(std::ssize(known), 40);
  const std::string more =
      shown < std::ssize(known) ? fmt::format(" and {} more", std::ssize(known) - shown) : "";
  return fmt::format("choose from {}{}", fmt::join(known.begin(), known.begin() + shown, ", "), more);
}

}  // namespace ersim
