// Ctrl-C, the timeout and the progress bar.
#pragma once

#include <csignal>
#include <thread>

#include "api/session.hpp"
#include "cli/console.hpp"

namespace sigfold {

/// For as long as it lives, a thread beside the work sends on finished output, shows progress, and turns Ctrl-C and the
/// timeout into a request to stop. If the work is stuck inside a library and does not stop, it ends the process. It
/// must be made before any other thread, which then inherit its signal mask.
class Watcher {
 public:
  Watcher(Console& console, Control& control, double timeout_seconds);
  Watcher(const Watcher&) = delete;
  Watcher& operator=(const Watcher&) = delete;
  ~Watcher();

 private:
  void watch();

  Console& console_;
  Control& control_;
  double timeout_;
  sigset_t signals_{};
  sigset_t former_mask_{};
  std::atomic<bool> finished_{false};
  std::thread thread_;
};

}  // namespace sigfold
