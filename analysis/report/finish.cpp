#include "analysis/report/finish.hpp"

#include "analysis/report/csv_files.hpp"
#include "analysis/report/pages/report.hpp"
#include "analysis/report/terminal/comparison_table.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/error.hpp"

namespace ersim {

RunSummary finish_run(const std::string& folder) {
  const ResultFile results = open_results(folder);
  RunSummary summary = summarise(results);
  write_csv_files(folder, run_csv(summary));
  write_report(folder, report::run_page(results, summary));
  return summary;
}

std::string finish_sweep(const std::string& folder) {
  const SweepSummary sweep = summarise_sweep(folder);
  write_csv_files(folder, sweep_csv(sweep));
  write_report(folder, report::sweep_page(sweep));
  return sweep_table(sweep);
}

std::string rebuild_report(const std::string& folder) {
  if (is_sweep(folder)) {
    const SweepSummary sweep = summarise_sweep(folder);
    for (std::size_t cell = 0; cell < sweep.cells.size(); ++cell) rebuild_report(cell_folder(folder, cell));
    return write_report(folder, report::sweep_page(sweep));
  }
  if (!file_exists(in_folder(folder, results_name)) && file_exists(in_folder(folder, search_report_name))) {
    throw InputError({folder},
                     "holds an offer search, whose page only ersim optimize writes; to "
                     "write it again, run the command at the end of {}",
                     search_report_name);
  }
  const ResultFile results = open_results(folder);
  return write_report(folder, report::run_page(results, summarise(results)));
}

}  // namespace ersim
