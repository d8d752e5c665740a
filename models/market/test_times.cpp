#include "models/market/test_times.hpp"

#include <cmath>

namespace ersim {

std::optional<Instant> pick_test_time(const PeriodCalendar& calendar, const TestSlot& slot, int choices,
                                      const std::function<double(Instant)>& temp_f, Stream stream) {
  constexpr double mild_f = 65;
  constexpr int max_draws = 2000;
  const auto minutes = slot.window.length() / Minutes(1);
  if (minutes <= 0 || calendar.time_in(slot.periods, slot.window) == Seconds(0)) return std::nullopt;

  std::optional<Instant> best;
  for (int draw = 0; draw < max_draws && choices > 0; ++draw) {
    const Instant time = slot.window.start + Minutes(stream.pick(static_cast<std::size_t>(minutes)));
    if (!calendar.period_at(time, slot.periods)) continue;
    if (calendar.time_in(slot.periods, {time, time + slot.length}) < slot.length) continue;
    --choices;
    if (!best || std::abs(temp_f(time) - mild_f) > std::abs(temp_f(*best) - mild_f)) best = time;
  }
  return best;
}

}  // namespace ersim
