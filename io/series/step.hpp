#pragma once

#include <vector>

#include "io/series/readings.hpp"

namespace ersim::datafile {

/// The length of the sheets' intervals, from the spacing of their rows. It divides an hour.
/// Fails if sheets or sites differ in it.
Minutes find_step(const std::vector<SheetReadings>& sheets);

}  // namespace ersim::datafile
