#include "io/yaml/scalars.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <fmt/core.h>
#include <regex>

#include "io/yaml/typing.hpp"

namespace ersim {
namespace {

/// The text of a scalar, without the curly quotes that a word processor puts for straight ones.
std::string scalar_text(const Node& node, std::string_view expected) {
  if (node.kind == Node::Kind::null) node.fail(fmt::format("has no value; expected {}", expected));
  if (node.kind != Node::Kind::scalar) {
    node.fail(fmt::format("expected {}, not a {}", expected, node.kind == Node::Kind::list ? "list" : "map"));
  }
  return yaml::without_curly_quotes(node);
}

[[noreturn]] void fail_expecting(const Node& node, std::string_view expected) {
  node.fail(fmt::format("expected {}, not \"{:.60}\"", expected, node.text));
}

/// No number, flag or time is long, and std::regex recurses once a letter.
std::string short_text(const Node& node, std::string_view expected) {
  std::string text = scalar_text(node, expected);
  if (text.size() > 100) fail_expecting(node, expected);
  std::ranges::transform(text, text.begin(),
                         [](unsigned char letter) { return static_cast<char>(std::tolower(letter)); });
  return text;
}

std::string without_thousands_commas(const Node& node, std::string text) {
  if (text.find(',') == std::string::npos) return text;
  static const std::regex grouped(R"([-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?%?)");
  if (!std::regex_match(text, grouped)) fail_expecting(node, "a number with a point for decimals");
  std::erase(text, ',');
  return text;
}

/// Drops a plus or a dollar sign, and straightens a typographer's minus.
std::string with_plain_sign(std::string text) {
  if (text.starts_with("\u2212") || text.starts_with("\u2013")) text.replace(0, 3, "-");
  if (text.size() > 1 && (text[0] == '+' || text[0] == '$') && text[1] != '-') text.erase(0, 1);
  return text;
}

/// Whether the last word of the key that holds the node, or holds its list, is one of these.
bool key_ends_with(const Node& node, std::initializer_list<std::string_view> words) {
  std::string_view key = node.path.empty() ? node.where.file : node.path;
  if (key.ends_with(']')) key = key.substr(0, key.rfind('['));
  return std::ranges::count(words, key.substr(key.find_last_of("._-") + 1)) > 0;
}

void refuse_percent_of_unit(const Node& node) {
  if (key_ends_with(node, {"mw", "kw", "mwh", "kwh", "usd", "price", "f", "seconds", "minutes", "hours",
                           "days", "paths", "seed"})) {
    node.fail(fmt::format("{} is a percentage, where an amount is needed", node.text));
  }
}

int part(const std::smatch& match, std::size_t index) {
  return match[index].matched ? std::stoi(match[index]) : 0;
}

/// Once one date has the day first, others such as 1/6/2013 probably do too, and would pass unnoticed.
void refuse_day_first(const Node& node, const std::string& text) {
  static const std::regex year_last(R"((\d\d?)([-./])(\d\d?)\2(\d\d|\d{4}))");
  std::smatch match;
  if (!std::regex_match(text, match, year_last)) return;
  if (part(match, 1) > 12 && part(match, 3) <= 12 && match.length(4) == 4) {
    node.fail(
        fmt::format("{} has the day first, but the month comes first; write {}-{:02}-{:02}, and check the "
                    "other dates too",
                    text, part(match, 4), part(match, 3), part(match, 1)));
  }
  if (match[2] != '/' || match.length(4) == 2)
    node.fail(fmt::format("{} leaves the order of day, month and year open; write it like 2013-06-01", text));
}

Day parse_day(const Node& node, const std::string& text, std::string_view expected) {
  static const std::regex year_first(R"((\d{4})[-/](\d\d?)[-/](\d\d?))");
  static const std::regex month_first(R"((\d\d?)/(\d\d?)/(\d{4}))");
  refuse_day_first(node, text);
  std::smatch match;
  const bool is_iso = std::regex_match(text, match, year_first);
  if (!is_iso && !std::regex_match(text, match, month_first)) fail_expecting(node, expected);
  const int year = part(match, is_iso ? 1 : 3);
  const auto date = std::chrono::year(year) / part(match, is_iso ? 2 : 1) / part(match, is_iso ? 3 : 2);
  if (!date.ok()) node.fail(fmt::format("there is no such date as {}", text));
  if (year < 1970 || year > 2199) node.fail(fmt::format("the year {} is outside 1970 to 2199", year));
  return Day(date);
}

Instant central_instant(const Node& node, ClockTime reading) {
  const auto instants = instants_at(reading);
  if (!instants) node.fail(fmt::format("{} does not exist: clocks went forward that hour", node.text));
  if (instants->first != instants->last) {
    node.fail(fmt::format("{} happened twice, as clocks went back; write {} or {}", node.text,
                          iso(instants->first), iso(instants->last)));
  }
  return instants->first;
}

}  // namespace

std::string read_text(const Node& node) { return scalar_text(node, "text"); }

double read_number(const Node& node) {
  std::string text = without_thousands_commas(node, with_plain_sign(short_text(node, "a number")));
  const bool percent = text.ends_with('%');
  if (percent) refuse_percent_of_unit(node);
  if (percent) text = text.substr(0, text.find_last_not_of(" %") + 1);
  const char* const end = text.data() + text.size();
  double value = 0;
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error != std::errc() || stop != end || !std::isfinite(value)) fail_expecting(node, "a number");
  return percent && !key_ends_with(node, {"percent", "pct"}) ? value / 100 : value;
}

std::int64_t read_whole(const Node& node) {
  const double value = read_number(node);
  if (value != std::floor(value)) fail_expecting(node, "a whole number");
  if (std::abs(value) >= 0x1p53) fail_expecting(node, "a whole number of at most 15 digits");
  return static_cast<std::int64_t>(value);
}

bool read_flag(const Node& node) {
  const std::string text = short_text(node, "true or false");
  if (text == "true" || text == "yes" || text == "on") return true;
  if (text == "false" || text == "no" || text == "off") return false;
  fail_expecting(node, "true or false");
}

Day read_day(const Node& node) {
  constexpr std::string_view expected = "a date such as 2013-06-01";
  return parse_day(node, short_text(node, expected), expected);
}

Instant read_instant(const Node& node) {
  constexpr std::string_view expected = "a date and time such as 2013-08-07T15:30";
  static const std::regex pattern(
      R"(([-./\d]+)(?:t| +)(\d\d?):(\d\d)(?::(\d\d)(?:\.0+)?)? *([ap]m)? *(z|([-+]\d\d):?(\d\d)?)?)");
  const std::string text = short_text(node, expected);
  std::smatch match;
  if (!std::regex_match(text, match, pattern)) fail_expecting(node, expected);
  const int hour = match[5].matched ? part(match, 2) % 12 + (match[5] == "pm" ? 12 : 0) : part(match, 2);
  const Seconds since_midnight = Hours(hour) + Minutes(part(match, 3)) + Seconds(part(match, 4));
  if (since_midnight > Hours(24) || part(match, 3) > 59 || part(match, 4) > 59 ||
      (match[5].matched && part(match, 2) > 12) || std::abs(part(match, 7)) > 14 || part(match, 8) > 59) {
    node.fail(fmt::format("there is no such time as {}", node.text));
  }
  const ClockTime reading = parse_day(node, match[1], expected) + since_midnight;
  if (!match[6].matched) return central_instant(node, reading);
  const Minutes offset = Hours(std::abs(part(match, 7))) + Minutes(part(match, 8));
  return Instant(reading.time_since_epoch() + (match.str(7).starts_with('-') ? offset : -offset));
}

Node flag_value(const std::string& flag, std::string text) {
  return {.kind = Node::Kind::scalar, .text = std::move(text), .where = {flag}};
}

}  // namespace ersim
