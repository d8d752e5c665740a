#include "models/calendar/time.hpp"

#include <date/tz.h>
#include <fmt/core.h>

namespace ersim {
namespace {

/// The database lists clock changes until 2037. A later date takes those of a like year before then.
Days shift_into_database(Day day) {
  const int year = year_of(day);
  if (year <= 2037) return Days(0);
  const auto since_march = [year](int other) { return make_day(year, 3, 1) - make_day(other, 3, 1); };
  int like = 2037;
  while (since_march(like).count() % 7 != 0) --like;
  return since_march(like);
}

Seconds utc_offset(Instant time) {
  static const date::time_zone* const central = date::locate_zone("America/Chicago");
  const Day utc_day(std::chrono::floor<Days>(time.time_since_epoch()));
  return central->get_info(time - shift_into_database(utc_day)).offset;
}

}  // namespace

ClockTime clock_time(Instant time) { return ClockTime(time.time_since_epoch() + utc_offset(time)); }

Day day_of(Instant time) { return std::chrono::floor<Days>(clock_time(time)); }

Instant start_of(Day day) {
  // Clocks change at 02:00, so 23:00 standard time on the evening before has midnight's offset.
  const Instant midnight_utc(day.time_since_epoch());
  return midnight_utc - utc_offset(midnight_utc + Hours(5));
}

std::optional<ClockReading> instants_at(ClockTime reading) {
  const Instant daylight(reading.time_since_epoch() + Hours(5));
  const Instant standard = daylight + Hours(1);
  const bool in_daylight = clock_time(daylight) == reading;
  const bool in_standard = clock_time(standard) == reading;
  if (!in_daylight && !in_standard) return std::nullopt;
  return ClockReading{in_daylight ? daylight : standard, in_standard ? standard : daylight};
}

std::string iso(Day day) {
  const auto day_of_month = static_cast<unsigned>(std::chrono::year_month_day(day).day());
  return fmt::format("{:04}-{:02}-{:02}", year_of(day), month_of(day), day_of_month);
}

std::string iso(Instant time) {
  const Seconds offset = utc_offset(time);
  const ClockTime reading(time.time_since_epoch() + offset);
  const Day day = std::chrono::floor<Days>(reading);
  const auto second = (reading - day).count();
  const std::string seconds = second % 60 == 0 ? "" : fmt::format(":{:02}", second % 60);
  return fmt::format("{}T{:02}:{:02}{}-{:02}:00", iso(day), second / 3600, second / 60 % 60, seconds,
                     -offset / Hours(1));
}

}  // namespace ersim
