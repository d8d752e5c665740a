#pragma once

#include <array>
#include <cstddef>

namespace ersim {

inline constexpr std::size_t months_per_year = 12;
inline constexpr std::size_t hours_per_day = 24;

/// Holds a value for the middle of each month, from January.
using ByMonth = std::array<double, months_per_year>;
/// Holds a value for each hour of the clock, from midnight.
using ByClockHour = std::array<double, hours_per_day>;
using ByMonthAndHour = std::array<ByClockHour, months_per_year>;

/// Places a day between the middles of two months, so that nothing jumps on the first of a month.
struct MonthBlend {
  std::size_t earlier = 0;
  std::size_t later = 1;
  double later_weight = 0;

  explicit MonthBlend(int day_of_year) {
    const double months_from_mid_december = (day_of_year + 0.5) * 12 / 365.25 + 0.5;
    const auto whole = static_cast<std::size_t>(months_from_mid_december);
    earlier = (whole + months_per_year - 1) % months_per_year;
    later = whole % months_per_year;
    later_weight = months_from_mid_december - static_cast<double>(whole);
  }

  double of(const ByMonth& values) const {
    return values[earlier] + later_weight * (values[later] - values[earlier]);
  }
};

}  // namespace ersim
