#include "sim/runner/slurm.hpp"

#include <filesystem>
#include <fmt/core.h>

#include "io/results/result_file.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/error.hpp"
#include "sim/runner/shell.hpp"

// A user's text reaches a script only through `shell_line`, and sbatch only as an argument. None goes in an
// #SBATCH line, which has no safe quoting.
namespace ersim {
namespace {

namespace fs = std::filesystem;

std::string root(const Submission& submission) { return fs::absolute(submission.folder).string(); }

std::string slurm_file(const Submission& submission, std::string_view name) {
  return in_folder(in_folder(root(submission), "slurm"), name);
}

std::string shard_folder(const Submission& submission, std::uint64_t index) {
  return in_folder(submission.folder, fmt::format("shards/{}", index));
}

/// The script runs this very program, from the folder that it runs in now.
std::string script(const std::vector<std::string>& arguments, const std::string& unquoted_end) {
  return fmt::format("#!/bin/bash\nset -eu\n{}\n{} {} {}\n", shell_line({"cd", fs::current_path()}),
                     shell_line({"exec", fs::read_symlink("/proc/self/exe")}), shell_line(arguments),
                     unquoted_end);
}

std::string shards_prefix(const Submission& submission) {
  return shell_line({in_folder(root(submission), "shards/")});
}

/// A shard reads a resolved copy of the scenario, so the user may edit theirs while the job waits, and it
/// resumes, so Slurm may requeue it.
std::string shard_script(const Submission& submission) {
  return script({"run", slurm_file(submission, "scenario.yaml"), "--resume", "--workers",
                 std::to_string(submission.workers)},
                fmt::format(R"(--shard "$SLURM_ARRAY_TASK_ID/{}" --out {}"$SLURM_ARRAY_TASK_ID")",
                            submission.shards, shards_prefix(submission)));
}

std::string merge_script(const Submission& submission) {
  return script({"merge", "--out", root(submission)},
                fmt::format("{}{{0..{}}}", shards_prefix(submission), submission.shards - 1));
}

/// In the name of a log, sbatch expands `%a` and the like, and reads `%%` as a percent sign.
std::string log_option(const Submission& submission, std::string_view pattern) {
  std::string option = "--output=";
  for (const char letter : slurm_file(submission, "")) option.append(letter == '%' ? 2 : 1, letter);
  return option.append(pattern);
}

/// Of two like options sbatch takes the later, so the user's can replace any of `options`, but not `fixed`.
std::vector<std::string> sbatch(const Submission& submission, std::vector<std::string> options,
                                std::string fixed, std::string_view script_name) {
  options.insert(options.begin(), {"sbatch", "--parsable", "--ntasks=1"});
  options.insert(options.end(), submission.sbatch_options.begin(), submission.sbatch_options.end());
  options.push_back(std::move(fixed));
  options.push_back(slurm_file(submission, script_name));
  return options;
}

std::vector<std::string> array_command(const Submission& submission) {
  return sbatch(submission,
                {"--job-name=ersim", fmt::format("--cpus-per-task={}", submission.workers),
                 log_option(submission, "shard-%a.log")},
                fmt::format("--array=0-{}", submission.shards - 1), "shard.sh");
}

/// The merge runs however the shards end, so that its log names any that failed, and nothing waits for ever.
std::vector<std::string> merge_command(const Submission& submission, const std::string& array_job) {
  return sbatch(submission, {"--job-name=ersim-merge", log_option(submission, "merge.log")},
                "--dependency=afterany:" + array_job, "merge.sh");
}

/// sbatch prints "ID", or "ID;CLUSTER".
std::string job_id(const std::string& printed) {
  std::string id = printed.substr(0, printed.find_first_of(";\n"));
  if (!id.empty() && id.find_first_not_of("0123456789") == std::string::npos) return id;
  throw std::runtime_error(
      fmt::format("sbatch printed \"{:.200}\" where a job's number was expected", printed));
}

void check_folders(const Submission& submission) {
  std::error_code unreadable;
  if (submission.folder.empty() || fs::is_regular_file(submission.folder, unreadable))
    throw InputError({"--out"}, "needs the name of a folder");
  if (root(submission).find_first_of("\\\n") != std::string::npos)
    throw InputError({"--out"},
                     "Slurm cannot write logs where a folder's name has a backslash or a line break");
  if (submission.if_occupied == IfOccupied::replace) return;
  require_vacant(submission.folder);
  if (submission.if_occupied == IfOccupied::refuse && file_exists(slurm_file(submission, "shard.sh"))) {
    throw InputError({submission.folder},
                     "has been submitted before; finish it with --resume, or start again "
                     "with --force");
  }
  RunInfo run = submission.run;
  for (run.shard = {0, submission.shards}; run.shard.index < run.shard.count; ++run.shard.index)
    require_resumable(shard_folder(submission, run.shard.index), run);
}

/// Refuses if a shard of an earlier submission is still running.
void clear_shards(const Submission& submission) {
  for (std::uint64_t index = 0; index < submission.shards; ++index) {
    const std::string folder = shard_folder(submission, index);
    if (file_exists(folder)) clear_results(OutputFolder(folder).path());
  }
}

void write_files(const Submission& submission) {
  const OutputFolder folder(submission.folder);
  if (submission.if_occupied == IfOccupied::replace) {
    clear_shards(submission);
    clear_results(folder.path());
  }
  make_folder(slurm_file(submission, ""));
  write_atomically(slurm_file(submission, "scenario.yaml"), submission.run.scenario_yaml);
  write_atomically(slurm_file(submission, "merge.sh"), merge_script(submission));
  write_atomically(slurm_file(submission, "shard.sh"), shard_script(submission));
}

void require_sbatch() {
  try {
    command_output({"sbatch", "--version"});
  } catch (const std::system_error& error) {
    throw std::runtime_error(fmt::format(
        "{}. Submit from a node of a Slurm cluster, or see the jobs with --dry-run", error.what()));
  }
}

}  // namespace

std::string describe_submission(const Submission& submission) {
  check_folders(submission);
  return fmt::format("# slurm/shard.sh\n{}\n# slurm/merge.sh\n{}\n# Commands\n{}\n{}\n",
                     shard_script(submission), merge_script(submission),
                     shell_line(array_command(submission)),
                     shell_line(merge_command(submission, "ARRAY_JOB")));
}

SubmittedJobs submit(const Submission& submission) {
  check_folders(submission);
  require_sbatch();
  write_files(submission);
  SubmittedJobs jobs;
  try {
    jobs.array = job_id(command_output(array_command(submission)));
    jobs.merge = job_id(command_output(merge_command(submission, jobs.array)));
  } catch (const std::runtime_error& error) {
    if (!jobs.array.empty()) {
      throw std::runtime_error(fmt::format("{}\nThe shards are queued as job {}. When they end, run: {}",
                                           error.what(), jobs.array,
                                           shell_line({"bash", slurm_file(submission, "merge.sh")})));
    }
    // Nothing is queued, so the folder is free for another try.
    fs::remove(slurm_file(submission, "shard.sh"));
    throw;
  }
  return jobs;
}

}  // namespace ersim
