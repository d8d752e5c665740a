#pragma once

#include <functional>
#include <map>
#include <optional>
#include <utility>

#include "models/calendar/time.hpp"

namespace ersim {

/// Holds what an actor will do later. Tasks for the same moment run in the order scheduled.
class TaskQueue {
 public:
  void schedule(Instant time, std::function<void()> task) { tasks_.emplace(time, std::move(task)); }

  std::optional<Instant> next_time() const {
    return tasks_.empty() ? std::nullopt : std::optional(tasks_.begin()->first);
  }
  void run_next() { tasks_.extract(tasks_.begin()).mapped()(); }

 private:
  std::multimap<Instant, std::function<void()>> tasks_;
};

}  // namespace ersim
