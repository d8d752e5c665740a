#pragma once

#include <optional>
#include <vector>

#include "models/calendar/term.hpp"

/// One term's settlement hands these standings to the next term.
namespace ersim {

struct TestRecord {
  Day day;
  double factor = 1;
  bool passed = true;
};

struct ResourceStanding {
  std::vector<TestRecord> tests;  ///< A standard resource keeps its latest tests, oldest first.
  /// It passed every event of a term, the last on this day, which spares it tests as a passed test does.
  std::optional<Day> exempt_from;
  bool exemption_ended = false;  ///< Its availability has been poor since it last passed a test.
  std::optional<Day> suspended_through;
};

struct QseStanding {
  std::vector<Day> cubed_terms;  ///< Too much of its MW was cubed in the terms that began on these days.
  std::optional<Day> suspended_through;
};

/// A suspension bars every term that starts within it.
inline bool is_suspended(std::optional<Day> suspended_through, Term term) {
  return suspended_through && term.first_day <= *suspended_through;
}

}  // namespace ersim
