#include "sim/runner/workers.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <poll.h>
#include <sched.h>
#include <unistd.h>

#include "sim/runner/stop_signals.hpp"
#include "sim/runner/worker.hpp"

namespace ersim {
namespace {

/// This many keep a worker busy while its parent waits for the disk.
constexpr std::uint64_t max_queued = 8;
/// The run may get this many paths for each worker ahead of a slow path, which bounds the parent's memory.
constexpr std::uint64_t max_ahead = 32;
constexpr int poll_milliseconds = 100;

/// Sends paths to the least busy workers. Queues shrink towards the end, so that all workers finish together.
void send_paths(std::deque<Worker>& workers, PathRange& unsent, std::uint64_t oldest_unfinished) {
  const std::uint64_t limit = std::min(unsent.end, oldest_unfinished + max_ahead * workers.size());
  while (unsent.first < limit) {
    Worker& worker = *std::ranges::min_element(workers, {}, &Worker::queued_paths);
    const std::uint64_t queue_length = std::min(max_queued, 1 + unsent.size() / (2 * workers.size()));
    if (worker.queued_paths() >= queue_length) return;
    worker.send(unsent.first++);
  }
}

void collect(std::deque<Worker>& workers, std::map<std::uint64_t, PathResult>& finished) {
  std::vector<pollfd> channels;
  for (const Worker& worker : workers) channels.push_back({worker.channel(), POLLIN, 0});
  poll(channels.data(), channels.size(), poll_milliseconds);
  DeferredStop::check();
  for (std::size_t i = 0; i < workers.size(); ++i) {
    if (channels[i].revents == 0) continue;
    PathResult result = workers[i].receive();
    const std::uint64_t path = result.path;
    finished.emplace(path, std::move(result));
  }
}

}  // namespace

int default_workers() {
  cpu_set_t cores;
  const bool known = sched_getaffinity(0, sizeof cores, &cores) == 0;
  return std::clamp(known ? CPU_COUNT(&cores) : static_cast<int>(sysconf(_SC_NPROCESSORS_ONLN)), 1,
                    max_workers);
}

void run_on_workers(const PathFunction& simulate, PathRange paths, int workers,
                    const std::function<bool(const PathResult&)>& accept) {
  std::deque<Worker> pool;
  while (std::ssize(pool) < std::max(workers, 1) && pool.size() < paths.size()) pool.emplace_back(simulate);
  PathRange unsent = paths;
  std::map<std::uint64_t, PathResult> finished;
  for (std::uint64_t next = paths.first; next < paths.end; ++next) {
    for (send_paths(pool, unsent, next); !finished.contains(next); send_paths(pool, unsent, next))
      collect(pool, finished);
    if (!accept(finished.extract(next).mapped())) return;
  }
}

}  // namespace ersim
