#include "io/series/measure.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <utility>

#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

/// No reading in Celsius is higher, and no summer day in Texas stays lower in Fahrenheit.
constexpr double highest_celsius = 50;

bool could_be_celsius(const RawSeries& track) {
  return std::ranges::none_of(track.readings,
                              [](const Reading& reading) { return reading.value > highest_celsius; });
}

Unit unstated_temperature_unit(const SheetReadings& sheet, const RawSeries& track,
                               const DataOptions& options) {
  // NOAA's first edition is in whole degrees F, and its second in tenths of a degree C.
  const bool whole = std::ranges::none_of(
      track.readings, [](const Reading& r) { return std::abs(r.value - std::round(r.value)) > 0; });
  if (!could_be_celsius(track) || (sheet.layout.values.is_noaa_lcd && whole)) return *unit_called("F");
  throw InputError({sheet.layout.sheet.label, sheet.layout.header.line},
                   fmt::format("{} has no unit, and its values could be in either; give {} or {}",
                               shown(sheet.layout.header.names[track.column]),
                               options.how_to_set("unit", "F"), options.how_to_set("unit", "C")));
}

void refuse_frozen_summer(const SheetReadings& sheet, const RawSeries& track, const DataOptions& options) {
  const auto in_summer = [](const Reading& reading) {
    const unsigned month = month_of(Day(std::chrono::floor<Days>(Minutes(reading.minute))));
    return month >= 6 && month <= 8 && !std::isnan(reading.value);
  };
  if (!could_be_celsius(track) || std::ranges::count_if(track.readings, in_summer) < 24) return;
  throw InputError(
      {sheet.layout.sheet.label, sheet.layout.header.line},
      fmt::format(
          "{} never passes {} F in summer, which is impossible in Texas; if it is in Celsius, give {}",
          shown(sheet.layout.header.names[track.column]), highest_celsius, options.how_to_set("unit", "C")));
}

/// A register's running total rises in most intervals, and never falls.
bool is_running_total(const RawSeries& track) {
  constexpr std::size_t readings_to_tell = 48;
  std::size_t rises = 0;
  for (std::size_t i = 1; i < track.readings.size(); ++i) {
    const auto [earlier, later] =
        std::ranges::minmax(track.readings[i - 1], track.readings[i], {}, &Reading::minute);
    rises += later.value > earlier.value;
    if (later.value < earlier.value) return false;
  }
  return rises >= std::max(readings_to_tell, track.readings.size() / 2);
}

Unit unit_of(const SheetReadings& sheet, const RawSeries& track, const DataOptions& options) {
  const Quantity quantity = sheet.layout.values.quantity;
  if (track.unit) return *track.unit;
  return quantity == Quantity::temperature ? unstated_temperature_unit(sheet, track, options)
                                           : *unit_called(facts_of(quantity).unit);
}

}  // namespace

void convert_readings(SheetReadings& sheet, Minutes step, const DataOptions& options,
                      DataWarnings& warnings) {
  const Quantity quantity = sheet.layout.values.quantity;
  const QuantityFacts facts = facts_of(quantity);
  if (quantity == Quantity::meter_energy && !sheet.tracks[0].unit) {
    warnings.push_back(
        fmt::format("{}: the header gives no unit, so values were read as kWh; if they are not, give {}",
                    sheet.layout.sheet.label, options.how_to_set("unit", "UNIT")));
  }
  if (quantity == Quantity::meter_energy && std::ranges::any_of(sheet.tracks, is_running_total)) {
    warnings.push_back(fmt::format(
        "{}: the values only ever rise, as a running total does, but each was read as one interval's energy",
        sheet.layout.sheet.label));
  }
  for (RawSeries& track : sheet.tracks) {
    const Unit unit = quantity == Quantity::any ? Unit{} : unit_of(sheet, track, options);
    const Conversion convert = quantity == Quantity::any ? Conversion{} : conversion(unit, quantity, step);
    if (unit.name == "F" && options.unit.empty()) refuse_frozen_summer(sheet, track, options);
    for (Reading& reading : track.readings) {
      const double written = std::exchange(reading.value, convert(reading.value));
      if (std::isnan(written) || (reading.value >= facts.lowest && reading.value <= facts.highest)) continue;
      Location where = sheet.where(reading);
      if (!sheet.layout.time.day) where.column = static_cast<int>(track.column) + 1;
      throw InputError(
          where,
          fmt::format(
              "{} {} is not a possible {}; leave a missing value empty, and if the unit is wrong, give {}",
              written, unit.name, facts.noun, options.how_to_set("unit", "UNIT")));
    }
  }
}

}  // namespace ersim::datafile
