#include "sim/runner/stop_signals.hpp"

#include <csignal>
#include <stdexcept>
#include <string_view>
#include <unistd.h>

namespace ersim {
namespace {

volatile std::sig_atomic_t deferring = 0;
volatile std::sig_atomic_t waiting_signal = 0;

void on_stop_signal(int number) {
  waiting_signal = number;
  if (deferring != 0) return;
  constexpr std::string_view message = "\nersim: interrupted. Repeat the command with --resume to finish.\n";
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, message.data(), message.size());
  _exit(1);
}

/// Leaves alone a hang-up that nohup has set to be ignored.
void handle(int number, void (*handler)(int)) {
  struct sigaction action {};
  sigaction(number, nullptr, &action);
  if (number == SIGHUP && action.sa_handler == SIG_IGN) return;
  action = {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigaction(number, &action, nullptr);
}

}  // namespace

void catch_stop_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) handle(number, on_stop_signal);
  // A limit on file size is then a failed write like any other.
  handle(SIGXFSZ, SIG_IGN);
}

DeferredStop::DeferredStop() { deferring = 1; }

DeferredStop::~DeferredStop() { deferring = 0; }

void DeferredStop::check() {
  if (waiting_signal == SIGINT) throw std::runtime_error("interrupted");
  if (waiting_signal == SIGTERM) throw std::runtime_error("interrupted by SIGTERM");
  if (waiting_signal == SIGHUP) throw std::runtime_error("interrupted, as the terminal closed");
}

void leave_stop_signals_to_parent() {
  // The signal is blocked and not ignored, because SimGrid installs a handler of its own.
  sigset_t interrupt;
  sigemptyset(&interrupt);
  sigaddset(&interrupt, SIGINT);
  sigprocmask(SIG_BLOCK, &interrupt, nullptr);
  for (const int number : {SIGTERM, SIGHUP}) handle(number, SIG_DFL);
}

}  // namespace ersim
