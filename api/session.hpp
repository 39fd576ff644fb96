// What every request is answered within: limits, threads, a way to stop, and somewhere for notes to go.
// A front end calls `run_session`, and in it `answer` with a request from api/commands/.
#pragma once

#include <functional>
#include <optional>

#include "ast/diagnostic.hpp"
#include "eval/number/context.hpp"

namespace sigfold {

using NoteSink = std::function<void(const Diagnostic&)>;

struct SessionSettings {
  Limits limits;
  int threads = 0;  ///< 0 for all cores
  NoteSink note;    ///< hears of readings that had to be chosen, as each source is read; may be empty
};

struct Session {
  Context& context;
  int threads = 1;
  NoteSink note;
};

/// Runs `work` on a stack that holds the deepest tree, and passes on what it throws. Requests and results may hold
/// trees, so they are used and dropped inside it. Another thread may read progress from `control`, or ask it to stop.
void run_session(const SessionSettings& settings, Control& control, const std::function<void(const Session&)>& work);

/// Runs `work`, and returns whatever it throws as data.
std::optional<Diagnostic> failure_in(const std::function<void()>& work);

/// One line of JSON, without a line end.
std::string json_text(const Diagnostic& diagnostic);

/// The failure with which a session ends once it is asked to stop, for a caller that cannot wait for it.
Diagnostic failure_after(Stop stop, const Limits& limits);

/// The libraries for big numbers abort when memory runs out. A program that owns its process can end it better.
void when_memory_runs_out(void (*end_process)());

}  // namespace sigfold
