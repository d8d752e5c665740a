#pragma once

#include <vector>

#include "models/grid/supply/conditions.hpp"

namespace ersim {

/// The DC ties bring in a steady amount all day, which is drawn for each day between these two.
struct Imports {
  static constexpr const char* name = "imports";
  double least_mw = 600;
  double most_mw = 1100;

  std::vector<double> draw_mw(const SupplyConditions& conditions) const {
    std::vector<double> mw;
    mw.reserve(conditions.hours.count);
    for (const Timeline::Date& date : conditions.timeline.dates_in(conditions.term)) {
      Stream stream(conditions.key, "imports", "day", day_number(date.day));
      mw.insert(mw.end(), date.hour_count, stream.uniform(least_mw, most_mw));
    }
    return mw;
  }
};

}  // namespace ersim
