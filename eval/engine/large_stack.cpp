// Starts a thread with such a stack, and carries its exception back.

#include "eval/engine/large_stack.hpp"

#include <pthread.h>

#include "ast/diagnostic.hpp"
#include "eval/number/memory.hpp"

namespace sigfold {
namespace {

struct Task {
  const std::function<void()>& work;
  std::exception_ptr failure;
};

void* run_task(void* argument) {
  Task& task = *static_cast<Task*>(argument);
  try {
    task.work();
  } catch (...) {
    task.failure = std::current_exception();
  }
  free_caches_of_this_thread();
  return nullptr;
}

}  // namespace

void run_on_large_stack(const Limits& limits, const std::function<void()>& work) {
  // Only the pages that are touched cost memory.
  constexpr std::size_t kBaseBytes = std::size_t{64} << 20U;
  constexpr std::size_t kBytesPerLevel = std::size_t{64} << 10U;
  Task task{work, nullptr};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kBaseBytes + kBytesPerLevel * limits.max_nesting);
  pthread_t thread{};
  const int status = pthread_create(&thread, &attributes, run_task, &task);
  pthread_attr_destroy(&attributes);
  if (status != 0)
    fail(Problem::Limit, "there is not enough memory for the stack", {},
         naming(Option::MaxNesting, limits, "lower {}"));
  pthread_join(thread, nullptr);
  if (task.failure) std::rethrow_exception(task.failure);
}

}  // namespace sigfold
