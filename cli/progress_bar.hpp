#pragma once

#include <chrono>
#include <cstdint>
#include <deque>
#include <string>
#include <utility>

namespace ersim {

/// Draws one line on standard error, only on a terminal, and erases it when destroyed.
class ProgressBar {
 public:
  /// `lead` starts the line, such as "Cell 2 of 6".
  ProgressBar(std::string lead, std::uint64_t paths);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  void update(std::uint64_t paths_done);

 private:
  using Clock = std::chrono::steady_clock;

  void draw(const std::string& line) const;
  std::string time_left() const;

  std::string lead_;
  std::uint64_t paths_;
  bool visible_;
  /// Only the last few seconds count, so that paths read back by --resume soon stop inflating the pace.
  std::deque<std::pair<Clock::time_point, std::uint64_t>> recent_;
};

}  // namespace ersim
