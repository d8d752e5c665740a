#pragma once

#include <array>
#include <cmath>
#include <cstddef>

#include "models/loads/building.hpp"

namespace ersim {

/// A stock is simulated as this many equally common classes of building, whatever the number of sites.
inline constexpr std::size_t class_count = 32;

/// Loops over one number for each class have a fixed length and no branch, so that they vectorise.
using ByClass = std::array<float, class_count>;

inline float mean_of(const ByClass& values) {
  std::array<float, 4> sums{};
  for (std::size_t i = 0; i < class_count; i += sums.size()) {
    for (std::size_t j = 0; j < sums.size(); ++j) sums[j] += values[i + j];
  }
  return ((sums[0] + sums[2]) + (sums[1] + sums[3])) / class_count;
}

/// Computes max(0, value) in a form that the compiler vectorises.
inline float positive_part(float value) { return 0.5F * (value + std::abs(value)); }

/// Steps the classes of a stock by a fixed length of time. A class's state is its mean indoor temperature,
/// and its duty is the share of its units that run.
class BuildingClasses {
 public:
  BuildingClasses(const BuildingStock& stock, Seconds step);

  /// Returns the classes' temperatures after a long time in these conditions.
  ByClass steady_state(const SiteConditions& conditions) const;

  /// Returns the share of thermostats that call, enough to hold the temperature, and more as it strays.
  ByClass calling(const ByClass& indoor_f, const SiteConditions& conditions, float setback_f = 0) const;

  /// Moves the temperatures on by one step, and returns the kW of an electric unit at a site of mean size.
  ByClass advance(ByClass& indoor_f, const ByClass& duty, const SiteConditions& conditions) const;

  /// Takes one step with no control.
  ByClass advance(ByClass& indoor_f, const SiteConditions& conditions) const {
    return advance(indoor_f, calling(indoor_f, conditions), conditions);
  }

 private:
  struct Units {
    ByClass setpoint_f;
    ByClass lift_f;
    ByClass duty_per_degree_outside;
    ByClass duty_per_degree_inside;
    ByClass kw;
  };
  const Units& units(const SiteConditions& conditions) const {
    return conditions.cooling ? cooling_ : heating_;
  }

  ByClass gap_closed_{};  ///< Each class closes this share of its gap to a steady temperature in one step.
  Units cooling_{};
  Units heating_{};
};

}  // namespace ersim
