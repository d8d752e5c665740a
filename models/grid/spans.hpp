#pragma once

#include <functional>
#include <span>
#include <vector>

#include "models/grid/outcome.hpp"

namespace ersim {

/// Adds an interval that comes after all of `spans`, joining it to the last one if they touch.
inline void add_interval(std::vector<TimeSpan>& spans, Instant start) {
  if (spans.empty() || spans.back().end != start) spans.push_back({start, start});
  spans.back().end += interval_length;
}

/// Returns each unbroken run of logged intervals that pass a test.
template <class Test>
std::vector<TimeSpan> spans_where(std::span<const EmergencyInterval> log, Test test) {
  std::vector<TimeSpan> spans;
  for (const EmergencyInterval& interval : log) {
    if (std::invoke(test, interval)) add_interval(spans, interval.start);
  }
  return spans;
}

inline std::vector<TimeSpan> alert_spans(std::span<const EmergencyInterval> log) {
  return spans_where(log, [](const EmergencyInterval& logged) { return logged.level >= AlertLevel::eea1; });
}

inline std::vector<TimeSpan> event_spans(std::span<const EmergencyInterval> log) {
  return spans_where(log, &EmergencyInterval::ers_deployed);
}

}  // namespace ersim
