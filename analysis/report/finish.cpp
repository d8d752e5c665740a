#include "analysis/report/finish.hpp"

#include <filesystem>
#include <fmt/format.h>

#include "analysis/report/pages/report.hpp"
#include "analysis/report/pages/search_page.hpp"
#include "analysis/report/terminal/comparison_table.hpp"
#include "io/results/sweep_columns.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/format.hpp"

namespace ersim {
namespace {

std::string write_report(const std::string& folder, const std::string& page) {
  std::string file = in_folder(folder, report_name);
  write_atomically(file, page);
  return file;
}

std::vector<LabelledSummary> summarise_cells(const std::string& folder, const SweepGrid& grid) {
  std::vector<LabelledSummary> cells;
  for (std::size_t cell = 0; cell < cell_count(grid); ++cell) {
    cells.push_back({fmt::format("{}", fmt::join(cell_values(grid, cell), ", ")),
                     summarise(open_results(cell_folder(folder, cell)))});
  }
  return cells;
}

}  // namespace

RunSummary finish_run(const std::string& folder) {
  const ResultFile results = open_results(folder);
  RunSummary summary = summarise(results);
  write_atomically(in_folder(folder, summary_name),
                   marked_for_excel(fmt::format("{}\n{}", summary_header, summary_rows(summary))));
  write_report(folder, run_report(results, summary));
  return summary;
}

std::string finish_sweep(const std::string& folder) {
  const SweepGrid grid = read_grid(folder);
  std::string csv = fmt::format("{}{}\n", key_columns(grid), summary_header);
  const std::vector<LabelledSummary> cells = summarise_cells(folder, grid);
  for (std::size_t cell = 0; cell < cells.size(); ++cell)
    csv += summary_rows(cells[cell].summary, value_columns(grid, cell));
  write_atomically(in_folder(folder, sweep_summary_name), marked_for_excel(csv));
  write_report(folder, sweep_report(grid, cells));
  std::vector<std::string> keys;
  for (const SweepAxis& axis : grid) keys.push_back(axis.key);
  return sweep_table(fmt::format("{}", fmt::join(keys, ", ")), cells);
}

std::string rebuild_report(const std::string& folder) {
  if (is_sweep(folder)) {
    const SweepGrid grid = read_grid(folder);
    const std::string page = sweep_report(grid, summarise_cells(folder, grid));
    for (std::size_t cell = 0; cell < cell_count(grid); ++cell) rebuild_report(cell_folder(folder, cell));
    return write_report(folder, page);
  }
  if (!file_exists(in_folder(folder, results_name)) && file_exists(in_folder(folder, search_report_name))) {
    throw InputError({folder}, fmt::format("holds an offer search, whose page only ersim optimize writes; to "
                                           "write it again, run the command at the end of {}",
                                           search_report_name));
  }
  const ResultFile results = open_results(folder);
  const bool names_file = std::filesystem::is_regular_file(folder);
  return write_report(names_file ? std::filesystem::path(folder).parent_path().string() : folder,
                      run_report(results, summarise(results)));
}

}  // namespace ersim
