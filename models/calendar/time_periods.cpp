#include "models/calendar/time_periods.hpp"

#include <algorithm>

#include "models/calendar/timeline.hpp"

namespace ersim {
namespace {

PeriodSet periods_of_hour(const std::vector<TimePeriod>& periods, bool business, int clock_hour) {
  const PeriodDays days = business ? PeriodDays::business : PeriodDays::other;
  PeriodSet found;
  bool taken = false;
  for (std::size_t i = 0; i < periods.size(); ++i) {
    const TimePeriod& period = periods[i];
    if (period.days != days || clock_hour < period.from_hour || clock_hour >= period.to_hour) continue;
    found.add(i);
    taken = taken || !period.within;
  }
  for (std::size_t i = 0; i < periods.size(); ++i) {
    if (!taken && periods[i].days == PeriodDays::rest) found.add(i);
  }
  return found;
}

}  // namespace

PeriodCalendar::PeriodCalendar(Term term, const std::vector<TimePeriod>& periods, const Holidays& holidays)
    : term_(term), span_(term.span()), period_count_(periods.size()) {
  const Timeline timeline(term, holidays);
  periods_.reserve(timeline.hours().size() + 1);
  hours_before_.reserve(timeline.hours().size() + 1);
  ByPeriod<std::uint16_t> hours_so_far{};
  for (const Timeline::Hour& hour : timeline.hours()) {
    periods_.push_back(periods_of_hour(periods, timeline.dates()[hour.date].business, hour.clock_hour));
    hours_before_.push_back(hours_so_far);
    for (const std::size_t period : periods_.back()) ++hours_so_far[period];
  }
  periods_.emplace_back();
  hours_before_.push_back(hours_so_far);
  for (const Timeline::Date& date : timeline.dates())
    day_ends_.push_back(timeline.hour_start(date.first_hour + date.hour_count));
}

Instant PeriodCalendar::end_of_run(Instant time, PeriodSet periods) const {
  if (!period_at(time, periods)) return time;
  if (time_in(periods, {time, span_.end}) == span_.end - time) return span_.end;
  std::size_t hour = hour_index(time);
  while (!(periods_[hour] & periods).empty()) ++hour;
  return span_.start + Hours(hour);
}

inline Seconds PeriodCalendar::time_before(std::size_t period, Instant time) const {
  // A term's seconds fit 32 bits, which divide faster.
  const auto elapsed =
      static_cast<std::uint32_t>((std::clamp(time, span_.start, span_.end) - span_.start).count());
  const std::uint32_t hour = elapsed / 3600;
  return Hours(hours_before_[hour][period]) + Seconds(periods_[hour].contains(period) ? elapsed % 3600 : 0);
}

Seconds PeriodCalendar::time_in(std::size_t period, TimeSpan span) const {
  return span.empty() ? Seconds(0) : time_before(period, span.end) - time_before(period, span.start);
}

Seconds PeriodCalendar::time_in(PeriodSet periods, TimeSpan span) const {
  Seconds total(0);
  for (const std::size_t period : periods) total += time_in(period, span);
  return total;
}

std::size_t PeriodCalendar::day_index(Instant time) const {
  const auto end = std::upper_bound(day_ends_.begin(), day_ends_.end() - 1, time);
  return static_cast<std::size_t>(end - day_ends_.begin());
}

Day PeriodCalendar::day_at(Instant time) const { return term_.first_day + Days(day_index(time)); }

Instant PeriodCalendar::end_of_day(Instant time) const { return day_ends_[day_index(time)]; }

}  // namespace ersim
