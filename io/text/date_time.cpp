#include "io/text/date_time.hpp"

#include <algorithm>
#include <array>
#include <fmt/core.h>

#include "io/text/words.hpp"

namespace ersim {
namespace {

/// Each method takes a piece off the front of the text, if it is there.
struct Scanner {
  std::string_view rest;

  /// Returns the number of digits taken.
  int digits(int& value, int most) {
    int count = 0;
    for (value = 0; count < most && starts_with_digit(rest); ++count, rest.remove_prefix(1))
      value = value * 10 + rest[0] - '0';
    return count;
  }

  bool one_of(std::string_view letters) {
    if (rest.empty() || std::ranges::find(letters, rest[0]) == letters.end()) return false;
    rest.remove_prefix(1);
    return true;
  }

  /// Matches in any case. `lower` must hold only small letters.
  bool word(std::string_view lower) {
    if (rest.size() < lower.size()) return false;
    for (std::size_t i = 0; i < lower.size(); ++i) {
      if ((rest[i] | ' ') != lower[i]) return false;
    }
    rest.remove_prefix(lower.size());
    return true;
  }

  bool symbol(std::string_view bytes) {
    if (!rest.starts_with(bytes)) return false;
    rest.remove_prefix(bytes.size());
    return true;
  }

  void skip_spaces() {
    symbol("\u202F");
    rest = trimmed(rest);
  }
};

struct DatePart {
  int value = 0;
  int digits = 0;  ///< A month's name has none.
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

/// The numbers are as they were written, and may name no real day.
struct WrittenDate {
  int year = 0;
  int month = 0;
  int day = 0;
  bool has_short_year = false;
  bool depends_on_order = false;
};

std::optional<WrittenDate> take_date(Scanner& scanner, DateOrder order) {
  std::array<DatePart, 3> parts;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > 0 && !scanner.one_of("-/., ")) return std::nullopt;
    if (i > 0) scanner.one_of(" ");
    const auto part = take_date_part(scanner);
    if (!part) return std::nullopt;
    parts[i] = *part;
  }
  const auto [first, second, third] = parts;
  if (first.digits == 4 && third.digits > 0) return WrittenDate{first.value, second.value, third.value};
  if (third.digits != 4 && third.digits != 2) return std::nullopt;
  const int year = third.value + (third.digits == 4 ? 0 : third.value < 70 ? 2000 : 1900);
  const bool day_first = second.digits == 0 || (first.digits > 0 && order == DateOrder::day_first);
  return WrittenDate{year, (day_first ? second : first).value, (day_first ? first : second).value,
                     third.digits == 2, (first.digits == 0) == (second.digits == 0)};
}

struct WrittenTime {
  Seconds exact;
  Minutes rounded;
  bool has_fraction = false;
  bool is_real = false;
};

/// Takes 16:00, 16:00:00.000, 4:00 PM or 4 PM.
std::optional<WrittenTime> take_time(Scanner& scanner) {
  int hour = 0;
  int minute = 0;
  int second = 0;
  if (scanner.digits(hour, 2) == 0) return std::nullopt;
  const bool has_minutes = scanner.one_of(":");
  if (has_minutes && scanner.digits(minute, 2) != 2) return std::nullopt;
  if (scanner.one_of(":") && scanner.digits(second, 2) != 2) return std::nullopt;
  bool has_fraction = false;
  if (has_minutes && scanner.one_of(".,")) {
    for (int digit = 0; scanner.digits(digit, 1) > 0;) has_fraction |= digit > 0;
  }
  scanner.skip_spaces();
  const bool morning = scanner.word("am");
  const bool twelve_hour = morning || scanner.word("pm");
  if (!twelve_hour && !has_minutes) return std::nullopt;
  const Seconds exact =
      Hours(twelve_hour ? hour % 12 + (morning ? 0 : 12) : hour) + Minutes(minute) + Seconds(second);
  const auto rounded = std::chrono::floor<Minutes>(exact + Seconds(30));
  return WrittenTime{exact, rounded, has_fraction,
                     (!twelve_hour || hour <= 12) && minute < 60 && second <= 60 && rounded <= Hours(25)};
}

std::optional<WrittenTime> take_time_after_date(Scanner& scanner) {
  scanner.one_of("Tt,");
  scanner.skip_spaces();
  return take_time(scanner);
}

/// Returns the length of the interval from `start`, if the rest of the text is its end, within an hour.
std::optional<Minutes> range_length(Scanner scanner, Minutes start) {
  if (!scanner.symbol("\u2013") && !scanner.one_of("-") && !scanner.word("to")) return std::nullopt;
  scanner.skip_spaces();
  const auto end = take_time(scanner);
  if (!end || !end->is_real || !scanner.rest.empty()) return std::nullopt;
  const Minutes length = (end->rounded - start + Hours(48)) % Hours(24);
  return length > Minutes(0) && length <= Hours(1) ? std::optional(length) : std::nullopt;
}

/// A spreadsheet keeps a cell as text if it starts with an apostrophe.
std::string_view without_apostrophe(std::string_view text) {
  return text.substr(text.starts_with('\'') ? 1 : 0);
}

}  // namespace

std::optional<Day> checked_day(int year, int month, int day) {
  if (year < earliest_year || year > latest_year || month > 12 || day > 31) return std::nullopt;
  const auto date = std::chrono::year(year) / month / day;
  return date.ok() ? std::optional(Day(date)) : std::nullopt;
}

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

std::optional<Stamp> parse_stamp(std::string_view text, DateOrder order) {
  Stamp stamp;
  Scanner scanner{without_apostrophe(text)};
  if (const auto date = take_date(scanner, order))
    stamp.day = checked_day(date->year, date->month, date->day);
  if (stamp.day && scanner.rest.empty()) return stamp;
  if (!stamp.day) scanner.rest = without_apostrophe(text);
  const auto time = stamp.day ? take_time_after_date(scanner) : take_time(scanner);
  if (!time || !time->is_real) return std::nullopt;
  stamp.time = time->rounded;
  if (!time->has_fraction) stamp.exact_time = time->exact;
  scanner.skip_spaces();
  // After a date, 05:00-06:00 is a time with its offset.
  if (!stamp.day) stamp.length = range_length(scanner, *stamp.time);
  if (stamp.length) return stamp;
  stamp.repeated = scanner.word("dst") || scanner.one_of("*");
  if (scanner.rest.empty()) return stamp;
  stamp.utc_offset = parse_utc_offset(scanner.rest);
  return stamp.utc_offset ? std::optional(stamp) : std::nullopt;
}

std::string fault_in_lone_date(std::string_view text) {
  Scanner scanner{without_apostrophe(text)};
  const auto date = take_date(scanner, DateOrder::month_first);
  if (!date) return "";
  const auto [year, month, day, has_short_year, depends_on_order] = *date;
  const std::string_view written = text.substr(0, text.size() - scanner.rest.size());
  // Once one date has the day first, others such as 1/6/2013 probably do too, and would pass unnoticed.
  if (depends_on_order && !has_short_year && month > 12 && day <= 12) {
    return fmt::format(
        "{} has the day first, but the month comes first; write {}-{:02}-{:02}, and check the "
        "other dates too",
        written, year, day, month);
  }
  if (has_short_year || (depends_on_order && std::ranges::count(written, '/') != 2))
    return fmt::format("{} leaves the order of day, month and year open; write it like 2013-06-01", written);
  if (year < earliest_year || year > latest_year)
    return fmt::format("the year {} is outside {} to {}", year, earliest_year, latest_year);
  if (!checked_day(year, month, day)) return fmt::format("there is no such date as {}", written);
  const auto time = take_time_after_date(scanner);
  if (!time || (time->is_real && time->exact <= Hours(24))) return "";
  return fmt::format("there is no such time as {:.60}", text);
}

}  // namespace ersim
