// Sets up the stack, the threads and the context of a session, and turns exceptions into diagnostics.
#include "api/session.hpp"

#include "eval/engine/evaluate.hpp"
#include "eval/engine/failure.hpp"
#include "eval/engine/large_stack.hpp"
#include "eval/number/memory.hpp"
#include "eval/number/primes.hpp"

namespace sigfold {

void run_session(const SessionSettings& settings, Control& control, const std::function<void(const Session&)>& work) {
  const int threads = settings.threads > 0 ? settings.threads : available_cores();
  run_on_large_stack(settings.limits, [&] {
    set_prime_counting_threads(threads);
    Context context(settings.limits, &control);
    work({context, threads, settings.note});
  });
}

std::optional<Diagnostic> failure_in(const std::function<void()>& work) {
  try {
    work();
    return std::nullopt;
  } catch (...) {
    return current_failure();
  }
}

Diagnostic failure_after(Stop stop, const Limits& limits) { return reason_for(stop, limits); }

void when_memory_runs_out(void (*end_process)()) { on_allocation_failure(end_process); }

}  // namespace sigfold
