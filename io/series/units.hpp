#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/series/quantity.hpp"
#include "models/calendar/time.hpp"

namespace ersim::datafile {

struct Unit {
  enum class Measures { temperature, power, energy, price };

  std::string_view name;
  std::string_view spellings;  ///< This lists the `name_key` of each way to write it.
  Measures measures = Measures::power;
  double scale = 1;  ///< The scale and offset convert to degrees F, kW, kWh or $/MWh.
  double offset = 0;
};

/// Reads a unit's own name, such as `C` or `MWh`.
std::optional<Unit> unit_called(std::string_view name);
/// Finds the unit in a column's name, such as `temperature_2m (°C)` or `load_mw`.
std::optional<Unit> unit_in_name(std::string_view name);

/// Lists the known units for a message.
std::string unit_names();

bool can_measure(const Unit& unit, const Quantity& quantity);

/// Returns the factor that, with the unit's offset, takes a value to the quantity's own unit.
double scale_to(const Quantity& quantity, const Unit& unit, Seconds step);

}  // namespace ersim::datafile
