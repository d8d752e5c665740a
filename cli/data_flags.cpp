#include "cli/data_flags.hpp"

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <sstream>

#include "io/formats/data_options_format.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim {
namespace {

const std::vector<Parameter> table_flags{
    {"--sheet", "NAME", "The sheet of a workbook, or the file of a zip archive, to read."},
    {"--decimal", "point|comma", "The decimal mark, where a number such as 1.234 leaves it open."},
};

const std::vector<Parameter> series_flags{
    {"--column", "NAME",
     "The column, settlement point, site or channel. Default: ERCOT's total or hub average."},
    {"--unit", "UNIT", "The values' unit, if the header lacks it: F, C, K, kW, MW, GW, Wh, kWh or MWh."},
    {"--time-zone", "ZONE",
     "The clock of times with no offset: central (the default), CST, UTC or an offset."},
    {"--stamps", "start|end", "Which end of its interval a row's time marks."},
    {"--date-order", "mdy|dmy", "The order of a date such as 01/02/2013."},
    {"--duplicates", "first|last", "Which reading stands where two differ for one interval."},
};

bool is_positional(const std::string& parameter) { return !parameter.starts_with("--"); }

/// Returns the file parameter that `weather=C` names, if the command was given such a file.
std::optional<std::string> named_file(const Arguments& arguments, const std::string& item) {
  const std::size_t equals = item.find('=');
  if (equals == std::string::npos) return std::nullopt;
  std::string name = item.substr(0, equals);
  if (arguments.has("--" + name)) return "--" + name;
  for (char& letter : name) letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
  return arguments.has(name) ? std::optional(name) : std::nullopt;
}

/// Returns the part of a flag's value that applies to one file.
std::optional<std::string> value_for(const Arguments& arguments, const std::string& flag,
                                     const std::string& file) {
  if (!arguments.has(flag)) return std::nullopt;
  const std::string& text = arguments.text(flag);
  if (!named_file(arguments, text)) {
    const bool has_positional =
        std::ranges::any_of(arguments.given, [](const auto& given) { return is_positional(given.first); });
    return is_positional(file) || !has_positional ? std::optional(text) : std::nullopt;
  }
  std::optional<std::string> value;
  bool is_ours = false;
  std::istringstream items(text);
  for (std::string item; std::getline(items, item, ',');) {
    const auto named = named_file(arguments, item);
    if (named) is_ours = *named == file;
    // A column's name may hold a comma of its own.
    if (is_ours) value = named ? item.substr(item.find('=') + 1) : *value + "," + item;
  }
  return value;
}

}  // namespace

std::vector<Parameter> with_table_flags(std::vector<Parameter> own) {
  own.insert(own.end(), table_flags.begin(), table_flags.end());
  return own;
}

std::vector<Parameter> with_series_flags(std::vector<Parameter> own) {
  own.insert(own.end(), series_flags.begin(), series_flags.end());
  return with_table_flags(std::move(own));
}

DataOptions data_options(const Arguments& arguments, const std::string& file_parameter) {
  Node given = Node::map();
  for (const Parameter& flag : with_series_flags({})) {
    const auto value = value_for(arguments, flag.name, file_parameter);
    if (!value) continue;
    std::string key = flag.name.substr(2);
    std::ranges::replace(key, '-', '_');
    given.set(key, flag_value(flag.name, *value));
  }
  DataOptions options;
  yaml::record(data_option_fields(options)).read(given);
  if (!is_positional(file_parameter)) options.spelling = "--{0} " + file_parameter.substr(2) + "={1}";
  return options;
}

}  // namespace ersim
