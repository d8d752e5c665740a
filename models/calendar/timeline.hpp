#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "models/calendar/holidays.hpp"
#include "models/calendar/term.hpp"

namespace ersim {

/// Picks out a run of a timeline's hours.
struct HourRange {
  std::size_t first = 0;
  std::size_t count = 0;
};

/// Lists the hours of a run of days, with the calendar facts of each worked out once.
/// Hourly arrays of weather, load and the like are indexed as `hours()` is.
class Timeline {
 public:
  struct Date {
    Day day;
    std::size_t first_hour = 0;
    std::size_t hour_count = 24;  ///< It is 23 or 25 when the clock changes.
    int day_of_year = 0;
    unsigned month = 1;
    bool business = false;
  };
  struct Hour {
    std::size_t date = 0;  ///< This indexes `dates()`.
    int clock_hour = 0;    ///< It runs from 0 to 23, in Central prevailing time.
  };

  explicit Timeline(Term days, const Holidays& holidays = {});

  TimeSpan span() const { return span_; }
  const std::vector<Date>& dates() const { return dates_; }
  const std::vector<Hour>& hours() const { return hours_; }

  Instant hour_start(std::size_t hour) const { return span_.start + Hours(hour); }

  // The arguments of these must lie on the timeline.
  std::size_t hour_index(Instant time) const {
    return static_cast<std::size_t>((time - span_.start) / Hours(1));
  }
  std::size_t date_index(Day day) const {
    return static_cast<std::size_t>((day - dates_.front().day).count());
  }
  const Date& date_of_hour(std::size_t hour) const { return dates_[hours_[hour].date]; }
  const Date& date_at(Instant time) const { return date_of_hour(hour_index(time)); }
  std::size_t clock_hour(std::size_t hour) const { return static_cast<std::size_t>(hours_[hour].clock_hour); }
  std::span<const Date> dates_in(Term term) const {
    return std::span(dates_).subspan(date_index(term.first_day), static_cast<std::size_t>(term.days()));
  }
  HourRange hours_in(Term term) const {
    const std::span<const Date> days = dates_in(term);
    return {days.front().first_hour,
            days.back().first_hour + days.back().hour_count - days.front().first_hour};
  }

 private:
  TimeSpan span_;
  std::vector<Date> dates_;
  std::vector<Hour> hours_;
};

}  // namespace ersim
