#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "io/results/run_info.hpp"
#include "io/text/atomic_file.hpp"
#include "models/results/path_result.hpp"

/// Until a run has its results.h5, it keeps its paths in the files of `batches/` within its folder.
namespace ersim {

bool has_batches(const std::string& folder);

/// Returns what the batches in a run's folder were made from, or nothing if there are none.
std::optional<RunInfo> unfinished_run(const std::string& folder);

/// Returns one past the last path of any batch, or 0 if there is none.
std::uint64_t end_of_batches(const std::string& folder);

/// Visits the saved paths from `first` on, in order, as far as they are whole and without a gap.
void each_batched_path(const std::string& folder, std::uint64_t first,
                       const std::function<void(const PathResult&)>& visit);

/// Deletes the batches, and leaves any file that ersim did not write.
void remove_batches(const std::string& folder);

class BatchWriter {
 public:
  BatchWriter(const std::string& folder, const RunInfo& run);

  /// Paths must be added in order.
  void add(const PathResult& result);
  /// Makes a batch of the paths added since the last one.
  void save();

 private:
  std::string folder_;
  PathRange unsaved_;
  std::optional<AtomicFile> file_;
};

}  // namespace ersim
