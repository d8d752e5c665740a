#include "models/baseline/day_profile.hpp"

#include <algorithm>
#include <numeric>

namespace ersim {
namespace {

std::size_t first_slot(const Timeline& timeline, std::size_t hour) {
  return intervals_per_hour * static_cast<std::size_t>(timeline.hours()[hour].clock_hour);
}

DayProfile by_the_clock(const Timeline& timeline, const Timeline::Date& date, std::span<const double> kwh) {
  DayProfile sum{};
  DayProfile count{};
  for (std::size_t i = 0; i < kwh.size(); ++i) {
    const std::size_t slot =
        first_slot(timeline, date.first_hour + i / intervals_per_hour) + i % intervals_per_hour;
    sum[slot] += kwh[i];
    ++count[slot];
  }
  for (std::size_t slot = intervals_per_hour; slot < slots_per_day; ++slot) {
    sum[slot] = count[slot] > 0 ? sum[slot] / count[slot] : sum[slot - intervals_per_hour];
  }
  return sum;
}

}  // namespace

MeteredDay read_day(const Meter& meter, const Timeline& timeline, std::size_t date) {
  const Timeline::Date& day = timeline.dates()[date];
  MeteredDay metered;
  if (intervals_per_hour * day.hour_count == slots_per_day) {
    meter.read(timeline.hour_start(day.first_hour), metered.kwh);
    metered.total_kwh = std::reduce(metered.kwh.begin(), metered.kwh.end());
    return metered;
  }
  std::vector<double> kwh(intervals_per_hour * day.hour_count);
  meter.read(timeline.hour_start(day.first_hour), kwh);
  return {by_the_clock(timeline, day, kwh), std::reduce(kwh.begin(), kwh.end())};
}

std::size_t slot_of(const Timeline& timeline, Instant time) {
  const std::size_t hour = timeline.hour_index(time);
  return first_slot(timeline, hour) +
         static_cast<std::size_t>((time - timeline.hour_start(hour)) / interval_length);
}

bool is_one_of_days(Day day, std::span<const Day> days) { return std::ranges::find(days, day) != days.end(); }

}  // namespace ersim
