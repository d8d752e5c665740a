#pragma once

#include <cstdint>
#include <deque>

#include "sim/runner/workers.hpp"

namespace ersim {

/// A worker is a forked process that simulates the paths that it is sent, and is killed when this is
/// destroyed.
class Worker {
 public:
  explicit Worker(const PathFunction& simulate);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker();

  /// The channel is readable when `receive` has something to report.
  int channel() const { return channel_; }
  std::size_t queued_paths() const { return queued_.size(); }

  void send(std::uint64_t path);
  /// Returns the oldest queued path. Throws if it failed or the worker has died.
  PathResult receive();

 private:
  [[noreturn]] void report_death();

  int process_ = 0;
  int channel_ = -1;
  std::deque<std::uint64_t> queued_;
};

}  // namespace ersim
