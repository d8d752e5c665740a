#pragma once

#include <vector>

#include "models/calendar/time.hpp"

namespace ersim {

enum class Holiday {
  new_year,
  martin_luther_king,
  memorial_day,
  independence_day,
  labor_day,
  thanksgiving,
  day_after_thanksgiving,
  christmas_eve,
  christmas,
};

/// A holiday that falls on a weekend is not moved: list the observed day under `dates`.
struct Holidays {
  std::vector<Holiday> yearly{Holiday::new_year,      Holiday::memorial_day, Holiday::independence_day,
                              Holiday::labor_day,     Holiday::thanksgiving, Holiday::day_after_thanksgiving,
                              Holiday::christmas_eve, Holiday::christmas};
  std::vector<Day> dates;
};

bool is_business_day(Day day, const Holidays& holidays = {});

}  // namespace ersim
