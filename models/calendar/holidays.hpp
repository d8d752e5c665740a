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

struct Holidays {
  std::vector<Holiday> yearly{Holiday::new_year,      Holiday::memorial_day, Holiday::independence_day,
                              Holiday::labor_day,     Holiday::thanksgiving, Holiday::day_after_thanksgiving,
                              Holiday::christmas_eve, Holiday::christmas};
  std::vector<Day> dates;  ///< These are never moved.
  /// A yearly holiday on a Saturday counts on the Friday before, and one on a Sunday on the Monday after.
  bool observed = false;
};

bool is_business_day(Day day, const Holidays& holidays = {});

}  // namespace ersim
