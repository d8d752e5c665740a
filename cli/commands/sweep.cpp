#include <algorithm>
#include <fmt/format.h>
#include <string>
#include <vector>

#include "analysis/report/finish.hpp"
#include "cli/running.hpp"
#include "io/results/sweep_folder.hpp"
#include "io/text/error.hpp"
#include "sim/runner/stop_signals.hpp"

namespace ersim {
namespace {

CheckedRun check_cell(ScenarioRequest request, const RunFlags& flags, const SweepGrid& grid,
                      std::size_t cell) {
  const std::vector<std::string> settings = cell_settings(grid, cell);
  request.settings.insert(request.settings.end(), settings.begin(), settings.end());
  try {
    return check_run(request, flags);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}\nin the cell with {}", error.what(), fmt::join(settings, ", ")));
  }
}

/// A key that acts in any cell is not idle. This corrects each cell's warnings, and returns those of all.
std::vector<std::string> join_warnings(std::vector<CheckedRun>& cells, const SweepGrid& grid) {
  KeyUses uses;
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    KeyUses& own = cells[cell].scenario.key_uses;
    for (const std::string& warning : own.warnings()) std::erase(cells[cell].run.warnings, warning);
    const std::vector<std::string> settings = cell_settings(grid, cell);
    for (std::size_t axis = 0; axis < grid.size(); ++axis)
      own.rename_source("--set " + settings[axis], "--vary " + grid[axis].key);
    uses.add(own);
  }
  const std::vector<std::string> idle = uses.warnings();
  std::vector<std::string> all;
  for (CheckedRun& cell : cells) {
    add_once(cell.run.warnings, idle);
    add_once(all, cell.run.warnings);
  }
  return all;
}

void sweep(const Arguments& arguments) {
  catch_stop_signals();
  RunFlags flags = run_flags(arguments);
  const ScenarioRequest request = scenario_request(arguments);
  const SweepGrid grid = parse_grid(arguments.all("--vary"));
  for (const SweepAxis& axis : grid) {
    if ((axis.key == "paths" && request.paths) || (axis.key == "seed" && request.seed))
      throw InputError({"--vary " + axis.key}, "--{} would override it; leave one out", axis.key);
  }
  // Every cell is checked, and so read, before any is run.
  std::vector<CheckedRun> cells;
  for (std::size_t cell = 0; cell < cell_count(grid); ++cell)
    cells.push_back(check_cell(request, flags, grid, cell));
  print_warnings(join_warnings(cells, grid));

  const OutputFolder folder(out_folder(arguments, "-sweep"));
  start_sweep(folder, grid, flags.if_occupied, [&](std::size_t cell) { return cells[cell].run; });
  flags.if_occupied = IfOccupied::resume;
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    run_into(OutputFolder(cell_folder(folder.path(), cell)), cells[cell], flags,
             fmt::format("Cell {} of {}", cell + 1, cells.size()));
  }
  print_results(finish_sweep(folder.path()), folder.path());
}

}  // namespace

Command sweep_command() {
  return {"sweep", "Run a scenario for every combination of some keys' values, on the same paths",
          "ersim sweep summer-2013 --vary seed=1,2,3 --paths 200 --out sweep",
          with_run_flags({{"--vary", "KEY=A,B,C", "A key, as --set takes it, and its values; may be repeated",
                           Parameter::Takes::many, true}}),
          sweep};
}

}  // namespace ersim
