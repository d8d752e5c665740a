#pragma once

#include <cstddef>
#include <vector>

#include "models/baseline/baseline.hpp"

// These are the two methods that average chosen days. Dates index the timeline, and come back latest first.

namespace ersim {

/// Returns the latest undisturbed days of `date`'s kind that precede `before`, less the highest and lowest.
std::vector<std::size_t> middle_like_days(const BaselineInputs& inputs, std::size_t date, std::size_t before);

/// Returns the second days of the past year's pairs that are most like the day of dispatch and the day
/// before. For a deployment that runs past midnight, the `days_after` each pair must be undisturbed too.
std::vector<std::size_t> matching_days(const BaselineInputs& inputs, Instant dispatched,
                                       std::size_t days_after);

}  // namespace ersim
