#pragma once

#include <memory>
#include <string>

#include "io/results/run_info.hpp"
#include "io/text/atomic_file.hpp"
#include "models/results/path_result.hpp"

namespace ersim {

/// Writes a results.h5 path by path, in memory that does not grow. The file appears only at `finish`.
class ResultWriter {
 public:
  ResultWriter(const std::string& file, const ResultLayout& layout);
  ~ResultWriter();

  void add(const PathResult& result);
  /// The paths that were added must be `shard_paths(run)`, in order.
  void finish(const RunInfo& run);

 private:
  struct Contents;

  AtomicFile atomic_;
  std::unique_ptr<Contents> contents_;
};

}  // namespace ersim
