#pragma once

#include <vector>

#include "models/calendar/timeline.hpp"

namespace ersim::test {

/// Returns a year of history, and the summer of 2013.
const Timeline& summer_timeline();

/// Returns seasons of about Dallas's range, with spells of hot and cool days. Every call gives the same.
std::vector<double> seasonal_temp_f(const Timeline& timeline);

/// Makes every day alike, and 18 F cooler at 04:00 than at 16:00.
std::vector<double> repeating_temp_f(const Timeline& timeline, double high_f);

/// Reads the time by the Central clock.
Instant at_clock(Day day, int hour, int minute = 0);

}  // namespace ersim::test
