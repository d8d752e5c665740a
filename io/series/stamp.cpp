#include "io/series/stamp.hpp"

#include <array>
#include <cmath>

#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

constexpr int first_year = 1950;
constexpr int last_year = 2199;

/// Takes pieces off the front of a cell.
struct Scanner {
  std::string_view rest;

  bool at_digit() const { return !rest.empty() && rest[0] >= '0' && rest[0] <= '9'; }

  /// The number of digits taken.
  int digits(int& value, int most) {
    int count = 0;
    for (value = 0; count < most && at_digit(); ++count, rest.remove_prefix(1))
      value = value * 10 + rest[0] - '0';
    return count;
  }

  bool one_of(std::string_view letters) {
    for (const char letter : letters) {
      if (!rest.starts_with(letter)) continue;
      rest.remove_prefix(1);
      return true;
    }
    return false;
  }

  /// In any case. `lower` has only letters.
  bool word(std::string_view lower) {
    if (rest.size() < lower.size()) return false;
    for (std::size_t i = 0; i < lower.size(); ++i) {
      if ((rest[i] | ' ') != lower[i]) return false;
    }
    rest.remove_prefix(lower.size());
    return true;
  }

  void skip_spaces() {
    if (rest.starts_with("\u202F")) rest.remove_prefix(3);
    rest = trimmed(rest);
  }
};

struct DatePart {
  int value = 0;
  int digits = 0;  ///< None for a month's name.
};

std::optional<DatePart> take_date_part(Scanner& scanner) {
  static constexpr std::array<std::string_view, 12> months{"january",   "february", "march",    "april",
                                                           "may",       "june",     "july",     "august",
                                                           "september", "october",  "november", "december"};
  DatePart part;
  part.digits = scanner.digits(part.value, 4);
  if (part.digits > 0) return part;
  for (const std::string_view month : months) {
    ++part.value;
    if (scanner.word(month) || scanner.word(month.substr(0, 3))) return part;
  }
  return std::nullopt;
}

std::optional<Day> checked_day(int year, int month, int day) {
  if (year < first_year || year > last_year || month > 12 || day > 31) return std::nullopt;
  const auto date = std::chrono::year(year) / month / day;
  return date.ok() ? std::optional(Day(date)) : std::nullopt;
}

std::optional<Day> take_date(Scanner& scanner, DateOrder order) {
  std::array<DatePart, 3> parts;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > 0 && !scanner.one_of("-/., ")) return std::nullopt;
    if (i > 0) scanner.one_of(" ");
    const auto part = take_date_part(scanner);
    if (!part) return std::nullopt;
    parts[i] = *part;
  }
  const auto [first, second, third] = parts;
  if (first.digits == 4)
    return third.digits > 0 ? checked_day(first.value, second.value, third.value) : std::nullopt;
  if (third.digits != 4 && third.digits != 2) return std::nullopt;
  const int year = third.value + (third.digits == 4 ? 0 : third.value < 70 ? 2000 : 1900);
  const bool day_first = second.digits == 0 || (first.digits > 0 && order == DateOrder::day_first);
  return day_first ? checked_day(year, second.value, first.value)
                   : checked_day(year, first.value, second.value);
}

std::optional<Minutes> take_time(Scanner& scanner) {
  int hour = 0;
  int minute = 0;
  int second = 0;
  if (scanner.digits(hour, 2) == 0) return std::nullopt;
  const bool has_minutes = scanner.one_of(":");
  if (has_minutes && scanner.digits(minute, 2) != 2) return std::nullopt;
  if (scanner.one_of(":") && scanner.digits(second, 2) != 2) return std::nullopt;
  if (has_minutes && scanner.one_of(".,")) {
    while (scanner.at_digit()) scanner.rest.remove_prefix(1);
  }
  scanner.skip_spaces();
  const bool morning = scanner.word("am");
  if (morning || scanner.word("pm")) {
    if (hour > 12) return std::nullopt;
    hour = hour % 12 + (morning ? 0 : 12);
  } else if (!has_minutes) {
    return std::nullopt;
  }
  const Minutes time = Hours(hour) + Minutes(minute + (second >= 30 ? 1 : 0));
  return minute < 60 && second <= 60 && time <= Hours(25) ? std::optional(time) : std::nullopt;
}

/// Of an interval from `start`, if the rest of the cell is its end, at most an hour later.
std::optional<Minutes> range_length(Scanner scanner, Minutes start) {
  if (scanner.rest.starts_with("\u2013")) {
    scanner.rest.remove_prefix(3);
  } else if (!scanner.one_of("-") && !scanner.word("to")) {
    return std::nullopt;
  }
  scanner.skip_spaces();
  const auto end = take_time(scanner);
  if (!end || !scanner.rest.empty()) return std::nullopt;
  const Minutes length = (*end - start + Hours(48)) % Hours(24);
  return length > Minutes(0) && length <= Hours(1) ? std::optional(length) : std::nullopt;
}

Stamp stamp_after(Day epoch, double minutes, std::optional<Minutes> utc_offset) {
  const Minutes elapsed(std::llround(minutes));
  const Days days = std::chrono::floor<Days>(elapsed);
  return {epoch + days, elapsed - days, utc_offset};
}

}  // namespace

std::optional<Minutes> parse_utc_offset(std::string_view text) {
  Scanner scanner{text};
  if (text.size() == 3 && scanner.word("cst")) return Hours(-6);
  if (text.size() == 3 && scanner.word("cdt")) return Hours(-5);
  const bool named = scanner.word("z") || scanner.word("utc") || scanner.word("gmt");
  if (named && scanner.rest.empty()) return Minutes(0);
  const bool west = scanner.one_of("-");
  int hours = 0;
  int minutes = 0;
  if ((!west && !scanner.one_of("+")) || scanner.digits(hours, 2) == 0) return std::nullopt;
  scanner.one_of(":");
  if (scanner.digits(minutes, 2) == 1 || !scanner.rest.empty() || hours > 14 || minutes > 59)
    return std::nullopt;
  return (Hours(hours) + Minutes(minutes)) * (west ? -1 : 1);
}

std::optional<Stamp> parse_stamp(std::string_view cell, DateOrder order) {
  if (cell.starts_with('\'')) cell.remove_prefix(1);
  Stamp stamp;
  Scanner scanner{cell};
  stamp.day = take_date(scanner, order);
  if (!stamp.day) {
    scanner.rest = cell;
  } else {
    if (scanner.rest.empty()) return stamp;
    scanner.one_of("Tt,");
    scanner.skip_spaces();
  }
  stamp.time = take_time(scanner);
  if (!stamp.time) return std::nullopt;
  scanner.skip_spaces();
  // After a date, 05:00-06:00 is a time with its offset.
  if (!stamp.day) stamp.length = range_length(scanner, *stamp.time);
  if (stamp.length) return stamp;
  stamp.repeated = scanner.word("dst") || scanner.one_of("*");
  if (scanner.rest.empty()) return stamp;
  stamp.utc_offset = parse_utc_offset(scanner.rest);
  return stamp.utc_offset ? std::optional(stamp) : std::nullopt;
}

std::optional<Stamp> parse_stamp_or_number(std::string_view cell, DateOrder order) {
  if (const auto stamp = parse_stamp(cell, order)) return stamp;
  if (cell.starts_with('0')) return std::nullopt;  // 060122 is 1 June, and no count of days.
  const bool has_comma = cell.find(',') != std::string_view::npos;
  const double number = parse_number(cell, has_comma ? DecimalMark::comma : DecimalMark::point).value_or(0);
  // Each range runs from about 1980 to about 2100, so that no two meet.
  if (number >= 29'000 && number < 73'000)
    return stamp_after(spreadsheet_epoch, number * 24 * 60, std::nullopt);
  if (number >= 3e8 && number < 4e9) return stamp_after(Day(), number / 60, Minutes(0));
  if (number >= 3e11 && number < 4e12) return stamp_after(Day(), number / 60'000, Minutes(0));
  if (number < 1e7 || number >= 1e8 || number != std::floor(number)) return std::nullopt;
  const auto digits = static_cast<int>(number);
  const auto day = checked_day(digits / 10'000, digits / 100 % 100, digits % 100);
  return day ? std::optional(Stamp{.day = day}) : std::nullopt;
}

}  // namespace ersim::datafile
