#pragma once

#include "models/calendar/time.hpp"

namespace ersim {

/// A Standard Contract Term, or any other run of whole days.
struct Term {
  Day first_day;
  Day last_day;  ///< Inclusive.

  TimeSpan span() const { return {start_of(first_day), start_of(last_day + Days(1))}; }
  int days() const { return static_cast<int>((last_day - first_day).count()) + 1; }
  bool contains(Day day) const { return first_day <= day && day <= last_day; }

  /// 0 in the term's first calendar month.
  int month_index(Day day) const {
    return 12 * (year_of(day) - year_of(first_day)) + static_cast<int>(month_of(day)) -
           static_cast<int>(month_of(first_day));
  }
  int months() const { return month_index(last_day) + 1; }
  /// The days of the term that lie in one of its calendar months.
  Term month(int index) const {
    const std::chrono::year_month_day first(first_day);
    const auto which = first.year() / first.month() + std::chrono::months(index);
    const Day last(which / std::chrono::last);
    return {index == 0 ? first_day : Day(which / 1), last < last_day ? last : last_day};
  }

  bool operator==(const Term&) const = default;
};

/// 2013-06-01 to 2013-09-30
inline std::string iso(Term term) { return iso(term.first_day) + " to " + iso(term.last_day); }

}  // namespace ersim
