#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "models/baseline/day_profile.hpp"
#include "models/baseline/method.hpp"

namespace ersim {

/// Estimates daily energy from weather, calendar and daylight, and spreads it over the day by fitted shares.
class LoadRegression {
 public:
  static constexpr std::size_t term_count = 14;
  using Terms = std::array<double, term_count>;

  /// Fits the year before the day `before`, less days with a deployment or a gap. `temp_f` is indexed as the
  /// timeline's hours are, and may have gaps. Throws NoBaseline if the history is too short.
  LoadRegression(const Timeline& timeline, const Meter& meter, std::span<const double> temp_f, Day before,
                 std::span<const Day> deployment_days = {}, const BaselineRules& rules = {});

  /// Returns the estimate in one clock interval (see DayProfile) of one of the timeline's dates.
  /// Throws NoBaseline if the weather of that day or the one before is missing.
  double kwh(std::size_t date, std::size_t slot) const;

  /// Returns the dates that the fit learned from, in order.
  const std::vector<std::size_t>& fitted_dates() const { return fitted_dates_; }

 private:
  Day first_day_;
  /// Each date has an entry, which is empty if its weather is missing.
  std::vector<std::optional<Terms>> terms_;
  std::vector<std::size_t> fitted_dates_;
  Terms daily_kwh_{};
  std::array<Terms, 24> hour_share_{};
  DayProfile share_of_hour_{};
};

}  // namespace ersim
