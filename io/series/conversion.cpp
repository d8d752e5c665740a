#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <utility>

#include "io/series/stages.hpp"
#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

/// No reading in Celsius is higher, and no summer day in Texas stays lower in Fahrenheit.
constexpr double highest_celsius = 50;

bool could_be_celsius(const RawSeries& raw) {
  return std::ranges::none_of(raw.readings,
                              [](const Reading& reading) { return reading.value > highest_celsius; });
}

Unit unstated_temperature_unit(const SheetReadings& sheet, const RawSeries& raw, const DataOptions& options) {
  const Publisher& publisher = *sheet.layout.header.publisher;
  const auto has_fraction = [](const Reading& r) { return std::abs(r.value - std::round(r.value)) > 0; };
  if (const auto unit = unit_called(publisher.temperature_unit)) {
    if (!publisher.unit_needs_whole_degrees || std::ranges::none_of(raw.readings, has_fraction)) return *unit;
  }
  if (!could_be_celsius(raw)) return *unit_called("F");
  throw InputError({sheet.label(), sheet.layout.header.line},
                   "{} has no unit, and its values could be in either; give {}",
                   quoted_cell(sheet.layout.header.names[raw.column]), options.how_to_set("unit", "F", "C"));
}

void refuse_cold_summer(const SheetReadings& sheet, const RawSeries& raw, const DataOptions& options) {
  const auto in_summer = [](const Reading& reading) {
    const unsigned month = month_of(Day(std::chrono::floor<Days>(Minutes(reading.minute))));
    return month >= 6 && month <= 8 && !std::isnan(reading.value);
  };
  if (!could_be_celsius(raw) || std::ranges::count_if(raw.readings, in_summer) < 24) return;
  throw InputError(
      {sheet.label(), sheet.layout.header.line},
      "{} never passes {} F in summer, which is impossible in Texas; if it is in Celsius, give {}",
      quoted_cell(sheet.layout.header.names[raw.column]), highest_celsius, options.how_to_set("unit", "C"));
}

/// A register's running total rises in most intervals, and never falls.
bool is_running_total(const RawSeries& raw) {
  constexpr std::size_t fewest_readings = 48;
  std::size_t rises = 0;
  for (std::size_t i = 1; i < raw.readings.size(); ++i) {
    const auto [earlier, later] =
        std::ranges::minmax(raw.readings[i - 1], raw.readings[i], {}, &Reading::minute);
    rises += later.value > earlier.value;
    if (later.value < earlier.value) return false;
  }
  return rises >= std::max(fewest_readings, raw.readings.size() / 2);
}

Unit unit_of(const SheetReadings& sheet, const RawSeries& raw, const DataOptions& options) {
  if (sheet.quantity() == Quantity::any) return {};
  if (raw.unit) return *raw.unit;
  if (sheet.quantity() == Quantity::temperature) return unstated_temperature_unit(sheet, raw, options);
  return *unit_called(sheet.quantity().unit);
}

}  // namespace

void convert_readings(SheetReadings& sheet, Minutes step, const DataOptions& options,
                      DataWarnings& warnings) {
  const Quantity& quantity = sheet.quantity();
  if (quantity == Quantity::meter_energy && !sheet.series[0].unit) {
    warnings.push_back(
        fmt::format("{}: the header gives no unit, so values were read as kWh; if they are not, give {}",
                    sheet.label(), options.how_to_set("unit", "UNIT")));
  }
  if (quantity == Quantity::meter_energy && std::ranges::any_of(sheet.series, is_running_total)) {
    warnings.push_back(fmt::format(
        "{}: the values only ever rise, as a running total does, but each was read as one interval's energy",
        sheet.label()));
  }
  for (RawSeries& raw : sheet.series) {
    const Unit unit = unit_of(sheet, raw, options);
    const double scale = scale_to(quantity, unit, step);
    if (unit.name == "F" && options.unit.empty()) refuse_cold_summer(sheet, raw, options);
    for (Reading& reading : raw.readings) {
      const double written = std::exchange(reading.value, reading.value * scale + unit.offset);
      if (std::isnan(written) || (reading.value >= quantity.lowest && reading.value <= quantity.highest))
        continue;
      Location where = sheet.where(reading);
      if (!sheet.layout.time.day) where.column = static_cast<int>(raw.column) + 1;
      throw InputError(
          where, "{} {} is not a possible {}; leave a missing value empty, and if the unit is wrong, give {}",
          written, unit.name, quantity.noun(), options.how_to_set("unit", "UNIT"));
    }
  }
}

}  // namespace ersim::datafile
