#include "sim/runner/worker.hpp"

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <fmt/core.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <system_error>
#include <unistd.h>
#include <utility>

#include "io/results/path_record.hpp"
#include "sim/runner/stop_signals.hpp"

namespace ersim {
namespace {

/// This header comes before a path's record, or before the message of its failure.
struct ReplyHeader {
  std::uint64_t failed = 0;
  std::uint64_t bytes = 0;
};

/// Returns false if the other process has gone.
template <class Byte, class Transfer>
bool transfer_all(Byte* bytes, std::size_t size, Transfer transfer) {
  for (std::size_t done = 0; done < size;) {
    const ssize_t count = transfer(bytes + done, size - done);
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) return false;
    done += static_cast<std::size_t>(count);
  }
  return true;
}

bool send_all(int channel, const void* data, std::size_t size) {
  return transfer_all(static_cast<const char*>(data), size, [channel](const char* bytes, std::size_t left) {
    return send(channel, bytes, left, MSG_NOSIGNAL);
  });
}

bool receive_all(int channel, void* data, std::size_t size) {
  return transfer_all(static_cast<char*>(data), size,
                      [channel](char* bytes, std::size_t left) { return recv(channel, bytes, left, 0); });
}

/// Never returns or unwinds, since the destructors on its stack are the parent's to run.
[[noreturn]] void serve(const PathFunction& simulate, int channel, pid_t parent) noexcept {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(1);
  leave_stop_signals_to_parent();
  for (std::uint64_t path = 0; receive_all(channel, &path, sizeof path);) {
    ReplyHeader header;
    std::string reply;
    try {
      reply = encode_path(simulate(path));
    } catch (const std::exception& error) {
      header.failed = 1;
      reply = error.what();
    }
    header.bytes = reply.size();
    reply.insert(0, reinterpret_cast<const char*>(&header), sizeof header);
    if (!send_all(channel, reply.data(), reply.size())) break;
  }
  _exit(0);
}

int wait_for(pid_t process) {
  int status = 0;
  while (waitpid(process, &status, 0) < 0 && errno == EINTR) continue;
  return status;
}

std::string cause_of_death(int status) {
  if (!WIFSIGNALED(status)) return fmt::format("it exited with code {}", WEXITSTATUS(status));
  if (WTERMSIG(status) == SIGKILL) return "it was killed, as happens when memory runs out";
  return fmt::format("signal {}, {}", WTERMSIG(status), strsignal(WTERMSIG(status)));
}

[[noreturn]] void fail_to_start(int error) {
  throw std::system_error(error, std::generic_category(), "cannot start a worker (try fewer --workers)");
}

}  // namespace

Worker::Worker(const PathFunction& simulate) {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) fail_to_start(errno);
  std::fflush(nullptr);
  const pid_t parent = getpid();
  process_ = fork();
  const int error = errno;
  if (process_ == 0) serve(simulate, ends[1], parent);
  close(ends[1]);
  channel_ = ends[0];
  if (process_ > 0) return;
  close(channel_);
  fail_to_start(error);
}

Worker::~Worker() {
  close(channel_);
  if (process_ == 0) return;
  kill(process_, SIGKILL);
  wait_for(process_);
}

void Worker::send(std::uint64_t path) {
  queued_.push_back(path);
  // If the worker has died, `receive` says so, after the paths that it did finish.
  send_all(channel_, &path, sizeof path);
}

PathResult Worker::receive() {
  ReplyHeader header;
  if (!receive_all(channel_, &header, sizeof header)) report_death();
  std::string reply(header.bytes, '\0');
  if (!receive_all(channel_, reply.data(), reply.size())) report_death();
  const std::uint64_t path = queued_.front();
  queued_.pop_front();
  if (header.failed != 0) throw std::runtime_error(fmt::format("path {} failed: {}", path, reply));
  PathResult result = decode_path(reply).value();
  result.path = path;
  return result;
}

void Worker::report_death() {
  const int status = wait_for(std::exchange(process_, 0));
  DeferredStop::check();
  const std::string during = queued_.empty() ? "" : fmt::format(" during path {}", queued_.front());
  throw std::runtime_error(fmt::format("a worker died{}: {}", during, cause_of_death(status)));
}

}  // namespace ersim
