#pragma once

#include <array>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "models/calendar/time.hpp"

namespace ersim {

enum class BaselineMethod { middle_8_of_10, matching_day_pair, regression, control_group, alternate };

inline constexpr std::array<std::pair<std::string_view, BaselineMethod>, 5> baseline_methods{{
    {"middle-8-of-10", BaselineMethod::middle_8_of_10},
    {"matching-day-pair", BaselineMethod::matching_day_pair},
    {"regression", BaselineMethod::regression},
    {"control-group", BaselineMethod::control_group},
    {"alternate", BaselineMethod::alternate},
}};

constexpr std::string_view name_of(BaselineMethod method) {
  return baseline_methods.at(static_cast<std::size_t>(method)).first;
}

/// Tells whether a method estimates from the load's own past, and so takes the event-day adjustment.
constexpr bool uses_history(BaselineMethod method) {
  return method != BaselineMethod::control_group && method != BaselineMethod::alternate;
}

struct BaselineRules {
  int like_days = 10;
  int days_dropped_each_end = 1;
  int matching_pairs = 10;
  /// Pairs are compared up to this long before dispatch.
  Seconds matching_stops_before = Hours(1);
  Seconds adjustment_starts_before = Hours(3);
  int adjustment_intervals = 8;
  int regression_history_months = 9;
};

/// The data cannot give the baseline. `what()` is a sentence for the user, without a file name.
class NoBaseline : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace ersim
