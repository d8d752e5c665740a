#include "models/calendar/holidays.hpp"

#include <algorithm>
#include <utility>

namespace ersim {

bool is_business_day(Day day, const Holidays& holidays) {
  using namespace std::chrono;
  if (weekday(day).iso_encoding() >= 6 || std::ranges::count(holidays.dates, day) > 0) return false;
  const year in(year_of(day));
  const std::initializer_list<std::pair<Holiday, Day>> dates{
      {Holiday::new_year, Day(in / January / 1)},
      {Holiday::martin_luther_king, Day(in / January / Monday[3])},
      {Holiday::memorial_day, Day(in / May / Monday[last])},
      {Holiday::independence_day, Day(in / July / 4)},
      {Holiday::labor_day, Day(in / September / Monday[1])},
      {Holiday::thanksgiving, Day(in / November / Thursday[4])},
      {Holiday::day_after_thanksgiving, Day(in / November / Thursday[4]) + Days(1)},
      {Holiday::christmas_eve, Day(in / December / 24)},
      {Holiday::christmas, Day(in / December / 25)}};
  return std::ranges::none_of(dates, [&](const auto& date) {
    return date.second == day && std::ranges::count(holidays.yearly, date.first) > 0;
  });
}

}  // namespace ersim
