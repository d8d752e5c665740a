#include "io/results/export.hpp"

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fmt/format.h>

#include "io/results/result_file.hpp"
#include "io/results/sweep_columns.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/error.hpp"
#include "io/text/format.hpp"
#include "models/calendar/time.hpp"

namespace ersim {
namespace {

using Write = std::function<void(std::string_view)>;

constexpr std::string_view unix_time_suffix = "_unix_s";

/// A source is a run, or one cell of a sweep, whose lines then start with the cell's values.
struct Source {
  std::string folder;
  std::string prefix;
};

std::vector<Source> sources_in(const std::string& folder) {
  if (!is_sweep(folder)) return {{folder, ""}};
  const SweepGrid grid = read_grid(folder);
  std::vector<Source> sources;
  for (std::size_t cell = 0; cell < cell_count(grid); ++cell)
    sources.push_back({cell_folder(folder, cell), value_columns(grid, cell)});
  return sources;
}

/// Returns the metrics, as a table with a row for each path, and then the result's own tables.
std::vector<TableLayout> all_tables(const ResultLayout& layout) {
  std::vector<TableLayout> tables{{"paths", "", layout.metrics}};
  tables.insert(tables.end(), layout.tables.begin(), layout.tables.end());
  return tables;
}

std::vector<TableLayout> tables_in(const std::string& folder) {
  return all_tables(open_results(sources_in(folder).front().folder).layout());
}

bool holds_times(const Column& column) { return column.name.ends_with(unix_time_suffix); }

std::vector<Column> written_columns(const TableLayout& table) {
  std::vector<Column> columns{{"variant", "", "The variant's name"},
                              {"path", "", "The path's number, from 0. Every variant meets the same paths"}};
  columns.insert(columns.end(), table.columns.begin(), table.columns.end());
  for (const Column& column : table.columns) {
    if (!holds_times(column)) continue;
    columns.push_back({column.name.substr(0, column.name.size() - unix_time_suffix.size()) + "_central", "",
                       column.name + " in Central time, as ISO 8601 with its offset"});
  }
  return columns;
}

std::string column_names(const TableLayout& table) {
  std::vector<std::string> names;
  for (const Column& column : written_columns(table)) names.push_back(csv_text(column.name));
  return fmt::format("{}", fmt::join(names, ","));
}

/// Returns no text for a number that is no date, as a damaged file may hold.
std::string central_time(double unix_s) {
  constexpr double year_5000_s = 1e11;
  return std::abs(unix_s) < year_5000_s ? iso(Instant(Seconds(static_cast<std::int64_t>(unix_s)))) : "";
}

void append_row(std::string& text, const std::vector<Column>& columns, const double* cell) {
  std::string times;
  for (const Column& column : columns) {
    text += ',';
    if (column.labels.empty()) {
      // Adding zero turns -0 into 0.
      fmt::format_to(std::back_inserter(text), "{}", *cell + 0.0);
    } else {
      text += csv_text(column.labels[static_cast<std::size_t>(*cell)]);
    }
    if (holds_times(column)) times += ',' + central_time(*cell);
    ++cell;
  }
  text += times + '\n';
}

void export_rows(const Source& source, const TableLayout& wanted, const Write& write, ExportedRows& rows) {
  const ResultFile results = open_results(source.folder);
  const std::vector<TableLayout> tables = all_tables(results.layout());
  const std::size_t index = position_of(tables, wanted.name).value_or(0);
  if (column_names(tables[index]) != column_names(wanted))
    throw InputError({source.folder},
                     "records other columns than the first cell; export each cell by itself");
  const std::vector<Column>& columns = tables[index].columns;
  if (const auto kept = tables[index].kept_paths; kept && *kept < results.paths().end)
    rows.kept_paths = std::min(*kept, rows.kept_paths.value_or(*kept));
  results.each_path([&](const PathResult& result) {
    std::string text;
    for (std::size_t i = 0; i < result.variants.size(); ++i) {
      const std::string lead =
          fmt::format("{}{},{}", source.prefix, csv_text(results.layout().variants[i]), result.path);
      const std::vector<double>& cells =
          index == 0 ? result.variants[i].metrics : result.variants[i].tables[index - 1];
      for (std::size_t first = 0; first < cells.size(); first += columns.size(), ++rows.count)
        append_row(text.append(lead), columns, &cells[first]);
    }
    write(text);
  });
}

ExportedRows export_columns(const std::vector<TableLayout>& tables, const Write& write) {
  write("table,column,units,description\n");
  ExportedRows rows;
  for (const TableLayout& table : tables) {
    for (const Column& column : written_columns(table)) {
      ++rows.count;
      write(fmt::format("{},{},{},{}\n", csv_text(table.name), csv_text(column.name), csv_text(column.units),
                        csv_text(column.description)));
    }
  }
  return rows;
}

}  // namespace

std::vector<std::string> exported_tables(const std::string& folder) {
  std::vector<std::string> names;
  for (const TableLayout& table : tables_in(folder)) names.push_back(table.name);
  names.emplace_back("columns");
  return names;
}

void require_table(const std::string& folder, const std::string& table) {
  const std::vector<std::string> names = exported_tables(folder);
  if (std::ranges::count(names, table) == 0)
    throw InputError({folder}, "has no table {}; {}", table, suggest(table, names));
}

ExportedRows export_table(const std::string& folder, const std::string& table, const Write& write) {
  require_table(folder, table);
  const std::vector<TableLayout> tables = tables_in(folder);
  const auto index = position_of(tables, table);
  if (!index) return export_columns(tables, write);
  write(fmt::format("{}{}\n", is_sweep(folder) ? key_columns(read_grid(folder)) : "",
                    column_names(tables[*index])));
  ExportedRows rows;
  for (const Source& source : sources_in(folder)) export_rows(source, tables[*index], write, rows);
  return rows;
}

bool needs_byte_order_mark(const std::string& folder) {
  return std::ranges::any_of(sources_in(folder), [](const Source& source) {
    const ResultLayout layout = open_results(source.folder).layout();
    bool beyond = beyond_ascii(source.prefix) || std::ranges::any_of(layout.variants, beyond_ascii);
    for (const TableLayout& table : layout.tables) {
      for (const Column& column : table.columns)
        beyond = beyond || std::ranges::any_of(column.labels, beyond_ascii);
    }
    return beyond;
  });
}

std::string default_export_folder(const std::string& folder) {
  std::error_code absent;
  const bool names_file = std::filesystem::is_regular_file(folder, absent);
  return in_folder(names_file ? std::filesystem::path(folder).parent_path().string() : folder, "csv");
}

bool has_stale_export(const std::string& folder) {
  std::error_code absent;
  const auto exported =
      std::filesystem::last_write_time(in_folder(default_export_folder(folder), "paths.csv"), absent);
  const std::string results = in_folder(folder, is_sweep(folder) ? sweep_summary_name : results_name);
  return !absent && exported < std::filesystem::last_write_time(results, absent);
}

}  // namespace ersim
