#pragma once

#include <cstddef>
#include <vector>

#include "models/calendar/time.hpp"

namespace ersim {

/// Holds supply less load in each interval of a term, before any emergency action. It keeps the lowest margin
/// of each block of intervals, so that a search skips quiet hours.
class Margins {
 public:
  Margins() = default;
  explicit Margins(std::vector<double> mw);

  const std::vector<double>& mw() const { return mw_; }
  std::size_t size() const { return mw_.size(); }
  double operator[](std::size_t interval) const { return mw_[interval]; }
  double lowest_mw() const;

  /// Returns the first interval at or after `from` whose margin is below `limit_mw`, or else `size()`.
  std::size_t next_below(std::size_t from, double limit_mw) const;
  /// Says whether the margin is below the limit from the start of an interval until more than `time` later.
  bool stays_below(std::size_t from, double limit_mw, Seconds time) const;
  /// Says whether it is below the limit in any interval that starts within `time` of the start of `from`.
  bool dips_below(std::size_t from, double limit_mw, Seconds time) const;

 private:
  std::vector<double> mw_;
  std::vector<double> block_lowest_mw_;
};

}  // namespace ersim
