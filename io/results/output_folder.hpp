#pragma once

#include <string>

#include "io/results/run_info.hpp"

namespace ersim {

/// This says what to do about results that a folder already holds.
enum class IfOccupied { refuse, replace, resume };

/// Makes a folder if need be, and locks it against any other ersim until this is destroyed. The system frees
/// the lock however the process ends.
class OutputFolder {
 public:
  explicit OutputFolder(std::string path);
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;
  ~OutputFolder();

  const std::string& path() const { return path_; }

 private:
  std::string path_;
  int lock_ = -1;
};

/// Refuses a folder that holds a run or a sweep, finished or not, or a file that one would overwrite.
void require_vacant(const std::string& folder);

/// Refuses a folder whose paths are not the first of `run`'s. An empty folder will do.
void require_resumable(const std::string& folder, const RunInfo& run);

/// Returns one past the last path that the folder holds, in its results or its batches, or 0 if it holds
/// none.
std::uint64_t end_of_saved_paths(const std::string& folder);

/// Deletes the files of a run or a sweep by their names, and nothing else.
void clear_results(const std::string& folder);

}  // namespace ersim
