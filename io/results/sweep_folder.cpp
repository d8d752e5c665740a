#include "io/results/sweep_folder.hpp"

#include <filesystem>

#include "io/results/result_file.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/error.hpp"

namespace ersim {

void start_sweep(const OutputFolder& folder, const SweepGrid& grid, IfOccupied if_occupied,
                 const std::function<RunInfo(std::size_t cell)>& run_of) {
  const std::string& path = folder.path();
  if (if_occupied == IfOccupied::replace) {
    clear_results(path);
  } else if (if_occupied == IfOccupied::refuse || !is_sweep(path)) {
    require_vacant(path);
  } else if (read_grid(path) != grid) {
    throw InputError({path},
                     "cannot resume, as it was made with another --vary (see cells/grid.yaml). Choose "
                     "another --out, or start again with --force");
  }
  for (std::size_t cell = 0; cell < cell_count(grid); ++cell)
    require_resumable(cell_folder(path, cell), run_of(cell));
  // Until the last cell is done, these would describe cells that have since grown.
  for (const std::string_view name : {sweep_summary_name, report_name})
    std::filesystem::remove(in_folder(path, name));
  write_grid(path, grid);
}

}  // namespace ersim
