#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "io/series/layout.hpp"

namespace ersim::datafile {

/// `Reading::minute` counts on one of these clocks.
enum class Clock : std::uint8_t {
  utc,
  central,
  central_repeated,    ///< The row is marked as the second pass through autumn's repeated hour.
  central_past_24_00,  ///< Hour ending 25, for one, must not be taken for the next day's first.
};

/// A reading is one cell of values. It is kept small because a meter file has tens of millions.
struct Reading {
  std::int32_t minute = 0;  ///< It counts from 1970.
  std::uint32_t line : 30;  ///< Lines are counted through all the sheets read.
  Clock clock : 2;
  double value = 0;
};

/// This is what one sheet holds of one site or settlement point, in the order of its rows.
struct RawSeries {
  std::string name;
  std::size_t column = 0;
  std::optional<Unit> unit;
  std::vector<Reading> readings;
  std::string channel;
};

struct SheetReadings {
  Layout layout;
  std::uint32_t lines_before = 0;  ///< These lines are in the sheets read earlier.
  std::uint32_t lines = 0;
  std::vector<RawSeries> series;
  std::optional<StampPosition> stamps;  ///< It is empty unless the user, the sheet or its publisher says.
  std::optional<Minutes> length;        ///< It is the first interval's, if rows give both ends.

  const std::string& label() const { return layout.sheet.label; }
  const Quantity& quantity() const { return layout.values.quantity; }
  Location where(const Reading& reading) const {
    return {layout.sheet.label, static_cast<int>(reading.line - lines_before)};
  }
};

inline constexpr std::size_t max_readings = 250'000'000;

/// Reads the rows of the chosen series. `readings_so_far` is raised by their number.
SheetReadings collect_readings(Layout layout, std::uint32_t lines_before, std::size_t& readings_so_far,
                               const DataOptions& options, DataWarnings& warnings);

}  // namespace ersim::datafile
