#include "models/calendar/holidays.hpp"

#include <algorithm>
#include <chrono>

namespace ersim {
namespace {

Day date_of(Holiday holiday, std::chrono::year in) {
  using namespace std::chrono;
  switch (holiday) {
    case Holiday::new_year:
      return Day(in / January / 1);
    case Holiday::martin_luther_king:
      return Day(in / January / Monday[3]);
    case Holiday::memorial_day:
      return Day(in / May / Monday[last]);
    case Holiday::independence_day:
      return Day(in / July / 4);
    case Holiday::labor_day:
      return Day(in / September / Monday[1]);
    case Holiday::thanksgiving:
      return Day(in / November / Thursday[4]);
    case Holiday::day_after_thanksgiving:
      return Day(in / November / Thursday[4]) + Days(1);
    case Holiday::christmas_eve:
      return Day(in / December / 24);
    case Holiday::christmas:
      break;
  }
  return Day(in / December / 25);
}

/// One of Christmas's two days moves a day further if the other holds the weekday that it would take.
Day day_observed(Holiday holiday, std::chrono::year in, const Holidays& holidays) {
  const Day date = date_of(holiday, in);
  if (!holidays.observed) return date;
  const auto pairs = [&](Holiday one, Holiday other) {
    return holiday == one && std::ranges::count(holidays.yearly, other) > 0;
  };
  const std::chrono::weekday weekday(date);
  if (weekday == std::chrono::Saturday)
    return date - Days(pairs(Holiday::christmas, Holiday::christmas_eve) ? 2 : 1);
  if (weekday == std::chrono::Sunday)
    return date + Days(pairs(Holiday::christmas_eve, Holiday::christmas) ? 2 : 1);
  return date;
}

}  // namespace

bool is_business_day(Day day, const Holidays& holidays) {
  if (std::chrono::weekday(day).iso_encoding() >= 6 || std::ranges::count(holidays.dates, day) > 0)
    return false;
  // New Year's Day may be observed on the last day of the year before.
  const std::chrono::year in(year_of(day + Days(1)));
  return std::ranges::none_of(holidays.yearly,
                              [&](Holiday holiday) { return day_observed(holiday, in, holidays) == day; });
}

}  // namespace ersim
