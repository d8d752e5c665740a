#pragma once

namespace ersim {

/// From now on Ctrl-C, SIGTERM and a hang-up end the program with advice to resume, and exit code 1.
/// That is safe at any moment, as no file has its name before it is whole.
void catch_stop_signals();

/// While a DeferredStop exists, a stop signal waits for `check`, so that finished paths can be saved.
class DeferredStop {
 public:
  DeferredStop();
  DeferredStop(const DeferredStop&) = delete;
  DeferredStop& operator=(const DeferredStop&) = delete;
  ~DeferredStop();

  /// Throws if a stop signal is waiting.
  static void check();
};

/// A worker calls this because Ctrl-C reaches the whole process group, and is for the parent alone to answer.
void leave_stop_signals_to_parent();

}  // namespace ersim
