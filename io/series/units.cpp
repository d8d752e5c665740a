#include "io/series/units.hpp"

#include <algorithm>
#include <array>

#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

using enum Unit::Measures;

struct Spelled {
  Unit unit;
  std::string_view spellings;
};

constexpr std::array<Spelled, 13> units{{
    {{"F", temperature}, "f degf degreesf fahrenheit tempf tmpf \u2109"},
    {{"C", temperature, 1.8, 32}, "c degc degreesc celsius tempc tmpc \u2103"},
    {{"K", temperature, 1.8, -459.67}, "k kelvin"},
    {{"W", power, 1e-3}, "w watts"},
    {{"kW", power}, "kw"},
    {{"MW", power, 1e3}, "mw"},
    {{"GW", power, 1e6}, "gw"},
    {{"Wh", energy, 1e-3}, "wh"},
    {{"kWh", energy}, "kwh"},
    {{"MWh", energy, 1e3}, "mwh"},
    {{"GWh", energy, 1e6}, "gwh"},
    {{"$/MWh", price}, "usdmwh usdpermwh permwh"},
    {{"$/kWh", price, 1e3}, "usdkwh usdperkwh"},
}};

std::optional<Unit> unit_spelled(std::string_view key) {
  const auto found =
      std::ranges::find_if(units, [key](const Spelled& one) { return is_among(key, one.spellings); });
  return found == units.end() ? std::nullopt : std::optional(found->unit);
}

}  // namespace

std::optional<Unit> unit_called(std::string_view name) { return unit_spelled(name_key(name)); }

std::optional<Unit> unit_in_name(std::string_view name) {
  const std::vector<std::string> words = name_words(name);
  const auto has = [name](std::string_view list) { return has_word(name, list); };
  if (has("usd price")) return unit_spelled(has("kwh") ? "usdkwh" : has("mwh") ? "usdmwh" : "");
  for (auto word = words.rbegin(); word != words.rend(); ++word) {
    // A lone letter is a unit only at the end, and even there NORTH_C is a weather zone.
    const bool is_letter = word->size() == 1;
    if (is_letter && (word != words.rbegin() || !has("temp temperature dew dewpoint bulb power load demand")))
      continue;
    if (const auto unit = unit_spelled(*word)) return unit;
  }
  const bool degrees = name.find("\u00B0") != std::string_view::npos && !words.empty();
  return degrees ? unit_spelled(words.back()) : std::nullopt;
}

bool can_measure(const Unit& unit, Quantity quantity) {
  if (quantity == Quantity::any) return true;
  if (quantity == Quantity::temperature) return unit.measures == temperature;
  if (quantity == Quantity::price) return unit.measures == price;
  return unit.measures == power || unit.measures == energy;
}

Conversion conversion(const Unit& unit, Quantity quantity, Seconds step) {
  if (unit.measures == temperature || unit.measures == price) return {unit.scale, unit.offset};
  if (quantity == Quantity::meter_energy) return {unit.scale * (unit.measures == power ? in_hours(step) : 1)};
  return {unit.scale / 1000 / (unit.measures == energy ? in_hours(step) : 1)};
}

QuantityFacts facts_of(Quantity quantity) {
  switch (quantity) {
    case Quantity::load:
      return {"load", "load_mw", "MW", 0, 1e6};
    case Quantity::temperature:
      // Well beyond Texas's records of -23 F and 120 F.
      return {"temperature", "temp_f", "F", -60, 135};
    case Quantity::wind:
      // Idle turbines draw a little power.
      return {"wind output", "wind_output_mw", "MW", -500, 1e6};
    case Quantity::wind_capacity:
      return {"installed wind capacity", "wind_installed_mw", "MW", 0, 1e6};
    case Quantity::price:
      return {"price", "price_usd_per_mwh", "$/MWh", -1e6, 1e6};
    case Quantity::meter_energy:
      return {"metered energy", "energy_kwh", "kWh", -1e9, 1e9};
    case Quantity::any:
      break;
  }
  return {"value", "value", "", -1e15, 1e15};
}

}  // namespace ersim::datafile
