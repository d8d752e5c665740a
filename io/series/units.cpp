#include "io/series/units.hpp"

#include <algorithm>
#include <array>

#include "io/text/words.hpp"

namespace ersim::datafile {
namespace {

using enum Unit::Measures;

constexpr std::array<Unit, 13> units{{
    {"F", "f degf degreesf fahrenheit tempf tmpf \u2109", temperature},
    {"C", "c degc degreesc celsius tempc tmpc \u2103", temperature, 1.8, 32},
    {"K", "k kelvin", temperature, 1.8, -459.67},
    {"W", "w watts", power, 1e-3},
    {"kW", "kw", power},
    {"MW", "mw", power, 1e3},
    {"GW", "gw", power, 1e6},
    {"Wh", "wh", energy, 1e-3},
    {"kWh", "kwh", energy},
    {"MWh", "mwh", energy, 1e3},
    {"GWh", "gwh", energy, 1e6},
    {"$/MWh", "usdmwh usdpermwh permwh", price},
    {"$/kWh", "usdkwh usdperkwh", price, 1e3},
}};

std::optional<Unit> unit_spelled(std::string_view key) {
  const auto found =
      std::ranges::find_if(units, [key](const Unit& one) { return is_among(key, one.spellings); });
  return found == units.end() ? std::nullopt : std::optional(*found);
}

}  // namespace

std::optional<Unit> unit_called(std::string_view name) { return unit_spelled(name_key(name)); }

std::optional<Unit> unit_in_name(std::string_view name) {
  const std::vector<std::string> words = name_words(name);
  const auto has = [name](std::string_view list) { return has_word(name, list); };
  if (has("usd price")) return unit_spelled(has("kwh") ? "usdkwh" : has("mwh") ? "usdmwh" : "");
  for (auto word = words.rbegin(); word != words.rend(); ++word) {
    // A lone letter is a unit only at the end, and even there the C of a zone such as NORTH_C is not.
    const bool is_letter = word->size() == 1;
    if (is_letter && (word != words.rbegin() || !has("temp temperature dew dewpoint bulb power load demand")))
      continue;
    if (const auto unit = unit_spelled(*word)) return unit;
  }
  const bool degrees = name.find("\u00B0") != std::string_view::npos && !words.empty();
  return degrees ? unit_spelled(words.back()) : std::nullopt;
}

std::string unit_names() {
  std::string names;
  for (const Unit& unit : units) names.append(names.empty() ? "" : ", ").append(unit.name);
  return names;
}

bool can_measure(const Unit& unit, const Quantity& quantity) {
  if (quantity == Quantity::any) return true;
  if (quantity == Quantity::temperature) return unit.measures == temperature;
  if (quantity == Quantity::price) return unit.measures == price;
  return unit.measures == power || unit.measures == energy;
}

double scale_to(const Quantity& quantity, const Unit& unit, Seconds step) {
  if (quantity == Quantity::any || unit.measures == temperature || unit.measures == price) return unit.scale;
  if (quantity == Quantity::meter_energy) return unit.scale * (unit.measures == power ? in_hours(step) : 1);
  return unit.scale / 1000 / (unit.measures == energy ? in_hours(step) : 1);
}

}  // namespace ersim::datafile
