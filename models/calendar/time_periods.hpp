#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "models/calendar/holidays.hpp"
#include "models/calendar/term.hpp"

namespace ersim {

inline constexpr std::size_t max_time_periods = 12;

/// Holds one value for each time period, indexed as the rule set lists them.
template <class T>
using ByPeriod = std::array<T, max_time_periods>;

/// Holds a set of time periods. `for (std::size_t period : periods)` visits them in rising order.
class PeriodSet {
 public:
  struct Iterator {
    unsigned rest = 0;
    std::size_t operator*() const { return static_cast<std::size_t>(std::countr_zero(rest)); }
    void operator++() { rest &= rest - 1; }
    bool operator==(const Iterator&) const = default;
  };

  void add(std::size_t period) { bits_ |= 1U << period; }
  bool contains(std::size_t period) const { return (bits_ >> period & 1U) != 0; }
  bool empty() const { return bits_ == 0; }
  Iterator begin() const { return {bits_}; }
  Iterator end() const { return {}; }

  friend PeriodSet operator&(PeriodSet a, PeriodSet b) {
    a.bits_ &= b.bits_;
    return a;
  }
  bool operator==(const PeriodSet&) const = default;

 private:
  unsigned bits_ = 0;
};

enum class PeriodDays {
  business,
  other,  ///< The period covers weekends and holidays.
  rest,   ///< The period covers every hour that no other has, except that it shares those `within` it.
};

struct TimePeriod {
  std::string name;
  PeriodDays days = PeriodDays::business;
  int from_hour = 0;
  int to_hour = 24;  ///< The period ends when this hour starts.
  /// These hours also belong to this other period, and spend its funds. The pilot's WHP lies within NBH.
  std::optional<std::size_t> within;
};

/// Knows the time periods of each hour of one term. It lays out every hour, so make it once.
/// Times outside the term lie in no period.
class PeriodCalendar {
 public:
  PeriodCalendar(Term term, const std::vector<TimePeriod>& periods, const Holidays& holidays);

  const Term& term() const { return term_; }
  TimeSpan span() const { return span_; }
  std::size_t period_count() const { return period_count_; }

  /// Returns one period, or two where one lies within another.
  PeriodSet periods_at(Instant time) const {
    return span_.contains(time) ? periods_[hour_index(time)] : PeriodSet{};
  }
  /// Returns the moment's period if it is `among` those that a resource or a service type serves.
  std::optional<std::size_t> period_at(Instant time, PeriodSet among) const {
    const PeriodSet found = periods_at(time) & among;
    return found.empty() ? std::nullopt : std::optional(*found.begin());
  }
  /// Returns the first moment from `time` on that lies in none of the periods.
  Instant end_of_run(Instant time, PeriodSet periods) const;

  /// Returns the period's hours in the whole term.
  double hours(std::size_t period) const { return hours_before_.back()[period]; }
  /// The sums below take constant time, whatever the span.
  Seconds time_in(std::size_t period, TimeSpan span) const;
  Seconds time_in(PeriodSet periods, TimeSpan span) const;
  double hours(std::size_t period, TimeSpan span) const { return in_hours(time_in(period, span)); }

  /// Returns the date of a moment, clamped to the term, without a search of the time zone database.
  Day day_at(Instant time) const;
  /// Returns the end of the date that `day_at` gives.
  Instant end_of_day(Instant time) const;

 private:
  std::size_t hour_index(Instant time) const {
    return static_cast<std::size_t>((time - span_.start) / Hours(1));
  }
  Seconds time_before(std::size_t period, Instant time) const;
  std::size_t day_index(Instant time) const;

  Term term_;
  TimeSpan span_;
  std::size_t period_count_;
  // These two have an entry for each hour, and one more for the term's end.
  std::vector<PeriodSet> periods_;
  std::vector<ByPeriod<std::uint16_t>> hours_before_;  ///< 16 bits hold the hours of seven years.
  std::vector<Instant> day_ends_;
};

}  // namespace ersim
