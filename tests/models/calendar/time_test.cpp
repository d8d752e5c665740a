#include <algorithm>
#include <catch2/catch.hpp>
#include <string>

#include "models/calendar/timeline.hpp"

using namespace ersim;

TEST_CASE("The days on which clocks change have 23 and 25 hours", "[calendar]") {
  const auto hours_in = [](Day day) { return Timeline({day, day}).hours().size(); };
  CHECK(hours_in(make_day(2013, 3, 10)) == 23);
  CHECK(hours_in(make_day(2013, 11, 3)) == 25);
  CHECK(hours_in(make_day(2013, 11, 4)) == 24);
  // These are the second Sunday of March and the first of November, past the end of the time zone database.
  CHECK(hours_in(make_day(2050, 3, 13)) == 23);
  CHECK(hours_in(make_day(2050, 11, 6)) == 25);
}

TEST_CASE("A clock reading happens once, twice or never", "[calendar]") {
  CHECK(iso(instants_at(make_day(2013, 8, 7) + Hours(16))->first) == "2013-08-07T16:00-05:00");
  CHECK_FALSE(instants_at(make_day(2013, 3, 10) + Minutes(150)));
  const auto twice = instants_at(make_day(2013, 11, 3) + Minutes(90));
  CHECK(iso(twice->first) == "2013-11-03T01:30-05:00");
  CHECK(iso(twice->last) == "2013-11-03T01:30-06:00");
}

TEST_CASE("Summer 2013 has 84 business days", "[calendar]") {
  // The term has 420 hours of BH1, at five a day.
  const Timeline summer({make_day(2013, 6, 1), make_day(2013, 9, 30)});
  CHECK(std::ranges::count(summer.dates(), true, &Timeline::Date::business) == 84);
}

TEST_CASE("A term's months run across the new year", "[calendar]") {
  const Term winter{make_day(2012, 10, 1), make_day(2013, 1, 31)};
  CHECK(winter.months() == 4);
  CHECK(winter.month_index(make_day(2013, 1, 5)) == 3);
  CHECK(winter.month(2) == Term{make_day(2012, 12, 1), make_day(2012, 12, 31)});
}

TEST_CASE("A weekend holiday is observed on the nearest weekday, and Christmas keeps two", "[calendar]") {
  const auto days_off = [](Day first, bool observed = true) {
    std::string days;
    for (Day day = first; day < first + Days(14); day += Days(1)) {
      const bool is_weekday = std::chrono::weekday(day).iso_encoding() < 6;
      if (is_weekday && !is_business_day(day, {.observed = observed})) days += iso(day).substr(5) + " ";
    }
    return days;
  };
  // 4 July is a Saturday in 2026, and a Sunday in 2027.
  CHECK(days_off(make_day(2026, 7, 1)) == "07-03 ");
  CHECK(days_off(make_day(2027, 7, 1)) == "07-05 ");
  CHECK(days_off(make_day(2026, 7, 1), false).empty());
  // Christmas and New Year are Saturdays in 2027, Sundays in 2022, and Mondays in 2023.
  CHECK(days_off(make_day(2027, 12, 22)) == "12-23 12-24 12-31 ");
  CHECK(days_off(make_day(2022, 12, 22)) == "12-23 12-26 01-02 ");
  CHECK(days_off(make_day(2023, 12, 22)) == "12-25 12-26 01-01 ");
}
