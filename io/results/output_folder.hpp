#pragma once

#include <string>

#include "io/results/run_info.hpp"

namespace ersim {

/// What to do about results that a folder already holds.
enum class IfOccupied { refuse, replace, resume };

/// A folder, made if need be, that no other ersim can write while this lives.
/// The system frees it however the process ends.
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

/// One past the last path that the folder holds, in its results or its batches; 0 if it holds none.
std::uint64_t end_of_saved_paths(const std::string& folder);

/// Deletes the files of a run or a sweep by their names, and nothing else.
void clear_results(const std::string& folder);

}  // namespace ersim
