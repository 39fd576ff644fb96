#include "api/call.hpp"

#include <fmt/format.h>

#include <cmath>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "eval/allowed.hpp"
#include "eval/failure.hpp"
#include "eval/large_stack.hpp"
#include "eval/number/primes.hpp"

namespace sigfold {
namespace {

Message::Kind message_kind(Problem problem) {
  switch (problem) {
    case Problem::Note: return Message::Kind::Note;
    case Problem::BadInput: return Message::Kind::BadInput;
    case Problem::Undefined: return Message::Kind::Undefined;
    case Problem::Undecided: return Message::Kind::Undecided;
    default: return Message::Kind::Limit;
  }
}

Message message_of(const Diagnostic& diagnostic) {
  const Location location = locate(diagnostic.span);
  return {message_kind(diagnostic.problem),
          diagnostic.message,
          diagnostic.hint,
          diagnostic.span.source ? diagnostic.span.source->name : "",
          location.line,
          location.column,
          assignments_of(diagnostic.frames.empty() ? std::vector<Binding>{} : diagnostic.frames.front().bindings)};
}

template <class Number>
void take_setting(Number& target, std::string_view name, std::int64_t value, const Allowed& allowed) {
  if (value == 0) return;
  if (value < allowed.least || value > allowed.most)
    fail(Problem::BadInput, fmt::format("{} must be from {} to {}, not {}", name, allowed.least, allowed.most, value));
  target = static_cast<Number>(value);
}

void require_seconds(std::string_view name, double seconds) {
  constexpr double kMostSeconds = 1e7;
  if (std::isnan(seconds) || seconds < 0 || seconds > kMostSeconds)
    fail(Problem::BadInput, fmt::format("{} must be from 0 to {} seconds, not {}", name, kMostSeconds, seconds));
}

/// Stops the run after that long, unless the thread is dropped first.
std::jthread alarm_after(double seconds, Control& control) {
  if (seconds == 0) return {};
  return std::jthread([seconds, &control](const std::stop_token& dropped) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, dropped, std::chrono::duration<double>(seconds), [] { return false; });
    control.stop = Stop::TimedOut;
  });
}

void run_within(const Settings& settings, std::vector<Diagnostic>& notes,
                const std::function<void(const LibraryCall&)>& work) {
  Limits limits;
  EvaluationOptions options{Engine::Fast, available_cores()};
  take_setting(limits.max_steps, "max_steps", settings.max_steps, kAllowedSteps);
  take_setting(limits.max_bits, "max_bits", settings.max_bits, kAllowedBits);
  take_setting(limits.max_precision, "max_precision", settings.max_precision, kAllowedPrecision);
  take_setting(options.digits, "digits", settings.digits, kAllowedDigits);
  take_setting(options.threads, "threads", settings.threads, kAllowedThreads);
  require_seconds("timeout", settings.timeout);
  require_seconds("budget", settings.budget);
  Control control;
  const std::jthread alarm = alarm_after(settings.timeout, control);
  run_on_large_stack(limits, [&] {
    set_prime_counting_threads(options.threads);
    Context context(limits, &control);
    work({context, options, notes});
  });
}

}  // namespace

std::vector<Assignment> assignments_of(const std::vector<Binding>& bindings) {
  std::vector<Assignment> assignments;
  for (const Binding& binding : bindings) assignments.push_back({binding.name, binding.value});
  return assignments;
}

std::optional<Message> run_call(const Settings& settings, std::vector<Message>& notes,
                                const std::function<void(const LibraryCall&)>& work) noexcept {
  try {
    std::vector<Diagnostic> made;
    std::optional<Message> error;
    try {
      run_within(settings, made, work);
    } catch (...) {
      error = message_of(current_failure());
    }
    for (const Diagnostic& note : made) notes.push_back(message_of(note));
    return error;
  } catch (...) {
    // Not even the message could be built. This text is short enough to need no allocation.
    return Message{Message::Kind::Limit, "out of memory"};
  }
}

}  // namespace sigfold
