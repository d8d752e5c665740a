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
  Measures measures = Measures::power;
  double scale = 1;  ///< To degrees F, kW, kWh or $/MWh.
  double offset = 0;
};

/// From what the user gives, such as `C` or `MWh`.
std::optional<Unit> unit_called(std::string_view name);
/// From a column's name, such as `temperature_2m (°C)` or `load_mw`.
std::optional<Unit> unit_in_name(std::string_view name);

bool can_measure(const Unit& unit, Quantity quantity);

/// Takes a value to its quantity's own unit.
struct Conversion {
  double scale = 1;
  double offset = 0;

  double operator()(double value) const { return value * scale + offset; }
};
Conversion conversion(const Unit& unit, Quantity quantity, Seconds step);

struct QuantityFacts {
  std::string_view noun;       ///< "load"
  std::string_view tidy_name;  ///< "load_mw"
  std::string_view unit;
  double lowest = 0;  ///< That can be real, in `unit`.
  double highest = 0;
};
QuantityFacts facts_of(Quantity quantity);

}  // namespace ersim::datafile
