#include "io/series/value_columns.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

/// A column is taken for one of these sources even if no caller asks for it, as none does in `convert`.
constexpr std::array<std::string_view, 1> sources_known_by_name{"wind"};

/// A column with one of these words holds none of the quantities, whatever else its name says.
constexpr std::string_view other_measures =
    "percent pct change speed direction gust humidity flag code quality latitude longitude elevation cost pf "
    "volts voltage amps";

/// A candidate is a column that may hold values.
struct Candidate {
  std::size_t index = 0;
  std::string name;
  Quantity quantity = Quantity::any;  ///< The column's name suggests this quantity.
  /// Such a column, like a dew point, is read only when asked for by name.
  bool is_secondary = false;
  bool has_numbers = false;
  std::optional<Unit> unit;  ///< It is empty unless the name gives one.
};
using Candidates = std::vector<Candidate>;

bool has_unit(const Candidate& column) { return column.unit.has_value(); }

bool names_source(std::string_view name, std::string_view source) {
  const auto is_in_name = [name](const std::string& word) { return has_word(name, word); };
  return !source.empty() && std::ranges::all_of(name_words(source), is_in_name);
}

Quantity quantity_named(const std::string& name, std::string_view wanted_source) {
  const auto has = [&](std::string_view list) { return has_word(name, list); };
  const auto has_word_of = [&](ColumnRole role) {
    return std::ranges::any_of(name_words(name), [role](const auto& word) { return has_role(word, role); });
  };
  const auto measures = unit_in_name(name).value_or(Unit{}).measures;
  if (has("temp temperature tempf tempc tmpf tmpc dew dewpoint") ||
      has_role(name_key(name), ColumnRole::temperature) || measures == Unit::Measures::temperature) {
    return Quantity::temperature;
  }
  if (has("price") || has_word_of(ColumnRole::price_word) || measures == Unit::Measures::price)
    return Quantity::price;
  const auto generation = has("installed capacity") ? capacity_of : output_of;
  if (names_source(name, wanted_source)) return generation(wanted_source);
  for (const std::string_view source : sources_known_by_name) {
    if (names_source(name, source)) return generation(source);
  }
  if (has("kwh kw wh usage consumption energy meter site home")) return Quantity::meter_energy;
  return has("load demand total") || has_word_of(ColumnRole::load_word) ? Quantity::load : Quantity::any;
}

Candidate candidate_at(const Header& header, std::size_t index, std::string_view wanted_source) {
  const std::string& name = header.names[index];
  const bool is_other_measure = has_word(name, other_measures) || name_key(name).find("kva") != name.npos;
  const Quantity quantity = is_other_measure ? Quantity::any : quantity_named(name, wanted_source);
  const bool is_other_temperature = quantity == Quantity::temperature &&
                                    has_word(name, "dew dewpoint wet apparent soil daily monthly max min");
  return {index,
          name,
          quantity,
          is_other_measure || is_other_temperature,
          std::ranges::any_of(header.first_cells(index), is_number),
          unit_in_name(name)};
}

template <class Test>
Candidates filtered(Candidates candidates, Test test) {
  std::erase_if(candidates, [&](const Candidate& candidate) { return !test(candidate); });
  return candidates;
}

std::string names_of(const Candidates& candidates) { return quoted_list(candidates, &Candidate::name); }

Quantity quantity_measured_in(const std::optional<Unit>& unit) {
  if (!unit) return Quantity::any;
  if (unit->measures == Unit::Measures::temperature) return Quantity::temperature;
  if (unit->measures == Unit::Measures::price) return Quantity::price;
  return unit->measures == Unit::Measures::power && unit->scale > 1 ? Quantity::load : Quantity::meter_energy;
}

/// Returns the quantity of the first column whose name shows one.
/// A report of generation may put the load first, for comparison.
Quantity main_quantity(const Candidates& candidates) {
  const Candidates named =
      filtered(candidates, [](const Candidate& c) { return !c.is_secondary && c.quantity != Quantity::any; });
  if (named.empty()) return Quantity::any;
  const Candidates outputs =
      filtered(named, [](const Candidate& c) { return c.quantity == output_of(c.quantity.source); });
  return (named[0].quantity == Quantity::load && !outputs.empty() ? outputs : named)[0].quantity;
}

Candidates suited_to(const Quantity& quantity, const Candidates& all) {
  const auto of_quantity = [&](const Quantity& one) {
    return filtered(all, [&](const Candidate& c) {
      return !c.is_secondary && c.quantity == one && (one != Quantity::any || c.has_numbers);
    });
  };
  Candidates suited = of_quantity(quantity);
  // A meter's column may well be called load, and a small system's load may be in kW.
  if (suited.empty() && quantity == Quantity::meter_energy && of_quantity(Quantity::any).size() < 2) {
    suited = of_quantity(Quantity::load);
  }
  if (suited.empty() && quantity == Quantity::load) suited = of_quantity(Quantity::meter_energy);
  return suited.empty() && quantity != capacity_of(quantity.source) ? of_quantity(Quantity::any) : suited;
}

/// Takes the columns with a unit as sites. If none has one, it takes all with numbers, since one site may be
/// `Home 7` and the next `Smith`.
Candidates site_columns(const Candidates& suited, const Candidates& all, const DataOptions& options,
                        const Location& where) {
  Candidates sites = filtered(suited, has_unit);
  if (sites.empty()) {
    sites = filtered(all, [&](const Candidate& c) {
      return !c.is_secondary && (c.quantity == suited[0].quantity ||
                                 (c.quantity == Quantity::any && (c.has_numbers || suited.size() > 1)));
    });
  }
  const auto is_no_site = [&](const Candidate& c) {
    return c.unit.value_or(Unit{}).measures != sites[0].unit.value_or(Unit{}).measures ||
           has_word(c.name, "surplus generation export exported received net solar baseline total");
  };
  if (sites.size() > 1 && std::ranges::any_of(sites, is_no_site)) {
    throw InputError(where,
                     "the columns {} are not all sites' meters; choose one with {}, or remove the others",
                     names_of(sites), options.how_to_set("column", "NAME"));
  }
  return sites;
}

Candidates default_columns(const Quantity& quantity, const Candidates& all, const DataOptions& options,
                           const Location& where) {
  Candidates suited = suited_to(quantity, all);
  const std::string flag = options.how_to_set("column", "NAME");
  if (all.empty()) throw InputError(where, "no column beside the time holds any {}", quantity.noun());
  if (suited.empty())
    throw InputError(where, "no column holds {}; choose from {} with {}", quantity.noun(), names_of(all),
                     flag);
  if (quantity == Quantity::meter_energy) return site_columns(suited, all, options, where);
  Candidates usual = filtered(
      suited, [](const Candidate& c) { return has_role(name_key(c.name), ColumnRole::default_series); });
  if (usual.size() == 1) return usual;
  if (suited.size() > 1)
    throw InputError(where, "holds several series, {}; choose one with {}", names_of(suited), flag);
  return suited;
}

/// Matches a column's whole name, or else its name without the unit.
Candidates columns_called(const std::string& name, const Candidates& all) {
  const std::string key = name_key(name);
  Candidates called = filtered(all, [&](const Candidate& c) { return name_key(c.name) == key; });
  if (!called.empty()) return called;
  return filtered(all, [&](const Candidate& c) {
    const std::string own = name_key(c.name);
    return name_key(c.name.substr(0, c.name.find_first_of("([,"))) == key ||
           (own.starts_with(key) && unit_called(own.substr(key.size())));
  });
}

std::optional<Unit> unit_given(const DataOptions& options, const Location& where) {
  const auto unit = unit_called(options.unit);
  if (unit || options.unit.empty()) return unit;
  throw InputError({where.file}, "{} is not a known unit; choose from {}",
                   options.how_to_set("unit", options.unit), unit_names());
}

Quantity quantity_of_choice(const Candidate& choice, const Quantity& of_file,
                            const std::optional<Unit>& unit) {
  if (choice.quantity != Quantity::any || choice.is_secondary) return choice.quantity;
  // A zone's column beside the system's total is load too.
  if (of_file == Quantity::load || of_file == Quantity::meter_energy) return of_file;
  return quantity_measured_in(unit ? unit : choice.unit);
}

std::string tidy_name(const Candidate& column, const Quantity& quantity) {
  if (quantity != Quantity::any && !column.is_secondary) return quantity.column_name();
  std::string name;
  for (const std::string& word : name_words(column.name)) {
    if (quantity != Quantity::temperature || !unit_called(word)) name += (name.empty() ? "" : "_") + word;
  }
  return quantity == Quantity::temperature ? name + "_f" : name.empty() ? "value" : name;
}

/// Tells whether a column called `id` or the like only numbers the rows: it and the time change at each.
bool numbers_rows(const Header& header, const TimeColumns& time, std::size_t column) {
  std::set<std::string_view> ids;
  std::set<std::pair<std::string_view, std::string_view>> times;
  for (const Row& row : header.first_rows) {
    ids.insert(row.cell(column));
    times.emplace(row.cell(time.date.value_or(time.clock)), row.cell(time.clock));
  }
  return ids.size() > 2 && ids.size() == header.first_rows.size() && 4 * times.size() > 3 * ids.size();
}

/// Lists the units of power and energy in the first cells of a column.
std::vector<Unit> units_in_column(const Header& header, std::size_t column) {
  std::vector<Unit> found;
  for (const std::string_view cell : header.first_cells(column)) {
    const auto unit = cell.size() > 1 ? unit_called(cell) : std::nullopt;
    if (unit && can_measure(*unit, Quantity::meter_energy)) found.push_back(*unit);
  }
  return found;
}

/// Where a column gives each row's unit, this picks the one asked for, or else one of energy, or else the
/// first. It notes that column in `found`, unless the user overrules it.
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

/// Returns the unit that the user, a column of units, or the names of a day's intervals state for all values.
std::optional<Unit> unit_of_sheet(const Header& header, const TimeColumns& time, const Candidates& all,
                                  const std::optional<Unit>& given, ValueColumns& found) {
  const auto of_day = time.day ? unit_in_name(header.names[time.day->columns[0]]) : std::nullopt;
  if (of_day) return given.value_or(*of_day);
  return std::ranges::any_of(all, has_unit) ? given : unit_of_rows(header, given, found);
}

/// Notes the columns that label rows, and returns the rest.
Candidates classify_columns(const Header& header, const TimeColumns& time, std::string_view wanted_source,
                            ValueColumns& found) {
  Candidates all;
  for (std::size_t index = 0; index < header.names.size(); ++index) {
    const std::string key = name_key(header.names[index]);
    const std::vector<std::string> words = name_words(header.names[index]);
    const bool is_main_key = has_role(key, ColumnRole::main_key);
    if (is_main_key || has_role(key, ColumnRole::key) ||
        (!words.empty() && is_among(words.back(), "id no number name"))) {
      if ((!found.key || is_main_key) && !numbers_rows(header, time, index)) found.key = index;
    } else if (is_among(key, header.publisher->type_column)) {
      found.type = index;
    } else if (has_role(key, ColumnRole::channel)) {
      found.channel = index;
    } else if (!time.holds_time[index] && !key.empty()) {
      const Candidate column = candidate_at(header, index, wanted_source);
      if (column.has_numbers || std::ranges::all_of(header.first_cells(index), is_missing) || column.unit)
        all.push_back(column);
    }
  }
  if (!time.day) return all;
  if (header.line == 0 && time.clock > 0) found.key = 0;
  // A day's total or peak may stand beside its intervals.
  return {{.index = time.day->columns[0], .name = "value", .has_numbers = true}};
}

/// Works out what a sheet holds, for a caller that does not say.
Quantity quantity_of_sheet(const Candidates& all, const TimeColumns& time, const std::optional<Unit>& unit) {
  const Quantity by_name = main_quantity(all);
  if (!unit) return time.day ? Quantity::meter_energy : by_name;
  const Quantity by_unit = quantity_measured_in(unit);
  const bool is_lone_load =
      by_name == Quantity::load && all.size() == 1 && unit->measures != Unit::Measures::energy;
  return by_name == Quantity::any || (by_unit == Quantity::meter_energy && !is_lone_load) ? by_unit : by_name;
}

}  // namespace

ValueColumns find_value_columns(const Header& header, const TimeColumns& time, const Quantity& wanted,
                                const DataOptions& options, const Location& where) {
  ValueColumns found;
  const Candidates all = classify_columns(header, time, wanted.source, found);
  const auto unit = unit_of_sheet(header, time, all, unit_given(options, where), found);
  const bool from_station = header.publisher->has_station_reports;
  const bool is_weather_file = from_station || main_quantity(all) == Quantity::temperature;
  const Quantity of_file = from_station ? Quantity::temperature : quantity_of_sheet(all, time, unit);
  found.quantity = wanted == Quantity::any ? of_file : wanted;

  Candidates chosen = options.column.empty() ? Candidates{} : columns_called(options.column, all);
  if (chosen.size() > 1) throw InputError(where, "two columns are named {}", quoted_cell(options.column));
  if (chosen.empty() && !options.column.empty() && !found.key && !found.channel) {
    throw InputError(where, "there is no column of values named {}; choose from {}",
                     quoted_cell(options.column), names_of(all));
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
    const auto stated = unit ? unit : column.unit;
    if (stated && !can_measure(*stated, found.quantity)) {
      throw InputError(where, "{} is in {}, which is no unit of {}", quoted_cell(column.name), stated->name,
                       found.quantity.noun());
    }
    const bool in_tenths = is_among(name_key(column.name), header.publisher->in_tenths);
    found.columns.push_back({column.index, stated, in_tenths ? 10.0 : 1.0});
  }
  return found;
}

}  // namespace ersim::datafile
