#include "cli/running.hpp"

#include <cmath>
#include <fmt/format.h>

#include "analysis/report/finish.hpp"
#include "cli/progress_bar.hpp"
#include "io/results/export.hpp"
#include "io/results/sweep_grid.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/format.hpp"
#include "sim/runner/scenario_run.hpp"

namespace ersim {
namespace {

void report_precision(const RunSummary& summary, const PrecisionGoal& goal, const std::string& lead) {
  const double reached = cost_precision(summary);
  const std::string paths = grouped(static_cast<double>(summary.run.paths));
  if (summary.run.paths > 1 && reached <= goal.share) {
    fmt::print(stderr, "{}: reached a precision of {:.2g}% in {} paths.\n", lead, 100 * reached, paths);
    return;
  }
  const bool known = summary.run.paths > 1 && std::isfinite(reached);
  fmt::print(stderr,
             "{}: the precision is {} at the ceiling of {} paths, short of {:g}%. To go on, add "
             "--resume and a larger --paths.\n",
             lead, known ? fmt::format("{:.3g}%", 100 * reached) : "unknown", paths, 100 * goal.share);
}

void simulate_into(const OutputFolder& folder, const CheckedRun& checked, const RunFlags& flags,
                   const std::string& lead) {
  ProgressBar bar(lead, shard_paths(checked.run).size());
  const RunPlan plan{.run = checked.run,
                     .if_occupied = flags.if_occupied,
                     .workers = flags.workers,
                     .has_enough = flags.precision ? precision_test(*flags.precision) : nullptr,
                     .progress = [&bar](std::uint64_t done) { bar.update(done); }};
  run_paths(folder, plan, [&] { return simulation_job(checked.scenario, flags.workers); });
}

RunSummary finish_or_advise(const std::string& folder) {
  try {
    return finish_run(folder);
  } catch (const InputError&) {
    throw;
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(fmt::format(
        "{}.\nEvery path is saved in {}. Repeat the command with --resume to finish.", error.what(), folder));
  }
}

}  // namespace

CheckedRun check_run(const ScenarioRequest& request, const RunFlags& flags) {
  CheckedRun checked{load_scenario(request), {}};
  checked_metrics(checked.scenario);  // This refuses a misspelt headline before any work.
  checked.run = run_info(request, checked.scenario);
  checked.run = with_paths(checked.run, std::max(checked.run.paths, flags.raise_paths_to));
  checked.run.shard = flags.shard;
  check_shard_count("--shard", flags.shard.count, checked.run.paths);
  return checked;
}

RunSummary run_into(const OutputFolder& folder, const CheckedRun& checked, const RunFlags& flags,
                    const std::string& lead) {
  simulate_into(folder, checked, flags, lead);
  RunSummary summary = finish_or_advise(folder.path());
  if (flags.precision) report_precision(summary, *flags.precision, lead);
  return summary;
}

void print_results(const std::string& table, const std::string& folder) {
  fmt::print("{}", table);
  std::fflush(stdout);
  std::vector<std::string_view> names;
  for (const std::string_view name : {report_name, summary_name, sweep_summary_name, results_name}) {
    if (file_exists(in_folder(folder, name))) names.push_back(name);
  }
  fmt::print(stderr, "\nResults are in {}: {}\n", folder, fmt::join(names, ", "));
  if (has_stale_export(folder))
    fmt::print(stderr, "{} is from earlier results; renew it with `ersim export {} --force`.\n",
               default_export_folder(folder), folder);
}

}  // namespace ersim
