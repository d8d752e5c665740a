#pragma once

#include <functional>
#include <optional>

#include "models/calendar/time_periods.hpp"
#include "models/core/random.hpp"

namespace ersim {

/// A slot says where ERCOT may put a test.
struct TestSlot {
  TimeSpan window;    ///< The dispatch must fall in this window.
  PeriodSet periods;  ///< These time periods must hold the whole test.
  Seconds length;     ///< It runs from dispatch to recall.
};

/// Draws `choices` whole minutes that fit, and returns the one whose weather is furthest from mild.
/// Returns nothing if none is found, as when the window has no hour in the periods.
std::optional<Instant> pick_test_time(const PeriodCalendar& calendar, const TestSlot& slot, int choices,
                                      const std::function<double(Instant)>& temp_f, Stream stream);

}  // namespace ersim
