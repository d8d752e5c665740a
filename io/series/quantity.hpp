#pragma once

#include <fmt/core.h>
#include <string>
#include <string_view>

namespace ersim {

/// A quantity is what a series measures, and fixes its unit.
struct Quantity {
  /// Messages use the noun, and tidy CSV the column's name. In both, `{}` stands for the source.
  std::string_view noun_pattern;
  std::string_view column_pattern;
  std::string_view unit;
  double lowest = 0;  ///< A value outside these bounds cannot be real.
  double highest = 0;
  std::string_view source;  ///< Only generation has one, such as "solar". Its text must outlive the quantity.

  std::string noun() const { return fmt::format(fmt::runtime(noun_pattern), source); }
  std::string column_name() const { return fmt::format(fmt::runtime(column_pattern), source); }
  bool operator==(const Quantity&) const = default;

  static const Quantity any, load, temperature, price, meter_energy;
};

/// This asks for whatever a file mainly holds. If that is none of the others, it stays in the file's unit.
inline constexpr Quantity Quantity::any{"value", "value", "", -1e15, 1e15};
inline constexpr Quantity Quantity::load{"load", "load_mw", "MW", 0, 1e6};
/// Temperatures come out hourly. The bounds lie well beyond Texas's records of -23 F and 120 F.
inline constexpr Quantity Quantity::temperature{"temperature", "temp_f", "F", -60, 135};
inline constexpr Quantity Quantity::price{"price", "price_usd_per_mwh", "$/MWh", -1e6, 1e6};
inline constexpr Quantity Quantity::meter_energy{"metered energy", "energy_kwh", "kWh", -1e9, 1e9};

/// Asks for the column whose name has the source's words. An idle plant draws a little power.
constexpr Quantity output_of(std::string_view source) {
  return {"{} output", "{}_output_mw", "MW", -500, 1e6, source};
}
/// Asks for the column whose name has the source's words, and also "installed" or "capacity".
constexpr Quantity capacity_of(std::string_view source) {
  return {"installed {} capacity", "{}_installed_mw", "MW", 0, 1e6, source};
}

}  // namespace ersim
