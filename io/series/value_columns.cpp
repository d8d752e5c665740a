#include "io/series/value_columns.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <set>

#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

constexpr std::string_view key_names =
    "settlementpointname settlementpoint location locationid site siteid sitename esiid meter meterid "
    "meternumber premise premiseid account customer customerid home homeid id station zone weatherzone "
    "resource facility building store servicepoint";
constexpr std::string_view lcd_temperature = "hourlydrybulbtemperature";

/// A column that may hold values.
struct Candidate {
  std::size_t index = 0;
  std::string name;
  Quantity quantity = Quantity::any;  ///< That its name suggests.
  bool is_aside = false;              ///< Read only when asked for by name, like a dew point.
  bool has_numbers = false;
};
using Candidates = std::vector<Candidate>;

Candidate candidate_named(const std::string& name) {
  const auto has = [&](std::string_view list) { return has_word(name, list); };
  const auto unit = unit_in_name(name);
  const auto as = [&](Quantity quantity, bool is_aside = false) {
    return Candidate{0, name, quantity, is_aside};
  };
  if (has("percent pct change speed direction gust humidity flag code quality latitude longitude elevation "
          "cost pf volts voltage amps") ||
      name_key(name).find("kva") != std::string::npos) {
    return as(Quantity::any, true);
  }
  if (has("temp temperature tempf tempc tmpf tmpc dew dewpoint") || name_key(name) == lcd_temperature ||
      (unit && unit->measures == Unit::Measures::temperature)) {
    return as(Quantity::temperature, has("dew dewpoint wet apparent soil daily monthly max min"));
  }
  if (has("price spp lmp hb lz settlementpointprice") || (unit && unit->measures == Unit::Measures::price)) {
    return as(Quantity::price);
  }
  if (has("wind")) return as(has("installed capacity") ? Quantity::wind_capacity : Quantity::wind);
  if (has("kwh kw wh usage consumption energy meter site home")) return as(Quantity::meter_energy);
  if (has("load demand ercot total systemtotal")) return as(Quantity::load);
  return as(Quantity::any);
}

bool has_numbers(const Header& header, std::size_t column) {
  return std::ranges::any_of(header.first_rows, [column](const std::vector<std::string>& row) {
    return column < row.size() && is_number(row[column]);
  });
}

bool is_empty(const Header& header, std::size_t column) {
  return std::ranges::all_of(header.first_rows, [column](const std::vector<std::string>& row) {
    return column >= row.size() || is_missing(row[column]);
  });
}

template <class Test>
Candidates those(Candidates candidates, Test test) {
  std::erase_if(candidates, [&](const Candidate& candidate) { return !test(candidate); });
  return candidates;
}

std::string names_of(const Candidates& candidates) {
  std::vector<std::string> names;
  for (const Candidate& candidate : candidates) names.push_back(candidate.name);
  return listed(names);
}

Quantity quantity_measured_in(const std::optional<Unit>& unit) {
  if (!unit) return Quantity::any;
  if (unit->measures == Unit::Measures::temperature) return Quantity::temperature;
  if (unit->measures == Unit::Measures::price) return Quantity::price;
  return unit->measures == Unit::Measures::power && unit->scale > 1 ? Quantity::load : Quantity::meter_energy;
}

/// That of the first column with a telling name. ERCOT's wind workbook puts load ahead of wind.
Quantity main_quantity(const Candidates& candidates) {
  const Candidates telling =
      those(candidates, [](const Candidate& c) { return !c.is_aside && c.quantity != Quantity::any; });
  if (telling.empty()) return Quantity::any;
  const bool has_wind = std::ranges::count(telling, Quantity::wind, &Candidate::quantity) > 0;
  return has_wind && telling[0].quantity == Quantity::load ? Quantity::wind : telling[0].quantity;
}

Candidates suited_to(Quantity quantity, const Candidates& all) {
  const Candidates usable = those(all, [](const Candidate& c) { return !c.is_aside; });
  const auto of_quantity = [&](Quantity one) {
    return those(usable, [one](const Candidate& c) {
      return c.quantity == one && (one != Quantity::any || c.has_numbers);
    });
  };
  Candidates suited = of_quantity(quantity);
  // A meter's column may well be called load, and a small system's load may be in kW.
  if (suited.empty() && quantity == Quantity::meter_energy && of_quantity(Quantity::any).size() < 2) {
    suited = of_quantity(Quantity::load);
  }
  if (suited.empty() && quantity == Quantity::load) suited = of_quantity(Quantity::meter_energy);
  return suited.empty() && quantity != Quantity::wind_capacity ? of_quantity(Quantity::any) : suited;
}

/// Columns with a unit, or if none has one, all with numbers: one site may be `Home 7` and the next `Smith`.
Candidates site_columns(const Candidates& suited, const Candidates& all, const DataOptions& options,
                        const Location& where) {
  Candidates sites = those(suited, [](const Candidate& c) { return unit_in_name(c.name).has_value(); });
  if (sites.empty()) {
    sites = those(all, [&](const Candidate& c) {
      return !c.is_aside && (c.quantity == suited[0].quantity ||
                             (c.quantity == Quantity::any && (c.has_numbers || suited.size() > 1)));
    });
  }
  const auto measures = [](const Candidate& c) { return unit_in_name(c.name).value_or(Unit{}).measures; };
  const auto is_no_site = [&](const Candidate& c) {
    return measures(c) != measures(sites[0]) ||
           has_word(c.name, "surplus generation export exported received net solar baseline total");
  };
  if (sites.size() > 1 && std::ranges::any_of(sites, is_no_site)) {
    throw InputError(
        where,
        fmt::format("the columns {} are not all sites' meters; choose one with {}, or remove the others",
                    names_of(sites), options.how_to_set("column", "NAME")));
  }
  return sites;
}

Candidates default_columns(Quantity quantity, const Candidates& all, const DataOptions& options,
                           const Location& where) {
  Candidates suited = suited_to(quantity, all);
  if (suited.empty()) {
    throw InputError(where, fmt::format("no column holds {}{}", facts_of(quantity).noun,
                                        all.empty() ? "s beside the time"
                                                    : fmt::format("; choose from {} with {}", names_of(all),
                                                                  options.how_to_set("column", "NAME"))));
  }
  if (quantity == Quantity::meter_energy) return site_columns(suited, all, options, where);
  Candidates usual = those(suited, [](const Candidate& c) {
    return is_default_series(c.name) ||
           is_among(name_key(c.name), "hourlydrybulbtemperature temperature2mc temperature2mf tempf");
  });
  if (usual.size() == 1) return usual;
  if (suited.size() > 1) {
    throw InputError(where, fmt::format("holds several series, {}; choose one with {}", names_of(suited),
                                        options.how_to_set("column", "NAME")));
  }
  return suited;
}

/// By its whole name, or by its name without the unit.
Candidates columns_called(const std::string& name, const Candidates& all) {
  const std::string key = name_key(name);
  Candidates called = those(all, [&](const Candidate& c) { return name_key(c.name) == key; });
  if (!called.empty()) return called;
  return those(all, [&](const Candidate& c) {
    const std::string own = name_key(c.name);
    return name_key(c.name.substr(0, c.name.find_first_of("([,"))) == key ||
           (own.starts_with(key) && unit_called(own.substr(key.size())));
  });
}

std::optional<Unit> unit_given(const DataOptions& options, const Location& where) {
  const auto unit = unit_called(options.unit);
  if (unit || options.unit.empty()) return unit;
  throw InputError(
      {where.file},
      fmt::format(
          "{} is not a known unit; choose from F, C, K, W, kW, MW, GW, Wh, kWh, MWh, GWh, $/MWh, $/kWh",
          options.how_to_set("unit", options.unit)));
}

Quantity quantity_of_choice(const Candidate& choice, Quantity of_file, const std::optional<Unit>& unit) {
  if (choice.quantity != Quantity::any || choice.is_aside) return choice.quantity;
  // A weather zone's column beside ERCOT's total is load too.
  if (of_file == Quantity::load || of_file == Quantity::meter_energy) return of_file;
  return quantity_measured_in(unit ? unit : unit_in_name(choice.name));
}

std::string tidy_name(const Candidate& column, Quantity quantity) {
  if (quantity != Quantity::any && !column.is_aside) return std::string(facts_of(quantity).tidy_name);
  std::string name;
  for (const std::string& word : name_words(column.name)) {
    if (quantity != Quantity::temperature || !unit_called(word)) name += (name.empty() ? "" : "_") + word;
  }
  return quantity == Quantity::temperature ? name + "_f" : name.empty() ? "value" : name;
}

/// Whether a column called `id` or the like only numbers the rows: it and the time change at every one.
bool numbers_rows(const Header& header, const TimeColumns& time, std::size_t column) {
  std::set<std::string> ids;
  std::set<std::string> times;
  for (const std::vector<std::string>& row : header.first_rows) {
    const auto cell = [&](std::size_t index) { return index < row.size() ? row[index] : ""; };
    ids.insert(cell(column));
    times.insert(cell(time.date.value_or(time.clock)) + cell(time.clock));
  }
  return ids.size() > 2 && ids.size() == header.first_rows.size() && 4 * times.size() > 3 * ids.size();
}

/// The units of power and energy in the first cells of a column.
std::vector<Unit> units_in_column(const Header& header, std::size_t column) {
  std::vector<Unit> found;
  for (const std::vector<std::string>& row : header.first_rows) {
    const auto unit = column < row.size() && row[column].size() > 1 ? unit_called(row[column]) : std::nullopt;
    if (unit && can_measure(*unit, Quantity::meter_energy)) found.push_back(*unit);
  }
  return found;
}

/// Where a column gives each row's unit: the one asked for, or else one of energy, or else the first.
/// Notes that column, unless the user overrules it.
std::optional<Unit> unit_of_rows(const Header& header, const std::optional<Unit>& given,
                                 ValueColumns& found) {
  for (std::size_t column = 0; column < header.names.size(); ++column) {
    const std::vector<Unit> named = units_in_column(header, column);
    if (named.empty() || column == found.key) continue;
    if (given && std::ranges::count(named, given->name, &Unit::name) == 0) break;
    found.unit = column;
    const auto of_energy = std::ranges::find(named, Unit::Measures::energy, &Unit::measures);
    return given.value_or(of_energy == named.end() ? named[0] : *of_energy);
  }
  return given;
}

/// The unit that the user, a column of units, or the names of a day's intervals state for all values.
std::optional<Unit> unit_of_sheet(const Header& header, const TimeColumns& time, const Candidates& all,
                                  const std::optional<Unit>& given, ValueColumns& found) {
  const auto of_day = time.day ? unit_in_name(header.names[time.day->columns[0]]) : std::nullopt;
  if (of_day) return given.value_or(*of_day);
  const bool named =
      std::ranges::any_of(all, [](const Candidate& c) { return unit_in_name(c.name).has_value(); });
  return named ? given : unit_of_rows(header, given, found);
}

/// Notes the columns that label rows, and returns the rest.
Candidates sort_columns(const Header& header, const TimeColumns& time, ValueColumns& found) {
  Candidates all;
  for (std::size_t index = 0; index < header.names.size(); ++index) {
    const std::string key = name_key(header.names[index]);
    found.is_noaa_lcd |= key == lcd_temperature;
    const std::vector<std::string> words = name_words(header.names[index]);
    if (is_among(key, key_names) || (!words.empty() && is_among(words.back(), "id no number name"))) {
      const bool outranks = !found.key || is_among(key, "esiid settlementpointname");
      if (outranks && !numbers_rows(header, time, index)) found.key = index;
    } else if (key == "settlementpointtype") {
      found.point_type = index;
    } else if (is_among(key, "consumptionsurplusgeneration consumptiongeneration channel")) {
      found.channel = index;
    } else if (!time.holds_time[index] && !key.empty() &&
               (has_numbers(header, index) || is_empty(header, index) || unit_in_name(header.names[index]))) {
      all.push_back(candidate_named(header.names[index]));
      all.back().index = index;
      all.back().has_numbers = has_numbers(header, index);
    }
  }
  if (!time.day) return all;
  if (header.line == 0 && time.clock > 0) found.key = 0;
  // A day's total or peak may stand beside its intervals.
  return {{.index = time.day->columns[0], .name = "value", .has_numbers = true}};
}

/// What a sheet holds, if the user does not say.
Quantity quantity_of_sheet(const Candidates& all, const TimeColumns& time, const std::optional<Unit>& unit) {
  const Quantity by_name = main_quantity(all);
  if (!unit) return time.day ? Quantity::meter_energy : by_name;
  const Quantity by_unit = quantity_measured_in(unit);
  const bool is_lone_load =
      by_name == Quantity::load && all.size() == 1 && unit->measures != Unit::Measures::energy;
  return by_name == Quantity::any || (by_unit == Quantity::meter_energy && !is_lone_load) ? by_unit : by_name;
}

}  // namespace

bool is_default_series(std::string_view name) {
  const std::string key = name_key(name);
  return key.find("hubavg") != std::string::npos ||
         is_among(key, "ercot ercotmw ercotload ercotloadmw ercottotal total totalmw totalload systemtotal");
}

ValueColumns find_value_columns(const Header& header, const TimeColumns& time, Quantity wanted,
                                const DataOptions& options, const Location& where) {
  ValueColumns found;
  const Candidates all = sort_columns(header, time, found);
  const auto unit = unit_of_sheet(header, time, all, unit_given(options, where), found);
  const bool is_weather_file = found.is_noaa_lcd || main_quantity(all) == Quantity::temperature;
  const Quantity of_file = found.is_noaa_lcd ? Quantity::temperature : quantity_of_sheet(all, time, unit);
  found.quantity = wanted == Quantity::any ? of_file : wanted;

  Candidates chosen = options.column.empty() ? Candidates{} : columns_called(options.column, all);
  if (chosen.size() > 1)
    throw InputError(where, fmt::format("two columns are named {}", shown(options.column)));
  if (chosen.empty() && !options.column.empty() && !found.key && !found.channel) {
    throw InputError(where, fmt::format("there is no column of values named {}; choose from {}",
                                        shown(options.column), names_of(all)));
  }
  if (chosen.empty()) {
    found.row_choice = options.column;
    chosen = default_columns(found.quantity, all, options, where);
  }
  if (wanted == Quantity::any && chosen.size() == 1 &&
      (!options.column.empty() || of_file == Quantity::any)) {
    found.quantity = quantity_of_choice(chosen[0], of_file, unit);
  }
  found.is_weather =
      found.quantity == Quantity::temperature || (is_weather_file && found.quantity == Quantity::any);
  found.tidy_name = tidy_name(chosen[0], found.quantity);
  for (const Candidate& column : chosen) {
    const auto stated = unit ? unit : unit_in_name(column.name);
    if (stated && !can_measure(*stated, found.quantity)) {
      throw InputError(where, fmt::format("{} is in {}, which is no unit of {}", shown(column.name),
                                          stated->name, facts_of(found.quantity).noun));
    }
    found.columns.push_back({column.index, stated});
  }
  return found;
}

}  // namespace ersim::datafile
