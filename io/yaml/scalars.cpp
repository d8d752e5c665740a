#include "io/yaml/scalars.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <charconv>
#include <cmath>
#include <regex>

#include "io/text/date_time.hpp"
#include "io/text/words.hpp"
#include "io/yaml/typing_errors.hpp"

namespace ersim {
namespace {

/// Returns a scalar's text, without the curly quotes that a word processor puts for straight ones.
std::string scalar_text(const Node& node, std::string_view expected) {
  if (node.kind == Node::Kind::null) node.fail("has no value; expected {}", expected);
  if (node.kind != Node::Kind::scalar) {
    node.fail("expected {}, not a {}", expected, node.kind == Node::Kind::list ? "list" : "map");
  }
  return yaml::without_curly_quotes(node);
}

[[noreturn]] void fail_expecting(const Node& node, std::string_view expected) {
  node.fail("expected {}, not \"{:.60}\"", expected, node.text);
}

/// Refuses long text, since no number or flag is long and std::regex recurses once a letter.
std::string short_text(const Node& node, std::string_view expected) {
  const std::string text = scalar_text(node, expected);
  if (text.size() > 100) fail_expecting(node, expected);
  return boost::to_lower_copy(text);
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

/// Tells whether the key that holds the node, or holds its list, ends with one of these words.
bool key_ends_with(const Node& node, std::string_view words) {
  std::string_view key = node.path.empty() ? node.where.file : node.path;
  if (key.ends_with(']')) key = key.substr(0, key.rfind('['));
  return is_among(key.substr(key.find_last_of("._-") + 1), words);
}

/// Reads a date, with or without a time. The mark DST is refused, since a person may mean daylight time by
/// it, where a table means the hour after daylight time ends.
Stamp read_dated_stamp(const Node& node, std::string_view expected) {
  const std::string text = scalar_text(node, expected);
  if (const std::string fault = fault_in_lone_date(text); !fault.empty()) node.fail(fault);
  const auto stamp = parse_stamp(text, DateOrder::month_first);
  if (!stamp || !stamp->day || stamp->repeated) fail_expecting(node, expected);
  return *stamp;
}

Instant central_instant(const Node& node, ClockTime reading) {
  const auto instants = instants_at(reading);
  if (!instants) node.fail("{} does not exist: clocks went forward that hour", node.text);
  if (instants->first != instants->last) {
    node.fail("{} happened twice, as clocks went back; write {} or {}", node.text, iso(instants->first),
              iso(instants->last));
  }
  return instants->first;
}

}  // namespace

std::string read_text(const Node& node) { return scalar_text(node, "text"); }

double read_number(const Node& node) {
  std::string text = without_thousands_commas(node, with_plain_sign(short_text(node, "a number")));
  const bool percent = text.ends_with('%');
  if (percent && key_ends_with(node, "mw kw mwh kwh usd price f seconds minutes hours days paths seed"))
    node.fail("{} is a percentage, where an amount is needed", node.text);
  if (percent) text = text.substr(0, text.find_last_not_of(" %") + 1);
  const char* const end = text.data() + text.size();
  double value = 0;
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error != std::errc() || stop != end || !std::isfinite(value)) fail_expecting(node, "a number");
  return percent && !key_ends_with(node, "percent pct") ? value / 100 : value;
}

std::int64_t read_whole(const Node& node) {
  const double value = read_number(node);
  if (value != std::floor(value)) fail_expecting(node, "a whole number");
  if (std::abs(value) >= 0x1p53) fail_expecting(node, "a whole number of at most 15 digits");
  return static_cast<std::int64_t>(value);
}

bool read_flag(const Node& node) {
  const std::string text = short_text(node, "true or false");
  if (!is_among(text, "true yes on false no off")) fail_expecting(node, "true or false");
  return is_among(text, "true yes on");
}

Day read_day(const Node& node) {
  constexpr std::string_view expected = "a date such as 2013-06-01";
  const Stamp stamp = read_dated_stamp(node, expected);
  if (stamp.time) fail_expecting(node, expected);
  return *stamp.day;
}

Instant read_instant(const Node& node) {
  constexpr std::string_view expected = "a date and time such as 2013-08-07T15:30";
  const Stamp stamp = read_dated_stamp(node, expected);
  if (!stamp.exact_time) fail_expecting(node, expected);
  const ClockTime reading = *stamp.day + *stamp.exact_time;
  if (!stamp.utc_offset) return central_instant(node, reading);
  const Instant instant(reading.time_since_epoch() - *stamp.utc_offset);
  // People often write CST all year and mean Central time, which in summer is an hour off.
  if (has_word(node.text.substr(node.text.find_last_of("0123456789") + 1), "cst cdt") &&
      clock_time(instant) != reading)
    node.fail("Central clocks were not on that zone at {}; leave it out, or give an offset", node.text);
  return instant;
}

Node flag_value(const std::string& flag, std::string text) {
  return {.kind = Node::Kind::scalar, .text = std::move(text), .where = {flag}};
}

}  // namespace ersim
