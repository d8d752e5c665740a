#include "io/series/day_columns.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <set>

#include "io/series/units.hpp"
#include "io/text/words.hpp"
#include "models/calendar/series.hpp"

namespace ersim::datafile {
namespace {

constexpr int minutes_per_day = 24 * 60;
constexpr std::size_t longest_interval_name = 40;
constexpr std::string_view interval_words =
    "interval int i period p hour hr h he hb ending end beginning start usage value a";
constexpr std::string_view repeat_words = "dst repeat repeated b x";

/// This is what a name such as `HE 17`, `INT068` or `4:45 PM (kWh)` says.
struct IntervalName {
  std::size_t column = 0;
  int place = 0;  ///< It is the interval's number, or its minute of the day.
  bool is_time = false;
  bool repeated = false;
};

/// Takes a time of day, or else a number, off the front of text that starts with a digit.
IntervalName take_place(std::string_view& text) {
  for (std::size_t size = text.size(); size > 0; --size) {
    const auto stamp = parse_stamp(text.substr(0, size), DateOrder::month_first);
    if (!stamp || stamp->day) continue;
    text.remove_prefix(size);
    const auto minute = static_cast<int>(stamp->time->count());
    // Some exports end the day at 23:59.
    return {.place = minute + (minute == minutes_per_day - 1), .is_time = true, .repeated = stamp->repeated};
  }
  IntervalName name;
  text = {std::from_chars(text.data(), text.data() + text.size(), name.place).ptr, text.data() + text.size()};
  return name;
}

std::optional<IntervalName> interval_name(std::string_view text, std::size_t column) {
  const std::size_t first_digit = text.find_first_of("0123456789");
  if (first_digit == std::string_view::npos || text.size() > longest_interval_name) return std::nullopt;
  std::string_view rest = text.substr(first_digit);
  IntervalName name = take_place(rest);
  name.column = column;
  name.repeated |= rest.find('*') != std::string_view::npos;
  for (const std::string& word : name_words(std::string(text.substr(0, first_digit)).append(" ") += rest)) {
    name.repeated |= is_among(word, repeat_words);
    if (!is_among(word, interval_words) && !is_among(word, repeat_words) && !unit_called(word))
      return std::nullopt;
  }
  return name;
}

/// Returns the step in minutes of a day of this many intervals, with or without autumn's added hour.
std::optional<int> step_of_count(std::size_t count) {
  for (const int step : {60, 30, 15, 10, 5}) {
    const auto per_hour = static_cast<std::size_t>(60 / step);
    if (count == 24 * per_hour || count == 25 * per_hour) return step;
  }
  return std::nullopt;
}

/// Names may count from 0 or from 1, and times may be starts or ends: the first column is the first interval.
bool counts_through_day(const std::vector<IntervalName>& names, int step_minutes) {
  const int stride = names[0].is_time ? step_minutes : 1;
  if (names[0].place != 0 && names[0].place != stride) return false;
  int expected = names[0].place - stride;
  return std::ranges::all_of(names, [&](const IntervalName& name) {
    return name.is_time == names[0].is_time && (name.place - (expected += stride)) % minutes_per_day == 0;
  });
}

/// Autumn's row may be an hour longer than the header, if no other column is in the way.
DayColumns with_room_for_autumn(DayColumns day, std::size_t header_cells) {
  if (day.columns.back() + 1 < header_cells) return day;
  while (std::ssize(day.columns) < Hours(25) / day.step) day.columns.push_back(day.columns.back() + 1);
  return day;
}

std::optional<DayColumns> named_day_columns(const Header& header) {
  std::vector<IntervalName> usual;
  std::vector<std::size_t> repeats;
  std::set<int> places;
  for (std::size_t column = 0; column < header.names.size(); ++column) {
    const auto name = interval_name(header.names[column], column);
    if (!name) continue;
    name->repeated || !places.insert(name->place).second ? repeats.push_back(column) : usual.push_back(*name);
  }
  // A pivot may put HE10 before HE2. Only its place tells whether 00:00 starts the day or ends it.
  if (std::ranges::none_of(usual, [](const IntervalName& name) { return name.is_time && name.place == 0; }))
    std::ranges::sort(usual, {}, &IntervalName::place);
  const auto step = step_of_count(usual.size() + repeats.size());
  if (!step || (!repeats.empty() && std::ssize(usual) != minutes_per_day / *step) ||
      !counts_through_day(usual, *step)) {
    return std::nullopt;
  }
  DayColumns day{.step = Minutes(*step), .names_repeated_hour = !repeats.empty()};
  for (const IntervalName& name : usual) day.columns.push_back(name.column);
  day.columns.insert(day.columns.end(), repeats.begin(), repeats.end());
  return with_room_for_autumn(std::move(day), header.names.size());
}

std::optional<DayColumns> unnamed_day_columns(const Header& header, std::size_t date_column) {
  std::size_t widest = date_column + 1;
  for (const Row& row : header.first_rows) widest = std::max(widest, row.cells.size());
  const auto step = step_of_count(widest - date_column - 1);
  if (!step) return std::nullopt;
  return with_room_for_autumn({Minutes(*step), {date_column + 1}}, 0);
}

/// Removes the first of these hours that is empty or, failing that, padded with zeros.
bool remove_unused_hour(std::vector<double>& values, std::ptrdiff_t per_hour,
                        std::initializer_list<int> hours) {
  for (const bool zeros_count : {false, true}) {
    const auto is_unused = [=](double value) { return std::isnan(value) || (zeros_count && value == 0); };
    for (const int hour : hours) {
      const auto first = values.begin() + hour * per_hour;
      if (!std::all_of(first, first + per_hour, is_unused)) continue;
      values.erase(first, first + per_hour);
      return true;
    }
  }
  return false;
}

}  // namespace

std::optional<DayColumns> find_day_columns(const Header& header, std::size_t date_column) {
  return header.line == 0 ? unnamed_day_columns(header, date_column) : named_day_columns(header);
}

std::optional<std::vector<double>> fitted_to_day(std::vector<double> values, const DayColumns& day,
                                                 Seconds day_length) {
  const std::ptrdiff_t per_hour = Hours(1) / day.step;
  values.resize(static_cast<std::size_t>(25 * per_hour), Series::gap);
  if (day_length > Hours(24)) {
    const auto added = values.end() - per_hour;
    // A day of only 24 hours' values goes by the clock, and lacks the repeated hour.
    if (day.names_repeated_hour || std::all_of(added, values.end(), [](double v) { return std::isnan(v); }))
      std::rotate(values.begin() + 2 * per_hour, added, values.end());
    return values;
  }
  if (!remove_unused_hour(values, per_hour, {24})) return std::nullopt;
  // Spring leaves out the clock's skipped hour, ends an hour early, or leaves out hour ending 2.
  if (day_length < Hours(24) && !remove_unused_hour(values, per_hour, {2, 23, 1})) return std::nullopt;
  return values;
}

}  // namespace ersim::datafile
