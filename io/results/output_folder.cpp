#include "io/results/output_folder.hpp"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <filesystem>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/results/batches.hpp"
#include "io/results/result_file.hpp"
#include "io/results/sweep_grid.hpp"
#include "io/text/error.hpp"

namespace ersim {
namespace {

namespace fs = std::filesystem;

std::string lock_file(const std::string& folder) { return in_folder(folder, ".ersim.lock"); }

/// Takes a record lock, because that reaches across a network file system and is not inherited by workers.
int take_lock(const std::string& folder) {
  const int lock = open(lock_file(folder).c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  if (lock < 0) {
    const int error = errno;
    const std::string cause = fmt::format("cannot write in {}: {}", folder, std::strerror(error));
    if (error == ENOSPC || error == EDQUOT) throw std::runtime_error(cause);
    throw InputError(cause);
  }
  // Any other failure means a file system without locks, where it is better to run than to refuse.
  if (lockf(lock, F_TLOCK, 0) == 0 || (errno != EACCES && errno != EAGAIN)) return lock;
  close(lock);
  throw InputError({folder}, "is in use by another ersim; wait for it to end, or choose another --out");
}

bool is_still_named(int descriptor, const std::string& file) {
  struct stat held {};
  struct stat named {};
  return fstat(descriptor, &held) == 0 && stat(file.c_str(), &named) == 0 && held.st_ino == named.st_ino;
}

void require_same_run(const std::string& folder, const RunInfo& found, const RunInfo& run) {
  const auto refuse = [&](const std::string& cause) {
    throw InputError(
        {folder},
        fmt::format("cannot resume, as it {}. Choose another --out, or start again with --force", cause));
  };
  const auto part = [](const RunInfo& info) {
    if (info.shard.count == 1) return std::string("a whole run");
    return fmt::format("shard {}/{} of {} paths", info.shard.index, info.shard.count, info.paths);
  };
  if (const auto origin = why_paths_differ(found, run)) refuse("was made from " + *origin);
  if (part(found) != part(run)) refuse(fmt::format("holds {}, not {}", part(found), part(run)));
}

void remove_own_file(const std::string& file) {
  fs::remove(file);
  fs::remove(file + std::string(partial_suffix));
}

void clear_cells(const std::string& folder) {
  std::error_code not_empty;
  for (std::size_t cell = 0; cell < max_sweep_cells; ++cell) {
    const std::string path = cell_folder(folder, cell);
    if (!fs::is_directory(fs::symlink_status(path))) continue;
    clear_results(OutputFolder(path).path());
    fs::remove(path, not_empty);
  }
  remove_own_file(in_folder(folder, sweep_summary_name));
  remove_own_file(grid_file(folder));
  fs::remove(fs::path(grid_file(folder)).parent_path(), not_empty);
}

}  // namespace

OutputFolder::OutputFolder(std::string path) : path_(std::move(path)) {
  make_folder(path_);
  // The last holder may have deleted the file between our opening and our locking it.
  for (lock_ = take_lock(path_); !is_still_named(lock_, lock_file(path_)); lock_ = take_lock(path_))
    close(lock_);
}

OutputFolder::~OutputFolder() {
  unlink(lock_file(path_).c_str());
  close(lock_);
}

void require_vacant(const std::string& folder) {
  const bool unfinished_sweep = is_sweep(folder) && !file_exists(in_folder(folder, sweep_summary_name));
  if (has_batches(folder) || unfinished_sweep) {
    throw InputError({folder},
                     "holds an unfinished {}; finish it with --resume, or start again "
                     "with --force",
                     unfinished_sweep ? "sweep" : "run");
  }
  for (const std::string_view name : {results_name, sweep_summary_name, summary_name, report_name}) {
    if (!file_exists(in_folder(folder, name))) continue;
    throw InputError({folder}, "already holds {}; choose another --out, or replace it with --force", name);
  }
}

void require_resumable(const std::string& folder, const RunInfo& run) {
  if (is_sweep(folder))
    throw InputError({folder}, "cannot resume, as it holds a sweep; choose another --out");
  const bool finished = file_exists(in_folder(folder, results_name));
  if (finished) require_same_run(folder, open_results(folder).info(), run);
  if (const auto unfinished = unfinished_run(folder)) require_same_run(folder, *unfinished, run);
  if (!finished && !has_batches(folder)) require_vacant(folder);
  if (const std::uint64_t saved = end_of_saved_paths(folder); saved > shard_paths(run).end) {
    throw InputError({folder},
                     "already holds {0} paths, more than the {1} asked for; resume with "
                     "--paths {0} or more",
                     saved, run.paths);
  }
}

std::uint64_t end_of_saved_paths(const std::string& folder) {
  const bool finished = file_exists(in_folder(folder, results_name));
  return std::max(finished ? open_results(folder).paths().end : 0, end_of_batches(folder));
}

void clear_results(const std::string& folder) {
  // The files that say what the folder holds go last, in case this is cut short.
  for (const std::string_view name : {report_name, summary_name}) remove_own_file(in_folder(folder, name));
  if (is_sweep(folder)) clear_cells(folder);
  remove_batches(folder);
  remove_own_file(in_folder(folder, results_name));
}

}  // namespace ersim
