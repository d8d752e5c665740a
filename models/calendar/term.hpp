#pragma once

#include "models/calendar/time.hpp"

namespace ersim {

/// A term is a Standard Contract Term, or any other run of whole days.
struct Term {
  Day first_day;
  Day last_day;  ///< The term includes this day.

  TimeSpan span() const { return {start_of(first_day), start_of(last_day + Days(1))}; }
  int days() const { return static_cast<int>((last_day - first_day).count()) + 1; }
  bool contains(Day day) const { return first_day <= day && day <= last_day; }

  /// Counts calendar months from 0 for the term's first.
  int month_index(Day day) const {
    return 12 * (year_of(day) - year_of(first_day)) + static_cast<int>(month_of(day) - month_of(first_day));
  }
  int months() const { return month_index(last_day) + 1; }
  /// Returns the days of the term that lie in one of its calendar months.
  Term month(int index) const {
    const std::chrono::year_month_day first(first_day);
    const auto which = first.year() / first.month() + std::chrono::months(index);
    return {std::max(first_day, Day(which / 1)), std::min(last_day, Day(which / std::chrono::last))};
  }

  bool operator==(const Term&) const = default;
};

/// Writes a term as "2013-06-01 to 2013-09-30".
inline std::string iso(Term term) { return iso(term.first_day) + " to " + iso(term.last_day); }

}  // namespace ersim
