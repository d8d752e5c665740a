#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "models/core/random.hpp"

namespace ersim {

inline constexpr std::int64_t max_units = 100'000;

/// A group's generating units are alike. Each is wholly up or wholly down, for exponential times.
struct UnitGroup {
  std::string name;  ///< The name keys the group's random streams, so it must be unique.
  int count = 1;
  double capacity_mw = 0;
  double mean_hours_to_failure = 1;
  double mean_hours_to_repair = 1;
};

double installed_mw(std::span<const UnitGroup> fleet);

/// A unit is down at the start of each hour from `first_hour` up to, and not including, `end_hour`.
struct ForcedOutage {
  std::uint32_t first_hour = 0;
  std::uint32_t end_hour = 0;
  double mw = 0;
};

/// Gives the hours for which outages are drawn, and how fast units fail in each.
struct FleetExposure {
  int hours = 0;
  /// This keys the streams, so that each term has its own outages.
  std::int64_t stream_index = 0;
  /// This holds `hours + 1` running totals, from 0, of each hour's failure rate over the usual one. Empty
  /// means that units always fail at their usual rate.
  std::vector<double> wear_hours;
};

/// Replaces the contents of `outages`. The fleet starts in its steady state.
void draw_forced_outages(std::span<const UnitGroup> fleet, const FleetExposure& exposure, PathKey key,
                         std::vector<ForcedOutage>& outages);

std::vector<double> hourly_outage_mw(std::span<const ForcedOutage> outages, int hours);

}  // namespace ersim
