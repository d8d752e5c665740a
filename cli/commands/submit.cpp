#include <fmt/core.h>

#include "cli/running.hpp"
#include "io/text/error.hpp"
#include "sim/runner/slurm.hpp"

namespace ersim {
namespace {

using Takes = Parameter::Takes;

constexpr std::int64_t max_shards = 10'000;

std::vector<std::string> sbatch_options(const Arguments& arguments) {
  std::vector<std::string> options;
  for (const char* const flag : {"--partition", "--account", "--time"}) {
    if (arguments.has(flag)) options.push_back(fmt::format("{}={}", flag, arguments.text(flag)));
  }
  for (const std::string& option : arguments.all("--sbatch")) {
    options.push_back(option.starts_with("-") ? option : "--" + option);
    if (options.back().starts_with("--array") || options.back().starts_with("-a"))
      throw InputError({"--sbatch " + option},
                       "would make an array of the merge too; --shards sets the array");
  }
  return options;
}

void submit_run(const Arguments& arguments) {
  const RunFlags flags = run_flags(arguments);
  const CheckedRun checked = check_run(scenario_request(arguments), flags);
  const Submission submission{
      .run = checked.run,
      .shards = static_cast<std::uint64_t>(count_flag(arguments, "--shards", max_shards)),
      .workers = arguments.has("--workers") ? flags.workers : 1,
      .if_occupied = flags.if_occupied,
      .folder = out_folder(arguments),
      .sbatch_options = sbatch_options(arguments)};
  check_shard_count("--shards", submission.shards, checked.run.paths);
  print_warnings(checked.scenario.warnings);
  if (arguments.has("--dry-run")) return fmt::print("{}", describe_submission(submission));
  const SubmittedJobs jobs = submit(submission);
  fmt::print("Submitted {} shards as job {}, and their merge as job {}.\n", submission.shards, jobs.array,
             jobs.merge);
  fmt::print("The results will be in {}, and the table in its slurm/merge.log.\n", submission.folder);
}

}  // namespace

Command submit_command() {
  return {"submit", "Run a scenario on Slurm, as an array of shards and a merge that waits for them",
          "ersim submit summer-2013 --paths 1000000 --shards 100 --time 30 --out results --dry-run",
          with_scenario_flags(
              {{"--shards", "N", "How many tasks the array has", Takes::one, true},
               {"--workers", "W", "Cores for each task (default 1)"},
               {"--partition", "NAME", "Slurm's partition"},
               {"--account", "NAME", "The account to charge"},
               {"--time", "LIMIT", "Each job's time limit, as sbatch takes it: 30, 2:00:00"},
               {"--sbatch", "OPTION=VALUE", "Any other option of sbatch, such as mem=2G", Takes::many},
               {"--dry-run", "", "Print the scripts and commands; write and send nothing", Takes::nothing}}),
          submit_run};
}

}  // namespace ersim
