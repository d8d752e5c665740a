#include "io/formats/world/adequacy_files.hpp"

#include <cstdint>
#include <fmt/core.h>

#include "io/formats/world/hourly_data.hpp"
#include "io/tables/table.hpp"
#include "io/text/words.hpp"

namespace ersim {
namespace {

constexpr double max_mw = 1e7;
constexpr std::int64_t max_hour = 1'000'000'000;

ColumnNames load_names(const DataOptions& options) {
  return options.column.empty() ? ColumnNames{"load_mw", "load", "demand_mw", "mw"}
                                : ColumnNames{options.column};
}

/// Returns whether the rows are hours with no dates: numbered by a column `hour`, or in a lone column.
bool is_numbered(const DataTable& table) {
  if (table.row_count() == 0 || (!table.find_column({"hour"}) && table.header().size() > 1)) return false;
  for (std::size_t column = 0; column < table.header().size(); ++column) {
    const std::string& cell = table.text(0, column);
    const bool reads_as_time =
        cell.find_first_of("0123456789") == 0 && cell.find_first_of(":/-") != std::string::npos;
    if (reads_as_time || has_word(table.header()[column], "date day")) return false;
  }
  return true;
}

/// Returns nothing if the file is for the reader of series, which will read it or name the cause.
std::optional<DataTable> numbered_table(const std::string& file, const DataOptions& options) {
  try {
    DataTable table(file, {"hour", load_names(options).front()}, options);
    return is_numbered(table) ? std::optional(std::move(table)) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

std::vector<double> read_numbered_hours(const DataTable& table, const DataOptions& options) {
  const std::size_t load = table.column(load_names(options));
  if (has_word(table.header()[load], "w kw gw kwh gwh") ||
      (!options.unit.empty() && name_key(options.unit) != "mw")) {
    table.fail(0, load, "numbered hours are read only in MW");
  }
  const auto hour = table.find_column({"hour"});
  std::vector<double> load_mw;
  for (std::size_t row = 0; row < table.row_count(); ++row) {
    load_mw.push_back(table.number(row, load, 0, max_mw));
    if (!hour) continue;
    const std::int64_t number = table.whole(row, *hour, 0, max_hour);
    const std::int64_t previous = row == 0 ? number - 1 : table.whole(row - 1, *hour, 0, max_hour);
    if (number != previous + 1)
      table.fail(row, *hour, fmt::format("hour {} follows hour {}; each must be one more", number, previous));
  }
  return load_mw;
}

}  // namespace

std::vector<UnitGroup> read_units(const std::string& file, const DataOptions& options,
                                  DataWarnings& warnings) {
  const DataTable table(file, {"count", "capacity_mw", "mttf_hours", "mttr_hours"}, options);
  const auto count = table.find_column({"count", "units"});
  const std::size_t capacity = table.column({"capacity_mw", "capacity", "mw"});
  const std::size_t to_failure = table.column({"mttf_hours", "mttf"});
  const std::size_t to_repair = table.column({"mttr_hours", "mttr"});
  // One of the other columns may be the count, under a name that is not known here.
  if (!count && table.header().size() > 3)
    warnings.push_back(file + ": has no column count, so each row is one unit");
  std::vector<UnitGroup> fleet;
  std::int64_t units = 0;
  for (std::size_t row = 0; row < table.row_count(); ++row) {
    fleet.push_back({std::to_string(row),
                     count ? static_cast<int>(table.whole(row, *count, 0, max_units)) : 1,
                     table.number(row, capacity, 0, max_mw), table.number(row, to_failure, 1, 1e12),
                     table.number(row, to_repair, 0, 1e6)});
    units += fleet.back().count;
  }
  if (units > 0 && units <= max_units) return fleet;
  throw InputError({file}, "has {} units; it needs 1 to {}", units, max_units);
}

std::vector<double> read_hourly_load(const std::string& file, const DataOptions& options,
                                     DataWarnings& warnings) {
  if (const auto table = numbered_table(file, options)) return read_numbered_hours(*table, options);
  const Series measured = read_hourly({{file}, options}, Quantity::load, warnings);
  const Series bridged = bridged_over(measured, measured.span(), {file}, warnings);
  const auto first = bridged.values.begin() + (measured.start - bridged.start) / Hours(1);
  return {first, first + std::ssize(measured.values)};
}

}  // namespace ersim
